import { quote } from '../../../core/spec/parse.ts';
import { isNoResult, plainNumberIn, readingsOf, type Mark, type Readings } from './cells.ts';
import { cellError, columnLabel, orOption } from './messages.ts';
import type { Cell, Row, Table } from './types.ts';

/** The number in a cell, or NaN where the cell is blank or says that there is no result. Other text is refused. */
export type NumberReader = (row: Row, column: number) => number;

const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;
const OFFER = 'set the decimal mark with --decimal point or --decimal comma';

/**
 * `1,234` and `1.234` each have two readings. The other numbers in `columns` settle which:
 * `0,5` or `1.234,5` can only have a decimal comma.
 */
export function createNumberReader(table: Table, columns: readonly number[]): NumberReader {
  const chosen = table.reading.options?.decimal;
  const given: Mark | undefined = chosen && (chosen === 'point' ? '.' : ',');
  /** The decimal mark to use for a cell with two readings, by the mark that the cell holds. */
  const settled: Partial<Record<Mark, Mark>> = given ? { '.': given, ',': given } : {};

  function read(cell: string, row: Row, column: number): number {
    const readings = readingsOf(cell);
    const only = onlyMarkOf(readings);
    if (only && given && only !== given) {
      const message = `${quote(cell)} has a decimal ${MARK_NAMES[only]}, but the decimal mark is set to ${chosen}; mend the cell or the setting`;
      throw cellError(table, row.number, column, message);
    }
    if (!only && Number.isNaN(readings['.'])) {
      if (cell === '' || isNoResult(cell)) return NaN;
      throw cellError(table, row.number, column, describeText(cell));
    }
    if (cell.endsWith('%')) {
      const place = `Row ${row.number}, column ${columnLabel(table, column)}`;
      table.warn(
        'percentages',
        `${place} holds ${quote(cell)}. Percentages were read as shares: 5% is 0.05.`,
      );
    }
    if (only || readings['.'] === readings[',']) return readings[only ?? '.'];
    const held = markIn(cell);
    return readings[(settled[held] ??= settle(table, columns, row, column))];
  }

  return (row, column) => {
    const cell = row.cells[column] ?? '';
    if (typeof cell === 'number') return Number.isFinite(cell) ? cell : NaN;
    const mayBeGrouped = settled['.'] !== '.' && (given !== undefined || cell[cell.length - 4] === '.');
    const plain = mayBeGrouped ? NaN : plainNumberIn(cell);
    const value = Number.isNaN(plain) ? read(cell, row, column) : plain;
    return Number.isFinite(value) ? value : NaN;
  };
}

function markIn(cell: Cell): Mark {
  return /[,，]/.test(String(cell)) ? ',' : '.';
}

function onlyMarkOf(readings: Readings): Mark | undefined {
  if (Number.isNaN(readings['.']) === Number.isNaN(readings[','])) return undefined;
  return Number.isNaN(readings['.']) ? ',' : '.';
}

function describeText(cell: string): string {
  if (cell.startsWith('=')) {
    return `the formula ${quote(cell)} has no saved result; open the file in a spreadsheet and save it again`;
  }
  if (/^\d{4}-\d\d-\d\d/.test(cell)) {
    return `${quote(cell)} is a date, perhaps a number that a spreadsheet took for one; type the number again`;
  }
  return `${quote(cell)} is not a number; write a bare number such as -1.5, or NaN where there is no result`;
}

function settle(table: Table, columns: readonly number[], row: Row, column: number): Mark {
  const cell = String(row.cells[column]);
  const held = markIn(cell);
  const other = held === '.' ? ',' : '.';
  const shown = new Set<Mark>();
  // Whole numbers in the hundreds beside 1.070 suggest that it is a thousand and seventy.
  let hasHundreds = false;
  table.walk(({ cells }) => {
    for (const index of columns) {
      const text = cells[index];
      const mark = typeof text === 'string' && /[.,]/.test(text) && onlyMarkOf(readingsOf(text));
      if (mark) shown.add(mark);
    }
    hasHundreds ||= /^-?\d{3}$/.test(String(cells[column]));
    return !shown.has(held);
  });
  if (shown.size === 1) return shown.has(held) ? held : other;
  const { delimiter } = table.grid;
  const readings = readingsOf(cell);
  const doubt = `${quote(cell)} is ambiguous: it could be ${readings[held]} or ${readings[other]}`;
  if (held === '.' && delimiter === ',' && shown.size === 0) return held;
  if (shown.size === 0 && !hasHundreds && (held === '.' || delimiter === ';')) {
    // Semicolons come from countries that write a decimal comma and a thousands point.
    if (delimiter === ';') {
      const fix = `If that is wrong, save the numbers without thousands separators${orOption(table.reading, OFFER)}.`;
      table.warn(
        'guessed-decimal',
        `In row ${row.number}, ${doubt}. It was read as ${readings[held]}. ${fix}`,
      );
    }
    return held;
  }
  const cause = shown.size ? ', as the file mixes decimal points and commas' : '';
  const fix = `save the numbers with a decimal point and no thousands separators${orOption(table.reading, OFFER)}`;
  throw cellError(table, row.number, column, `${doubt}${cause}; ${fix}`);
}
