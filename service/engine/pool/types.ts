import type { Failure } from '../../../core/errors.ts';
import { countRuns } from '../../../core/simulation/packed-runs.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';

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

export interface Block {
  design: number;
  first: number;
  /** Packed as in `packed-runs.ts`. */
  runs: Float64Array;
  failedTries?: FailedTry[];
  /** The run after the last one here met a limit. That ends the experiment only if the procedure asks for it. */
  fatal?: Failure;
}

/** One place where runs are simulated: a thread, a copy of the user's program, or a launched worker. */
export interface Lane {
  /** Settles once the lane can take work. On a cluster that can take hours. */
  ready(): Promise<void>;
  /** Hands over every run of the spans, in blocks, as they finish. Rejects with `LaneLost` if its worker died. */
  simulate(spans: Span[], deliver: (block: Block) => void): Promise<void>;
  close(): Promise<void>;
}

/** The worker is gone through no fault of the run. Its runs go to another, and the lane starts a new one. */
export class LaneLost extends Error {}

/** What a lane needs to know of an experiment. */
export interface Workload {
  spec: ExperimentSpec;
  /** Where an outside program runs. */
  folder: string | null;
}

/** How many of the ordered runs a block answers. */
export function runsAnswered({ runs, fatal }: Block): number {
  return countRuns(runs) + (fatal ? 1 : 0);
}
