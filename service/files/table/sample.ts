import type { Row, Table } from './types.ts';

/** Rows from all over a table, in its order. A small table is held whole. */
export interface Sample {
  rows: Row[];
  /** The share of the table's rows that it holds. */
  share: number;
}

/** So many rows at the top are always kept, for patterns that only neighbours show. */
export const FIRST_ROWS = 100;
const MOST_CELLS = 120_000;

export function createSampler(width: number): { add(row: Row): void; sample(): Sample } {
  const most = FIRST_ROWS + Math.ceil(MOST_CELLS / Math.min(Math.max(width, 4), 1000));
  let kept: [lot: number, row: Row][] = [];
  let unfilled = Array.from({ length: width }, (_, column) => column);
  let [count, threshold] = [0, 2 ** 32];
  return {
    add(row) {
      // A fixed stride would fall in step with designs that take turns.
      let lot = Math.imul(count, 0x9e3779b1);
      lot = Math.imul(lot ^ (lot >>> 15), 0x85ebca6b) >>> 0;
      if (count++ < FIRST_ROWS) lot = 0;
      // A column that is filled only here and there must not pass for empty.
      if (unfilled.length > 0 && unfilled.some((column) => (row.cells[column] ?? '') !== '')) {
        unfilled = unfilled.filter((column) => (row.cells[column] ?? '') === '');
        lot = 0;
      }
      if (lot >= threshold || kept.push([lot, row]) < most + width) return;
      threshold /= 2;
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
