import { BATCH, gramOfBatches } from './gram.ts';

/** The first two moments of some points, in a form that merges without loss. */
export interface CloudMoments {
  count: number;
  mean: Float64Array;
  /** Sums of products of deviations from the mean: a full symmetric matrix, row by row. */
  scatter: Float64Array;
}

export function momentsOf(points: Float64Array, dimension: number): CloudMoments {
  const count = points.length / dimension;
  const mean = count === 0 ? new Float64Array(dimension) : meanOf(points, dimension);
  const scatter = gramOfBatches(count, dimension, (first, rows, deviations, step) => {
    for (let axis = 0; axis < dimension; axis++) {
      const middle = mean[axis];
      for (let at = axis, from = first * dimension + axis; at < rows * step; at += step, from += dimension) {
        deviations[at] = points[from] - middle;
      }
    }
  });
  return { count, mean, scatter };
}

/** Summing offsets from the first point keeps the digits of a cloud far from the origin. */
function meanOf(points: Float64Array, dimension: number): Float64Array {
  const sums = new Float64Array(dimension);
  for (let start = 0; start < points.length; start += BATCH * dimension) {
    const end = Math.min(points.length, start + BATCH * dimension);
    for (let axis = 0; axis < dimension; axis++) {
      const origin = points[axis];
      let sum = 0;
      for (let at = start + axis; at < end; at += dimension) sum += points[at] - origin;
      sums[axis] += sum;
    }
  }
  return sums.map((sum, axis) => points[axis] + sum / (points.length / dimension));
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
