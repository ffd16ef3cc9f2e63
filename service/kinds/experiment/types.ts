import type { Failure } from '../../../core/errors.ts';
import type { Problem, Ranking, TracePoint } from '../../../core/selection/types.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { Block, Span } from '../../engine/pool/types.ts';
import type { SavedRecord } from '../../store/record.ts';

export type ExperimentResult = Ranking & { fingerprint: string };

export interface ExperimentDetails {
  trace: TracePoint[];
  /** By design, in the spec's order: the runs numbered below this count. Stored runs beyond it do not count yet. */
  consumed: number[];
}

export type ExperimentRecord = SavedRecord<'experiment', ExperimentSpec, ExperimentResult, ExperimentDetails>;

export interface Checkpoint {
  result: ExperimentResult;
  details: ExperimentDetails;
}

/** What the procedure's thread starts from. It always starts at the first run, and stored runs are served to it. */
export interface DriverStart {
  problem: Problem;
  /** By design: one past the highest stored run. */
  stored: number[];
  /** By design: how many runs were consumed before. Failures among these have had their pause. */
  consumed: number[];
}

export type ToDriver = { blocks: Block[]; capacity: number } | { stop: true };

export type FromDriver = { orders: Span[] } | { checkpoint: Checkpoint };

/** `streak` failed runs of a design in a row, the last of them `run`. */
export interface Streak {
  design: number;
  run: number;
  streak: number;
}

/** Why the procedure was left before its end. */
export type Halt =
  { reason: 'stopped' } | { reason: 'fatal'; failure: Failure } | ({ reason: 'failing' } & Streak);

export interface DriverEnd {
  checkpoint: Checkpoint;
  halt?: Halt;
}
