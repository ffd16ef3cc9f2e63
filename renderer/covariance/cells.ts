/** The matrix as the grid shows it: itself, or with standard deviations on the diagonal and correlations beside it. */
import { toCorrelation } from '../../core/stats/covariance.ts';

/** Drops the rounding that a square root and a product leave, so that 0.1² shows as 0.01. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/** A square of numbers from whatever a file holds, with NaN for a cell that is missing or no number. */
export function squareOf(written: unknown): number[][] {
  const rows: unknown[] = Array.isArray(written) && written.length > 0 ? written : [[]];
  return rows.map((row) =>
    rows.map((_, j) => (Array.isArray(row) && typeof row[j] === 'number' ? row[j] : NaN)),
  );
}

export function toSpreadCells(matrix: number[][]): number[][] {
  const { spreads, correlation } = toCorrelation(matrix);
  return correlation.map((row, i) => row.map((cell, j) => tidy(i === j ? spreads[i] : cell)));
}

export function withCell(cells: number[][], row: number, column: number, value: number): number[][] {
  return cells.map((line, i) =>
    i === row ? line.with(column, value) : i === column ? line.with(row, value) : line,
  );
}

/** The covariance after one of its spread cells changed. Cells that do not depend on that one keep every digit. */
export function followSpreadCell(
  matrix: number[][],
  cells: number[][],
  row: number,
  column: number,
): number[][] {
  const depends = (i: number, j: number): boolean =>
    row === column ? i === row || j === row : (i === row && j === column) || (i === column && j === row);
  return matrix.map((line, i) =>
    line.map((cell, j) => {
      if (!depends(i, j)) return cell;
      // A negative deviation gives a negative variance, so that it is refused rather than squared away.
      return tidy(i === j ? cells[i][i] * Math.abs(cells[i][i]) : cells[i][j] * (cells[i][i] * cells[j][j]));
    }),
  );
}

/** New coordinates have unit variance and no correlation. */
export function resized(matrix: number[][], size: number): number[][] {
  return Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => matrix[i]?.[j] ?? Number(i === j)),
  );
}
