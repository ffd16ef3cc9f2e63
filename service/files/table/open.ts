import { inputError, type Warning } from '../../../core/errors.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { quote } from '../../../core/spec/parse.ts';
import { decodeText } from '../decode.ts';
import { readLimited } from '../read.ts';
import { walkBody } from './body.ts';
import { isNumber } from './cells.ts';
import { delimitedGrid } from './delimiter.ts';
import { isJson, jsonGrids } from './json-grid.ts';
import { findLayout, sampleOf, type Layout } from './layout.ts';
import { listOf, orOption, rowError } from './messages.ts';
import { MOST_COLUMNS } from './text-grid.ts';
import type { Grid, Reading, Row, RowVisitor, Table } from './types.ts';

/** A text file has one grid, a workbook one for each sheet, and JSON one for each list of objects. */
export interface DataFile {
  grids: Grid[];
  warnings: Warning[];
}

const ROWS_A_REPORT = 16_384;

/** Files that people take for tables, by their first bytes. */
const OTHER_FORMATS: [start: string, advice: string][] = [
  [
    '\xd0\xcf\x11\xe0',
    'is an old .xls workbook, or one with a password; save it as .xlsx without a password, or as CSV',
  ],
  ['\x1f\x8b', 'is compressed with gzip; unpack it first'],
  ['MATLAB 5.0 MAT-file', 'is a MATLAB .mat file; save the table as CSV with writetable or writematrix'],
  ['MATLAB 7.3 MAT-file', 'is a MATLAB .mat file; save the table as CSV with writetable or writematrix'],
  ['\x93NUMPY', 'is a NumPy .npy file; save the array as text with numpy.savetxt'],
  ['%PDF-', 'is a PDF document; export the table from its source as CSV or .xlsx'],
];

export function readDataBytes(path: string): Promise<Buffer> {
  return readLimited(path, LIMITS.dataFileBytes, 'data file');
}

/** The content decides the format, since a name such as results.xls often hides plain text. */
export async function openDataFile(bytes: Buffer, reading: Reading): Promise<DataFile> {
  const { label, options } = reading;
  const start = bytes.toString('latin1', 0, 32);
  if (start.startsWith('PK\x03\x04')) {
    const { workbookGrids } = await import('./workbook.ts');
    return { grids: workbookGrids(bytes, label), warnings: [] };
  }
  const other = OTHER_FORMATS.find(([mark]) => start.startsWith(mark));
  if (other) throw inputError(`${label} ${other[1]}`);
  const { text, guess } = await decodeText(bytes, label, options?.encoding);
  if (/^\s*(?:<[?!]|<html|<table)/i.test(text.slice(0, 200))) {
    throw inputError(`${label} holds HTML or XML, not a table; save it as CSV or .xlsx`);
  }
  const offer = orOption(reading, 'name its code page with --encoding');
  return {
    grids: isJson(text) ? jsonGrids(text, label) : [delimitedGrid(text, reading)],
    warnings: guess ? [{ ...guess, message: `${guess.message}${offer}.` }] : [],
  };
}

export function findTable({ grids, warnings }: DataFile, reading: Reading): Table {
  const grid = chooseSheet(grids, reading);
  const sample = sampleOf(grid);
  if (sample.length === 0) throw inputError(`${reading.label} is empty; it must hold a table of numbers`);
  const wide = sample.find(({ cells, fault }) => fault && cells.length > MOST_COLUMNS);
  if (wide?.fault) throw rowError(reading, wide.number, wide.fault);
  const layout = layoutOf(grid, sample, reading);
  const given = grid.names ? undefined : reading.options?.header;
  if (given && layout.headerRow === null) {
    throw inputError(
      `row ${given} of ${reading.label} is blank or too far down; give the row of the column names, or 0 for none`,
      'header',
    );
  }
  const table: Table = {
    reading,
    grid,
    names: layout.names,
    headerRow: layout.headerRow,
    warnings: [...warnings],
    walk(visit) {
      const watched = withProgress(visit, grid, reading);
      if (grid.names) grid.walk(watched);
      else walkBody(table, layout, watched);
    },
    warn(code, message) {
      if (!table.warnings.some((warning) => warning.code === code)) table.warnings.push({ code, message });
    },
  };
  if (layout.doubt) {
    const offer = orOption(reading, "give the header's row with --header (0 for none)");
    table.warn(
      'guessed-header',
      `${layout.doubt} If that is wrong, put one row of names at the top${offer}.`,
    );
  }
  return table;
}

function layoutOf({ names, delimiter }: Grid, rows: Row[], reading: Reading): Layout {
  if (!names) return findLayout(rows, reading, delimiter);
  return { names, headerRow: 0, isKnown: true, rows, firstRow: 1, numeric: [] };
}

function withProgress(visit: RowVisitor, grid: Grid, { progress }: Reading): RowVisitor {
  if (!progress) return visit;
  let [count, lastRow] = [0, 0];
  return (row) => {
    if (++count % ROWS_A_REPORT === 0) progress(row.number, (lastRow ||= grid.lastRow()));
    return visit(row);
  };
}

/** A guessed code page changes nothing where all the names in use are ASCII. */
export function dropIdleGuess({ warnings }: Table, names: string[]): void {
  const guess = warnings.findIndex(({ code }) => code === 'guessed-encoding');
  if (guess >= 0 && names.every((name) => /^\p{ASCII}*$/u.test(name))) warnings.splice(guess, 1);
}

function chooseSheet(grids: Grid[], reading: Reading): Grid {
  const namesOf = (some: Grid[]): string => listOf(some.map(({ sheet }) => quote(sheet)));
  const wanted = reading.options?.sheet;
  if (grids.length === 0) throw inputError(`${reading.label} has no sheets; it must hold a table of numbers`);
  if (wanted !== undefined) {
    if (grids[0].sheet === undefined)
      throw inputError(`${reading.label} is text and has no sheets; leave this out`, 'sheet');
    const grid =
      grids.find(({ sheet }) => sheet?.toLowerCase() === wanted.toLowerCase()) ?? grids[Number(wanted) - 1];
    if (grid) return grid;
    throw inputError(`${reading.label} has no sheet ${quote(wanted)}; it has ${namesOf(grids)}`, 'sheet');
  }
  if (grids.length === 1) return grids[0];
  const tables = grids
    .map((grid) => ({ grid, ...layoutOf(grid, sampleOf(grid), reading) }))
    .filter(({ rows }) => rows.filter(({ cells }) => cells.some(isNumber)).length > 1);
  if (tables.length <= 1) return tables[0]?.grid ?? grids[0];
  // In JSON, a tool describes its machine and settings in lists too.
  const known = tables.filter(({ grid }) => grid.names && reading.isHeader?.(grid.names));
  if (known.length === 1) return known[0].grid;
  const offer = orOption(reading, 'choose one with --sheet');
  throw inputError(
    `${reading.label} has tables of numbers in the sheets ${namesOf(tables.map(({ grid }) => grid))}; keep only one, or join them with a column that tells them apart${offer}`,
  );
}
