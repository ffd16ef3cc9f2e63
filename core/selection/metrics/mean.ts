import { studentQuantile } from '../../stats/distributions.ts';
import type { Sample } from '../sample.ts';
import { areIdentical, pairOf } from '../shared-runs.ts';
import { INTERVAL_LEVEL, OWN_NOISE, type Lead, type MetricRule, type SurveyContext } from './metric.ts';
import { countSurvey } from './share.ts';
import {
  errorOf,
  imaginedRun,
  regress,
  sharesOf,
  studentDeviate,
  unsharedLuck,
  welchDegrees,
  type Variance,
} from './variance.ts';
import { K } from '../tune.ts';
const MI = K('MI', 0),
  ML = K('ML', 1),
  BS = K('BS', 0.35),
  WIN = K('WIN', 1);

/** The mean of the runs' means. Scores that have all been 0 or 1 are weighed as counts. */
export const mean: MetricRule = {
  scoring: () => 'mean',
  survey(samples, context) {
    const counts = countSurvey(samples, context);
    const errorTowards = (design: number, side: number): number => {
      const { spread, scores, above, below } = samples[design].standing;
      const reach = side > 0 ? Math.max(ML * above, roomAbove(samples[design], context)) : ML * below;
      return Math.hypot(spread / Math.sqrt(scores), reach / scores);
    };
    return {
      estimate: (design) => samples[design].standing.level,
      interval(design) {
        const { level, scores, constant } = samples[design].standing;
        if (samples[design].isBinary && constant === null) return counts.interval(design);
        const t = studentQuantile((1 + INTERVAL_LEVEL) / 2, scores - 1);
        return [level - t * errorTowards(design, -1), level + t * errorTowards(design, 1)];
      },
      level(design, sign) {
        if (samples[design].isBinary) return counts.level(design, sign);
        const { level, scores: runs } = samples[design].standing;
        const [estimate, error, degrees] = [sign * level, errorTowards(design, -sign), runs - 1];
        const deviate = (value: number): number => studentDeviate(estimate - value, error, degrees);
        return { estimate, deviate, error, runs, degrees, noise: OWN_NOISE };
      },
      lead: (low, high) =>
        samples[low].isBinary && samples[high].isBinary
          ? counts.lead(low, high)
          : leadOf(samples[low], samples[high], context),
    };
  },
};

function roomAbove({ standing }: Sample, { valueBound }: SurveyContext): number {
  return valueBound === undefined ? 0 : BS * (valueBound - standing.level);
}

function leadOf(low: Sample, high: Sample, context: SurveyContext): Lead {
  const [lowRuns, highRuns] = [low.standing.scores, high.standing.scores];
  const pair = context.paired ? pairOf(low, high) : null;
  const isFewerHigh = pair?.fewer === high;
  const regression = pair && regress(pair, isFewerHigh);
  const variance: Variance = regression?.variance ?? [
    low.standing.spread ** 2 / lowRuns,
    high.standing.spread ** 2 / highRuns,
    0,
  ];
  const runs = regression ? pair.shared.count : Math.min(lowRuns, highRuns);
  const degrees = regression ? runs - 1 : welchDegrees(variance, lowRuns, highRuns);
  variance[0] += imaginedRun(roomAbove(low, context), lowRuns);
  if (MI > 0) {
    const left = regression ? 1 - Math.max(0, pair.shared.correlation) ** 2 : 1;
    variance[0] += left * imaginedRun(MI * low.standing.above, lowRuns);
    variance[1] += left * imaginedRun(MI * high.standing.below, highRuns);
  }
  let estimate = high.standing.level - low.standing.level;
  let cautious = estimate;
  if (regression) {
    const { fewer, more, shared } = pair;
    const sign = isFewerHigh ? 1 : -1;
    estimate += sign * (shared.ownMean - fewer.mean + regression.slope * (more.mean - shared.otherMean));
    cautious = estimate - WIN * sign * regression.slope * unsharedLuck(pair, isFewerHigh);
  }
  const error = errorOf(variance);
  return {
    estimate,
    deviate: (value) => studentDeviate(cautious - value, error, degrees),
    error,
    runs,
    degrees,
    noise: sharesOf(variance),
    isIdentical: areIdentical(low, high, pair),
  };
}
