import { formatNumber, plural } from '../../format.ts';
import { normalCdf } from '../../stats/distributions.ts';
import { jointPValue } from '../../stats/goodness-of-fit.ts';
import type { Evidence } from '../types.ts';

/** For each trait: the score of neighbours, that of points up to `FURTHEST_LAG` apart, and the points behind them. */
const SUMS = 3;
const FURTHEST_LAG = 10;
/** A shorter chain says too little, and its score is far from normal. */
const LEAST_POINTS = 100;
/** In standard deviations. Clipping keeps a few far points from making a score. */
const CLIP = 2;
/** The scores' tails are a little heavier than normal ones, the more so in short chains. */
const slackFor = (points: number): number => 1.02 + 6 / Math.sqrt(points);

/** What one chain's traits, each in the order of its points, show of dependence. Those of several chains add up. */
export function scoreDependence(traits: Float64Array[]): Float64Array {
  const sums = new Float64Array(SUMS * traits.length);
  for (const [index, values] of traits.entries()) {
    const { length } = values;
    if (length < LEAST_POINTS || values.every((value) => value === values[0])) continue;
    const units = standardised(standardised(values).map((value) => Math.max(-CLIP, Math.min(CLIP, value))));
    for (let lag = 1; lag <= FURTHEST_LAG; lag++) {
      // Round a circle, so that in a random order the sum has the mean −n/(n − 1) and a variance of at most about n.
      let sum = length / (length - 1);
      for (let at = 0; at < length; at++) sum += units[at] * units[at < lag ? at - lag + length : at - lag];
      if (lag === 1) sums[SUMS * index] = sum;
      sums[SUMS * index + 1] += sum / Math.sqrt(FURTHEST_LAG);
    }
    sums[SUMS * index + 2] = length;
  }
  return sums;
}

function standardised(values: Float64Array): Float64Array {
  const mean = values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
  const spread = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
  return values.map((value) => (value - mean) / spread);
}

/** Left out where no chain is long enough. */
export function judgeDependence(sums: Float64Array): Evidence | undefined {
  const pValues: number[] = [];
  let largest = 0;
  for (let at = 0; at < sums.length; at += SUMS) {
    const [near, far, points] = sums.subarray(at, at + SUMS);
    if (!(points > 0 && Number.isFinite(far))) continue;
    largest = Math.max(largest, Math.abs(near) / points);
    for (const score of [near, far])
      pValues.push(2 * normalCdf(-Math.abs(score) / Math.sqrt(points) / slackFor(points)));
  }
  if (pValues.length === 0) return undefined;
  const detail = `Each point was compared with the next ${FURTHEST_LAG} of its chain, in ${plural(pValues.length / 2, 'measure')} of its place. The largest correlation of neighbours is ${formatNumber(largest, 2)}.`;
  return { name: 'independence', pValue: jointPValue(pValues), detail };
}
