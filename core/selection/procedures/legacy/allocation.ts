import { apportion, MOST_PROJECTED_RUNS, sumOf } from '../../apportion.ts';
import { assess, type Assessment } from './assessment.ts';
import type { Contest } from './contest.ts';

/** The share by which the most promising design's runs grow in one batch. */
const GROWTH = 0.05;
/** A design joins a batch if the logarithm of its gain is within this of the greatest. */
const MARGIN = 1.5;

/**
 * The next batch, by design. Every design whose gain is near the greatest grows by a few per cent, so that
 * a batch covers the leader and its challengers at once and the number of batches grows as a logarithm.
 */
export function nextRuns(counts: readonly number[], { gains }: Assessment): number[] {
  const greatest = gains.reduce((most, gain) => Math.max(most, gain), 0);
  const wanted = gains.map((gain, design) => {
    const urgency = greatest > 0 ? Math.max(0, 1 + Math.log(gain / greatest) / MARGIN) : 1;
    return urgency * (1 + GROWTH * counts[design]);
  });
  // Weighing costs time for every design, which a batch must be large enough to repay.
  const smallest = Math.max(counts.length / 8, sumOf(counts) / 200);
  const scale = Math.max(1, smallest / sumOf(wanted));
  // Exact halves are common, and the last bit of a logarithm, which differs between engines, must not round them.
  return wanted.map((runs) => Math.round(runs * scale + 1e-6));
}

/** Where `runs` more runs would go if the estimates stayed as they are. */
export function planRuns(contest: Contest, runs: number): number[] {
  const counts = contest.counts.slice();
  for (let left = runs; left > 0;) {
    const batch = nextRuns(counts, assess(contest, counts));
    const fitted = sumOf(batch) > left ? apportion(batch, left) : batch;
    fitted.forEach((added, design) => (counts[design] += added));
    left -= sumOf(fitted);
  }
  return counts.map((count, design) => count - contest.counts[design]);
}

/** How many more runs would reach the confidence if the estimates stayed as they are, or null. */
export function runsToReach(contest: Contest, confidence: number): number | null {
  const counts = contest.counts.slice();
  for (let added = 0; added < MOST_PROJECTED_RUNS;) {
    const assessment = assess(contest, counts);
    if (assessment.confidence >= confidence) return added;
    const batch = nextRuns(counts, assessment);
    // A rough figure can take long strides once it is far ahead.
    const stride = Math.max(1, Math.floor(added / 20 / sumOf(batch)));
    batch.forEach((runs, design) => (counts[design] += runs * stride));
    added += sumOf(batch) * stride;
  }
  return null;
}
