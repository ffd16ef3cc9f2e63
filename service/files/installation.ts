import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';

function findRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'migrations')) || dirname(folder) === folder;
  return isRoot ? folder : findRoot(dirname(folder));
}

/** The folder that holds `migrations` and `examples`, in a checkout, a package or an installer alike. */
export const ROOT = findRoot(import.meta.dirname);

export const VERSION = (JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { version: string })
  .version;

/** The built page. `SIGMABENCH_PAGE` names another build of it, for those who work on the page. */
export const PAGE_FOLDER = resolve(process.env.SIGMABENCH_PAGE || join(ROOT, 'dist', 'renderer'));

/** Where each thread and process starts. */
export const ENTRIES = {
  electron: 'electron/main.ts',
  cli: 'cli/main.ts',
  worker: 'service/kinds/worker.ts',
  reaper: 'service/engine/programs/reaper-main.ts',
};

/**
 * The file that starts a thread or process: its source when run from source, or else its bundle.
 * `npm test` always takes the bundles, which are what ships, and which start several times sooner.
 */
export function entryFile(name: Exclude<keyof typeof ENTRIES, 'electron'>): string {
  const fromSource = extname(import.meta.filename) === '.ts' && !process.env.SIGMABENCH_TEST_BUILD;
  return fromSource ? join(ROOT, ENTRIES[name]) : join(ROOT, 'dist', 'main', `${name}.js`);
}
