/** The shapes in which results are worded, once, for the terminal, the window and reports. */
import { formatCount, formatNumber } from '../format.ts';

export interface Fact {
  label: string;
  value: string;
  /** A few words that qualify the value. */
  detail?: string;
}

export interface Heading {
  label: string;
  numeric?: boolean;
  /** The label is the user's own word, which keeps its case and is no term of ours. */
  isName?: boolean;
  /** It tells the rows apart, so it stays in view where the table is too wide. */
  isKey?: boolean;
  /** Its entry in the glossary, where the label is not one. */
  term?: string;
}

export interface Column<Row> extends Heading {
  cell(row: Row, index: number): string;
  /** What qualifies the cell, such as its interval. */
  detail?(row: Row): string | undefined;
}

export interface Table {
  columns: Heading[];
  rows: string[][];
  /** In the shape of `rows`. */
  details?: (string | undefined)[][];
  note?: string;
}

/** `rest` says where the rows past `most` can be found. */
export function tableOf<Row>(
  columns: Column<Row>[],
  rows: readonly Row[],
  most = Infinity,
  rest = '',
): Table {
  const shown = rows.slice(0, most);
  return {
    columns,
    rows: shown.map((row, index) => columns.map(({ cell }) => cell(row, index))),
    details: shown.map((row) => columns.map(({ detail }) => detail?.(row))),
    ...(rows.length > most && {
      note: `The first ${formatCount(most)} of ${formatCount(rows.length)}. ${rest}`.trim(),
    }),
  };
}

/** The columns' indexes in runs that each fit the room, and each begin with the key columns. */
export function panelsOf(columns: Heading[], widths: number[], room: number): number[][] {
  const keys = [...columns.keys()].filter((at) => columns[at].isKey);
  const panels = [[...keys]];
  for (const at of columns.keys()) {
    if (columns[at].isKey) continue;
    const panel = panels.at(-1)!;
    const width = panel.reduce((sum, column) => sum + widths[column], widths[at]);
    if (width > room && panel.length > keys.length) panels.push([...keys, at]);
    else panel.push(at);
  }
  return panels;
}

/** Keeps trailing zeros, so that a column of figures lines up. */
export function formatAligned(value: number | null | undefined, digits = 4): string {
  const short = formatNumber(value, digits);
  const padded = value && !short.includes('e') ? value.toPrecision(digits) : short;
  return padded.includes('e') ? short : padded;
}

/** Such as "budget spent". */
export function statusWords(status: string): string {
  return status.replaceAll('-', ' ');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
