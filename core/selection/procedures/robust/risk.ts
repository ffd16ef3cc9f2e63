import { normalCdf } from '../../../stats/distributions.ts';
import type { Contest, Rival } from './contest.ts';
import { evidenceOf, type Claim } from './evidence.ts';

export interface Risk {
  confidence: number;
  /** By design: the odds against what the answer says of it. */
  odds: number[];
  /** By design: in proportion to how much one more run is expected to lower the risk. */
  gains: number[];
}

/** Equal first runs may only mean that a rare difference has not come yet. */
export const TIE_RUNS = 300;
/** An estimate stops when its variance looks small, which flatters it, so its chance of being off counts this many times. */
const ESTIMATE_RESERVE = 1.6;

/** Weighs every claim as if the designs had these numbers of runs. */
export function riskOf(contest: Contest, counts: readonly number[] = contest.counts): Risk {
  const odds = counts.map(() => 0);
  const gains = odds.slice();
  const growthOf = ({ designs: [a, b], noise }: Claim): number => {
    if (counts === contest.counts) return 1;
    const shrink = (one: number, other: number): number =>
      Math.max(1, Math.min(contest.counts[one], contest.counts[other])) /
      Math.max(1, Math.min(counts[one], counts[other]));
    return 1 / (noise[0] * shrink(a, a) + noise[1] * shrink(b, b) + noise[2] * shrink(a, b));
  };
  const credit = ({ designs: [a, b], noise }: Claim, weight: number): void => {
    // What falls only with the runs of both waits for the one that has fewer.
    const ofFirst = counts[a] === counts[b] ? 0.5 : Number(counts[a] < counts[b]);
    gains[a] += (weight * (noise[0] + ofFirst * noise[2])) / Math.max(1, counts[a]);
    gains[b] += (weight * (noise[1] + (1 - ofFirst) * noise[2])) / Math.max(1, counts[b]);
  };
  const scales: Scales = { contest, counts, odds, growthOf, credit };
  const confidence =
    contest.observed.problem.settings.goal === 'estimate'
      ? weighEstimates(scales)
      : 1 / (1 + weighPicks(scales) + weighRivals(scales));
  return { confidence, odds, gains };
}

interface Scales {
  contest: Contest;
  counts: readonly number[];
  odds: number[];
  /** The factor by which the supposed runs raise a claim's precision. */
  growthOf(claim: Claim): number;
  credit(claim: Claim, weight: number): void;
}

/** How fast these odds fall as the runs grow by a factor of e. */
function fallOf(odds: number): number {
  return odds > 0 ? odds * (1 - Math.log(odds)) : 0;
}

/** The chance that all hold together is at least the product of their chances (Šidák). */
function weighEstimates({ contest, odds, growthOf, credit }: Scales): number {
  let confidence = 1;
  contest.estimates.forEach((sides, design) => {
    const off = sides.reduce((sum, side) => sum + normalCdf(-side.z * Math.sqrt(growthOf(side))), 0);
    odds[design] = Math.min(1, ESTIMATE_RESERVE * off);
    confidence *= 1 - odds[design];
    credit(sides[0], fallOf(odds[design]));
  });
  return confidence;
}

/** Any of the designs might have passed a bound by luck, so the odds of a pick's doing so count once for each. */
function weighPicks({ contest, counts, odds, growthOf, credit }: Scales): number {
  let sum = 0;
  for (const pick of contest.picks) {
    for (const { claim } of contest.bounds[pick]) {
      const against = Math.min(1, counts.length / contest.picks.length / evidenceOf(claim, growthOf(claim)));
      odds[pick] += against;
      sum += against;
      credit(claim, fallOf(against));
    }
  }
  return sum;
}

/**
 * A wrong pick needs the true best to be among the rivals, and there is only one: for a rival's bad luck, the worst
 * odds count alone. For the leader's good luck they add up, as far as the leader's runs are those that the rival saw.
 */
