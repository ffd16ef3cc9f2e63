import type { Sheet } from './sheet.ts';
import { scratchCopy, workspace } from './workspace.ts';

const STRIPE = 4;

/** A matrix in stripes of four rows, without the zeros at either end: a triangular one costs half, a diagonal one little. */
export interface PackedMatrix {
  cells: Float64Array;
  stripes: { start: number; firstColumn: number; depth: number }[];
}

/** A short row counts as ending in zeros. */
export function packMatrix(matrix: ArrayLike<number>[]): PackedMatrix {
  const stripes: PackedMatrix['stripes'] = [];
  let start = 0;
  for (let top = 0; top < matrix.length; top += STRIPE) {
    let firstColumn = Infinity;
    let lastColumn = 0;
    for (const row of matrix.slice(top, top + STRIPE)) {
      for (let column = 0; column < row.length; column++) {
        if (row[column] === 0) continue;
        firstColumn = Math.min(firstColumn, column);
        lastColumn = Math.max(lastColumn, column);
      }
    }
    firstColumn = Math.min(firstColumn, lastColumn);
    stripes.push({ start, firstColumn, depth: lastColumn - firstColumn + 1 });
    start += STRIPE * (lastColumn - firstColumn + 1);
  }
  const cells = new Float64Array(start);
  for (const [index, row] of matrix.entries()) {
    const { start, firstColumn, depth } = stripes[Math.floor(index / STRIPE)];
    for (let term = 0; term < Math.min(depth, row.length - firstColumn); term++) {
      cells[start + term * STRIPE + (index % STRIPE)] = row[firstColumn + term];
    }
  }
  return { cells, stripes };
}

/** to = matrix × from, for two different sheets. It takes scratch memory. */
export function multiplier({ cells, stripes }: PackedMatrix): (from: Sheet, to: Sheet) => void {
  const { multiplyStripe } = workspace().kernels;
  const matrix = scratchCopy(cells).byteOffset;
  return (from, to) => {
    const step = 8 * from.width;
    const source = from.cells.byteOffset;
    let target = to.cells.byteOffset;
    for (const { start, firstColumn, depth } of stripes) {
      multiplyStripe(
        matrix + 8 * start,
        8 * STRIPE,
        source + firstColumn * step,
        step,
        target,
        step,
        depth,
        step,
        0,
      );
      target += STRIPE * step;
    }
  };
}

/** Adds tableᵀ × table to the lower triangle of `sums`. Both are scratch arrays with rows of `width`, a multiple of 4. */
export function addProducts(table: Float64Array, rows: number, width: number, sums: Float64Array): void {
  const { multiplyStripe } = workspace().kernels;
  const step = 8 * width;
  const start = table.byteOffset;
  for (let top = 0; top < width; top += STRIPE) {
    multiplyStripe(
      start + 8 * top,
      step,
      start,
      step,
      sums.byteOffset + top * step,
      step,
      rows,
      8 * (top + STRIPE),
      1,
    );
  }
}
