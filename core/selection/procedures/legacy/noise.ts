import { byRatio, type Standing } from '../../standing.ts';
import type { Problem } from '../../types.ts';

/** What is known of the extreme scores on one side of a design's level. */
export interface Tail {
  /** The distance to its own farthest score, and that in its standard deviations (for ratios, in levels). */
  own: number;
  shape: number;
  /** How far off the other designs' runs suggest that one may lie. */
  borrowed: number;
  /** How far off the simulator's known bound allows one. */
  bounded: number;
}

/** How noisy a design's scores may be. For `rms` and `sd` everything is relative to its level. */
export interface Noise {
  variance: number;
  /** The run-weighted variance of all designs. */
  pooledVariance: number;
  above: Tail;
  below: Tail;
}

/** The bound is the worst that a run can be, such as every track lost at once; a typical failure is less. */
const SHARE_OF_BOUND = 0.5;
/** A level of zero would put the bound infinitely far off. */
const FARTHEST_RATIO = 1e6;
/** A design on another scale altogether lends no more than this many of the borrower's standard deviations. */
const MOST_BORROWED = 40;
/** A tail counts as longer than another from this ratio on, and is then stretched by at most this much. */
const LONGER_TAIL = 1.6;
const MOST_STRETCH = 6;
const IMAGINED_RUNS = 0.5;
/** The pooled variance is believed as far as this many unseen extreme runs would explain it. */
const EXPLAINING_RUNS = 3;

export function noisesOf(
  { settings, valueBound }: Problem,
  standings: readonly Standing[],
  leader: number,
): Noise[] {
  const relative = byRatio(settings);
  let degrees = 0;
  let pooledVariance = 0;
  const noises = standings.map(({ level, spread, scores, above, below }): Noise => {
    const unit = relative ? level || 1 : 1;
    const shapeUnit = relative ? unit : spread || 1;
    const variance = (spread / unit) ** 2;
    if (scores > 1) {
      degrees += scores - 1;
      pooledVariance += ((variance - pooledVariance) * (scores - 1)) / degrees;
    }
    let room = 0;
    if (valueBound !== undefined) {
      room = relative ? Math.min(FARTHEST_RATIO, valueBound ** 2 / level - 1) : valueBound - level;
    }
    return {
      variance,
      pooledVariance: 0,
      above: { own: above / unit, shape: above / shapeUnit, borrowed: 0, bounded: SHARE_OF_BOUND * room },
      below: { own: below / unit, shape: below / shapeUnit, borrowed: 0, bounded: 0 },
    };
  });
  for (const noise of noises) noise.pooledVariance = pooledVariance;
  lendTails(noises, 'above', standings, relative ? null : standings[leader].level);
  lendTails(noises, 'below', standings, relative ? null : standings[leader].level);
  return noises;
}

/** Every design lends its tail's shape. Among means, one near the best also lends an outlier at full size. */
function lendTails(
  noises: Noise[],
  side: 'above' | 'below',
  standings: readonly Standing[],
  bestMean: number | null,
): void {
  let shape = 0;
  let outlier = 0;
  for (let design = 0; design < noises.length; design++) {
    const tail = noises[design][side];
    const { level, scores } = standings[design];
    shape = Math.max(shape, tail.shape);
    if (bestMean === null || tail.own <= Math.max(outlier, 2 * Math.abs(level - bestMean))) continue;
    // Beyond a Gaussian's reach, or about as far off as one score in so few can be.
    if (tail.shape > Math.min(Math.sqrt(2 * Math.log(scores)) + 1, 0.85 * Math.sqrt(scores)))
      outlier = tail.own;
  }
  for (const noise of noises) {
    noise[side].borrowed = bestMean === null ? shape : Math.max(outlier, shape * Math.sqrt(noise.variance));
  }
}

/**
 * How far off an unseen run of a design might lie. A tail that is longer than its opponent's is stretched:
 * the worst seen of a long tail understates the worst to come, and no like error of the opponent's cancels it.
 */
export function reachOf(noise: Noise, side: 'above' | 'below', opponent: Noise = noise): number {
  const { own, shape, borrowed, bounded } = noise[side];
  const mostBorrowed = MOST_BORROWED * Math.sqrt(Math.max(noise.variance, opponent.variance));
  const longer = shape / (LONGER_TAIL * Math.max(1, opponent[side].shape));
  const stretch = Math.max(1, Math.min(MOST_STRETCH, longer * longer));
  return Math.max(own * stretch, Math.min(borrowed, mostBorrowed), bounded);
}

/** A design that has not met its rare failure looks steadier than it is; the other designs' runs correct that. */
export function raisedVariance({ variance, pooledVariance }: Noise, reach: number, count: number): number {
  return Math.max(variance, Math.min(pooledVariance, variance + (EXPLAINING_RUNS * reach * reach) / count));
}

/** What an imagined run at that distance adds to the variance. */
export function imaginedVariance(reach: number, count: number): number {
  return (IMAGINED_RUNS * reach * reach) / count;
}
