import type { Block, Span } from '../../../core/simulation/blocks.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';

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
