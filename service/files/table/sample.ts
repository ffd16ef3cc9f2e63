import type { Row, Table } from './types.ts';

/** Rows from all over a table, in its order. A small table is held whole. */
export interface Sample {
  rows: Row[];
  /** The share of the table's rows that it holds. */
  share: number;
}

/** So many rows at the top are always kept, for patterns that only neighbours show. */
export const FIRST_ROWS = 100;
const LOT_BITS = 29;
const MOST_CELLS = 40_000;

export function createSampler(width: number): { add(row: Row): void; sample(): Sample } {
  const most = FIRST_ROWS + Math.ceil(MOST_CELLS / Math.min(Math.max(width, 4), 1000));
  let kept: [lot: number, row: Row][] = [];
  let unfilled = Array.from({ length: width }, (_, column) => column);
  let count = 0;
  let threshold = 2 ** LOT_BITS;
  return {
    add(row) {
      // A fixed stride would fall in step with designs that take turns.
      const mixed = Math.imul(count, 0x9e3779b1);
      let lot = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> (32 - LOT_BITS);
      if (count++ < FIRST_ROWS) lot = 0;
      // A column that is filled only here and there must not pass for empty.
      if (unfilled.length > 0 && unfilled.some((column) => (row.cells[column] ?? '') !== '')) {
        unfilled = unfilled.filter((column) => (row.cells[column] ?? '') === '');
        lot = 0;
      }
      if (lot >= threshold) return;
      // A copy, or V8 would learn that rows live long, and put every later one where it is slow to collect.
      if (kept.push([lot, { number: row.number, cells: row.cells.slice() }]) < most + width) return;
      threshold = Math.max(1, threshold >> 1);
      kept = kept.filter(([other]) => other < threshold);
    },
    sample: () => ({ rows: kept.map(([, row]) => row), share: kept.length / Math.max(1, count) }),
  };
}

export function sampleRows(table: Table): Sample {
  const sampler = createSampler(table.names.length);
  table.walk((row) => sampler.add(row));
  return sampler.sample();
}
