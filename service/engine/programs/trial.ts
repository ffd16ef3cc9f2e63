import { toFailure, type Failure, type Warning } from '../../../core/errors.ts';
import { commandFor } from '../../../core/simulation/command-line.ts';
import type { RunRequest } from '../../../core/simulation/request.ts';
import type { CommandSpec } from '../../../core/spec/experiment.ts';
import { FLUSH_ADVICE, saying, type Advice } from './advice.ts';
import { atMost, lineOf } from './child.ts';
import type { Fields, Given } from './fields.ts';
import { onceProgram } from './once-program.ts';
import type { ProgramOptions, Try } from './program.ts';
import type { Passage } from './reader.ts';
import { StreamProgram } from './stream-program.ts';
import { compareRuns, settingWarnings } from './trial-checks.ts';

const MOST_LINES = 200;
const LONGEST_LINE = 2000;
/** How long a program gets to end after its answer, so that a second answer is seen. */
const AFTERWARDS_MS = 1000;

/** One run of the user's program, made twice and not saved. */
export interface Trial {
  design: string;
  seed: number;
  /** As it was started. */
  command: string[];
  /** The line on its input; null in `once` mode. */
  sent: string | null;
  /** The end of its output, and the part of that which was no answer. */
  printed: string[];
  log: string[];
  errorOutput: string;
  /** Each as the program gave it. */
  outputs: Record<string, Given>;
  /** The names that the program gave, also in an object that was not taken for the answer. */
  keys: string[];
  /** With the program's start-up. */
  seconds: number;
  /** Null with no first answer. */
  repeatable: boolean | null;
  warnings: Warning[];
  /** Why there is no usable answer, and the fix. */
  failure: Failure | null;
  /** Settings of the simulator that would mend the failure or a warning. */
  suggestion: { answers?: 'printed'; lines?: 'all'; mode?: 'once' } | null;
}

interface Seen {
  passages: Passage[];
  fields: Fields;
  advice?: Advice;
  seconds: number;
  errorOutput: string;
  warnings: Warning[];
  failure?: Failure;
}

type Setting = Pick<ProgramOptions, 'settings' | 'selection' | 'folder'>;

export async function tryProgram(
  spec: CommandSpec,
  folder: string,
  request: RunRequest,
  signal: AbortSignal,
): Promise<Trial> {
  const { simulator: settings, selection } = spec;
  const setting = { settings, selection, folder };
  const first = await runOnce(setting, request, 0, signal);
  // An experiment leaves the input open, so the second run shows whether the program answers then too.
  const patienceMs = 3000 + 1500 * first.seconds;
  const second = first.failure ? undefined : await runOnce(setting, request, patienceMs, signal);
  const comparison = second && compareRuns(spec, first.fields, second.failure ?? second.fields);
  const outputs = [...first.fields].filter((entry): entry is [string, Given] => entry[1] !== undefined);
  const warnings = [
    ...first.warnings,
    ...(second?.warnings.filter(({ code }) => code === NOT_FLUSHED) ?? []),
    ...(comparison?.warnings ?? []),
    ...settingWarnings(spec, request),
  ];
  return {
    design: request.design,
    seed: request.seed,
    command: commandFor(settings, request),
    sent: settings.mode === 'once' ? null : lineOf(request),
    printed: linesOf(first.passages),
    log: linesOf(first.passages.filter(({ reading }) => !reading)),
    errorOutput: first.errorOutput || (second?.errorOutput ?? ''),
    outputs: Object.fromEntries(outputs),
    keys: first.advice?.keys ?? outputs.map(([name]) => name),
    seconds: first.seconds,
    repeatable: comparison?.repeatable ?? null,
    warnings,
    failure: first.failure ?? null,
    suggestion: suggestionFor(first.advice, warnings),
  };
}

const NOT_FLUSHED = 'not-flushed';

/** Starts the program afresh. In stream mode its input is closed after `patienceMs` without an answer. */
async function runOnce(
  setting: Setting,
  request: RunRequest,
  patienceMs: number,
  signal: AbortSignal,
): Promise<Seen> {
  signal.throwIfAborted();
  const seen: Seen = { passages: [], fields: new Map(), seconds: 0, errorOutput: '', warnings: [] };
  const options: ProgramOptions = {
    ...setting,
    notice: () => undefined,
    witness: {
      passage: (passage) => void (seen.passages.push(passage) > MOST_LINES && seen.passages.shift()),
      fields: (fields) => (seen.fields = fields),
      advice: (advice) => (seen.advice = advice),
    },
  };
  const stream = setting.settings.mode === 'stream' ? new StreamProgram(options) : undefined;
  const program = stream ?? onceProgram(options);
  let stopping: Promise<void> | undefined;
  const stop = (): void => void (stopping = program.close());
  signal.addEventListener('abort', stop);
  const startedAt = performance.now();
  let heldBack: Warning | undefined;
  const closer = setTimeout(
    () => {
      if (stream && patienceMs > 0) heldBack = notFlushed(stream.advice());
      stream?.closeInput().catch(() => undefined);
    },
    Math.min(patienceMs, 2 ** 31 - 1),
  );
  try {
    const attempt: Try = await program.attempt(request).finally(() => clearTimeout(closer));
    seen.seconds = (performance.now() - startedAt) / 1000;
    seen.errorOutput = attempt.errorOutput;
    seen.warnings = [...(attempt.warnings ?? []), ...(heldBack ? [heldBack] : [])];
    if ('reason' in attempt)
      seen.failure = {
        code: seen.advice && seen.advice.code !== 'log' ? seen.advice.code : 'no-answer',
        message: `The program ${attempt.reason}.`,
      };
    if (stream) await atMost(AFTERWARDS_MS, stream.closeInput());
    if (stream?.fault) throw stream.fault;
  } catch (error) {
    seen.failure = toFailure(error);
    if (!['protocol', 'limit'].includes(seen.failure.code)) throw error;
    seen.seconds ||= (performance.now() - startedAt) / 1000;
  } finally {
    signal.removeEventListener('abort', stop);
    await (stopping ?? program.close());
  }
  signal.throwIfAborted();
  return seen;
}

function notFlushed(advice: Advice | undefined): Warning {
  const fix = advice?.code === 'no-newline' ? `Until then ${saying(advice)}` : FLUSH_ADVICE;
  const message = `The program answered only once its input was closed. An experiment leaves it open, and would wait in vain. ${fix}.`;
  return { code: NOT_FLUSHED, message };
}

function linesOf(passages: Passage[]): string[] {
  return passages
    .flatMap(({ text }) => text.split('\n'))
    .slice(-MOST_LINES)
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
}

function suggestionFor(advice: Advice | undefined, warnings: Warning[]): Trial['suggestion'] {
  const has = (wanted: string): boolean => warnings.some(({ code }) => code === wanted);
  if (has('unfilled-placeholder')) return { mode: 'once' };
  if (advice?.code === 'printed-answer') return { answers: 'printed' };
  return has('several-lines') ? { lines: 'all' } : null;
}
