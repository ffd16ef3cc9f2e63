import Grid from 'cli-table3';
import { panelsOf, type Fact, type Heading, type Table } from '../../core/describe/facts.ts';
import type { Warning } from '../../core/errors.ts';
import { printable } from './text.ts';

const BORDERS = [
  'top',
  'top-mid',
  'top-left',
  'top-right',
  'bottom',
  'bottom-mid',
  'bottom-left',
  'bottom-right',
];
const NO_LINES = Object.fromEntries(
  [...BORDERS, 'left', 'left-mid', 'mid', 'mid-mid', 'right', 'right-mid', 'middle'].map((name) => [
    name,
    '',
  ]),
);
const GAP = 2;
const LEAST_WIDTH = 40;

/** A file or a pipe has no width, so a row stays one line there. */
function terminalWidth(): number {
  return Math.max(LEAST_WIDTH, process.stdout.columns || Number(process.env.COLUMNS) || Infinity);
}

function gridOf(columns: Heading[], rows: string[][]): InstanceType<typeof Grid> {
  const grid = new Grid({
    head: columns.map(({ label }) => label),
    colAligns: columns.map(({ numeric }) => (numeric ? 'right' : 'left')),
    chars: NO_LINES,
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': GAP },
  });
  for (const row of rows) grid.push(row);
  return grid;
}

const textOf = (grid: InstanceType<typeof Grid>): string => grid.toString().replace(/ +$/gm, '');

/** Aligned columns. A heading that starts with ">" aligns its column to the right. */
export function formatTable(headings: string[], rows: string[][]): string {
  const columns = headings.map((heading) => ({
    label: printable(heading.replace(/^>/, '')),
    numeric: heading.startsWith('>'),
  }));
  return textOf(
    gridOf(
      columns,
      rows.map((row) => row.map((cell) => printable(cell))),
    ),
  );
}

/** Columns that do not fit go on below, beside the key columns again. Long text wraps, and nothing is cut. */
export function layOut(table: Table, width = terminalWidth()): string {
  const cellOf = (text: string, { isKey, numeric }: Heading): string =>
    wrapped(printable(text), numeric ? width / 2 : isKey ? width * 0.4 : width * 0.45);
  const columns = table.columns.map((column) => ({
    ...column,
    label: cellOf(column.isName ? column.label : inLowerCase(column.label), column),
  }));
  const rows = table.rows.map((row, index) =>
    row.map((cell, at) => {
      const detail = table.details?.[index][at];
      return cellOf(detail ? `${cell} (${detail})` : cell, columns[at]);
    }),
  );
  const part = (indexes: number[]): InstanceType<typeof Grid> =>
    gridOf(
      indexes.map((at) => columns[at]),
      rows.map((row) => indexes.map((at) => row[at])),
    );
  const widths = columns.map((_, at) => part([at]).width);
  return paragraphs(
    ...panelsOf(columns, widths, width + GAP).map((panel) => textOf(part(panel))),
    table.note,
  );
}

/** Breaks at spaces, and inside a word only where that is longer than a line. */
function wrapped(text: string, width: number): string {
  const most = Math.floor(width);
  if (text.length <= most) return text;
  return text.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{1,${most}}`, 'gu'))?.join('\n') ?? '';
}

/** A terminal's headings are in lower case, but for abbreviations such as RMS. */
function inLowerCase(label: string): string {
  return label.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());
}

/** Facts on one line. */
export function formatFacts(facts: Fact[]): string {
  const texts = facts.map(
    ({ label, value, detail }) => `${inLowerCase(label)} ${value}${detail ? ` (${detail})` : ''}`,
  );
  return printable(texts.join(' · '));
}

export function formatWarnings(warnings: Warning[]): string {
  return warnings.map(({ code, message }) => printable(`Warning (${code}): ${message}`)).join('\n');
}

export function paragraphs(...parts: (string | false | undefined | null)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
