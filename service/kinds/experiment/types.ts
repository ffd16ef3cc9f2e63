import type { Failure, Warning } from '../../../core/errors.ts';
import type { Ranking, TracePoint } from '../../../core/selection/types.ts';
import type { Block, Span } from '../../../core/simulation/blocks.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { SelectionSettings } from '../../../core/spec/selection.ts';
import type { AnalysisSummary } from '../../store/analyses.ts';
import type { SavedRecord } from '../../store/record.ts';

export type ExperimentResult = Ranking & { fingerprint: string };

export interface ExperimentDetails {
  trace: TracePoint[];
  /** By design, in the spec's order: the runs numbered below this count. Stored runs beyond it do not count yet. */
  consumed: number[];
  /** By design: its number in the log, where that is not its index. */
  logged?: number[];
  /** How many of the log's blocks the result rests on, so that it keeps the failures that it saw. All, where absent. */
  asOf?: number;
  /** Failed runs paused it. Those at the end of each design's runs are tried again when it goes on. */
  pausedAtFailures?: boolean;
  /** The time that has gone into it. */
  seconds?: number;
  /** Its time ran out, which made the runs reached its budget. */
  timedOut?: boolean;
  /** The result is from format 1, before simulators reviewed their rankings. */
  unreviewed?: boolean;
  /** Those of the result's warnings that do not follow from the runs. */
  warnings?: Warning[];
}

/** An experiment as one of its analyses saved it. */
export type Analysis = SavedRecord<'experiment', ExperimentSpec, ExperimentResult, ExperimentDetails>;

export interface AnalysisList {
  analysis: number;
  analyses: AnalysisSummary<SelectionSettings>[];
  /** In the log. `totalRuns` is what this analysis used. */
  storedRuns: number;
}

/** The same as hosts get it, with its place among the others. */
export type ExperimentRecord = SavedRecord<
  'experiment',
  ExperimentSpec,
  ExperimentResult & AnalysisList,
  ExperimentDetails
>;

export interface Checkpoint {
  result: ExperimentResult;
  trace: TracePoint[];
  consumed: number[];
  /** Every `Block.program` among the consumed runs. */
  programs: string[];
}

/** After so many runs the procedure is left: as it stands, or as if they had been its budget. */
export interface Limit {
  runs: number;
  isBudget: boolean;
}

/** What the procedure's thread starts from. It always starts at the first run, and stored runs are served to it. */
export interface DriverStart {
  spec: ExperimentSpec;
  /** By design: one past the highest stored run. */
  stored: number[];
  /** By design: how many runs were consumed before. Failures among these have had their pause. */
  consumed: number[];
  /** Only while no run of the program has ever succeeded: how many have failed. */
  failedSoFar?: number;
  limit?: Limit;
  unreviewed?: boolean;
}

export type ToDriver = { blocks: Block[]; capacity: number } | { limit: Limit } | { stop: true };

export type FromDriver = { orders: Span[] } | { checkpoint: Checkpoint };

/** `streak` failed runs in a row, the last of them this run of this design. */
export interface Streak {
  design: number;
  run: number;
  streak: number;
}

/** Why the procedure was left before its end. */
export type Halt =
  | { reason: 'stopped' | 'limit' }
  | { reason: 'fatal'; failure: Failure }
  | ({ reason: 'failing' | 'never-ran' } & Streak);

export interface DriverEnd {
  checkpoint: Checkpoint;
  halt?: Halt;
}
