import { once } from 'node:events';
import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { downloadElectron } from '../../cli/desktop/download.ts';
import { ROOT } from '../../service/files/installation.ts';
import { sigmabench } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { firstLine } from './serve-process.ts';
import { ensureBuilt } from './support.ts';

beforeAll(ensureBuilt);

/** What the bare command says before it serves. */
async function excuse(db, env) {
  const child = sigmabench(db, [], { env: { DISPLAY: ':0', ...env } });
  onTestFinished(() => void child.kill());
  expect((await fetch(await firstLine(child))).status).toBe(200);
  child.kill();
  return (await child).stderr.split('\n')[0];
}

function fakeElectron({ write }, script) {
  const path = write('electron', `#!/bin/sh\n${script}\n`);
  chmodSync(path, 0o755);
  return path;
}

describe.runIf(process.platform !== 'win32')('sigmabench with no command', () => {
  it('starts Electron on the app and the database, as an app and not as Node', async () => {
    const files = scratch();
    const SIGMABENCH_ELECTRON = fakeElectron(
      files,
      'echo "$1|$SIGMABENCH_DB|$ELECTRON_RUN_AS_NODE" > "$0.log"',
    );
    const env = { DISPLAY: ':0', ELECTRON_RUN_AS_NODE: '1', SIGMABENCH_ELECTRON };
    expect(await sigmabench(files.db, ['--db', files.path('chosen.db')], { env })).toMatchObject({
      exitCode: 0,
      stdout: '',
      stderr: '',
    });
    expect(readFileSync(files.path('electron.log'), 'utf8')).toBe(`${ROOT}|${files.path('chosen.db')}|\n`);
  });

  it('says in one line why Electron did not start, and serves', async () => {
    const files = scratch();
    const SIGMABENCH_ELECTRON = fakeElectron(
      files,
      'printf "[1:FATAL:a.cc(2)] No usable sandbox\\nmore\\n" >&2; exit 5',
    );
    expect(await excuse(files.db, { SIGMABENCH_ELECTRON })).toBe(
      'The window cannot open: Electron ended with code 5 (No usable sandbox). Serving to a browser instead.',
    );
    expect(await excuse(files.db, { SIGMABENCH_ELECTRON: files.path('missing') })).toContain('missing');
  });

  it.runIf(process.platform === 'linux')('serves where there is no display', async () => {
    expect(await excuse(scratch().db, { DISPLAY: '', WAYLAND_DISPLAY: '' })).toContain('there is no display');
  });
});

describe("Electron's own installer, against a mirror on loopback", () => {
  async function download(answer) {
    const { path } = scratch();
    for (const file of ['install.js', 'package.json', 'checksums.json'])
      cpSync(join(ROOT, 'node_modules/electron', file), path(`electron/${file}`));
    const mirror = createServer(answer).listen(0, '127.0.0.1');
    await once(mirror, 'listening');
    onTestFinished(() => void (mirror.close().closeAllConnections(), vi.unstubAllEnvs()));
    // npm's setting comes before the plain variable.
    for (const name of ['npm_config_electron_mirror', 'ELECTRON_MIRROR'])
      vi.stubEnv(name, `http://127.0.0.1:${mirror.address().port}/`);
    vi.stubEnv('NODE_PATH', join(ROOT, 'node_modules'));
    vi.stubEnv('electron_config_cache', path('cache'));
    let starts = 0;
    const reason = await downloadElectron(path('electron'), () => starts++).catch(({ message }) => message);
    return { reason, starts };
  }

  it('gives the reason for a refusal', async () => {
    expect(await download((_, response) => response.writeHead(404).end())).toEqual({
      reason: expect.stringContaining('404'),
      starts: 0,
    });
  });

  it('gives up on a network that never answers', async () => {
    expect(await download(() => undefined)).toEqual({ reason: 'no answer', starts: 0 });
  });

  it('waits longer for a download that has begun, and refuses a file that is not Electron', async () => {
    const slowly = (_, response) => {
      response.write('begun');
      setTimeout(() => response.end('ended'), 9000);
    };
    expect(await download(slowly)).toEqual({ reason: expect.stringContaining('checksum'), starts: 1 });
  });
});
