import { createInterface } from 'node:readline/promises';
import { inputError, toFailure } from '../core/errors.ts';
import { UNTRUSTED } from '../service/kinds/experiment/permission.ts';
import type { Options } from './options.ts';
import { printable } from './print/text.ts';

/** Where an imported record would run a command, shows that command and asks. With no terminal it takes `--trust`. */
export async function withTrust<T>(options: Options, action: (trust?: boolean) => Promise<T>): Promise<T> {
  try {
    return await action(options.trust);
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code !== UNTRUSTED) throw error;
    if (!process.stdin.isTTY || !process.stderr.isTTY)
      throw inputError(`${message} To allow it, add --trust.`);
    if (await confirm(`${printable(message, { keepLines: true })}\nRun it? [y/N] `)) return action(true);
    throw inputError('The command was not allowed, and nothing was run.');
  }
}

async function confirm(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return /^y(es)?$/i.test((await terminal.question(question).catch(() => '')).trim());
  } finally {
    terminal.close();
  }
}
