import type { OutputInfo } from '../../spec/outputs.ts';
import type { Measure } from '../../spec/selection.ts';
import type { Sample } from '../sample.ts';
import type { Scoring } from '../tally.ts';
import type { Interval } from '../types.ts';

/** The shares of a lead's variance that fall with the runs of its first design, of its second, and of both together. */
export type NoiseShares = readonly [number, number, number];

/** What the runs say about one quantity, as evidence that it is large. */
export interface Lead {
  estimate: number;
  /** The signed root of the likelihood ratio against its being `value`: positive where the runs say that it is more. */
  deviate(value: number): number;
  /** The exact chance of runs that say as much, if it were `value`. Absent where the deviate gives that well. */
  tail?(value: number): number;
  /** Its standard error; null where it has no likelihood to speak of, but only bounds. */
  error: number | null;
  /** The runs that it rests on, and the degrees of freedom of its variance: Infinity for counts. */
  runs: number;
  degrees: number;
  noise: NoiseShares;
  /** Two designs gave one and the same score in every run that was compared. */
  isIdentical?: boolean;
}

export interface EstimatorContext {
  measure: Measure;
  paired: boolean;
  /** The largest value that a run can give, where that is known and rare runs are feared. */
  valueBound?: number;
}

/** One metric over all designs, as their runs stand now. */
export interface Estimator {
  estimate(design: number): number | null;
  interval(design: number): Interval | null;
  /** The design's metric times `sign`. Runs that lie exactly on `bound` do not help a quantile past it. */
  level(design: number, sign: number, bound?: number): Lead;
  /** The metric of `high` minus that of `low`; for `rms` and `sd`, the logarithm of their ratio. */
  lead(low: number, high: number): Lead;
  /** How often an extreme run of `low` would have to come to undo its lead plus this tolerance. */
  overturningRate?: (low: number, high: number, tolerance: number) => number;
}

export interface MetricRule {
  scoring(measure: Measure, output?: OutputInfo): Scoring;
  /** It needs every score, also where runs are not paired. */
  keepsScores?: boolean;
  /** It rests on counts, which allow for rare events without a wait. */
  isCounted?: boolean;
  estimator(samples: readonly Sample[], context: EstimatorContext): Estimator;
}

export const INTERVAL_LEVEL = 0.95;
export const OWN_NOISE: NoiseShares = [1, 0, 0];

/** The lead of designs with too few scores to judge. */
export function unknownLead(noise: NoiseShares): Lead {
  return { estimate: 0, deviate: () => 0, error: null, runs: 1, degrees: Infinity, noise };
}
