import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

export type Definiteness = 'definite' | 'semidefinite';

/** Cells that differ by less than this, as correlations, differ only by rounding. */
const SYMMETRY_SLACK = 1e-9;

/** Why a matrix is no covariance, with the fix, or null. It judges correlations, so units do not matter. */
export function covarianceProblem(matrix: number[][], need: Definiteness): string | null {
  return shapeProblem(matrix) ?? cellProblem(matrix, need) ?? definitenessProblem(matrix, need);
}

export function toCorrelation(matrix: number[][]): { spreads: number[]; correlation: number[][] } {
  const spreads = matrix.map((row, index) => Math.sqrt(row[index]));
  const correlation = matrix.map((row, i) =>
    row.map((cell, j) =>
      spreads[i] > 0 && spreads[j] > 0 ? (cell / 2 + matrix[j][i] / 2) / spreads[i] / spreads[j] : 0,
    ),
  );
  return { spreads, correlation };
}

/** Eigenvalues of a correlation matrix this close to zero are rounding. */
export function rankSlack(dimension: number): number {
  return 8 * dimension * Number.EPSILON;
}

function shapeProblem(matrix: number[][]): string | null {
  if (matrix.length === 0) return 'a covariance needs at least one row';
  const ragged = matrix.findIndex((row) => row.length !== matrix.length);
  if (ragged < 0) return null;
  return `a covariance must be square: it has ${matrix.length} rows, but row [${ragged}] has ${matrix[ragged].length} numbers; give every row ${matrix.length}`;
}

function cellProblem(matrix: number[][], need: Definiteness): string | null {
  for (const [i, row] of matrix.entries()) {
    if (!row.every(Number.isFinite)) return `row [${i}] holds something that is not a finite number`;
    if (row[i] < 0 || (row[i] === 0 && need === 'definite')) {
      return `the variance in cell [${i}][${i}] must be ${need === 'definite' ? 'above' : 'at least'} 0, got ${row[i]}`;
    }
    for (let j = 0; j < i; j++) {
      const scale = Math.sqrt(row[i]) * Math.sqrt(matrix[j][j]);
      if (Math.abs(row[j] - matrix[j][i]) > SYMMETRY_SLACK * scale) {
        return `a covariance must be symmetric, but cell [${j}][${i}] is ${matrix[j][i]} and cell [${i}][${j}] is ${row[j]}; make them equal`;
      }
      if (Math.abs(row[j]) > scale * (1 + SYMMETRY_SLACK)) {
        return `the matrix is not positive ${need}: cell [${j}][${i}] is ${row[j]}, a correlation beyond ±1; keep it within ±${Number(scale.toPrecision(10))}`;
      }
    }
  }
  return null;
}

function definitenessProblem(matrix: number[][], need: Definiteness): string | null {
  const correlation = new Matrix(toCorrelation(matrix).correlation);
  const eigenvalues = new EigenvalueDecomposition(correlation, { assumeSymmetric: true }).realEigenvalues;
  const least = Math.min(...eigenvalues);
  const slack = rankSlack(matrix.length) * Math.max(...eigenvalues);
  if (least < -slack) {
    return `the matrix is not positive ${need}: its correlations contradict each other (an eigenvalue is ${least.toPrecision(3)}); make the off-diagonal cells smaller`;
  }
  if (least <= slack && need === 'definite') {
    return 'the matrix is singular, not positive definite: one coordinate follows from the others; weaken the correlations or drop that coordinate';
  }
  return null;
}
