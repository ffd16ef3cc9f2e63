import { expect } from 'vitest';

export const rowsOf = ({ points, dimension, count }) =>
  Array.from({ length: count }, (_, index) =>
    Array.from(points.subarray(index * dimension, (index + 1) * dimension)),
  );

export const diagonal = (values) => values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));

/** The largest gap between the points' own moments and the given ones, in the given standard deviations. */
export function momentError(rows, mean, covariance) {
  const spreads = covariance.map((row, axis) => Math.sqrt(row[axis]) || 1);
  const offsets = rows.map((row) => row.map((value, axis) => (value - mean[axis]) / spreads[axis]));
  const gaps = mean.map((_, axis) => offsets.reduce((sum, row) => sum + row[axis], 0) / rows.length);
  let largest = Math.max(...gaps.map(Math.abs));
  for (const i of mean.keys()) {
    for (const j of mean.keys()) {
      const sum = offsets.reduce((total, row) => total + (row[i] - gaps[i]) * (row[j] - gaps[j]), 0);
      largest = Math.max(
        largest,
        Math.abs(sum / (rows.length - 1) - covariance[i][j] / spreads[i] / spreads[j]),
      );
    }
  }
  return largest;
}

/** The example of Tyanev's section 4. Its eigenvalues are 10, 4 and 1. */
export const TYANEV = [
  [7, -3, 0],
  [-3, 7, 0],
  [0, 0, 1],
];

export const closeTo = (values, digits) => values.map((value) => expect.closeTo(value, digits));
