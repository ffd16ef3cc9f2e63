import { CommanderError } from 'commander';
import { BAD_INPUT, toFailure } from '../core/errors.ts';
import { printable } from './print/text.ts';
import { createProgram } from './program.ts';

// A reader such as `head` may leave early; the work and its record still stand.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

try {
  await createProgram().parseAsync(process.argv, { from: 'node' });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    const { code, message } = toFailure(error);
    console.error(`sigmabench: ${printable(message, { keepLines: true })}`);
    process.exitCode = code === BAD_INPUT ? 2 : 1;
  }
}
