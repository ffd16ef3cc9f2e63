import type { SelectionSettings } from '../spec/selection.ts';
import { normalCdf } from '../stats/distributions.ts';
import { byRatio, signOf, type Standing } from './standing.ts';

/** The size of the extreme run that is allowed for: for ratios one value of 16 times the RMS, for means 30 spreads. */
const EXTREME_SQUARE = 256;
const EXTREME_DEVIATION = 30;
/** Extremes rarer than this are not waited for. */
const RAREST = 1 / 220;
/** The leader is watched for failures this rare, however far ahead it is. */
const ALWAYS_WATCHED = 1 / 55;
/** A long tail on one side of the closest duel is the mark of rare failures, and the wait is then this much longer. */
const SUSPICION = 4;
/** How often Gaussian values may be taken for a long tail. */
const FALSE_ALARMS = 0.05;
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
  duels: readonly { rival: number; lead: number }[],
): number[] {
  const rates = standings.map(() => Infinity);
  const relative = byRatio(settings);
  const isMin = signOf(settings) > 0;
  const { values, runs, spread } = standings[leader];
  const closest = duels.reduce((found, duel) => (duel.lead < found.lead ? duel : found));
  const [low, high] = isMin ? [leader, closest.rival] : [closest.rival, leader];
  const isSuspect = relative && hasLongerTail(standings[low], standings[high]);
  // Where the highest wins, a leader may only have met first the extreme run that its rivals also have.
  const leadsByExtremes = relative && !isMin && hasLongTail(standings[leader]);
  rates[leader] = ALWAYS_WATCHED;
  for (const { rival, lead } of duels) {
    // A relative gap g is a ratio of levels of 1 + 2g / (2 − g).
    const needed = relative
      ? (((2 * lead) / (2 - lead)) * (values / runs)) / EXTREME_SQUARE
      : lead / (EXTREME_DEVIATION * Math.max(spread, standings[rival].spread));
    const rate = (needed > RAREST ? needed : RAREST) / (isSuspect && rival === closest.rival ? SUSPICION : 1);
    // A square has no extreme on the low side.
    if (!relative || isMin) rates[leader] = Math.min(rates[leader], rate);
    if (!relative || !isMin) rates[rival] = rate;
    if (leadsByExtremes) rates[rival] = Math.min(rate, ALWAYS_WATCHED);
  }
  return rates;
}

function hasLongerTail(own: Standing, other: Standing): boolean {
  if (!hasLongTail(own)) return false;
  return !hasLongTail(other) || own.above / own.level > (FARTHER * other.above) / other.level;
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
