import type { Contest, Comparison } from './contest.ts';
import { oddsAgainst } from './evidence.ts';
import { imaginedVariance, raisedVariance } from './noise.ts';
import { chanceUnseen } from './rare-runs.ts';
import { byRatio } from '../../standing.ts';

export interface Assessment {
  confidence: number;
  /** The greatest chance that an extreme run which would overturn the pick has not come yet. */
  unseen: number;
  /** By design: the odds that it beats the leader by more than the tolerance. */
  odds: number[];
  /** By design: the standard error of its comparison, widened for few runs. */
  errors: number[];
  /** By design: in proportion to how much one more run is expected to lower the doubt. */
  gains: number[];
}

/** For ratios, the other designs' runs lend a comparison up to this many degrees of freedom. */
const MOST_BORROWED_DEGREES = 20;
/** How the doubt grows with the number of close rivals. Measured where every rival is just past the tolerance. */
const CROWDING = { factor: 1.3, power: 0.35 };

/** The wait for rare failures takes none of the first so many runs from an open comparison: they may be the whole budget. */
const DUELS_FIRST = 100;

/** Weighs every comparison as if the designs had these numbers of scores. */
export function assess(contest: Contest, counts: readonly number[] = contest.counts): Assessment {
  const odds = counts.map(() => 0);
  const assessment = { confidence: 0, unseen: 0, odds, errors: odds.slice(), gains: odds.slice() };
  const total = counts.reduce((sum, count) => sum + count, 0);
  for (const comparison of contest.comparisons) weigh(contest, comparison, counts, total, assessment);
  assessment.confidence = 1 / (1 + riskOf(contest.comparisons, odds, counts));
  const target = contest.problem.settings.confidence;
  const mayWait = target !== null && (total >= DUELS_FIRST || assessment.confidence >= target);
  contest.overturningRates.forEach((rate, design) => {
    const chance = chanceUnseen(rate, counts[design]);
    assessment.unseen = Math.max(assessment.unseen, chance);
    if (mayWait && chance > 1 - target) assessment.gains[design] += chance * chance * rate;
  });
  return assessment;
}

/**
 * The odds against the pick. Adding every rival's odds is exact when all are just past the tolerance, but only
 * one design is the true best, and rivals dismissed after few runs never had the chance to lead by luck.
 * So the sum gives way to a cubic norm, scaled by the number of rivals that needed many runs.
 */
function riskOf(
  comparisons: readonly Comparison[],
  odds: readonly number[],
  counts: readonly number[],
): number {
  let sum = 0;
  let cubes = 0;
  let most = 1;
  let squaredCounts = 0;
  for (const { rival } of comparisons) {
    const against = Math.min(1, odds[rival]);
    sum += against;
    cubes += against * against * against;
    most = Math.max(most, counts[rival]);
    squaredCounts += counts[rival] * counts[rival];
  }
  const crowd = Math.max(1, squaredCounts / (most * most));
  const norm = Math.min(sum, CROWDING.factor * Math.cbrt(cubes) * crowd ** CROWDING.power);
  // With no evidence the doubt must be the whole sum, for a confidence of one in the number of designs.
  return norm + (sum - norm) * Math.min(1, norm) ** 2;
}

function weigh(
  { problem: { settings }, leader, noises, tolerance }: Contest,
  { rival, gap, lead, leaderShare, rivalShare, leaderReach, rivalReach }: Comparison,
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
  // An unseen failure need not be shared, so pairing takes nothing off the imagined run.
  const leaderImagined = imaginedVariance(leaderReach, leaderCount);
  const rivalImagined = imaginedVariance(rivalReach, rivalCount);
  const leaderVariance =
    leaderShare * raisedVariance(noises[leader], leaderReach, leaderCount) + leaderImagined;
  const rivalVariance = rivalShare * raisedVariance(noises[rival], rivalReach, rivalCount) + rivalImagined;
  const variance = leaderVariance / leaderCount + rivalVariance / rivalCount;
  if (!(variance > 0)) {
    odds[rival] = lead > 0 ? 0 : 1;
    return;
  }
  const leaderPart = leaderVariance / leaderCount / variance;
  const rivalPart = 1 - leaderPart;
  const borrowed = byRatio(settings) ? Math.min(MOST_BORROWED_DEGREES, total - leaderCount - rivalCount) : 0;
  const degrees = borrowed + 1 / (leaderPart ** 2 / (leaderCount - 1) + rivalPart ** 2 / (rivalCount - 1));
  const deviate = normalDeviate(lead / Math.sqrt(variance), degrees);
  const error = deviate === 0 ? Math.sqrt(variance) : lead / deviate;
  errors[rival] = error;
  odds[rival] = oddsAgainst(
    deviate,
    tolerance / error,
    Math.sqrt((leaderVariance + rivalVariance) / 2 / variance),
  );

  // A fixed budget is best spent on the rivals likeliest to be ahead; a target, on those that hold the doubt up.
  const weight =
    settings.confidence === null
      ? Math.exp(-1.5 * Math.max(0, gap / error) ** 2)
      : Math.min(2, odds[rival]) ** 3;
  // The log odds fall by about half the squared lead for each e-fold of precision; the 1 is the lead's own noise.
  const slope = (weight * (Math.max(0, deviate) ** 2 + 1)) / 2;
  gains[leader] += (slope * (leaderPart + leaderImagined / leaderCount / variance)) / leaderCount;
  gains[rival] = (slope * (rivalPart + rivalImagined / rivalCount / variance)) / rivalCount;
}

/** The normal deviate with about the same tail as Student's t. */
function normalDeviate(t: number, degrees: number): number {
  return Math.sign(t) * Math.sqrt((degrees - 0.5) * Math.log1p(Math.min(1e200, t * t) / degrees));
}
