import type { Pair } from '../shared-runs.ts';
import type { NoiseShares } from './metric.ts';

/** The variance of a lead: the parts that fall with the runs of `low`, of `high`, and of both together. */
export type Variance = [number, number, number];

/** The signed root of the likelihood ratio of normal scores whose spread is not known. */
export function studentDeviate(distance: number, error: number, degrees: number): number {
  if (distance === 0) return 0;
  const t = Math.min(1e100, Math.abs(distance) / error);
  return Math.sign(distance) * Math.sqrt((degrees + 1) * Math.log1p((t * t) / degrees));
}

/** A mean that lay further along its long tail would have a greater variance too, as in Bernstein's inequality. */
export function skewedDeviate(distance: number, error: number, skew: number, degrees: number): number {
  return studentDeviate(distance, Math.sqrt(error * error + (2 / 3) * skew * Math.max(0, distance)), degrees);
}

export function errorOf([low, high, joint]: Variance): number {
  return Math.sqrt(low + high + joint);
}

/** `unshared` is luck that was taken off the lead, which only runs of both designs can give back. */
export function sharesOf([low, high, ofBoth]: Variance, unshared = 0): NoiseShares {
  const joint = ofBoth + (unshared > 0 ? unshared * Math.sqrt(low + high + ofBoth) : 0);
  const sum = low + high + joint;
  return sum > 0 && sum < Infinity ? [low / sum, high / sum, joint / sum] : [0, 0, 1];
}

/** Welch and Satterthwaite's, for designs whose runs are independent. */
export function welchDegrees(variance: Variance, lowRuns: number, highRuns: number): number {
  const [low, high, joint] = sharesOf(variance);
  return joint > 0
    ? Math.min(lowRuns, highRuns) - 1
    : 1 / (low ** 2 / (lowRuns - 1) + high ** 2 / (highRuns - 1));
}

/** A slope from few runs, or a nearly perfect fit, may be an accident of which runs came first. */
const FITTING = { leastRuns: 10, mostCorrelation: 0.9 };

export interface Regression {
  /** How far the design with fewer runs is taken to follow its partner's further luck: from 0 to 1. */
  slope: number;
  variance: Variance;
}

/**
 * The control-variate estimate of a difference, where one design has runs that the other lacks (Anderson, 1957).
 * Each design's scores count in its own unit. Null if the sums have overflowed.
 */
export function regress(
  { more, shared }: Pair,
  isFewerHigh: boolean,
  fewerUnit = 1,
  moreUnit = 1,
): Regression | null {
  const { count, correlation } = shared;
  const own = shared.ownSpread / fewerUnit;
  const other = shared.otherSpread / moreUnit;
  const varianceAt = (slope: number): number =>
    (own - slope * other) ** 2 + 2 * slope * own * other * (1 - correlation);
  const paired = varianceAt(1);
  const fitted = other > 0 ? Math.max(0, Math.min(1, (correlation * own) / other)) : 0;
  // Fitting the slope costs precision, which the plain paired difference is spared.
  const residual = (varianceAt(fitted) * (count - 1)) / Math.max(0, count - 3);
  const isFitted =
    other === 0 || (count >= FITTING.leastRuns && correlation < FITTING.mostCorrelation && residual < paired);
  const slope = isFitted ? fitted : 1;
  const left = residual < paired && isFitted ? residual : paired;
  const unseen = Math.max(0, (more.standing.spread / moreUnit) ** 2 - other ** 2);
  const ofMore = (paired - left + (1 - slope) ** 2 * unseen) / more.standing.scores;
  const jointShare = slope === 1 ? 1 : Math.max(0, correlation) ** 2;
  const ofFewer = ((1 - jointShare) * left) / count;
  const joint = (jointShare * left) / count;
  if (!Number.isFinite(ofMore + ofFewer + joint)) return null;
  return { slope, variance: isFewerHigh ? [ofMore, ofFewer, joint] : [ofFewer, ofMore, joint] };
}

/**
 * What the partner's further runs add to its mean beyond the range of the shared ones, on the side that would
 * narrow the lead. The runs do not show that such luck is shared, so it counts as the partner's own.
 */
export function unsharedLuck({ more, shared }: Pair, isFewerHigh: boolean): number {
  return isFewerHigh ? more.excessBeyond(shared.otherGreatest, 1) : more.excessBeyond(shared.otherLeast, -1);
}
