import { execa } from 'execa';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../../service/files/installation.ts';
import { firstLine } from '../hosts/serve-process.ts';
import { ensureBuilt, USER_NODE, USER_PATH } from '../hosts/support.ts';
import { scratch } from '../support/scratch.ts';
import { electronMirror } from './electron-mirror.ts';

const INSTALL_MS = 900_000;

/** What `npm run` has added to the environment would point the inner npm back at the checkout. */
const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|sigmabench|path$|node(_env)?$)/i.test(name),
    ),
  ),
  PATH: USER_PATH,
};

/** With equal runs and equal errors, either design is as likely to be the better: one half, by symmetry. */
const USE_OF_LIBRARY = `
import { pairwiseProbability, sampleCloud, type Cloud } from 'sigmabench';
const cloud: Cloud = sampleCloud({ seed: '1', count: 10, region: { kind: 'ball', dimension: 3 } });
console.log(cloud.points.length, pairwiseProbability(9, 9, 1).toFixed(6));
// @ts-expect-error This is an error only if the types have arrived.
export const wrong = () => sampleCloud({ count: 10, region: { kind: 'no such region' } });
`;

async function fromTarball(shell) {
  return `./${JSON.parse((await shell('npm', ['pack', '--json', ROOT])).stdout)[0].filename}`;
}

/** This installs what is committed, and builds it. */
const fromGit = () => `git+${pathToFileURL(ROOT)}`;

/** The real npm and Electron's real installer fetch a stand-in for the program, once. */
async function expectWindowToOpen(shell, files) {
  const mirror = await electronMirror();
  const env = {
    ...mirror.env,
    DISPLAY: ':0',
    XDG_CACHE_HOME: files.path('cache'),
    WINDOW_LOG: files.path('window.log'),
  };
  // Where the window cannot open it serves, and only the time-out ends that.
  const open = () => shell(files.path('node_modules/.bin/sigmabench'), [], { env, timeout: 180_000 });
  expect((await open()).stderr).toContain('Fetching Electron');
  expect((await open()).stderr).toBe('');
  expect(mirror.downloads).toHaveLength(1);
  expect(readFileSync(env.WINDOW_LOG, 'utf8')).toBe(`${files.path('node_modules/sigmabench')}\n`.repeat(2));
}

beforeAll(ensureBuilt);

it.each([
  ['npm pack', fromTarball],
  ['a git URL', fromGit],
])(
  "installs from %s into an empty folder, and works on the machine's own Node",
  { timeout: INSTALL_MS },
  async (_, source) => {
    const files = scratch();
    const shell = execa({
      cwd: files.folder,
      env: { ...USER_ENV, SIGMABENCH_DB: files.path('test.db') },
      extendEnv: false,
    });
    files.write('package.json', '{ "type": "module" }');
    await shell('npm', ['install', '--prefer-offline', '--no-audit', await source(shell)]);

    const start = (...args) => shell(files.path('node_modules/.bin/sigmabench'), [...args, '--json']);
    const run = async (...args) => JSON.parse((await start(...args)).stdout);
    const examples = await run('examples');
    const example = (name) => examples.find(({ file }) => file === name).path;
    expect(example('quick-start.json')).toContain(join('node_modules', 'sigmabench', 'examples'));
    expect(await run('run', example('quick-start.json'))).toMatchObject({
      status: 'confident',
      best: 'gauge B',
    });
    const { count } = await run('sample', example('clouds/gate.json'), '--out', 'é.csv');
    expect(readFileSync(files.path('é.csv'), 'utf8').trim().split('\n')).toHaveLength(count + 1);

    const server = start('serve');
    onTestFinished(() => void server.kill());
    const { url, token } = JSON.parse(await firstLine(server));
    const script = /src="(.+?\.js)"/.exec(await (await fetch(url)).text())[1];
    expect((await fetch(new URL(script, url))).status).toBe(200);
    const history = await fetch(new URL(`/api/call/record.list?token=${token}`, url), {
      method: 'POST',
      body: '{}',
    });
    expect((await history.json()).value).toHaveLength(2);
    server.kill();
    await server.catch(() => undefined);

    await run('init', 'my model', '--language', 'node');
    const starter = join('my model', 'experiment.json');
    expect(await run('try', starter)).toMatchObject({ repeatable: true });
    expect(await run('run', starter)).toMatchObject({ status: 'confident' });

    const installed = (file) => existsSync(files.path(`node_modules/${file}`));
    expect(['electron', '@electron'].filter(installed)).toEqual([]);
    for (const file of [
      'LICENSE',
      'dist/main/electron.js',
      'dist/preload/preload.cjs',
      'dist/main/THIRD-PARTY-NOTICES.txt',
    ])
      expect(installed(`sigmabench/${file}`), file).toBe(true);
    if (process.platform === 'linux') await expectWindowToOpen(shell, files);

    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    await shell(process.execPath, [
      tsc,
      '--strict',
      '--module',
      'nodenext',
      files.write('use.ts', USE_OF_LIBRARY),
    ]);
    expect((await shell(USER_NODE, ['use.js'])).stdout).toBe('30 0.500000');
  },
);
