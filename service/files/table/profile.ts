import { LIMITS } from '../../../core/spec/limits.ts';
import { isNoResult, isNumber, keyOf } from './cells.ts';
import { FIRST_ROWS, sampleRows, type Sample } from './sample.ts';
import type { Cell, Table } from './types.ts';

/** What a column holds, in a sample of the table's rows. */
export interface Profile {
  index: number;
  name: string;
  key: string;
  numbers: number;
  texts: number;
  /** Cells such as NaN. */
  noResults: number;
  /** How often a filled cell differs from the one before. */
  changes: number;
  /** The different cells, up to a cap. */
  distinct: Set<Cell>;
  isWhole: boolean;
  /** 0, 1, 2, … or 1, 2, 3, … */
  isCounting: boolean;
}

/** Names of columns that number the rows, and names that do so only when the column counts. */
const INDEX =
  /^(?:unnamed\d+|rownames?|row|index|idx|id|seed|(?:run|rep|replicate|replication|trial|sample|point|obs|observation|iteration|iter)(?:no|nr|id|number|index)?)$/;
const COUNTER = /^(?:|i|k|n|no|nr|num|number|step|runs|column1)$/;

export function profileColumns(table: Table, { rows }: Sample = sampleRows(table)): Profile[] {
  const profiles = table.names.map((name, index): Profile => ({
    index,
    name,
    key: keyOf(name),
    numbers: 0,
    texts: 0,
    noResults: 0,
    changes: 0,
    distinct: new Set(),
    isWhole: true,
    isCounting: true,
  }));
  const previous: Cell[] = [];
  const mostDistinct = Math.max(20, Math.min(LIMITS.designs + 1, 1_000_000 / profiles.length));
  rows.forEach(({ cells }, place) => {
    for (let index = Math.min(cells.length, profiles.length) - 1; index >= 0; index--) {
      const [cell, profile] = [cells[index], profiles[index]];
      if (cell === '') continue;
      if (isNumber(cell)) {
        profile.numbers++;
        profile.isWhole &&= Number.isInteger(Number(cell));
      } else if (isNoResult(cell)) profile.noResults++;
      else profile.texts++;
      const before = previous[index];
      if (place < FIRST_ROWS)
        profile.isCounting &&=
          before === undefined
            ? Number(cell) === 0 || Number(cell) === 1
            : Number(cell) === Number(before) + 1;
      if (before !== undefined && cell !== before) profile.changes++;
      if (profile.distinct.size < mostDistinct) profile.distinct.add(cell);
      previous[index] = cell;
    }
  });
  return profiles;
}

export function holdsNumbers({ numbers, texts, noResults }: Profile): boolean {
  return numbers > 0 ? numbers >= texts : noResults > 0 && texts === 0;
}

/** Row numbers and seeds, as R, pandas and people add them. */
export function isIndex({ index, name, key, isWhole, isCounting, numbers }: Profile, table: Table): boolean {
  if (table.headerRow === null || !isWhole) return false;
  if (INDEX.test(key)) return true;
  if (name === '') return table.names.slice(0, index).every((before) => before === '');
  // R calls a column of row names X or ...1 when it reads one back.
  const isFromR = name === '...1' || (name === 'X' && !table.names.includes('Y'));
  return (isFromR || COUNTER.test(key)) && isCounting && numbers > 2;
}
