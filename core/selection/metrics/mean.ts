import { studentQuantile } from '../../stats/distributions.ts';
import type { Sample } from '../sample.ts';
import { areIdentical, pairOf, type Pair } from '../shared-runs.ts';
import type { Standing } from '../standing.ts';
import { withinLimits } from './bounds.ts';
import { INTERVAL_LEVEL, OWN_NOISE, type Lead, type MetricRule, type EstimatorContext } from './metric.ts';
import { countEstimator } from './share.ts';
import {
  errorOf,
  regress,
  sharesOf,
  skewedDeviate,
  unsharedLuck,
  welchDegrees,
  type Variance,
} from './variance.ts';

/** Where the simulator bounds its values, the imagined run lies at least this part of the way to the bound. */
const TOWARDS_BOUND = 1 / 3;

/** The mean of the runs' means. Scores that have all been 0 or 1 are weighed as counts. */
export const mean: MetricRule = {
  scoring: () => 'mean',
  estimator(samples, context) {
    const counts = countEstimator(samples, context);
    return {
      estimate: (design) => samples[design].standing.level,
      interval(design) {
        const { standing, isBinary } = samples[design];
        if (isBinary && standing.constant === null) return counts.interval(design);
        const { level, scores, above, below } = standing;
        const t = studentQuantile((1 + INTERVAL_LEVEL) / 2, scores - 1);
        const width = (side: number): number => t * errorTowards(standing, tailOf(standing, side, context));
        return withinLimits([level - width(-1), level + width(1)], level - below, level + above);
      },
      level(design, sign) {
        const { standing, isBinary } = samples[design];
        if (isBinary) return counts.level(design, sign);
        const tail = tailOf(standing, -sign, context);
        const [estimate, error, runs] = [
          sign * standing.level,
          errorTowards(standing, tail),
          standing.scores,
        ];
        const deviate = (value: number): number =>
          skewedDeviate(estimate - value, error, tail.skew, runs - 1);
        return { estimate, deviate, error, runs, degrees: runs - 1, noise: OWN_NOISE };
      },
      lead: (low, high) =>
        samples[low].isBinary && samples[high].isBinary
          ? counts.lead(low, high)
          : leadOf(samples[low], samples[high], context),
    };
  },
};

/** The scores on the side that could undo a lead, in parts of their mean. */
interface Tail {
  /** How far one more run as extreme as any so far would move the mean. */
  reach: number;
  /** By how much that is farther than on the other side. */
  skew: number;
}

function tailOf(
  { above, below, level, scores }: Standing,
  side: number,
  { valueBound }: EstimatorContext,
): Tail {
  const [near, far] = side > 0 ? [above, below] : [below, above];
  const room = side > 0 && valueBound !== undefined ? TOWARDS_BOUND * (valueBound - level) : 0;
  return { reach: Math.max(near, room) / scores, skew: Math.max(0, near - far) / scores };
}

function tailOfDifferences({ shared }: Pair, isFewerHigh: boolean): Tail {
  const centre = shared.ownMean - shared.otherMean;
  const [down, up] = [centre - shared.leastDifference, shared.greatestDifference - centre];
  const [near, far] = isFewerHigh ? [down, up] : [up, down];
  return { reach: near / shared.count, skew: Math.max(0, near - far) / shared.count };
}

function errorTowards({ spread, scores }: Standing, { reach }: Tail): number {
  return Math.hypot(spread / Math.sqrt(scores), reach);
}

function leadOf(low: Sample, high: Sample, context: EstimatorContext): Lead {
  const [lower, higher] = [low.standing, high.standing];
  const pair = context.paired ? pairOf(low, high) : null;
  const isFewerHigh = pair?.fewer === high;
  const regression = pair && regress(pair, isFewerHigh);
  const variance: Variance = regression?.variance ?? [
    lower.spread ** 2 / lower.scores,
    higher.spread ** 2 / higher.scores,
    0,
  ];
  const runs = regression ? pair.shared.count : Math.min(lower.scores, higher.scores);
  const degrees = regression ? runs - 1 : welchDegrees(variance, lower.scores, higher.scores);
  const [ofLow, ofHigh] = [tailOf(lower, 1, context), tailOf(higher, -1, context)];
  let skew = ofLow.skew + ofHigh.skew;
  if (regression?.slope === 1) {
    const tail = tailOfDifferences(pair!, isFewerHigh);
    skew = tail.skew;
    variance[2] += tail.reach ** 2;
    if (context.valueBound !== undefined) variance[0] += ofLow.reach ** 2;
  } else if (ofLow.reach > ofHigh.reach) variance[0] += ofLow.reach ** 2;
  else variance[1] += ofHigh.reach ** 2;
  let estimate = higher.level - lower.level;
  let unshared = 0;
  if (regression) {
    const { fewer, more, shared } = pair;
    const sign = isFewerHigh ? 1 : -1;
    estimate += sign * (shared.ownMean - fewer.mean + regression.slope * (more.mean - shared.otherMean));
    unshared = sign * regression.slope * unsharedLuck(pair, isFewerHigh);
  }
  const error = errorOf(variance);
  return {
    estimate,
    deviate: (value) => skewedDeviate(estimate - unshared - value, error, skew, degrees),
    error,
    runs,
    degrees,
    noise: sharesOf(variance, unshared),
    isIdentical: areIdentical(low, high, pair),
  };
}
