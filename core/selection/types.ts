import type { Warning } from '../errors.ts';
import type { Run } from '../simulation/run.ts';
import type { Parameters } from '../spec/command.ts';
import type { OutputTable } from '../spec/outputs.ts';
import type {
  Constraint,
  Goal,
  Measure,
  ProcedureName,
  RareEvents,
  SelectionSettings,
} from '../spec/selection.ts';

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
  /** The designs are candidates drawn from a region. */
  sampled?: boolean;
  /** False where it makes no sense to look for a better design beyond the parameters' range. */
  searchable?: boolean;
}

/** The next `runs` runs of the design at this index. */
export interface Request {
  design: number;
  runs: number;
}

export type RankingStatus = 'running' | 'confident' | 'budget-spent' | 'tie' | 'undecided' | 'infeasible';

export type Interval = [number, number];

/** One output of one design, over the runs that gave it. */
export interface OutputEstimate {
  /** Null for an output that keeps only squares, which has `rms` in its place. */
  mean: number | null;
  rms?: number;
  /** Of whichever of the two it has; null below two runs. */
  interval: Interval | null;
  unit?: string;
}

/** How one design stands against one constraint, in that constraint's metric. */
export interface ConstraintEstimate {
  estimate: number | null;
  interval: Interval | null;
  /** Null while it is open. */
  met: boolean | null;
}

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
  parameters?: Parameters;
  outputs?: Record<string, OutputEstimate>;
  /**
   * This design's metric minus the pick's, on paired runs where there are any. The pick has 0 and [0, 0].
   * Absent without a pick, or with too few runs. The interval is null where the runs do not bound it yet.
   */
  difference?: { estimate: number; interval: Interval | null };
  /** With constraints; null while it is open. */
  feasible?: boolean | null;
  /** In the order of the question's constraints. */
  constraints?: ConstraintEstimate[];
  /** It is the pick, or may still be better than the pick. */
  contending?: boolean;
  /** It kept failing, and left the contest. */
  dropped?: boolean;
}

/** What is still open when the runs did not settle the question. */
export interface Contention {
  designs: string[];
  /** How much better than the leader another design may be, in the tolerance's units. */
  gap: number | null;
  /** Roughly how many more runs would reach the confidence; null where none would. */
  moreRuns: number | null;
}

/** The rarities that a result allows for, where 0 is none, and what the wait for them costs. */
export interface RareEventWait extends RareEvents {
  /** The runs that the pick needs, and each rival. */
  pickRuns: number;
  rivalRuns: number;
  /** Runs still missing from the wait. */
  runsLeft: number;
  /** Runs that went to the wait alone. */
  runsSpent: number;
  /** Nothing else is still open. */
  waiting: boolean;
}

/** Plain JSON throughout: no NaN and no Infinity. What the first release stored has none of the later fields. */
export interface Ranking extends Measure {
  /** Never "robust-1", which is "robust" with the version 1. See `procedureNameOf`. */
  procedure: ProcedureName;
  procedureVersion?: number;
  output?: string;
  /** Of the output. */
  unit?: string;
  goal: Goal;
  /** See `isRelative`. */
  tolerance: number;
  relativeTolerance?: boolean;
  constraints?: Constraint[];
  keep?: number;
  status: RankingStatus;
  /** The conclusion in plain words. */
  verdict: string;
  /** Null with no results, with the goal `estimate`, and where no design seems to meet the constraints. */
  best: string | null;
  /** With `keep`, best first. */
  bestSet?: string[];
  /** Where no design seems to meet the constraints: the nearest, and the index of the one that it misses most. */
  nearestMiss?: { design: string; constraint: number };
  confidence: number;
  targetConfidence: number | null;
  apcs: number;
  /** Failed runs included. */
  totalRuns: number;
  /** The coverage of each design's `interval`. */
  intervalLevel: number;
  /** The pick first, then best first; infeasible and dropped designs last. As given for the goal `estimate`. */
  designs: RankedDesign[];
  contention?: Contention;
  rareEvents?: RareEventWait;
  /** While the leaders cannot be told apart: the tolerance that would end it now, in the tolerance's units. */
  sufficientTolerance?: number;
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
  /** Only while nothing but the wait for rare events is open: the runs that it still takes. */
  waitingRuns?: number;
  /** As in `Ranking`. */
  sufficientTolerance?: number;
}

/** The ask/tell contract of every procedure. What it asks depends only on the problem and on what it was told. */
export interface Selection {
  /** The runs still owed from the present batch, in the order in which to tell them. Empty once it has ended. */
  ask(): readonly Request[];
  tell(design: number, run: Run): void;
  readonly totalRuns: number;
  /** Ends it as if `maxRuns` had been the runs told so far. */
  endBudget(): void;
  /** Neither of these changes what is asked next. */
  tracePoint(): TracePoint;
  ranking(): Ranking;
}

export interface Calibration {
  repeats: number;
  procedure: ProcedureName;
  procedureVersion?: number;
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
