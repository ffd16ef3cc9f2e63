import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { PROGRAM } from '../support/cli.ts';
import { LIMIT_CASES } from '../support/limits.ts';
import { openService, scratch } from '../support/scratch.ts';

/** Linux can cap all of a process's memory; elsewhere only the heap is capped. `npm run bench` times these. */
const CAPPED =
  process.platform === 'linux'
    ? ['prlimit', `--data=${2 ** 30}`, ...PROGRAM]
    : [PROGRAM[0], '--max-old-space-size=1024', PROGRAM[1]];

describe('input past a limit, under a 1 GB memory cap', () => {
  it.each(LIMIT_CASES)('is refused by name: $name', async ({ prepare, message }) => {
    const { db, folder } = scratch();
    const run = await execa(CAPPED[0], [...CAPPED.slice(1), ...prepare(folder), '--db', db], {
      reject: false,
    });
    expect(run.stderr).toMatch(message);
    expect(run.exitCode).toBe(2);
    expect(await openService(db).call('record.list', {})).toEqual([]);
  });
});
