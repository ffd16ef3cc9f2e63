import { T } from './evidence.ts';
import type { PairedScores } from './pairing.ts';
import { byRatio, signOf, type Standing } from './standing.ts';
import type { Problem } from './types.ts';

/** How noisy a design's scores may be. For `rms` and `sd` everything is relative to its level. */
export interface Noise {
  variance: number;
  /** The run-weighted variance of all designs. */
  pooledVariance: number;
  /** How far off an unseen run might lie, above and below the level. */
  above: number;
  below: number;
}

/** The leader against one rival. */
export interface Duel {
  rival: number;
  /** How far ahead the leader is, and the same with the tolerance added. */
  gap: number;
  lead: number;
  /** What pairing leaves of each side's variance. */
  leaderShare: number;
  rivalShare: number;
}

/** The runs so far, reduced to what stays fixed while run counts are planned. */
export interface Contest {
  problem: Problem;
  leader: number;
  counts: number[];
  noises: Noise[];
  duels: Duel[];
  /** On the scale of `Duel.gap`. */
  tolerance: number;
}

export function contestOf(
  problem: Problem,
  standings: readonly Standing[],
  leader: number,
  paired: PairedScores | null,
): Contest {
  const duels: Duel[] = [];
  for (let rival = 0; rival < standings.length; rival++) {
    if (rival !== leader) duels.push(duelOf(problem, standings, leader, rival, paired));
  }
  const { settings } = problem;
  return {
    problem,
    leader,
    counts: standings.map(({ scores }) => scores),
    noises: noisesOf(problem, standings),
    duels,
    tolerance: byRatio(settings) ? relativeGap(1, (1 + settings.tolerance) ** -2) : settings.tolerance,
  };
}

/**
 * A design that has not yet met its rare failure looks both better and steadier than it is. So its variance
 * is raised towards that of all designs, and it is charged one imagined run, `reach` from its level.
 */
export function guardedVariance({ variance, pooledVariance }: Noise, reach: number, count: number): number {
  const imagined = (reach * reach) / count;
  return Math.max(variance, Math.min(pooledVariance, variance + T.pool * imagined)) + T.imag * imagined;
}

/** Near ln(high / low) for close levels, but at most 2: one wild run cannot make a lead of its own. */
function relativeGap(high: number, low: number): number {
  return high === low ? 0 : (2 * (high - low)) / (high + low);
}

function duelOf(
  { settings }: Problem,
  standings: readonly Standing[],
  leader: number,
  rival: number,
  paired: PairedScores | null,
): Duel {
  const duel = { rival, gap: 0, lead: 0, leaderShare: 1, rivalShare: 1 };
  let leaderLevel = standings[leader].level;
  let rivalLevel = standings[rival].level;
  if (paired) {
    const rivalHasFewer = standings[rival].scores <= standings[leader].scores;
    const [fewer, more] = rivalHasFewer ? [rival, leader] : [leader, rival];
    const regression = paired.regress(standings, fewer, more);
    if (regression && (regression.level > 0 || !byRatio(settings))) {
      const { level, unexplained, slope } = regression;
      const left = (1 - slope * (byRatio(settings) ? standings[more].level / level : 1)) ** 2;
      if (rivalHasFewer) [rivalLevel, duel.rivalShare, duel.leaderShare] = [level, unexplained, left];
      else [leaderLevel, duel.leaderShare, duel.rivalShare] = [level, unexplained, left];
    }
  }
  const high = signOf(settings) > 0 ? rivalLevel : leaderLevel;
  const low = signOf(settings) > 0 ? leaderLevel : rivalLevel;
  duel.gap = byRatio(settings) ? relativeGap(high, low) : high - low;
  duel.lead = byRatio(settings)
    ? relativeGap(high, low / (1 + settings.tolerance) ** 2)
    : duel.gap + settings.tolerance;
  return duel;
}

/** A level of zero would put the bound infinitely far off. */
const FARTHEST_RATIO = 1e6;

export function noisesOf({ settings, valueBound }: Problem, standings: readonly Standing[]): Noise[] {
  const relative = byRatio(settings);
  let weight = 0;
  let pooledVariance = 0;
  let above = 0;
  let below = 0;
  const noises = standings.map((standing) => {
    const unit = relative ? standing.level || 1 : 1;
    const variance = (standing.spread / unit) ** 2;
    if (standing.scores > 1) {
      weight += standing.scores - 1;
      pooledVariance += ((variance - pooledVariance) * (standing.scores - 1)) / weight;
      above = Math.max(above, standing.above / unit);
      below = Math.max(below, standing.below / unit);
    }
    return { variance, pooledVariance: 0, above: 0, below: 0 };
  });
  for (let design = 0; design < noises.length; design++) {
    const { level } = standings[design];
    let room = 0;
    if (valueBound !== undefined) {
      room = relative ? Math.min(FARTHEST_RATIO, valueBound ** 2 / level - 1) : valueBound - level;
    }
    noises[design].pooledVariance = pooledVariance;
    noises[design].above = Math.max(above, T.bound * room);
    noises[design].below = below;
  }
  return noises;
}
