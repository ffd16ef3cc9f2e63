import { binomialTail } from '../../stats/distributions.ts';
import type { Sample } from '../sample.ts';
import { areIdentical, pairOf, type Pair, type SharedRuns } from '../shared-runs.ts';
import type { Interval } from '../types.ts';
import { binomialDeviance, signedRoot } from './counts.ts';
import { INTERVAL_LEVEL, OWN_NOISE, type Lead, type MetricRule, type NoiseShares } from './metric.ts';
import { countBelow, countUpTo, quantileOf, sortedScores } from './sorted.ts';

/** Evidence beyond this deviance changes no decision, so the search for the weakest threshold stops there. */
const DECISIVE = 50;

/** A quantile of the runs' means. All evidence comes from counts on either side of a threshold, so ties do no harm. */
export const quantile: MetricRule = {
  scoring: () => 'mean',
  keepsScores: true,
  isCounted: true,
  estimator: (samples, { measure: { level = 0.5 }, paired }) => ({
    estimate: (design) => quantileOf(sortedScores(samples[design]), level),
    interval: (design) => intervalOf(sortedScores(samples[design]), level),
    level: (design, sign, bound) => levelOf(sortedScores(samples[design]), level, sign, bound),
    lead: (low, high) =>
      leadOf(samples[low], samples[high], level, paired ? pairOf(samples[low], samples[high]) : null),
  }),
};

/** Two order statistics; null while the runs are too few to have one on each side. */
function intervalOf(values: Float64Array, level: number): Interval | null {
  const runs = values.length;
  const rankFor = (chance: number): number => {
    let rank = Math.ceil(runs * chance);
    while (rank > 0 && 1 - binomialTail(rank, runs, chance) > (1 - INTERVAL_LEVEL) / 2) rank--;
    return rank;
  };
  const [fromBelow, fromAbove] = [rankFor(level), rankFor(1 - level)];
  return fromBelow > 0 && fromAbove > 0 ? [values[fromBelow - 1], values[runs - fromAbove]] : null;
}

/** Few runs lie beyond an extreme quantile, and it is those that inform. */
function informativeRuns(runs: number, level: number): number {
  return 4 * level * (1 - level) * runs;
}

function levelOf(values: Float64Array, level: number, sign: number, bound?: number): Lead {
  const runs = values.length;
  // Were the quantile past `value` on the wrong side, at most this share of the runs would reach it.
  const chance = sign > 0 ? 1 - level : level;
  const reaching = (value: number): number =>
    sign > 0 ? runs - countBelow(values, value) : countUpTo(values, -value);
  const on = (value: number): number => countUpTo(values, sign * value) - countBelow(values, sign * value);
  const [estimate, informative] = [sign * quantileOf(values, level), informativeRuns(runs, level)];
  const deviate = (value: number): number => {
    const hits = reaching(value) - (bound !== undefined && bound >= value ? on(bound) : 0);
    return signedRoot(hits - runs * chance, binomialDeviance(hits, runs, chance));
  };
  return {
    estimate,
    deviate,
    tail(value) {
      const isStep = on(estimate) > 1 && reaching(value) === reaching(estimate);
      if (!isStep) return binomialTail(reaching(value), runs, chance);
      // Between two tied values it is luck that sets the moment of stopping, so the chance must hold at every look.
      const square = (Math.max(0, deviate(value)) ** 2 * informative) / (1 + informative);
      return (Math.sqrt(1 + informative) * Math.exp(-square / 2)) / 2;
    },
    error: null,
    runs: informative,
    degrees: Infinity,
    noise: OWN_NOISE,
  };
}

function leadOf(low: Sample, high: Sample, level: number, pair: Pair | null): Lead {
  const [lows, highs] = [sortedScores(low), sortedScores(high)];
  const lead: Lead = {
    estimate: pair
      ? sharedDifference(pair, level) * (pair.fewer === high ? 1 : -1) + 0
      : quantileOf(highs, level) - quantileOf(lows, level),
    deviate(value) {
      const weakest = weakestThreshold(low, high, level, value, pair !== null);
      lead.noise = weakest.noise;
      return Math.sqrt(weakest.deviance);
    },
    error: null,
    runs: informativeRuns(Math.min(lows.length, highs.length), level),
    degrees: Infinity,
    noise: [0, 0, 1],
    isIdentical: areIdentical(low, high, pair),
  };
  return lead;
}

const differences = new WeakMap<SharedRuns, { count: number; difference: number }>();

