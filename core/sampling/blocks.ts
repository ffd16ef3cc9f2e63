import { deriveKey, rootKey } from '../random/key.ts';
import { Stream } from '../random/stream.ts';
import { chainHashes, hashOf } from './fingerprint.ts';
import { holding } from './kernels/workspace.ts';
import { mergeMoments, momentsOf, type CloudMoments } from './moments.ts';
import { blockRange } from './plan.ts';
import { regionOf } from './regions.ts';
import type { CloudPlan, Tally } from './types.ts';

export interface Block {
  points: Float64Array;
  tally: Tally;
}

/**
 * A block is a pure function of the plan and its number, so any thread may draw any block.
 * When `plan.fromSource`, `given` holds the user's points in the block's range. It is never changed.
 */
export interface BlockDrawer {
  /** The points go to `into` when it is given, which must have just the block's length. */
  draw(block: number, given?: Float64Array, into?: Float64Array): Block;
  /** The same points, neither measured nor checked. */
  points(block: number, given?: Float64Array, into?: Float64Array): Float64Array;
  /** For a plan that `needsMoments`. */
  measure(block: number, given?: Float64Array): CloudMoments;
}

/** Opening may be costly in many dimensions, so a thread keeps the drawer for all its blocks. */
export function openCloud(plan: CloudPlan): BlockDrawer {
  const sampler = regionOf(plan.spec).open(plan);
  const key = deriveKey(rootKey(plan.spec.seed), 'cloud');
  const dimension = plan.columns.length;

  function drawRaw(block: number, given?: Float64Array, into?: Float64Array): [Float64Array, number] {
    const length = blockRange(plan, block).size * dimension;
    const points = into ?? new Float64Array(length);
    if (!plan.fromSource) return [points, sampler.draw(new Stream(key, block), points) ?? 0];
    if (given?.length !== length) throw new Error(`Block ${block} needs ${length} numbers of the source.`);
    points.set(given);
    return [points, 0];
  }

  function finalPoints(block: number, given?: Float64Array, into?: Float64Array): Float64Array {
    const [points] = drawRaw(block, given, into);
    sampler.correct?.(points);
    return points;
  }

  return {
    draw(block, given, into) {
      const [points, tries] = drawRaw(block, given, into);
      const raw = sampler.correct ? points.slice() : points;
      sampler.correct?.(points);
      const tally = holding(points, (held) => ({
        moments: momentsOf(held, dimension),
        tries,
        hash: hashOf(held),
        counts: sampler.inspect(held, blockRange(plan, block).first, sampler.correct ? raw : held),
      }));
      return { points, tally };
    },
    points: finalPoints,
    measure: (block, given) => momentsOf(finalPoints(block, given), dimension),
  };
}

/** Adds the next block to all before it, using up `earlier`. Rounding depends on the order, so go one block at a time. */
export function mergeTallies(plan: CloudPlan, earlier: Tally, next: Tally): Tally {
  return {
    moments: mergeMoments(earlier.moments, next.moments),
    tries: earlier.tries + next.tries,
    hash: chainHashes(earlier.hash, next.hash),
    counts: regionOf(plan.spec).merge(earlier.counts, next.counts),
  };
}
