import { execa } from 'execa';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { ROOT } from '../../service/files/installation.ts';
import { firstLine } from '../hosts/serve-process.ts';
import { ensureBuilt } from '../hosts/support.ts';
import { modelled } from '../support/experiments.ts';
import { scratch } from '../support/scratch.ts';

/** From @electron/fuses: this mark, the version, the number of fuses, then a digit for each. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

/** A folder laid out as Electron's for Linux. Its program is Node when asked to be, and has fuses to flip. */
function standInElectron(folder) {
  mkdirSync(join(folder, 'resources'), { recursive: true });
  const script = `#!/bin/sh\n[ "$ELECTRON_RUN_AS_NODE" = 1 ] && exec '${process.execPath}' "$@"\nexit 9\n# ${FUSE_WIRE}10110001\n`;
  writeFileSync(join(folder, 'electron'), script, { mode: 0o755 });
  return folder;
}

beforeAll(ensureBuilt);

it.runIf(process.platform === 'linux')(
  'electron-builder packs an app whose command line works with nothing else around',
  async () => {
    const files = scratch();
    const args = ['--linux', '--x64', '--dir', `-c.electronDist=${standInElectron(files.path('electron'))}`];
    await execa(process.execPath, [join(ROOT, 'scripts/dist.ts'), ...args], {
      env: { SIGMABENCH_RELEASE: files.path('release') },
    });
    const unpacked = files.path('release/linux-unpacked');
    const app = join(unpacked, 'resources/app');

    // Running as Node stays on; NODE_OPTIONS, --inspect and the extra rights of file: go off.
    expect(readFileSync(join(unpacked, 'sigmabench'), 'utf8')).toContain(`${FUSE_WIRE}10000000`);
    expect(readdirSync(join(app, 'node_modules'))).toEqual(['better-sqlite3', 'piscina']);
    expect(readdirSync(join(app, 'dist/renderer/assets')).join()).toContain('.woff2');
    const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    for (const file of [
      main,
      'dist/preload/preload.cjs',
      'electron/resources/icon.png',
      'docs/installing.md',
      'LICENSE',
    ]) {
      expect(existsSync(join(app, file)), file).toBe(true);
    }
    const notices = (part) => readFileSync(join(app, 'dist', part, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    expect(notices('main')).toMatch(/^commander \d/m);
    for (const words of [
      'SIL Open Font License',
      'The Apache Software Foundation',
      '\nminisearch ',
      '\nmarked ',
    ])
      expect(notices('renderer')).toContain(words);

    symlinkSync(join(unpacked, 'resources/bin/sigmabench'), files.path('link'));
    const start = (...command) =>
      execa(files.path('link'), [...command, '--json'], {
        cwd: files.folder,
        env: { SIGMABENCH_DB: files.db },
      });
    const run = async (...command) => JSON.parse((await start(...command)).stdout);
    const example = (await run('examples')).find(({ file }) => file === 'quick-start.json');
    expect(example.path.startsWith(app)).toBe(true);
    const onThreads = await run('run', example.path);
    expect(onThreads.status).toBe('confident');
    expect((await run('run', example.path, '--launcher', 'env', '--workers', '1')).fingerprint).toBe(
      onThreads.fingerprint,
    );
    expect((await run('run', files.write('own.json', modelled([{}, {}])))).totalRuns).toBe(40);

    const server = start('serve');
    const page = await fetch(JSON.parse(await firstLine(server)).url).finally(() => server.kill());
    expect(page.status).toBe(200);
    await expect(server).rejects.toMatchObject({ exitCode: 130 });
  },
);