function weighRivals(scales: Scales): number {
  const { contest, counts, odds, credit } = scales;
  const { rivals, picks, observed } = contest;
  const { confidence } = observed.problem.settings;
  const mostOfRival = rivals.reduce((most, { design }) => Math.max(most, counts[design]), 1);
  const checked = observed.problem.paired ? mostOfRival : Math.max(1, counts[picks[picks.length - 1]] ?? 1);
  const cases = rivals.map((rival) => {
    const { against, claims, isByBound } = caseAgainst(scales, rival);
    odds[rival.design] = against;
    return { against, claims, added: isByBound ? 0 : Math.min(1, counts[rival.design] / checked) ** 2 };
  });
  const alone = cases.map(({ against, added }) => against * (1 - added));
  const worst =
    picks.length > 1
      ? alone.sort((a, b) => b - a).slice(0, picks.length)
      : [alone.reduce((a, b) => Math.max(a, b), 0)];
  let sum = worst.reduce((total, part) => total + part, 0);
  const least = worst[worst.length - 1];
  for (const { against, claims, added } of cases) {
    sum += added * against;
    const own = against * (1 - added);
    const weight = added + (1 - added) * (own >= least ? 1 : (own / least) ** 2);
    for (const [claim, share] of claims) {
      // A fixed budget is best spent on the rivals likeliest to be ahead; a target, on those that hold the risk up.
      const gap = Math.max(0, (claim.z + claim.zFar) / 2);
      credit(
        claim,
        share *
          (confidence === null
            ? Math.min(fallOf(against), Math.exp((-gap * gap) / 2))
            : weight * fallOf(against)),
      );
    }
  }
  // With no evidence at all, every rival is as likely to be best as the leader.
  const whole = cases.reduce((total, { against }) => total + against, 0);
  return sum + (whole - sum) * Math.min(1, sum) ** 2;
}

/** The odds against leaving a rival out, and the claims that would lower them most cheaply, with their shares. */
function caseAgainst(
  { contest, counts, growthOf }: Scales,
  { worse, misses, design }: Rival,
): { against: number; claims: [Claim, number][]; isByBound: boolean } {
  const each = (worse ?? []).map((claim) => {
    const [a, b] = claim.designs;
    const ofTie = claim.isTied ? tieEvidence(contest, Math.min(counts[a], counts[b])) : 0;
    return 1 / Math.max(1e-9, evidenceOf(claim, growthOf(claim)), ofTie);
  });
  const ofWorse = each.reduce((sum, odds) => sum + odds, 0);
  let evidence = worse ? 1 / ofWorse : 0;
  const strength = (claim: Claim): number => claim.z * Math.sqrt(growthOf(claim));
  let strongest = worse
    ? worse.reduce((least, claim) => Math.min(least, strength(claim)), Infinity)
    : -Infinity;
  let miss: Claim | undefined;
  for (const claim of misses) {
    evidence += evidenceOf(claim, growthOf(claim));
    if (strength(claim) > strongest) [miss, strongest] = [claim, strength(claim)];
  }
  // Each way out is another chance to be put out wrongly, so their evidence is averaged.
  const ways = contest.bounds[design].length + Number(worse !== null);
  return {
    against: evidence > ways ? ways / evidence : 1,
    claims: miss
      ? [[miss, 1]]
      : (worse ?? []).map((claim, index) => [claim, ofWorse > 0 ? each[index] / ofWorse : 0]),
    isByBound: miss !== undefined,
  };
}

/**
 * Shares that are δ apart differ in at least that share of the runs, and a quantile turns on the runs beyond it.
 * Of other scores, only a long wait can tell.
 */
function tieEvidence({ observed, tolerance }: Contest, runs: number): number {
  const { metric, level } = observed.problem.settings;
  const against = (chance: number): number => Math.exp(Math.min(500, -runs * Math.log1p(-chance)));
  if (metric === 'share' && tolerance > 0) return against(Math.min(0.5, tolerance));
  if (runs < TIE_RUNS) return 0;
  return level === undefined ? 1e200 : against(Math.min(level, 1 - level));
}
