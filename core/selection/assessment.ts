import { guardedVariance, type Contest, type Duel } from './contest.ts';
import { oddsAgainst, T } from './evidence.ts';
import { byRatio, signOf } from './standing.ts';

export interface Assessment {
  confidence: number;
  /** By design: the odds that it beats the leader by more than the tolerance. */
  odds: number[];
  /** By design: the standard error of its duel, widened for few runs. */
  errors: number[];
  /** By design: by how much one more run is expected to lower the sum of the odds. */
  gains: number[];
}

/** Weighs every duel as if the designs had these numbers of scores. */
export function assess(contest: Contest, counts: readonly number[] = contest.counts): Assessment {
  const odds = counts.map(() => 0);
  const assessment = { confidence: 0, odds, errors: odds.slice(), gains: odds.slice() };
  const total = counts.reduce((sum, count) => sum + count, 0);
  let sum = 0;
  for (const duel of contest.duels) {
    weigh(contest, duel, counts, total, assessment);
    sum += odds[duel.rival];
  }
  assessment.confidence = 1 / (1 + sum);
  return assessment;
}

function weigh(
  { problem: { settings }, leader, noises, tolerance }: Contest,
  { rival, lead, leaderShare, rivalShare }: Duel,
  counts: readonly number[],
  total: number,
  { odds, errors, gains }: Assessment,
): void {
  const leaderCount = counts[leader];
  const rivalCount = counts[rival];
  if (leaderCount < 2 || rivalCount < 2) {
    odds[rival] = 1;
    errors[rival] = Infinity;
    gains[leaderCount < 2 ? leader : rival] = 1;
    return;
  }
  const ahead = noises[leader];
  const behind = noises[rival];
  // Means have no common scale: a design far off in other units must not lend these two its extremes.
  const farthest = byRatio(settings)
    ? Infinity
    : T.cap * Math.sqrt(Math.max(ahead.variance, behind.variance));
  // Only an unseen bad run of the leader, or an unseen good run of the rival, can overturn the pick.
  const leaderReach = Math.min(farthest, signOf(settings) > 0 ? ahead.above : ahead.below);
  const rivalReach = Math.min(farthest, signOf(settings) > 0 ? behind.below : behind.above);
  const leaderImagined = (T.imag * leaderReach ** 2) / leaderCount;
  const rivalImagined = (T.imag * rivalReach ** 2) / rivalCount;
  const leaderVariance =
    leaderShare * (guardedVariance(ahead, leaderReach, leaderCount) - leaderImagined) + leaderImagined;
  const rivalVariance =
    rivalShare * (guardedVariance(behind, rivalReach, rivalCount) - rivalImagined) + rivalImagined;
  const variance = leaderVariance / leaderCount + rivalVariance / rivalCount;
  if (!(variance > 0)) {
    odds[rival] = lead > 0 ? 0 : 1;
    return;
  }
  const leaderPart = leaderVariance / leaderCount / variance;
  const rivalPart = 1 - leaderPart;
  const borrowed = byRatio(settings) ? Math.min(T.df, total - leaderCount - rivalCount) : 0;
  const degrees = borrowed + 1 / (leaderPart ** 2 / (leaderCount - 1) + rivalPart ** 2 / (rivalCount - 1));
  const error = Math.sqrt(variance) * studentWidening(Math.min(1e100, lead ** 2 / variance), degrees);
  const spread = Math.sqrt((leaderVariance + rivalVariance) / 2);
  errors[rival] = error;
  odds[rival] = oddsAgainst(lead / error, Math.min(1e100, tolerance / error), spread / error);
  // The log odds fall by about half the squared lead for each e-fold of precision; the 1 is the lead's own noise.
  const slope = (Math.min(1, odds[rival]) * (Math.min(1e4, Math.max(0, lead / error) ** 2) + 1)) / 2;
  gains[leader] += (slope * (leaderPart + leaderImagined / leaderCount / variance)) / leaderCount;
  gains[rival] = (slope * (rivalPart + rivalImagined / rivalCount / variance)) / rivalCount;
}

/** Student's t over the normal deviate with the same tail (Wallace's approximation). */
function studentWidening(squaredT: number, degrees: number): number {
  const share = squaredT / degrees;
  return Math.sqrt((degrees / (degrees - 0.5)) * (share < 1e-8 ? 1 : share / Math.log1p(share)));
}
