import { isDeepStrictEqual } from 'node:util';
import type { Failure, Warning } from '../../../core/errors.ts';
import { placeholdersIn } from '../../../core/simulation/command-line.ts';
import type { RunRequest } from '../../../core/simulation/request.ts';
import type { CommandSpec } from '../../../core/spec/experiment.ts';
import { listNames } from './advice.ts';
import { wantedOutputs } from './answer.ts';
import type { Fields } from './fields.ts';

/** Only the outputs that the question uses must repeat, so a program may also report its clock time. */
export function compareRuns(
  { simulator, selection }: CommandSpec,
  first: Fields,
  second: Fields | Failure,
): { repeatable: boolean; warnings: Warning[] } {
  if (!(second instanceof Map)) {
    const message = `The same run failed the second time. ${second.message}`;
    return { repeatable: false, warnings: [{ code: 'not-repeatable', message }] };
  }
  const { used } = wantedOutputs(simulator, selection);
  const changed = [...first.keys()].filter((name) => !isDeepStrictEqual(first.get(name), second.get(name)));
  if (changed.length === 0) return { repeatable: true, warnings: [] };
  if (!changed.some((name) => used.includes(name))) {
    const message = `The same seed gave another ${listNames(changed)}. That does no harm, since the question does not use it.`;
    return { repeatable: true, warnings: [{ code: 'unused-output-varies', message }] };
  }
  const from = simulator.mode === 'once' ? '{seed} in its command' : 'the request’s "seed"';
  const message = `The same seed gave another ${listNames(changed)}. Take all of the program’s randomness from ${from}. Otherwise the designs do not meet the same luck, so more runs are needed, and the result cannot be verified.`;
  return { repeatable: false, warnings: [{ code: 'not-repeatable', message }] };
}

/** Commands that run, but never tell the program which run to do. */
export function settingWarnings({ simulator }: CommandSpec, { parameters }: RunRequest): Warning[] {
  const placeholders = placeholdersIn(simulator.command);
  const names = Object.keys(parameters);
  if (simulator.mode === 'stream') {
    const unfilled = placeholders.find((name) => [...names, 'seed', 'run', 'design'].includes(name));
    // A program given as text, as with "-c", may hold braces of its own.
    if (!unfilled || simulator.command.some((argument) => argument.includes('\n'))) return [];
    const message = `The command holds {${unfilled}}, which is filled in only in the mode "once". Set that mode, or read each request from standard input.`;
    return [{ code: 'unfilled-placeholder', message }];
  }
  const unused = placeholders.includes('design') ? [] : names.filter((name) => !placeholders.includes(name));
  const messages = {
    'unused-parameter':
      unused.length > 0 &&
      `The command never passes ${listNames(unused)} to the program. Write {${unused[0]}} in an argument.`,
    'unused-seed':
      !placeholders.some((name) => name === 'seed' || name === 'run') &&
      'The command never passes the seed to the program, so its runs are all alike or cannot be repeated. Write {seed} in an argument.',
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? [{ code, message }] : []));
}
