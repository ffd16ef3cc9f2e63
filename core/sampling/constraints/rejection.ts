import { inputError } from '../../errors.ts';
import { formatCount } from '../../format.ts';
import type { Stream } from '../../random/stream.ts';
import { LIMITS } from '../../spec/limits.ts';
import { uniformFiller } from '../kernels/fill.ts';
import { scratch, withScratch } from '../kernels/workspace.ts';
import type { Proposal } from './envelope.ts';
import { BATCH } from './evaluate.ts';
import { middle, width, type Box } from './interval.ts';

/** Rubinstein's Algorithm 1. Fills `points` from the proposal, and returns how many candidates that took. */
export function drawByRejection(proposal: Proposal, stream: Stream, points: Float64Array): number {
  const coordinates = proposal.points;
  let filled = 0;
  let tries = 0;
  if (points.length === 0) return 0;
  judgeCandidates(proposal, stream, (violations) => {
    for (let index = 0; index < BATCH; index++) {
      if (violations[index] > 0) continue;
      for (let axis = 0; axis < coordinates.length; axis++) points[filled++] = coordinates[axis][index];
      if (filled < points.length) continue;
      tries += index + 1;
      return false;
    }
    tries += BATCH;
    if (tries < LIMITS.rejectionTries) return true;
    throw inputError(
      `rejection met the limit of ${formatCount(LIMITS.rejectionTries)} tries, because the region is smaller than it first seemed; widen it`,
      'region.constraints',
    );
  });
  return tries;
}

/** How many of `tries` candidates lie in the region. */
export function countHits(proposal: Proposal, stream: Stream, tries: number): number {
  let hits = 0;
  let left = tries;
  judgeCandidates(proposal, stream, (violations) => {
    const end = Math.min(BATCH, left);
    for (let index = 0; index < end; index++) hits += Number(violations[index] <= 0);
    return (left -= end) > 0;
  });
  return hits;
}

/** Judges one batch after another for as long as `take` asks for more. */
function judgeCandidates(
  { judge, box }: Proposal,
  stream: Stream,
  take: (violations: Float64Array) => boolean,
): void {
  withScratch(() => {
    const fill = uniformFiller(stream);
    const draws = scratch(box.length * BATCH);
    do {
      fill(draws);
      for (let axis = 0; axis < box.length; axis++)
        spread(draws, axis * BATCH, box[axis], judge.coordinates[axis]);
    } while (take(judge.violations(BATCH)));
  });
}

/** Takes draws between −1 and 1 to a range. Rounding may not carry one past its ends. */
function spread(draws: Float64Array, first: number, range: Box[number], column: Float64Array): void {
  const [low, high] = range;
  const centre = middle(range);
  const half = width(range) / 2;
  for (let index = 0; index < BATCH; index++) {
    const value = centre + half * draws[first + index];
    column[index] = value < low ? low : value > high ? high : value;
  }
}
