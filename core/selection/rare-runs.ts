import type { SelectionSettings } from '../spec/selection.ts';
import { byRatio, signOf, type Standing } from './standing.ts';

/** The size of the extreme run that is allowed for: for ratios one value of 12 times the RMS, for means 20 spreads. */
const EXTREME_SQUARE = 150;
const EXTREME_DEVIATION = 20;
/** Extremes rarer than this are not waited for. */
const RAREST = 1 / 125;
/** The leader is watched for failures this rare, however far ahead it is. */
const ALWAYS_WATCHED = 1 / 30;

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
  const { values, runs, spread } = standings[leader];
  rates[leader] = ALWAYS_WATCHED;
  for (const { rival, lead } of duels) {
    // A relative gap g is a ratio of levels of 1 + 2g / (2 − g).
    const needed = relative
      ? (((2 * lead) / (2 - lead)) * (values / runs)) / EXTREME_SQUARE
      : lead / (EXTREME_DEVIATION * Math.max(spread, standings[rival].spread));
    const rate = needed > RAREST ? needed : RAREST;
    // A square has no extreme on the low side.
    if (!relative || signOf(settings) > 0) rates[leader] = Math.min(rates[leader], rate);
    if (!relative || signOf(settings) < 0) rates[rival] = rate;
  }
  return rates;
}

export function chanceUnseen(rate: number, runs: number): number {
  return rate === Infinity ? 0 : Math.exp(-rate * runs);
}