/** The quantile of the design with fewer runs minus its partner's, on the runs that both have. */
function sharedDifference({ fewer, more, shared }: Pair, level: number): number {
  const known = differences.get(shared);
  if (known?.count === shared.count) return known.difference;
  const end = Math.min(fewer.length, more.length);
  const [own, other] = [fewer, more].map((sample) => {
    if (sample.standing.scores === shared.count) return quantileOf(sortedScores(sample), level);
    const scores = sample.scores
      .subarray(0, end)
      .filter((_, run) => !Number.isNaN(fewer.scores[run] + more.scores[run]));
    return quantileOf(scores.sort(), level);
  });
  differences.set(shared, { count: shared.count, difference: own - other });
  return own - other;
}

/**
 * If the lead were below `shift`, some threshold x would have at least the share `level` of `high`'s runs up to it,
 * and less than that share of `low`'s up to x − shift (Howard and Ramdas, 2022). So the evidence is that against
 * the threshold which the counts contradict least. Paired runs may contradict it more, by McNemar's test.
 */
function weakestThreshold(
  low: Sample,
  high: Sample,
  level: number,
  shift: number,
  paired: boolean,
): { deviance: number; noise: NoiseShares } {
  const [lows, highs] = [sortedScores(low), sortedScores(high)];
  const against = (count: number, runs: number, side: number): number =>
    side * (count - runs * level) > 0 ? binomialDeviance(count, runs, level) : 0;
  const thresholds: { x: number; ofLow: number; ofHigh: number }[] = [];
  // Going down from `high`'s own quantile, only its part grows. Above it, only `low`'s does, and only pairing can matter.
  const middle = Math.max(0, Math.ceil(highs.length * level) - 1);
  const weigh = (x: number): (typeof thresholds)[number] => ({
    x,
    ofLow: against(countUpTo(lows, x - shift), lows.length, 1),
    ofHigh: against(countUpTo(highs, x), highs.length, -1),
  });
  for (let rank = middle; ; rank = countBelow(highs, highs[rank]) - 1) {
    const threshold = weigh(rank < 0 ? -Infinity : highs[rank]);
    thresholds.push(threshold);
    if (rank < 0 || threshold.ofHigh > DECISIVE) break;
  }
  thresholds.reverse();
  for (
    let rank = countUpTo(highs, highs[middle]);
    paired && rank < highs.length;
    rank = countUpTo(highs, highs[rank])
  ) {
    if (thresholds[thresholds.length - 1].ofLow > DECISIVE) break;
    thresholds.push(weigh(highs[rank]));
  }
  const joint = paired
    ? pairedDeviances(
        low,
        high,
        shift,
        thresholds.map(({ x }) => x),
      )
    : [];
  let weakest = { deviance: Infinity, noise: OWN_NOISE };
  thresholds.forEach(({ ofLow, ofHigh }, index) => {
    const deviance = Math.max(ofLow + ofHigh, joint[index] ?? 0);
    if (deviance >= weakest.deviance) return;
    // More runs of a design raise its part in proportion; the 1 keeps a design whose part is 0 by luck in the race.
    const sum = ofLow + ofHigh + 2;
    weakest = {
      deviance,
      noise: deviance > ofLow + ofHigh ? [0, 0, 1] : [(ofLow + 1) / sum, (ofHigh + 1) / sum, 0],
    };
  });
  return weakest;
}

/** By ascending threshold: the evidence that `low` + shift is up to it more often than `high`, from the runs where only one is. */
function pairedDeviances(low: Sample, high: Sample, shift: number, thresholds: readonly number[]): number[] {
  // A run counts for the thresholds between its two scores, so its two ends are noted and then summed.
  const [onlyLow, onlyHigh] = [0, 1].map(() => new Int32Array(thresholds.length + 1));
  const [first, last] = [thresholds[0], thresholds[thresholds.length - 1]];
  for (let run = Math.min(low.length, high.length) - 1; run >= 0; run--) {
    const lowScore = low.scores[run] + shift;
    const highScore = high.scores[run];
    if (!(Math.max(lowScore, highScore) > first && Math.min(lowScore, highScore) <= last)) continue;
    const steps = lowScore < highScore ? onlyLow : onlyHigh;
    steps[countBelow(thresholds, Math.min(lowScore, highScore))]++;
    steps[countBelow(thresholds, Math.max(lowScore, highScore))]--;
  }
  let [wins, losses] = [0, 0];
  return thresholds.map((_, index) => {
    wins += onlyLow[index];
    losses += onlyHigh[index];
    return wins > losses ? binomialDeviance(wins, wins + losses, 0.5) : 0;
  });
}
