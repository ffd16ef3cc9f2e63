import type { Warning } from '../errors.ts';
import type { Run } from '../simulation/run.ts';
import type { Parameters } from '../spec/command.ts';
import type { OutputTable } from '../spec/outputs.ts';
import type { Goal, Metric, ProcedureName, SelectionSettings } from '../spec/selection.ts';

export interface Problem {
  designs: readonly string[];
  settings: SelectionSettings;
  outputs?: OutputTable;
  /** By design: what sets it apart from the others. */
  parameters?: readonly Parameters[];
  /** The largest value that a run can give, where the simulator has one: the tracker's `lossDistance`. */
  valueBound?: number;
  /** Whether run k of every design really shares its random numbers. Never so for the synthetic simulator. */
  paired?: boolean;
}

/** The next `runs` runs of the design at this index. */
export interface Request {
  design: number;
  runs: number;
}

export type RankingStatus = 'running' | 'confident' | 'budget-spent' | 'tie' | 'undecided';

export interface RankedDesign {
  name: string;
  /** Runs that gave values. Failed runs are counted apart. */
  runs: number;
  failedRuns: number;
  /** Null until the design has enough runs. */
  estimate: number | null;
  interval: [number, number] | null;
  /** Of the design's pooled values; the variance divides by their count − 1. */
  mean: number | null;
  variance: number | null;
  trackLoss?: number;
  rmsWhileTracked?: number | null;
}

/** What is still open when the runs did not settle the question. */
export interface Contention {
  designs: string[];
  /** How much better than the leader another design may be, in the tolerance's units. */
  gap: number | null;
  /** Roughly how many more runs would reach the confidence; null where none would. */
  moreRuns: number | null;
}

/** Plain JSON throughout: no NaN and no Infinity. */
export interface Ranking {
  procedure: ProcedureName;
  metric: Metric;
  goal: Goal;
  tolerance: number;
  status: RankingStatus;
  /** The conclusion in plain words. */
  verdict: string;
  best: string | null;
  confidence: number;
  targetConfidence: number | null;
  apcs: number;
  /** Failed runs included. */
  totalRuns: number;
  /** The coverage of each design's `interval`. */
  intervalLevel: number;
  /** Best first. */
  designs: RankedDesign[];
  contention?: Contention;
  warnings: Warning[];
  next?: { design: string; runs: number }[];
}

/** One point of the convergence chart. */
export interface TracePoint {
  runs: number;
  confidence: number;
  apcs: number;
  /** The leading design's index. */
  leader: number;
}

/** The ask/tell contract of every procedure. What it asks depends only on the problem and on what it was told. */
export interface Selection {
  /** The runs still owed from the present batch, in the order in which to tell them. Empty once it has ended. */
  ask(): readonly Request[];
  tell(design: number, run: Run): void;
  readonly totalRuns: number;
  /** Neither of these changes what is asked next. */
  tracePoint(): TracePoint;
  ranking(): Ranking;
}

export interface Calibration {
  repeats: number;
  procedure: ProcedureName;
  targetConfidence: number | null;
  /** The best design and all within the tolerance of it, best first. */
  trueBest: string[];
  correct: number;
  interval: [number, number];
  meanRuns: number;
  /** What repeats cut off at each budget would have given. */
  curve: { runs: number; correct: number; confidence: number; meanRuns: number }[];
  verdict: string;
  warnings: Warning[];
}
