import { normalCdf } from '../../stats/distributions.ts';
import type { Standing } from '../standing.ts';

/** The extreme that is allowed for: one value of this many times the RMS. */
const EXTREME_VALUE = 16;
/** The rarities between which it is waited for. The first is a little below the default, since the evidence can err too. */
const RARITY = { commonest: 1 / 60, rarest: 1 / 200 };
/** How often Gaussian values may be taken for a long tail. */
const FALSE_ALARMS = 0.02;

/**
 * The rarity to wait for in the design with the lower mean square: that at which an extreme value would undo its
 * lead. A long tail is the mark of rare failures, so it halves that, and again where this design's is much the longer.
 */
export function overturningRate(low: Standing, high: Standing, tolerance: number): number {
  const excess = (high.level / low.level) * Math.exp(2 * tolerance) - 1;
  const needed = (excess * (low.values / low.runs)) / EXTREME_VALUE ** 2;
  const rate = needed < RARITY.commonest ? Math.max(needed, RARITY.rarest) : RARITY.commonest;
  const [isLowLong, isHighLong] = [hasLongTail(low), hasLongTail(high)];
  const isLonger = isLowLong && (!isHighLong || low.above / low.level > (2 * high.above) / high.level);
  return rate / (isLonger ? 4 : isLowLong || isHighLong ? 2 : 1);
}

/** Whether the largest mean square is beyond the reach of Gaussian values, by Wilson and Hilferty's cube root. */
function hasLongTail({ above, level, values, runs }: Standing): boolean {
  const variance = (2 * runs) / (9 * values);
  const deviate = (Math.cbrt(1 + above / level) - 1 + variance) / Math.sqrt(variance);
  return runs * normalCdf(-deviate) < FALSE_ALARMS;
}
