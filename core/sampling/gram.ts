import { addProducts } from './kernels/product.ts';
import { roundUp, scratch, withScratch } from './kernels/workspace.ts';

/** Rows whose products are summed in one go. */
export const BATCH = 96;

/**
 * Tᵀ·T as a full symmetric matrix, row by row, for a table T that comes a batch at a time:
 * `load` writes `count` rows from the index `first` into an array whose rows are `step` apart.
 */
export function gramOfBatches(
  rows: number,
  columns: number,
  load: (first: number, count: number, batch: Float64Array, step: number) => void,
): Float64Array {
  const gram = new Float64Array(columns * columns);
  withScratch(() => {
    const step = roundUp(columns, 4);
    const sums = scratch(step * step);
    const batch = scratch(BATCH * step);
    for (let first = 0; first < rows; first += BATCH) {
      const count = Math.min(BATCH, rows - first);
      load(first, count, batch, step);
      addProducts(batch, count, step, sums);
    }
    for (let i = 0; i < columns; i++) {
      for (let j = 0; j <= i; j++) gram[i * columns + j] = gram[j * columns + i] = sums[i * step + j];
    }
  });
  return gram;
}

/** Tᵀ·T, for a table with rows of equal length. */
export function gramOf(table: ArrayLike<number>[]): Float64Array[] {
  const columns = table[0].length;
  const gram = gramOfBatches(table.length, columns, (first, count, batch, step) => {
    for (let row = 0; row < count; row++) batch.set(table[first + row], row * step);
  });
  return Array.from({ length: columns }, (_, row) => gram.subarray(row * columns, (row + 1) * columns));
}
