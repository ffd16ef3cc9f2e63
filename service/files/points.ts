import { basename } from 'node:path';
import { inputError, type Warning } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { quote } from '../../core/spec/parse.ts';
import { NumberList } from './number-list.ts';
import { cellError, columnLabel, listOf } from './table/messages.ts';
import { createNumberReader } from './table/number-reader.ts';
import { dropIdleGuess, findTable, openDataFile, readDataBytes } from './table/open.ts';
import { holdsNumbers, isIndex, profileColumns } from './table/profile.ts';
import type { Reading, Table } from './table/types.ts';

export interface PointTable {
  dimension: number;
  /** Row by row. */
  points: Float64Array;
  /** The header's names, or x1, x2, … where there is none. */
  columns: string[];
  warnings: Warning[];
}

/** A table with a point in each row, with or without a header. Index columns and columns of text are left out. */
export async function readPoints(path: string): Promise<PointTable> {
  const reading: Reading = { label: basename(path) };
  const table = findTable(await openDataFile(await readDataBytes(path), reading), reading);
  const columns = coordinateColumns(table);
  const read = createNumberReader(table, columns);
  const points = new NumberList();
  table.walk((row) => {
    for (const column of columns) {
      const value = read(row, column);
      if (Number.isNaN(value)) {
        const found = row.cells[column] ? `got ${quote(row.cells[column])}` : 'but the cell is empty';
        throw cellError(
          table,
          row.number,
          column,
          `a point needs a finite number, ${found}; fill it in or remove the row`,
        );
      }
      points.push(value);
    }
  });
  const names = columns.map((column, at) => table.names[column] || `x${at + 1}`);
  dropIdleGuess(table, names);
  warnOfOrder(table, names);
  return {
    dimension: columns.length,
    points: points.toArray(),
    columns: names,
    warnings: table.warnings,
  };
}

function warnOfOrder(table: Table, names: string[]): void {
  const sorted = names.toSorted(new Intl.Collator('en', { numeric: true }).compare);
  if (
    names.every((name) => /^(?:[xyz]|x\d+)$/i.test(name)) &&
    names.some((name, at) => name !== sorted[at])
  ) {
    table.warn('column-order', `The coordinates were taken in the order of the columns: ${listOf(names)}.`);
  }
}

function coordinateColumns(table: Table): number[] {
  const { label } = table.reading;
  const profiles = profileColumns(table);
  const columns = profiles.filter((profile) => holdsNumbers(profile) && !isIndex(profile, table));
  if (columns.length === 0) throw inputError(`${label} has no column of numbers; put a point in each row`);
  if (columns.length > LIMITS.dimension) {
    const limit = `past the limit of ${formatCount(LIMITS.dimension)} dimensions`;
    throw inputError(
      `${label} has ${formatCount(columns.length)} columns of numbers, ${limit}; put a point in each row`,
    );
  }
  const unused = profiles.filter((profile) => !holdsNumbers(profile) && (profile.name || profile.texts > 0));
  if (unused.length) {
    const names = listOf(unused.map(({ index }) => columnLabel(table, index)));
    table.warn('unused-columns', `Columns of ${label} that hold no numbers were left out: ${names}.`);
  }
  return columns.map(({ index }) => index);
}
