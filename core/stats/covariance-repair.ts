import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { covarianceProblem, toCorrelation, type Definiteness } from './covariance.ts';

/** The least eigenvalue of repaired correlations. Even a semidefinite repair needs room for rounding. */
const FLOORS: Record<Definiteness, number> = { definite: 1e-3, semidefinite: 1e-7 };
const MOST_STEPS = 200;
/** Steps × dimension³, so that a large matrix is repaired in about a second, if less closely. */
const MOST_WORK = 2e7;

/**
 * A valid covariance close to a square `matrix`. It keeps every usable variance, and moves the correlations to the
 * nearest valid ones by Higham's alternating projections, so the units of the coordinates do not matter.
 */
export function repairCovariance(matrix: number[][], need: Definiteness): number[][] {
  const symmetric = withUsableCells(matrix, need);
  if (!covarianceProblem(symmetric, need)) return symmetric;
  const { spreads, correlation } = toCorrelation(symmetric);
  const nearest = nearestCorrelation(correlation, FLOORS[need]);
  const rounded = (digits: number): number[][] =>
    symmetric.map((row, i) =>
      row.map((cell, j) =>
        i === j ? cell : Number((nearest[i][j] * (spreads[i] * spreads[j])).toPrecision(digits)),
      ),
    );
  const short = rounded(6);
  return covarianceProblem(short, need) ? rounded(15) : short;
}

function withUsableCells(matrix: number[][], need: Definiteness): number[][] {
  const sizes = matrix.map((row, index) => Math.abs(row[index]));
  const isUsable = (size: number): boolean => Number.isFinite(size) && (size > 0 || need === 'semidefinite');
  const standIn = sizes.find((size) => Number.isFinite(size) && size > 0) ?? 1;
  return matrix.map((row, i) =>
    row.map((cell, j) => {
      if (i === j) return isUsable(sizes[i]) ? sizes[i] : standIn;
      // A zero opposite a number is taken for a triangle that was left blank.
      const given = [cell, matrix[j][i]].filter((value) => Number.isFinite(value) && value !== 0);
      return given.reduce((mean, value) => mean + value / given.length, 0);
    }),
  );
}

function nearestCorrelation(correlation: number[][], floor: number): number[][] {
  const size = correlation.length;
  const start = correlation.map((row, i) =>
    row.map((cell, j) => (i === j ? 1 : Math.max(-10, Math.min(10, cell)))),
  );
  // With Dykstra's correction, only the diagonal of the matrix to project ever changes.
  const shifted = new Matrix(start);
  let valid = raiseEigenvalues(shifted, floor);
  for (let step = 0; step < Math.min(MOST_STEPS, MOST_WORK / size ** 3); step++) {
    const misses = valid.diagonal().map((variance) => 1 - variance);
    if (misses.every((miss) => Math.abs(miss) < 1e-9)) break;
    misses.forEach((miss, index) => shifted.set(index, index, shifted.get(index, index) + miss));
    valid = raiseEigenvalues(shifted, floor);
  }
  const scaled = toCorrelation(valid.to2DArray()).correlation;
  return scaled.map((row, i) => row.map((_, j) => scaled[Math.min(i, j)][Math.max(i, j)]));
}

function raiseEigenvalues(matrix: Matrix, floor: number): Matrix {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, {
    assumeSymmetric: true,
  });
  const raised = realEigenvalues.map((value) => Math.max(value, floor));
  return eigenvectorMatrix.clone().mulRowVector(raised).mmul(eigenvectorMatrix.transpose());
}
