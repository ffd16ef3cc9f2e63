import type { SelectionSettings } from '../../../spec/selection.ts';
import { toRequests } from '../../procedure.ts';
import { leaderOf, type Standing } from '../../standing.ts';
import type { Request } from '../../types.ts';

/** Equal first runs may only mean that a rare failure has not come yet. */
export const TIE_RUNS = 300;
const TIE_STEP = 10;

/** The leading designs, if several gave one and the same score in every run; or else none. */
export function tiedDesigns(standings: readonly Standing[], settings: SelectionSettings): number[] {
  const { constant, runs } = standings[leaderOf(standings, settings)];
  if (constant === null || runs < 2) return [];
  const tied = [...standings.keys()].filter(
    (design) => standings[design].constant === constant && standings[design].runs > 1,
  );
  return tied.length > 1 ? tied : [];
}

/** More runs for the tied designs, and for any other that is not yet clearly behind. Empty once the tie stands. */
export function tieBreakingRound(standings: readonly Standing[], tied: readonly number[]): Request[] {
  const { level } = standings[tied[0]];
  const isTied = new Set(tied);
  return toRequests(
    standings.map((standing, design) => {
      const isBehind =
        !isTied.has(design) &&
        standing.runs >= 2 * TIE_STEP &&
        Math.abs(standing.level - level) > (5 * standing.spread) / Math.sqrt(standing.runs);
      return isBehind ? 0 : Math.min(TIE_STEP, TIE_RUNS - standing.runs);
    }),
  );
}
