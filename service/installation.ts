import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';

function findRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'migrations')) || dirname(folder) === folder;
  return isRoot ? folder : findRoot(dirname(folder));
}

/** The folder that holds `migrations` and `examples`, in a checkout, a package or an installer alike. */
export const ROOT = findRoot(import.meta.dirname);

export const VERSION = (JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { version: string })
  .version;

const SOURCES = {
  cli: 'cli/main.ts',
  worker: 'service/threads/worker.ts',
  reaper: 'service/simulators/reaper-main.ts',
};

/** The file that starts a thread or process: its source when run from source, or else its bundle. */
export function entryFile(name: keyof typeof SOURCES): string {
  if (extname(import.meta.filename) === '.ts') return join(ROOT, SOURCES[name]);
  // Threads and plain Node cannot read inside Electron's archive.
  return join(ROOT.replace(/app\.asar$/, 'app.asar.unpacked'), 'dist', 'main', `${name}.js`);
}
