import { CholeskyDecomposition } from 'ml-matrix';
import { inputError } from '../../errors.ts';
import { lengthOf } from '../../portable-math.ts';
import type { EllipsoidSpec } from '../../spec/regions/ellipsoid.ts';
import { matrixOf } from '../../spec/regions/repair.ts';
import { toCorrelation } from '../../stats/covariance.ts';
import { chiSquareQuantile } from '../../stats/distributions.ts';

/** Row i has i + 1 numbers. */
export type LowerTriangle = number[][];

export function thresholdOf({ threshold, probability, center }: EllipsoidSpec): number {
  return threshold ?? chiSquareQuantile(probability as number, center.length);
}

/** L with L·Lᵀ = threshold·covariance, which maps the unit ball onto the ellipsoid. */
export function factorOf(ellipsoid: EllipsoidSpec): LowerTriangle {
  const matrix = matrixOf(ellipsoid);
  const scale = Math.sqrt(thresholdOf(ellipsoid));
  const factor = ellipsoid.covariance
    ? choleskyOf(matrix, 'covariance')
    : invertLower(reversedCholeskyOf(matrix));
  return factor.map((row) => row.map((cell) => cell * scale));
}

/** Factors the correlations, so that units do not matter. */
function choleskyOf(matrix: number[][], key: string): LowerTriangle {
  const { spreads, correlation } = toCorrelation(matrix);
  // The two halves may differ in the last bit, which ml-matrix would refuse.
  const cholesky = new CholeskyDecomposition(
    correlation.map((row, i) => row.map((cell, j) => (j > i ? correlation[j][i] : cell))),
  );
  if (!cholesky.isPositiveDefinite()) {
    throw inputError(
      'the matrix is too near to singular to factor; weaken the correlations',
      `region.${key}`,
    );
  }
  return cholesky.lowerTriangularMatrix
    .to2DArray()
    .map((row, i) => row.slice(0, i + 1).map((cell) => cell * spreads[i]));
}

/** W with Wᵀ·W = shape: Cholesky's factor with the coordinates in reverse order. The shape itself is never inverted. */
function reversedCholeskyOf(shape: number[][]): LowerTriangle {
  const last = shape.length - 1;
  const reversed = choleskyOf(shape.map((row) => row.toReversed()).reverse(), 'shape');
  return reversed.map((row, i) => row.map((_, j) => reversed[last - j][last - i]));
}

export function invertLower(lower: LowerTriangle): LowerTriangle {
  const inverse: Float64Array[] = [];
  for (const [i, row] of lower.entries()) {
    const result = new Float64Array(i + 1);
    result[i] = 1 / row[i];
    for (let k = 0; k < i; k++) {
      const weight = row[k] / row[i];
      const earlier = inverse[k];
      if (weight !== 0) for (let j = 0; j <= k; j++) result[j] -= weight * earlier[j];
    }
    inverse.push(result);
  }
  return inverse.map((row) => Array.from(row));
}

/** The transpose, in full rows, divided by `unit`. */
export function transposeLower(lower: LowerTriangle, unit = 1): number[][] {
  return lower.map((_, i) => lower.map((row, j) => (j < i ? 0 : row[i] / unit)));
}

/** The half-widths of the bounding box, which are not the semi-axes. */
export function halfWidthsOf(factor: LowerTriangle): number[] {
  return factor.map(lengthOf);
}
