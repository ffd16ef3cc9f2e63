import { execa } from 'execa';
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { ROOT, VERSION } from '../../service/files/installation.ts';
import { openService, scratch } from '../support/scratch.ts';
import { firstLine } from './serve-process.ts';
import { ENDLESS, ensureBuilt, PATIENT, QUICK, USER_NODE } from './support.ts';

const LAUNCHER = join(ROOT, 'bin/sigmabench.js');

/** So that the launcher starts its second Node even on a machine whose own is new. */
const AS_NODE_20 = [
  '--import',
  'data:text/javascript,process.env.SIGMABENCH_RELAUNCHED||Object.defineProperty(process.versions,"node",{value:"20.0.0"})',
];

function launch(args, { launcher = LAUNCHER, ...options } = {}) {
  const child = execa(USER_NODE, [...AS_NODE_20, launcher, ...args], { reject: false, ...options });
  onTestFinished(async () => void (child.kill(), await child));
  return child;
}

beforeAll(ensureBuilt);

describe('the launcher on an old Node', () => {
  it('runs an experiment, which needs the newer Node for SQLite, and keeps exit codes', async () => {
    const { db, write } = scratch();
    const { stdout } = await launch(['run', write('quick é.json', QUICK), '--json', '--db', db]);
    expect(JSON.parse(stdout).best).toBe('steady');
    expect(await launch(['run', 'missing.json', '--db', db])).toMatchObject({ exitCode: 2, stdout: '' });
    expect(await launch(['--version'])).toMatchObject({ exitCode: 0, stdout: VERSION, stderr: '' });
  });

  it('passes standard input on to a worker', async () => {
    const { stdout } = await launch(['worker'], { input: '{"load": {"version": "0.0.0"}}\n' });
    expect(stdout).toContain('"worker":"failure"');
    expect(stdout).toContain('0.0.0');
  });

  it.runIf(process.platform !== 'win32').each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
    'passes %s on, so the run pauses',
    async (signal) => {
      const { db, write } = scratch();
      const { call } = openService(db);
      const child = launch(['run', write('endless.json', ENDLESS), '--workers', '1', '--db', db]);
      await expect.poll(async () => (await call('record.list', {}))[0]?.status, PATIENT).toBe('running');
      child.kill(signal);
      const { exitCode, stdout, stderr } = await child;
      expect([exitCode, stdout + stderr]).toEqual([130, expect.stringContaining('sigmabench resume 1')]);
    },
  );

  it('takes its child along when it is killed outright', async () => {
    const child = launch(['serve', '--db', scratch().db]);
    const url = await firstLine(child);
    const answers = () =>
      fetch(url).then(
        () => true,
        () => false,
      );
    expect(await answers()).toBe(true);
    child.kill('SIGKILL');
    await expect.poll(answers, PATIENT).toBe(false);
  });

  it('says what to do if it is not built, or no newer Node is to be had', async () => {
    const { path, write } = scratch();
    const launcher = path('bin/sigmabench.js');
    cpSync(LAUNCHER, launcher);
    write('package.json', { type: 'module' });
    const refusal = (words) => ({ exitCode: 1, stderr: expect.stringMatching(words) });
    expect(await launch([], { launcher })).toMatchObject(refusal(/^sigmabench: .*npm install.*$/));
    mkdirSync(path('dist/main'), { recursive: true });
    write('dist/main/cli.js', '');
    expect(await launch([], { launcher })).toMatchObject(
      refusal(/^sigmabench: this needs Node 24 .* Node 20\.0\.0.*$/),
    );
  });
});
