import { cleanName } from './cells.ts';
import {
  commentedHeader,
  guessHeader,
  isNumberedHeader,
  namesOf,
  withoutPreamble,
  withoutTitles,
} from './header.ts';
import { filledIn, isData, isNumberedName, isUnits, numericColumns, recursIn, widthOf } from './row-kinds.ts';
import { stackHeader } from './stacked-header.ts';
import type { Grid, Reading, Row } from './types.ts';

/** Where the table lies among titles and notes. */
export interface Layout {
  names: string[];
  header?: Row;
  headerRow: number | null;
  /** Whether the caller recognised the header's names. */
  isKnown: boolean;
  /** The data rows within the sample. */
  rows: Row[];
  firstRow: number;
  /** Whether each column mostly holds numbers. */
  numeric: boolean[];
  /** What is uncertain about the header, as a sentence. */
  doubt?: string;
}

export function sampleOf(grid: Grid): Row[] {
  const sample: Row[] = [];
  let [rows, cells] = [0, 0];
  grid.walk((row) => {
    // Of a long run of comments only the last can be a header.
    if (row.isComment && sample.length > 200 && sample.at(-1)?.isComment) sample.pop();
    sample.push(row);
    if (!row.isComment) [rows, cells] = [rows + 1, cells + row.cells.length];
    return rows < 300 && (rows < 10 || cells < 20_000);
  });
  return sample;
}

export function findLayout(sample: Row[], reading: Reading, delimiter?: string): Layout {
  // `#1` in a row with numbers is a design's name, not a comment.
  const rows = sample.filter((row) => !row.isComment || isNumberedName(row));
  const known = rows.find(({ cells }) => cells.length > 1 && reading.isHeader?.(cells.map(cleanName)));
  const main = known ? rows.slice(rows.indexOf(known) + 1) : withoutPreamble(rows);
  const numeric = numericColumns(main);
  const given = reading.options?.header;
  let header =
    given === undefined
      ? (known ?? guessHeader(main, numeric, reading))
      : sample.find((row) => row.number === given);
  let body = header ? rows.filter(({ number }) => number > header!.number) : withoutTitles(rows, numeric);
  let doubt: string | undefined;
  if (given === undefined && !header && body.length) {
    header = commentedHeader(sample, body[0]);
    if (!header && isNumberedHeader(body, reading.namesMayBeNumbers ? [0, 1] : [0])) {
      [header, body] = [body[0], body.slice(1)];
      if (header.cells[0] !== '')
        doubt = `Row ${header.number} holds only numbers, and was taken for the header.`;
    }
  } else if (given === undefined && header && !known) {
    const above = rows[rows.indexOf(header) - 1];
    if (above?.number === header.number - 1 && filledIn(above) >= Math.max(2, filledIn(header))) {
      doubt = `Row ${header.number} was taken for the header, and row ${above.number} for a title.`;
    }
  }
  const lost =
    given === undefined &&
    header &&
    rows.find((row) => row.number < header.number && recursIn(body, row, numeric));
  if (lost && isData(lost, numeric))
    doubt = `Row ${lost.number} looks like data, but stands above the header and was left out.`;
  const stacked = header && stackHeader(rows[rows.indexOf(header) - 1], header, body, numeric);
  if (stacked) [body, doubt] = [stacked.body, undefined];
  if (header && body.length > 1 && isUnits(body[0]) && !recursIn(body.slice(1), body[0], numeric))
    body = body.slice(1);
  const names =
    stacked?.names ?? (header ? namesOf(header, body, delimiter) : Array<string>(widthOf(body)).fill(''));
  const firstRow = body[0]?.number ?? (sample.at(-1)?.number ?? 0) + 1;
  return {
    names,
    header,
    headerRow: header?.number ?? null,
    isKnown: !!known,
    rows: body,
    firstRow,
    numeric,
    doubt,
  };
}
