import { lender, roundUp, scratch, scratchCopy, scratchPairs, withScratch, workspace } from './workspace.ts';

/**
 * A few points side by side in scratch memory: coordinate `row` of point `column` is `cells[row * width + column]`.
 * In this form one SIMD instruction serves two points, whatever the dimension.
 */
export interface Sheet {
  cells: Float64Array;
  rows: number;
  width: number;
  /** Room for what `loadSheet` subtracts. */
  origin: Float64Array;
}

/** A sheet or two should stay in the first-level cache. */
const SHEET_NUMBERS = 1024;

/** An odd number of cache lines, so that the rows do not compete for the same cache sets. */
export function sheetWidth(rows: number): number {
  return 8 * Math.max(3, Math.floor(SHEET_NUMBERS / 8 / rows) | 1);
}

export function newSheet(rows: number, width: number): Sheet {
  // The kernels work on up to four rows at once.
  return {
    cells: scratch(roundUp(rows, 4) * width).subarray(0, rows * width),
    rows,
    width,
    origin: scratch(rows + 1),
  };
}

/** Some rows of a sheet, sharing its memory. */
export function rowsOf({ cells, width, origin }: Sheet, first: number, rows: number): Sheet {
  return { cells: cells.subarray(first * width, (first + rows) * width), rows, width, origin };
}

/** Per column: the sum of the sizes, the sum of the squares, and the largest size. */
export interface ColumnSizes {
  sums: Float64Array;
  squares: Float64Array;
  peaks: Float64Array;
}

/** Each call of the measurer overwrites what the last one returned. */
export function columnMeasurer(width: number): (sheet: Sheet) => ColumnSizes {
  const { measureColumns } = workspace().kernels;
  const sizes = { sums: scratch(width), squares: scratch(width), peaks: scratch(width) };
  const [sums, squares, peaks] = [sizes.sums.byteOffset, sizes.squares.byteOffset, sizes.peaks.byteOffset];
  return ({ cells, rows }) => {
    measureColumns(cells.byteOffset, rows, 8 * width, sums, squares, peaks);
    return sizes;
  };
}

export function divideColumns(from: Sheet, by: Float64Array, to: Sheet): void {
  workspace().kernels.divideColumns(
    from.cells.byteOffset,
    to.cells.byteOffset,
    from.rows,
    8 * from.width,
    by.byteOffset,
  );
}

/** Divides one scratch array by another, in place. */
export function divide(numbers: Float64Array, by: Float64Array): void {
  workspace().kernels.divideColumns(
    numbers.byteOffset,
    numbers.byteOffset,
    1,
    numbers.byteLength,
    by.byteOffset,
  );
}

/**
 * |x|^exponent for scratch arrays of even length, which may be the same array. The relative error is a few units in
 * the last place, times the logarithm of the result. Subnormal numbers count as about 2^−1023.
 */
export function raise(from: Float64Array, exponent: number, to: Float64Array): void {
  const { squareRoots, log2, exp2 } = workspace().kernels;
  if (exponent === 0.5) return squareRoots(from.byteOffset, to.byteOffset, from.byteLength);
  log2(from.byteOffset, to.byteOffset, from.byteLength);
  exp2(to.byteOffset, from.byteLength, exponent, 0);
}

/** exp(−rate × |x|) in place, for a scratch array of even length. */
export function decay(numbers: Float64Array, rate: number): void {
  workspace().kernels.exp2(numbers.byteOffset, numbers.byteLength, -rate * Math.LOG2E, 1);
}

/** Copies points from the index `first` into the sheet, as (x − origin)/unit. Returns how many there were. */
export function loadSheet(
  sheet: Sheet,
  points: Float64Array,
  first: number,
  origin: ArrayLike<number>,
  unit = 1,
): number {
  const { cells, rows, width } = sheet;
  const count = Math.min(width, points.length / rows - first);
  sheet.origin.set(origin);
  const from = lender(points)(first * rows, count * rows);
  workspace().kernels.readPoints(from, cells.byteOffset, rows, 8 * width, sheet.origin.byteOffset);
  // The columns past the last point must not hold stray bits, which may be slow to work on.
  for (let row = 0; count < width && row < rows; row++) cells.fill(0, row * width + count, (row + 1) * width);
  if (unit !== 1) for (let at = 0; at < cells.length; at++) cells[at] /= unit;
  return count;
}

/**
 * Loads points of the plane as lower × (x − origin), with each one's length, in one pass. The loader returns how many
 * there were, and leaves the columns past them undefined.
 */
export function planeLoader(
  { cells, width }: Sheet,
  lengths: Float64Array,
  lower: number[][],
  origin: number[],
): (points: Float64Array, first: number) => number {
  const { readPlane } = workspace().kernels;
  const map = scratchPairs([lower[0][0], lower[1][0], lower[1][1], ...origin]).byteOffset;
  const [upper, levels] = [cells.byteOffset, lengths.byteOffset];
  return (points, first) => {
    const count = Math.min(width, points.length / 2 - first);
    readPlane(lender(points)(2 * first, 2 * count), 8 * count, map, upper, upper + 8 * width, levels);
    return count;
  };
}

/** How many of the first `count` numbers of a scratch array do not lie from `low` to `high`. */
export function countOutside(numbers: Float64Array, count: number, low: number, high: number): number {
  const paired = count & ~1;
  const within = paired && workspace().kernels.countWithin(numbers.byteOffset, 8 * paired, low, high);
  return count - within - Number(paired < count && numbers[paired] >= low && numbers[paired] <= high);
}

/** Marks, in place of a scale, a column that gives no point. */
export const REJECTED = -1;

/** Columns that `next` fills again and again. Each gives the point origin + scale × column. */
export interface Candidates {
  sheet: Sheet;
  scales: Float64Array;
  mayReject?: boolean;
  next(): void;
}

/** Fills `points`, and returns how many columns that took. `start` may ask for scratch arrays. */
export function collectPoints(
  points: Float64Array,
  origin: ArrayLike<number>,
  start: () => Candidates,
): number {
  return withScratch(() => {
    const { sheet, scales, mayReject, next } = start();
    const { cells, rows, width } = sheet;
    const { writePoints } = workspace().kernels;
    const shifts = scratchCopy(origin);
    const staged = scratch(rows * width + 1).subarray(0, rows * width);
    let filled = 0;
    let used = 0;
    while (filled < points.length) {
      next();
      if (!mayReject && points.length - filled >= staged.length) {
        writePoints(
          cells.byteOffset,
          staged.byteOffset,
          rows,
          8 * width,
          scales.byteOffset,
          shifts.byteOffset,
        );
        points.set(staged, filled);
        filled += staged.length;
        used += width;
        continue;
      }
      for (let column = 0; column < width && filled < points.length; column++, used++) {
        const scale = scales[column];
        if (scale === REJECTED) continue;
        for (let row = 0; row < rows; row++)
          points[filled++] = shifts[row] + scale * cells[row * width + column];
      }
    }
    return used;
  });
}
