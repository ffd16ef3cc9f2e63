import { execa } from 'execa';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PROGRAM, sigmabench, sigmabenchJson } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { disc, readCsv } from './support.ts';

const partials = (folder) => readdirSync(folder).filter((name) => name.endsWith('.partial'));

describe('sigmabench sample', () => {
  it('prints the result as JSON and writes the points', async () => {
    const { db, path } = scratch();
    const result = await sigmabenchJson(db, [
      'sample',
      'examples/clouds/two-discs.json',
      '--seed',
      '7',
      '--out',
      path('a.csv'),
    ]);
    expect(result).toMatchObject({
      id: 1,
      seed: '7',
      count: 5000,
      dimension: 2,
      checks: [{ passed: true }],
      warnings: [],
    });
    expect(result.boundingBox.flat()).toEqual([-7, 6, -2, 2].map((end) => expect.closeTo(end, 9)));
    expect(readCsv(path('a.csv')).numbers).toHaveLength(10_000);
  });

  it('finds a source beside the cloud file, and words the result', async () => {
    const { stdout } = await sigmabench(scratch().db, ['sample', 'examples/clouds/own-points-outlier.json']);
    expect(stdout).toMatch(
      /60 points in 2 dimensions[^]*before[^]*after[^]*point 42[^]*moments +passed[^]*Saved as number 1/,
    );
  });

  it('exits with 2 for bad input, and never writes over the cloud file', async () => {
    const { db, write } = scratch();
    const typo = write('typo.json', {
      count: 5,
      region: { kind: 'constraints', dimension: 1, constraints: ['ab(x1) <= 1'] },
    });
    expect(await sigmabench(db, ['sample', typo])).toMatchObject({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringContaining('did you mean "abs"'),
    });
    const file = write('disc.json', disc(5));
    expect(await sigmabench(db, ['sample', file, '--out', file])).toMatchObject({ exitCode: 2 });
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(disc(5));
  });
});

// Windows has neither signals nor a limit on file sizes.
describe.runIf(process.platform !== 'win32')('an output file is spared', () => {
  it('on Ctrl-C', async () => {
    const { db, folder, write } = scratch();
    const out = write('old.csv', 'old');
    const running = sigmabench(db, ['sample', write('disc.json', disc(1e9)), '--out', out]);
    const written = () => partials(folder).map((name) => statSync(join(folder, name)).size)[0] ?? 0;
    await expect
      .poll(written, { timeout: 60_000 })
      .toBeGreaterThan(1000)
      .finally(() => running.kill('SIGINT'));
    expect((await running).exitCode).toBe(130);
    expect([partials(folder), readFileSync(out, 'utf8')]).toEqual([[], 'old']);
  });

  it('when the disk fills', async () => {
    const { db, folder, write } = scratch();
    const out = write('old.npy', 'old');
    const command = [...PROGRAM, 'sample', write('disc.json', disc(1e7)), '--out', out, '--db', db];
    const { exitCode, stderr } = await execa('sh', ['-c', 'ulimit -f 8000; exec "$@"', 'sh', ...command], {
      reject: false,
    });
    expect([exitCode, stderr]).toEqual([
      1,
      expect.stringContaining('old.npy cannot be written: the disk is full'),
    ]);
    expect([partials(folder), readFileSync(out, 'utf8')]).toEqual([[], 'old']);
  });
});
