import { execa } from 'execa';
import { join } from 'node:path';
import { expect } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..');

/** The program as a process's first arguments: the build where the test command has made one, or else the source. */
export const PROGRAM = [
  process.execPath,
  join(ROOT, process.env.SIGMABENCH_TEST_BUILD ? 'dist/main/cli.js' : 'cli/main.ts'),
];

/** Starts the real program on a database. Awaiting it gives `exitCode`, `stdout` and `stderr`. */
export function sigmabench(db, args, options = {}) {
  return execa(PROGRAM[0], [PROGRAM[1], ...args.map(String)], {
    reject: false,
    cwd: ROOT,
    ...options,
    env: { SIGMABENCH_DB: db, ...options.env },
  });
}

/** What a command that must succeed prints with `--json`. */
export async function sigmabenchJson(db, args, options = {}) {
  const { exitCode, stdout, stderr } = await sigmabench(db, [...args, '--json'], options);
  expect(exitCode, stderr).toBe(0);
  return JSON.parse(stdout);
}
