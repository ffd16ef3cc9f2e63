import { toleranceOf } from '../../../spec/selection.ts';
import { noisesOf, reachOf, type Noise } from './noise.ts';
import type { PairedScores } from './pairing.ts';
import { overturningRates } from './rare-runs.ts';
import { byRatio, signOf, type Standing } from '../../standing.ts';
import type { Problem } from '../../types.ts';

/** The leader against one rival. */
export interface Comparison {
  rival: number;
  /** How far ahead the leader is, and the same with the tolerance added. */
  gap: number;
  lead: number;
  /** What the lower level would have to gain to undo that lead: a share of itself, or for means a difference. */
  excess: number;
  /** What pairing leaves of each side's variance. */
  leaderShare: number;
  rivalShare: number;
  /** Only an unseen bad run of the leader, or good run of the rival, can overturn the pick: how far off each may be. */
  leaderReach: number;
  rivalReach: number;
}

/** The runs so far, reduced to what stays fixed while run counts are planned. */
export interface Contest {
  problem: Problem;
  leader: number;
  counts: number[];
  noises: Noise[];
  comparisons: Comparison[];
  /** On the scale of `Comparison.gap`. */
  tolerance: number;
  overturningRates: number[];
}

/** In logarithms of the level. A level of zero would be infinitely far ahead. */
const WIDEST_GAP = 30;
const STEADY_MARGIN = 0.3;

export function contestOf(
  problem: Problem,
  standings: readonly Standing[],
  leader: number,
  paired: PairedScores | null,
): Contest {
  const { settings } = problem;
  const noises = noisesOf(problem, standings, leader);
  const relative = byRatio(settings);
  const isMin = signOf(settings) > 0;
  const allowance = (1 + toleranceOf(settings)) ** -2;
  const comparisons: Comparison[] = [];
  for (let rival = 0; rival < standings.length; rival++) {
    if (rival === leader) continue;
    const { leaderLevel, rivalLevel, leaderShare, rivalShare } = pair(
      standings,
      leader,
      rival,
      paired,
      relative,
    );
    const high = isMin ? rivalLevel : leaderLevel;
    const low = isMin ? leaderLevel : rivalLevel;
    const steady = withoutLargest(standings[isMin ? rival : leader]);
    comparisons.push({
      rival,
      gap: relative ? relativeGap(high, low, steady) : high - low,
      lead: relative ? relativeGap(high, low * allowance, steady) : high - low + toleranceOf(settings),
      excess: relative ? high / (low * allowance) - 1 : high - low + toleranceOf(settings),
      leaderShare,
      rivalShare,
      leaderReach: reachOf(noises[leader], isMin ? 'above' : 'below', noises[rival]),
      rivalReach: reachOf(noises[rival], isMin ? 'below' : 'above', noises[leader]),
    });
  }
  return {
    problem,
    leader,
    counts: standings.map(({ scores }) => scores),
    noises,
    comparisons,
    tolerance: relative ? relativeGap(1, allowance, 1) : toleranceOf(settings),
    overturningRates: overturningRates(settings, standings, leader, comparisons),
  };
}

/**
 * Near ln(high / low) for close levels. One wild run must not make a lead of its own, so the gap passes 2
 * only as far as `steady`, the high level without its largest score, bears it out.
 */
function relativeGap(high: number, low: number, steady: number): number {
  if (high === low) return 0;
  const near = (2 * (high - low)) / (high + low);
  return near > 1 && steady > low
    ? Math.max(near, Math.min(WIDEST_GAP, Math.log(steady / low) - STEADY_MARGIN))
    : near;
}

function withoutLargest({ level, above, scores }: Standing): number {
  return scores > 1 ? level - above / (scores - 1) : 0;
}

type Pair = Record<'leaderLevel' | 'rivalLevel' | 'leaderShare' | 'rivalShare', number>;

/** The two levels, with the design that has fewer runs corrected by the other where their runs are paired. */
function pair(
  standings: readonly Standing[],
  leader: number,
  rival: number,
  paired: PairedScores | null,
  relative: boolean,
): Pair {
  const leaderLevel = standings[leader].level;
  const rivalLevel = standings[rival].level;
  const more = standings[rival].scores <= standings[leader].scores ? leader : rival;
  const regression = paired?.regress(standings, more === leader ? rival : leader, more);
  if (!regression || (relative && regression.level <= 0)) {
    return { leaderLevel, rivalLevel, leaderShare: 1, rivalShare: 1 };
  }
  const { level, unexplained, slope } = regression;
  const left = (1 - slope * (relative ? standings[more].level / level : 1)) ** 2;
  return more === leader
    ? { leaderLevel, rivalLevel: level, leaderShare: left, rivalShare: unexplained }
    : { leaderLevel: level, rivalLevel, leaderShare: unexplained, rivalShare: left };
}
