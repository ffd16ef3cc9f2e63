import type { Failure, Warning } from '../errors.ts';
import { FAILED_RUN, outputOf, outputsOf, VALUE, type Outputs, type Run } from './run.ts';

/** Consecutive runs of the design at this index. */
export interface Span {
  design: number;
  first: number;
  count: number;
}

export interface FailedTry {
  design: number;
  run: number;
  seed: number;
  reason: string;
  /** The end of what the program wrote to standard error. */
  errorOutput: string;
}

/** The numbers kept of each output of a run, in their order. */
export const FIELDS = ['count', 'mean', 'squaredDeviations'] as const;

/** Runs as they travel between threads and lie in the log. */
export interface PackedRuns {
  /** Empty for runs that gave nothing at all. */
  outputs: readonly string[];
  /** Run after run, and within a run the `FIELDS` of each output. */
  numbers: Float64Array;
}

export interface Block extends Span, PackedRuns {
  /** For an outside program: the hashes of the files that its command names, as JSON. */
  program?: string;
  failedTries?: FailedTry[];
  warnings?: Warning[];
  /** The run after the last one here met a limit. That ends the experiment only if the procedure asks for it. */
  fatal?: Failure;
}

export const NOTHING: PackedRuns = { outputs: [], numbers: new Float64Array(0) };

/** How many of the ordered runs a block answers. */
export function runsAnswered({ count, fatal }: Block): number {
  return count + (fatal ? 1 : 0);
}

export function widthOf({ outputs }: Pick<PackedRuns, 'outputs'>): number {
  return outputs.length * FIELDS.length;
}

export function allocateRuns(outputs: readonly string[], count: number): PackedRuns {
  return { outputs, numbers: new Float64Array(count * widthOf({ outputs })) };
}

export function packRun({ outputs, numbers }: PackedRuns, index: number, run: Run): void {
  const given = outputsOf(run);
  let at = index * outputs.length * FIELDS.length;
  for (const name of outputs) {
    const { count, mean, squaredDeviations } = outputOf(given, name);
    numbers[at++] = count;
    // JSON drops the sign of zero, which must not change a fingerprint.
    numbers[at++] = mean + 0;
    numbers[at++] = squaredDeviations + 0;
  }
}

export function unpackRun(
  { outputs: names, numbers }: PackedRuns,
  index: number,
  defaultOutput: string,
): Run {
  let at = index * names.length * FIELDS.length;
  if (names.length === 1 && names[0] === VALUE)
    return { count: numbers[at], mean: numbers[at + 1], squaredDeviations: numbers[at + 2] };
  if (names.length === 0) return FAILED_RUN;
  const outputs: Outputs = names.includes('__proto__') ? Object.create(null) : {};
  for (const name of names)
    outputs[name] = { count: numbers[at++], mean: numbers[at++], squaredDeviations: numbers[at++] };
  const { count, mean, squaredDeviations } = outputOf(outputs, defaultOutput);
  return { count, mean, squaredDeviations, outputs };
}

/** Where an output's numbers start within a run, or −1. */
export function placeOf({ outputs }: PackedRuns, name: string): number {
  const index = outputs.indexOf(name);
  return index < 0 ? -1 : index * FIELDS.length;
}

/** Whether the run at this index has values for each of these outputs. */
export function givesAll(runs: PackedRuns, index: number, names: readonly string[]): boolean {
  for (const name of names) {
    const place = placeOf(runs, name);
    if (place < 0 || runs.numbers[index * widthOf(runs) + place] === 0) return false;
  }
  return true;
}

/** The runs numbered from `first` to below `end`, which the block must hold. It shares their memory. */
export function sliceBlock(block: Block, first: number, end: number): Block {
  const { design, outputs, program } = block;
  const width = widthOf(block);
  const numbers = block.numbers.subarray((first - block.first) * width, (end - block.first) * width);
  return { design, first, count: end - first, outputs, numbers, program };
}

/** The parts of a span that others, which lie in it in order, leave out. */
export function gapsIn({ design, first, count }: Span, inner: readonly Span[]): Span[] {
  const starts = [first, ...inner.map((span) => span.first + span.count)];
  const ends = [...inner.map((span) => span.first), first + count];
  return starts
    .map((start, index) => ({ design, first: start, count: ends[index] - start }))
    .filter((gap) => gap.count > 0);
}
