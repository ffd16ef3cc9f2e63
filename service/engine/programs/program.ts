import { SigmabenchError, type Warning } from '../../../core/errors.ts';
import type { RunRequest } from '../../../core/simulation/request.ts';
import type { CommandSettings } from '../../../core/spec/command.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import type { SelectionSettings } from '../../../core/spec/selection.ts';
import type { Advice } from './advice.ts';
import type { Answer } from './answer.ts';
import type { Fields } from './fields.ts';
import type { Passage } from './reader.ts';

export type Try = Answer & { errorOutput: string; warnings?: Warning[] };

/** The user's program, in either mode. It takes one run at a time. */
export interface Program {
  attempt(request: RunRequest): Promise<Try>;
  close(): Promise<void>;
}

export interface ProgramOptions {
  settings: CommandSettings;
  /** Says which outputs a run must give. Without it, that is `value`. */
  selection?: SelectionSettings;
  folder: string | null;
  notice(message: string): void;
  witness?: Witness;
}

/** Hears what a trial run shows to the user, and an experiment has no use for. */
export interface Witness {
  passage(passage: Passage): void;
  /** The answer's outputs, as the program gave them. */
  fields(fields: Fields): void;
  /** Why there was no answer. */
  advice(advice: Advice): void;
}

export const COMMAND_FIELD = 'simulator.command';

export function lineTooLong(): SigmabenchError {
  return new SigmabenchError(
    'limit',
    `The program printed a line past the limit of ${LIMITS.programLineBytes / 2 ** 20} MB. Give fewer values a run.`,
  );
}

export function timedOut({ timeoutSeconds }: CommandSettings): string {
  return `timed out: it gave no result within ${timeoutSeconds} seconds (timeoutSeconds)`;
}

/** `work`, or what `late` gives if the time runs out first. */
export async function withTimeout<T>(seconds: number, work: Promise<T>, late: () => T): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  try {
    return await Promise.race([
      work,
      new Promise<T>((resolve) => (timer = setTimeout(() => resolve(late()), seconds * 1000))),
    ]);
  } finally {
    clearTimeout(timer);
  }
}
