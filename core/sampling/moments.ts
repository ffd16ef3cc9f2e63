/** The first two moments of some points, in a form that merges without loss. */
export interface CloudMoments {
  count: number;
  mean: Float64Array;
  /** Sums of products of deviations from the mean: a full symmetric matrix, row by row. */
  scatter: Float64Array;
}

export function momentsOf(points: Float64Array, dimension: number): CloudMoments {
  const count = points.length / dimension;
  const mean = new Float64Array(dimension);
  const scatter = new Float64Array(dimension * dimension);
  if (count === 0) return { count, mean, scatter };
  for (let axis = 0; axis < dimension; axis++) {
    // Summing offsets from the first point keeps the digits of a cloud far from the origin.
    let sum = 0;
    for (let at = axis; at < points.length; at += dimension) sum += points[at] - points[axis];
    mean[axis] = points[axis] + sum / count;
  }
  for (let at = 0; at < points.length; at += dimension) {
    for (let i = 0; i < dimension; i++) {
      const deviation = points[at + i] - mean[i];
      for (let j = 0; j < dimension; j++)
        scatter[i * dimension + j] += deviation * (points[at + j] - mean[j]);
    }
  }
  return { count, mean, scatter };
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
