import { execa } from 'execa';
import { expect } from 'vitest';
import { ROOT } from '../../service/files/installation.ts';
import { CLI } from './program.ts';

export { ROOT };

/** The program as a process's first arguments. */
export const PROGRAM = [process.execPath, CLI];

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
