import { apportion, MOST_PROJECTED_RUNS, sumOf } from '../../apportion.ts';
import type { Contest } from './contest.ts';
import { riskOf } from './risk.ts';
import type { Claim } from './evidence.ts';

/** The share by which a design's runs grow in one batch. */
const GROWTH = 0.04;
/** A design joins a batch if its gain is at least this share of the greatest. */
const NEAR_GREATEST = 0.55;
/** Beyond this many designs a batch has so many runs for each, as far as designs with this share of the second gain fill it. */
const LARGE = { designs: 200, runsEach: 1.5, leastGain: 0.01 };
/** In a forecast, designs that look equal are taken to be this many standard errors apart: the median noise. */
const LEAST_GAP = 0.67;

/** The next batch, by design. Batches grow with the runs, so that their number grows as a logarithm. */
export function nextRuns(counts: readonly number[], gains: readonly number[]): number[] {
  const greatest = gains.reduce((most, gain) => Math.max(most, gain), 0);
  const wanted = gains.map((gain, design) =>
    gain >= NEAR_GREATEST * greatest ? Math.max(1, GROWTH * counts[design]) : 0,
  );
  // Weighing costs time for every design, which a batch must be large enough to repay.
  const scale = Math.max(1, counts.length / 8 / sumOf(wanted), sumOf(counts) / 200 / sumOf(wanted));
  const most = (design: number): number => Math.max(1, counts[design]);
  const batch = wanted.map((runs, design) => Math.min(most(design), Math.round(runs * scale)));
  if (counts.length <= LARGE.designs) return batch;
  let missing = Math.round(LARGE.runsEach * counts.length) - sumOf(batch);
  const order = [...gains.keys()].sort((a, b) => gains[b] - gains[a]);
  // The greatest gain is often the leader's, which sums that of every comparison.
  const least = LARGE.leastGain * gains[order[1]];
  for (const design of order) {
    if (missing <= 0 || !(gains[design] > least)) break;
    const added = Math.min(missing, Math.ceil(most(design) / 2) - batch[design]);
    if (added <= 0) continue;
    batch[design] += added;
    missing -= added;
  }
  return batch;
}

/** Where `runs` more runs would go if the estimates stayed as they are. */
export function planRuns(contest: Contest, runs: number): number[] {
  const counts = contest.counts.slice();
  for (let left = runs; left > 0;) {
    const batch = nextRuns(counts, riskOf(contest, counts).gains);
    const fitted = sumOf(batch) > left ? apportion(batch, left) : batch;
    fitted.forEach((added, design) => (counts[design] += added));
    left -= sumOf(fitted);
  }
  return counts.map((count, design) => count - contest.counts[design]);
}

/** Roughly how many more runs would reach the confidence and these least numbers of runs; null where none would. */
export function runsToReach(given: Contest, confidence: number, least: readonly number[]): number | null {
  const contest = withoutLuck(given);
  const counts = contest.counts.map((count, design) => Math.max(count, least[design]));
  for (let added = sumOf(counts) - sumOf(contest.counts); added < MOST_PROJECTED_RUNS;) {
    const risk = riskOf(contest, counts);
    if (risk.confidence >= confidence) return added;
    const batch = nextRuns(counts, risk.gains);
    // A rough figure can take long strides once it is far ahead.
    const stride = Math.max(1, Math.floor(added / 20 / sumOf(batch)));
    batch.forEach((runs, design) => (counts[design] += runs * stride));
    added += sumOf(batch) * stride;
  }
  return null;
}

/** The leader was chosen for looking good, so its leads shrink by their own noise before they are projected. */
function withoutLuck(contest: Contest): Contest {
  const shrink = (claim: Claim): Claim => {
    const gap = (claim.z + claim.zFar) / 2;
    const change =
      Math.sqrt(Math.max((LEAST_GAP * Math.min(1, claim.width || 1)) ** 2, Math.max(0, gap) ** 2 - 1)) - gap;
    return { ...claim, z: claim.z + change, zFar: claim.zFar + change };
  };
  return {
    ...contest,
    bounds: contest.bounds.map((bounds) => bounds.map((bound) => ({ ...bound, claim: shrink(bound.claim) }))),
    rivals: contest.rivals.map((rival) => ({
      ...rival,
      worse: rival.worse?.map(shrink) ?? null,
      misses: rival.misses.map(shrink),
    })),
  };
}
