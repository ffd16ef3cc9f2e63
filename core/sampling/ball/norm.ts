import { columnMeasurer, divideColumns, newSheet, raise, type Sheet } from '../kernels/sheet.ts';
import { scratch } from '../kernels/workspace.ts';

/** Gives one number for each column of a sheet, in a scratch array that the next call overwrites. */
export type ColumnMeasure = (sheet: Sheet) => Float64Array;

/** Σ|x|^power. It takes scratch memory. */
export function powerSums(power: number, rows: number, width: number): ColumnMeasure {
  const measure = columnMeasurer(width);
  if (power === 1) return (sheet) => measure(sheet).sums;
  if (power === 2) return (sheet) => measure(sheet).squares;
  const powers = newSheet(rows, width);
  return (sheet) => {
    raise(sheet.cells, power, powers.cells);
    return measure(powers).sums;
  };
}

/**
 * The ℓp norm. Powers of very large or small numbers leave the range of a double, so unless the caller knows
 * that they are `tame`, each column is first divided by its largest size. It takes scratch memory.
 */
export function norms(p: number, rows: number, width: number, tame: boolean): ColumnMeasure {
  const measure = columnMeasurer(width);
  if (p === Infinity || rows === 1) return (sheet) => measure(sheet).peaks;
  const sumsOf = powerSums(p, rows, width);
  const direct: ColumnMeasure = (sheet) => {
    const sums = sumsOf(sheet);
    if (p !== 1) raise(sums, 1 / p, sums);
    return sums;
  };
  if (tame || p === 1) return direct;
  const scaled = newSheet(rows, width);
  return (sheet) => {
    const { peaks } = measure(sheet);
    for (let column = 0; column < width; column++) peaks[column] ||= 1;
    divideColumns(sheet, peaks, scaled);
    const result = direct(scaled);
    for (let column = 0; column < width; column++) result[column] *= peaks[column];
    return result;
  };
}

/** The length of the norm's gradient at x/‖x‖, given each column's norm. It takes scratch memory. */
export function gradientLengths(
  p: number,
  rows: number,
  width: number,
): (sheet: Sheet, norms: Float64Array) => Float64Array {
  const sumsOf = powerSums(2 * p - 2, rows, width);
  const scaled = newSheet(rows, width);
  const lengths = scratch(width);
  return (sheet, sheetNorms) => {
    divideColumns(sheet, sheetNorms, scaled);
    const sums = sumsOf(scaled);
    for (let column = 0; column < width; column++) lengths[column] = Math.sqrt(sums[column]);
    return lengths;
  };
}
