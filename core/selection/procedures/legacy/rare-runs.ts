import type { SelectionSettings } from '../../../spec/selection.ts';
import { normalCdf } from '../../../stats/distributions.ts';
import { byRatio, signOf, type Standing } from '../../standing.ts';

/** The size of the extreme run that is allowed for: for ratios one value of 16 times the RMS, for means 30 spreads. */
const EXTREME_SQUARE = 256;
const EXTREME_DEVIATION = 30;
/** Extremes rarer than this are not waited for. */
const RAREST = 1 / 220;
/** Failures this rare are watched for, however large they would have to be. */
const ALWAYS_WATCHED = 1 / 55;
/** A long tail is the mark of rare failures. It lengthens the wait this much, and most where only one side has it. */
const SUSPICION = { shared: 2, oneSided: 4 };
/** How often Gaussian values may be taken for a long tail. */
const FALSE_ALARMS = 0.02;
/** Where both sides have a long tail, one that reaches this much farther is still suspect. */
const FARTHER = 2;

/**
 * No statistic can see a failure that has not happened yet, so a design must run long enough to meet it.
 * By design: how often an extreme run would have to come to overturn the pick; Infinity where none could.
 */
export function overturningRates(
  settings: SelectionSettings,
  standings: readonly Standing[],
  leader: number,
  comparisons: readonly { rival: number; excess: number }[],
): number[] {
  const rates = standings.map(() => Infinity);
  const relative = byRatio(settings);
  const isMin = signOf(settings) > 0;
  const { values, runs, spread } = standings[leader];
  const closest = comparisons.reduce((found, comparison) =>
    comparison.excess < found.excess ? comparison : found,
  );
  rates[leader] = ALWAYS_WATCHED;
  for (const { rival, excess } of comparisons) {
    if (!relative) {
      const needed = excess / (EXTREME_DEVIATION * Math.max(spread, standings[rival].spread));
      rates[rival] = needed > RAREST ? needed : RAREST;
      rates[leader] = Math.min(rates[leader], rates[rival]);
      continue;
    }
    // A square has no extreme on the low side, so only the lower design can spring a surprise.
    const [low, high] = isMin ? [leader, rival] : [rival, leader];
    const needed = (excess * (values / runs)) / EXTREME_SQUARE;
    // Far rivals of a lowest leader have too few runs for their tails to be compared with its own.
    const tailFactor = isMin && rival !== closest.rival ? 1 : tailFactorOf(standings[low], standings[high]);
    const rate = Math.min(ALWAYS_WATCHED, needed > RAREST ? needed : RAREST) / tailFactor;
    rates[low] = Math.min(rates[low], rate);
  }
  return rates;
}

function tailFactorOf(own: Standing, other: Standing): number {
  const isOtherLong = hasLongTail(other);
  if (!hasLongTail(own)) return isOtherLong ? SUSPICION.shared : 1;
  const isFarther = !isOtherLong || own.above / own.level > (FARTHER * other.above) / other.level;
  return isFarther ? SUSPICION.oneSided : SUSPICION.shared;
}

/** Whether the largest mean square is beyond the reach of Gaussian values, by Wilson and Hilferty's cube root. */
function hasLongTail({ above, level, values, runs }: Standing): boolean {
  const variance = (2 * runs) / (9 * values);
  const deviate = (Math.cbrt(1 + above / level) - 1 + variance) / Math.sqrt(variance);
  return runs * normalCdf(-deviate) < FALSE_ALARMS;
}

/** The runs still to come before every such extreme has had this chance to show itself. */
export function runsToWatch(rates: readonly number[], counts: readonly number[], chance: number): number {
  return rates.reduce(
    (sum, rate, design) => sum + Math.max(0, Math.ceil(-Math.log1p(-chance) / rate) - counts[design]),
    0,
  );
}

export function chanceUnseen(rate: number, runs: number): number {
  return rate === Infinity ? 0 : Math.exp(-rate * runs);
}
