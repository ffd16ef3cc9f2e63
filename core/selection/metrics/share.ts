import { binomialTail, shareInterval } from '../../stats/distributions.ts';
import type { Sample } from '../sample.ts';
import { areIdentical, pairOf } from '../shared-runs.ts';
import {
  binomialDeviance,
  CERTAIN,
  likeliestShare,
  pairedDeviance,
  signedRoot,
  type Count,
} from './counts.ts';
import {
  INTERVAL_LEVEL,
  OWN_NOISE,
  type Lead,
  type MetricRule,
  type Estimator,
  type EstimatorContext,
} from './metric.ts';
import { errorOf, sharesOf, type Variance } from './variance.ts';

/** The share of runs whose mean lies strictly beyond a value. */
export const share: MetricRule = {
  scoring: ({ above, below = Infinity }) => ({
    score: ({ mean }) => Number(above === undefined ? mean < below : mean > above),
  }),
  isCounted: true,
  estimator: countEstimator,
};

/** For scores of 0 and 1. Everything comes from the counts' own likelihood, so it also holds at 0 of n. */
export function countEstimator(samples: readonly Sample[], { paired }: EstimatorContext): Estimator {
  return {
    estimate: (design) => shareOf(countOf(samples[design])),
    interval(design) {
      const { hits, trials } = countOf(samples[design]);
      return shareInterval(hits, trials, INTERVAL_LEVEL);
    },
    level: (design, sign) => levelOf(countOf(samples[design]), sign),
    lead: (low, high) => leadOf(samples[low], samples[high], paired),
  };
}

function countOf({ standing: { level, scores } }: Sample): Count {
  return { hits: Math.round(level * scores), trials: scores };
}

function shareOf({ hits, trials }: Count): number {
  return hits / trials;
}

/** Of a share's estimate, with one run of each kind added so that it is never 0. */
function varianceOf({ hits, trials }: Count): number {
  return ((hits + 1) * (trials - hits + 1)) / (trials + 2) ** 2 / trials;
}

function levelOf(count: Count, sign: number): Lead {
  const { trials } = count;
  // A low share of hits is a high share of the other runs.
  const [hits, offset] = sign > 0 ? [count.hits, 0] : [trials - count.hits, 1];
  return {
    estimate: sign * shareOf(count),
    deviate(value) {
      const chance = Math.min(1, value + offset);
      return chance < 0
        ? CERTAIN
        : signedRoot(hits - trials * chance, binomialDeviance(hits, trials, chance));
    },
    tail: (value) => (value + offset < 0 ? 0 : binomialTail(hits, trials, Math.min(1, value + offset))),
    error: Math.sqrt(varianceOf(count)),
    runs: trials,
    degrees: Infinity,
    noise: OWN_NOISE,
  };
}

function leadOf(lowSample: Sample, highSample: Sample, paired: boolean): Lead {
  const [low, high] = [countOf(lowSample), countOf(highSample)];
  const pair = paired ? pairOf(lowSample, highSample) : null;
  let estimate = shareOf(high) - shareOf(low);
  let runs = Math.min(low.trials, high.trials);
  let variance: Variance = [varianceOf(low), varianceOf(high), 0];
  let deviance = (difference: number): number => {
    const chance = likeliestShare(low, high, difference);
    return (
      binomialDeviance(low.hits, low.trials, chance) +
      binomialDeviance(high.hits, high.trials, chance + difference)
    );
  };
  if (pair) {
    const { count, differing, ownMean, otherMean } = pair.shared;
    const surplus = Math.round(count * (ownMean - otherMean)) * (pair.fewer === highSample ? 1 : -1);
    [estimate, runs] = [surplus / count + 0, count];
    variance = [0, 0, (differing + 1 - surplus * estimate) / count ** 2];
    deviance = (difference) =>
      pairedDeviance((differing + surplus) / 2, (differing - surplus) / 2, count, difference);
  }
  return {
    estimate,
    deviate(value) {
      // Half a count is given up, as a correction for continuity.
      const difference = value + 0.5 / runs;
      return Math.abs(difference) >= 1
        ? -Math.sign(difference) * CERTAIN
        : signedRoot(estimate - difference, deviance(difference));
    },
    error: errorOf(variance),
    runs,
    degrees: Infinity,
    noise: sharesOf(variance),
    isIdentical: areIdentical(lowSample, highSample, pair),
  };
}
