import { BATCH, gramOfBatches } from './gram.ts';
import { lender, scratch, withScratch, workspace } from './kernels/workspace.ts';

/** The first two moments of some points, in a form that merges without loss. */
export interface CloudMoments {
  count: number;
  mean: Float64Array;
  /** Sums of products of deviations from the mean: a full symmetric matrix, row by row. */
  scatter: Float64Array;
}

/** Summing offsets from the first point keeps the digits of a cloud far from the origin. */
export function momentsOf(points: Float64Array, dimension: number): CloudMoments {
  const count = points.length / dimension;
  return withScratch(() => {
    const { shiftPoints } = workspace().kernels;
    const [shifts, sums, unused] = [0, 1, 2].map(() => scratch(dimension + 1));
    const lend = lender(points);
    function shiftBatch(first: number, rows: number, to: Float64Array, step: number): void {
      const from = lend(first * dimension, rows * dimension);
      shiftPoints(
        from,
        8 * rows * dimension,
        8 * dimension,
        shifts.byteOffset,
        sums.byteOffset,
        to.byteOffset,
        8 * step,
      );
    }
    shifts.set(points.subarray(0, dimension));
    for (let first = 0; first < count; first += BATCH)
      shiftBatch(first, Math.min(BATCH, count - first), unused, 0);
    const mean = shifts
      .slice(0, dimension)
      .map((origin, axis) => (count === 0 ? 0 : origin + sums[axis] / count));
    shifts.set(mean);
    return { count, mean, scatter: gramOfBatches(count, dimension, shiftBatch) };
  });
}

/** Chan, Golub and LeVeque's update. Changes and returns `earlier`. */
export function mergeMoments(earlier: CloudMoments, later: CloudMoments): CloudMoments {
  if (later.count === 0) return earlier;
  const { mean, scatter } = earlier;
  const dimension = mean.length;
  const share = later.count / (earlier.count + later.count);
  const weight = earlier.count * share;
  const gap = later.mean.map((value, axis) => value - mean[axis]);
  for (let i = 0; i < dimension; i++) {
    mean[i] += gap[i] * share;
    for (let j = 0; j < dimension; j++) {
      scatter[i * dimension + j] += later.scatter[i * dimension + j] + gap[i] * gap[j] * weight;
    }
  }
  earlier.count += later.count;
  return earlier;
}

/** With the divisor n − 1, so it needs two points. */
export function covarianceOf({ count, mean, scatter }: CloudMoments): number[][] {
  return Array.from(mean, (_, row) =>
    Array.from(scatter.subarray(row * mean.length, (row + 1) * mean.length), (sum) => sum / (count - 1)),
  );
}
