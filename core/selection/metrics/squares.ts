import { meanSquare } from '../../simulation/run.ts';
import { studentQuantile } from '../../stats/distributions.ts';
import type { Sample } from '../sample.ts';
import { areIdentical, pairOf } from '../shared-runs.ts';
import type { Standing } from '../standing.ts';
import type { Interval } from '../types.ts';
import { overturningRate } from './long-tails.ts';
import {
  INTERVAL_LEVEL,
  OWN_NOISE,
  type Lead,
  type MetricRule,
  type Estimator,
  type EstimatorContext,
} from './metric.ts';
import {
  BORROWED_DEGREES,
  imaginedVariance,
  reachOf,
  relativeNoiseOf,
  relativeVariance,
  type RelativeNoise,
} from './relative-noise.ts';
import {
  errorOf,
  regress,
  sharesOf,
  skewedDeviate,
  studentDeviate,
  unsharedLuck,
  welchDegrees,
  type Variance,
} from './variance.ts';

/** Both are the root of a mean of squares, and so compare by ratio. */
export const rms: MetricRule = {
  // An output that keeps only a sum of squares is pooled over its values.
  scoring: (_, output) => ({ score: meanSquare, isPooled: output?.rmsOnly }),
  estimator: squaresEstimator,
};
export const sd: MetricRule = { scoring: () => 'deviation', estimator: squaresEstimator };

/** Stands in for a ratio of 0 or of infinity. */
const WIDEST_RATIO = 1e100;

function squaresEstimator(samples: readonly Sample[], { paired, valueBound }: EstimatorContext): Estimator {
  const standings = samples.map(({ standing }) => standing);
  const pooled = relativeNoiseOf(standings, valueBound);
  return {
    estimate: (design) => Math.sqrt(standings[design].level),
    interval: (design) => intervalOf(standings[design], pooled),
    level: (design, sign) => levelOf(standings[design], pooled, sign),
    lead: (low, high) => leadOf(samples[low], samples[high], pooled, paired),
    overturningRate: (low, high, tolerance) => overturningRate(standings[low], standings[high], tolerance),
  };
}

/**
 * Near ln(high / low) for close levels. Cube roots of mean squares are nearly normal (Wilson and Hilferty),
 * and their gap is bounded, so that one wild run cannot make a lead of its own.
 */
function gapOf(high: number, low: number): number {
  return high === low ? 0 : (3 * (Math.cbrt(high) - Math.cbrt(low))) / Math.cbrt((high + low) / 2);
}

/** Relative to the level. Only above it can a square spring a surprise. */
function errorTowards(standing: Standing, pooled: RelativeNoise, side: number): number {
  const unseen = side > 0 ? imaginedVariance(reachOf(pooled, standing), standing.scores) : 0;
  return Math.sqrt(relativeVariance(pooled, standing) / standing.scores + unseen);
}

function intervalOf(standing: Standing, pooled: RelativeNoise): Interval {
  const estimate = Math.sqrt(standing.level);
  const t = studentQuantile((1 + INTERVAL_LEVEL) / 2, standing.scores - 1);
  // Squares are skewed: a sample that lacks their largest looks both low and steady, so two more such are allowed for.
  const up = t * errorTowards(standing, pooled, 1) + (2 * reachOf(pooled, standing)) / standing.scores;
  // Straight beyond a factor of e, since an unseen run adds to the level and does not multiply it.
  const high = estimate * Math.sqrt(up < 1 ? Math.exp(up) : Math.E * up);
  const low = estimate * Math.exp((-t * errorTowards(standing, pooled, -1)) / 2);
  return [low, Math.max(estimate, Math.min(high, pooled.valueBound ?? Infinity))];
}

function levelOf(standing: Standing, pooled: RelativeNoise, sign: number): Lead {
  const { level, scores: runs } = standing;
  const error = errorTowards(standing, pooled, -sign);
  const skew = sign < 0 ? reachOf(pooled, standing) / runs : 0;
  return {
    estimate: sign * Math.sqrt(level),
    deviate: (value) =>
      sign * value < 0
        ? studentDeviate(sign * Infinity, error, runs - 1)
        : skewedDeviate(sign * gapOf(level, value ** 2), error, skew, runs - 1),
    error: (Math.sqrt(level) * error) / 2,
    runs,
    degrees: runs - 1,
    noise: OWN_NOISE,
  };
}

function leadOf(low: Sample, high: Sample, pooled: RelativeNoise, paired: boolean): Lead {
  const [lower, higher] = [low.standing, high.standing];
  const [ofLower, ofHigher] = [relativeVariance(pooled, lower), relativeVariance(pooled, higher)];
  const pair = paired ? pairOf(low, high) : null;
  const isFewerHigh = pair?.fewer === high;
  const regression = pair && regress(pair, isFewerHigh, pair.shared.ownMean, pair.shared.otherMean);
  let variance: Variance = [ofLower / lower.scores, ofHigher / higher.scores, 0];
  let runs = Math.min(lower.scores, higher.scores);
  let degrees = welchDegrees(variance, lower.scores, higher.scores);
  const seenRatio = higher.level === lower.level ? 1 : bounded(higher.level / lower.level);
  let [ratio, trusted] = [seenRatio, seenRatio];
  if (regression) {
    const { fewer, more, shared } = pair;
    const { slope, variance: parts } = regression;
    const seen = (shared.ownSpread / shared.ownMean) ** 2 + (shared.otherSpread / shared.otherMean) ** 2;
    const raise = seen > 0 ? Math.max(1, (ofLower + ofHigher) / seen) : 1;
    // One extreme run that both met makes a perfect correlation, yet says little of the next.
    const spike = slope * imaginedVariance(fewer.standing.above / fewer.standing.level, shared.count);
    variance = [raise * parts[0], raise * parts[1], raise * parts[2] + spike];
    [runs, degrees] = [shared.count, shared.count - 1];
    const following = (mean: number): number =>
      bounded(
        seenRatio *
          ((shared.ownMean / fewer.mean) * (mean / shared.otherMean) ** slope) ** (isFewerHigh ? 1 : -1),
      );
    ratio = following(more.mean);
    trusted = following(Math.max(0, more.mean - unsharedLuck(pair, isFewerHigh)));
  }
  variance[0] += imaginedVariance(reachOf(pooled, lower, higher), lower.scores);
  degrees += Math.max(0, Math.min(BORROWED_DEGREES, pooled.degrees - degrees));
  const error = errorOf(variance);
  return {
    estimate: Math.log(ratio) / 2,
    deviate: (value) => studentDeviate(gapOf(trusted, Math.exp(Math.min(600, 2 * value))), error, degrees),
    error: error / 2,
    runs,
    degrees,
    noise: sharesOf(variance, Math.log(ratio / trusted)),
    isIdentical: areIdentical(low, high, pair),
  };
}

function bounded(ratio: number): number {
  return Math.max(1 / WIDEST_RATIO, Math.min(WIDEST_RATIO, ratio || 0));
}
