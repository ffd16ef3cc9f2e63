import type { Standing } from '../standing.ts';

/** The other designs' runs count for this many degrees of freedom in a design's variance. */
export const BORROWED_DEGREES = 20;
/** A design's mean square is taken to lack this share of a run as extreme as any so far. */
const IMAGINED_RUNS = 0.5;
/** Where the simulator bounds its values, that run lies at least this part of the way to the bound's square. */
const TOWARDS_BOUND = 0.5;
/** A level of zero would put the bound infinitely far off. */
const FARTHEST_RATIO = 1e6;
/** A tail counts as longer than another's from this ratio on, and is then stretched by at most this factor. */
const LONGER_TAIL = { ratio: 1.6, stretch: 5 };

/** How squares vary about their level, as shares of it, over all designs. */
export interface RelativeNoise {
  variance: number;
  degrees: number;
  /** The farthest that a score has lain above its design's level. */
  reach: number;
  valueBound?: number;
}

export function relativeNoiseOf(standings: readonly Standing[], valueBound?: number): RelativeNoise {
  let [squares, degrees, reach] = [0, 0, 0];
  for (const { level, spread, scores, above } of standings) {
    if (scores < 2 || !(level > 0)) continue;
    squares += (scores - 1) * (spread / level) ** 2;
    degrees += scores - 1;
    reach = Math.max(reach, above / level);
  }
  return { variance: degrees > 0 ? squares / degrees : 0, degrees, reach, valueBound };
}

/** A design that has not met its extreme runs looks steadier than it is; the other designs' runs correct that. */
export function relativeVariance(pooled: RelativeNoise, { spread, level, scores }: Standing): number {
  const own = level > 0 ? (spread / level) ** 2 : 0;
  return own + (Math.max(0, pooled.variance - own) * BORROWED_DEGREES) / (BORROWED_DEGREES + scores - 1);
}

/**
 * How far above its level an unseen run of a design might lie. A tail that is longer than its opponent's is stretched:
 * the worst seen of a long tail understates the worst to come, and no like error of the opponent's cancels it.
 */
export function reachOf(
  { reach, valueBound }: RelativeNoise,
  standing: Standing,
  opponent = standing,
): number {
  const [own, other] = [standing.above / standing.level, opponent.above / opponent.level];
  const stretched =
    own > other ? own * Math.min(LONGER_TAIL.stretch, (own / other / LONGER_TAIL.ratio) ** 2) : 0;
  const bounded = valueBound
    ? TOWARDS_BOUND * Math.min(FARTHEST_RATIO, valueBound ** 2 / standing.level - 1)
    : 0;
  return Math.max(reach, stretched, bounded);
}

/** What such a run adds to the variance of a mean of so many. */
export function imaginedVariance(reach: number, runs: number): number {
  return IMAGINED_RUNS * (reach / runs) ** 2;
}
