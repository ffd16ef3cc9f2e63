import { meanSquare } from '../../simulation/run.ts';
import { studentQuantile } from '../../stats/distributions.ts';
import type { Sample } from '../sample.ts';
import { areIdentical, pairOf } from '../shared-runs.ts';
import type { Standing } from '../standing.ts';
import { overturningRate } from './long-tails.ts';
import {
  INTERVAL_LEVEL,
  OWN_NOISE,
  type Lead,
  type MetricRule,
  type Survey,
  type SurveyContext,
} from './metric.ts';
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
const RI = K('RI', 0.7),
  BS = K('BS', 0.5),
  BD = K('BD', 20),
  POOL = K('POOL', 1),
  SP = K('SP', 0.7),
  WIN = K('WIN', 1);

/** Both are the root of a mean of squares, and so compare by ratio. */
export const rms: MetricRule = {
  // An output that keeps only a sum of squares is pooled over its values.
  scoring: (_, output) => ({ score: meanSquare, isPooled: output?.rmsOnly }),
  survey: squaresSurvey,
};
export const sd: MetricRule = { scoring: () => 'deviation', survey: squaresSurvey };

/** A level of zero would put the simulator's bound infinitely far off. */
const FARTHEST_RATIO = 1e6;

/** How the scores vary about their level, as shares of it, over all designs. */
export interface RelativeNoise {
  variance: number;
  degrees: number;
  /** The farthest that a score has lain above its design's level. */
  reach: number;
}

export function relativeNoiseOf(standings: readonly Standing[]): RelativeNoise {
  let [squares, degrees, reach] = [0, 0, 0];
  for (const { level, spread, scores, above } of standings) {
    if (scores < 2 || !(level > 0)) continue;
    squares += (scores - 1) * (spread / level) ** 2;
    degrees += scores - 1;
    reach = Math.max(reach, above / level);
  }
  return { variance: degrees > 0 ? squares / degrees : 0, degrees, reach };
}

/** Near ln(high / low) for close levels, but bounded, so that one wild run cannot make a lead of its own. */
function gapOf(high: number, low: number): number {
  return high === low ? 0 : (3 * (Math.cbrt(high) - Math.cbrt(low))) / Math.cbrt((high + low) / 2);
}

function squaresSurvey(samples: readonly Sample[], { paired, valueBound }: SurveyContext): Survey {
  const pooled = relativeNoiseOf(samples.map(({ standing }) => standing));
  const ownVariance = ({ spread, level }: Standing): number => (level > 0 ? (spread / level) ** 2 : 0);
  const reachOf = ({ level }: Standing): number =>
    Math.max(pooled.reach, valueBound ? BS * Math.min(FARTHEST_RATIO, valueBound ** 2 / level - 1) : 0);
  // A design that has not met its extreme runs looks steadier than it is; the other designs' runs correct that.
  const varianceOf = (standing: Standing): number => {
    const own = ownVariance(standing);
    return POOL === 0
      ? own
      : Math.max(
          own,
          POOL === 1
            ? pooled.variance
            : Math.min(pooled.variance, own + (3 * pooled.reach ** 2) / standing.scores),
        );
  };
  const unseenAbove = (standing: Standing): number => imaginedRun(RI * reachOf(standing), standing.scores);
  const errorTowards = (standing: Standing, side: number): number =>
    Math.sqrt(varianceOf(standing) / standing.scores + (side > 0 ? unseenAbove(standing) : 0));

  function lead(low: Sample, high: Sample): Lead {
    const [lower, higher] = [low.standing, high.standing];
    const pair = paired ? pairOf(low, high) : null;
    const isFewerHigh = pair?.fewer === high;
    const regression = pair && regress(pair, isFewerHigh, pair.shared.ownMean, pair.shared.otherMean);
    let variance: Variance = [varianceOf(lower) / lower.scores, varianceOf(higher) / higher.scores, 0];
    let runs = Math.min(lower.scores, higher.scores);
    let degrees = welchDegrees(variance, lower.scores, higher.scores);
    let [correction, cautious] = [1, 1];
    if (regression) {
      const { fewer, more, shared } = pair;
      const seen = (shared.ownSpread / shared.ownMean) ** 2 + (shared.otherSpread / shared.otherMean) ** 2;
      const raise = seen > 0 ? Math.max(1, (varianceOf(lower) + varianceOf(higher)) / seen) : 1;
      const [ofLow, ofHigh, joint] = regression.variance;
      // One extreme run that both met makes a perfect correlation, yet says little of the next.
      const spike =
        regression.slope * imaginedRun((SP * fewer.standing.above) / fewer.standing.level, shared.count);
      variance = [raise * ofLow, raise * ofHigh, raise * joint + spike];
      [runs, degrees] = [shared.count, shared.count - 1];
      const follow = (mean: number): number =>
        ((shared.ownMean / fewer.mean) * (mean / shared.otherMean) ** regression.slope) **
        (isFewerHigh ? 1 : -1);
      correction = follow(more.mean);
      cautious = follow(Math.max(0, more.mean - WIN * unsharedLuck(pair, isFewerHigh)));
    }
    variance[0] += unseenAbove(lower);
    degrees += Math.max(0, Math.min(BD, pooled.degrees - degrees));
    const error = errorOf(variance);
    const ratio =
      higher.level === lower.level ? 1 : Math.max(1e-100, Math.min(1e100, higher.level / lower.level));
    const bounded = (factor: number): number => Math.max(1e-100, Math.min(1e100, ratio * factor || 0));
    const trusted = bounded(cautious);
    return {
      estimate: Math.log(bounded(correction)) / 2,
      deviate: (value) => studentDeviate(gapOf(trusted, Math.exp(Math.min(600, 2 * value))), error, degrees),
      error: error / 2,
      runs,
      degrees,
      noise: sharesOf(variance),
      isIdentical: areIdentical(low, high, pair),
    };
  }

  return {
    estimate: (design) => Math.sqrt(samples[design].standing.level),
    interval(design) {
      const { standing } = samples[design];
      const [estimate, t] = [
        Math.sqrt(standing.level),
        studentQuantile((1 + INTERVAL_LEVEL) / 2, standing.scores - 1),
      ];
      // Squares are skewed: a sample that lacks their largest looks both low and steady, so two more such are allowed for.
      const up = t * errorTowards(standing, 1) + (2 * reachOf(standing)) / standing.scores;
      // Straight beyond a factor of e, since an unseen run adds to the level and does not multiply it.
      const high = estimate * Math.sqrt(up < 1 ? Math.exp(up) : Math.E * up);
      const low = estimate * Math.exp((-t * errorTowards(standing, -1)) / 2);
      return [low, Math.max(estimate, Math.min(high, valueBound ?? Infinity))];
    },
    level(design, sign) {
      const { standing } = samples[design];
      const { level, scores: runs } = standing;
      const error = errorTowards(standing, -sign);
      return {
        estimate: sign * Math.sqrt(level),
        deviate: (value) =>
          studentDeviate(sign * (sign * value < 0 ? Infinity : gapOf(level, value ** 2)), error, runs - 1),
        error: (Math.sqrt(level) * error) / 2,
        runs,
        degrees: runs - 1,
        noise: OWN_NOISE,
      };
    },
    lead: (low, high) => lead(samples[low], samples[high]),
    overturningRate: (low, high, tolerance) =>
      overturningRate(samples[low].standing, samples[high].standing, tolerance),
  };
}
