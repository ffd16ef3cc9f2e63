import { absorb } from '../random/key.ts';
import { lender, scratchCounts, withScratch, workspace } from './kernels/workspace.ts';

/** Numbers at a time, which stay in the first-level cache. */
const STRETCH = 2048;

/** 128 bits that change with any bit of any number. It finds accidents, and is no defence against forgery. */
export function hashOf(points: Float64Array): Int32Array {
  return withScratch(() => {
    const state = scratchCounts(4);
    state.set([1, 2, 3, 4]);
    const lend = lender(points);
    for (let start = 0; start < points.length; start += STRETCH) {
      const length = Math.min(STRETCH, points.length - start);
      workspace().kernels.mixNumbers(lend(start, length), 8 * length, state.byteOffset);
    }
    return chainHashes(Int32Array.of(points.length, 0, 0, 0), state);
  });
}

/** Changes and returns `earlier`. */
export function chainHashes(earlier: Int32Array, later: Int32Array): Int32Array {
  for (const word of later) absorb(earlier, word);
  return earlier;
}

export function hashToText(hash: Int32Array): string {
  return Array.from(hash, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
