import { plural } from '../../../core/format.ts';
import { quote } from '../../../core/spec/parse.ts';
import { cleanName, isNumber, isText, keyOf } from './cells.ts';
import type { Layout } from './layout.ts';
import { listOf, orOption, rowError } from './messages.ts';
import { isNumberedName } from './row-kinds.ts';
import { GAPS, SPACES } from './text-grid.ts';
import type { Cell, Row, RowVisitor, Table } from './types.ts';

const TOTAL =
  /^(?:(?:grand|sub) ?)?(?:totals?|totale|sum|summe|somme|suma|gesamt|overall|итого|合计|合計)[:.]?$/i;
const STATISTIC =
  /^(?:mean|average|avg|median|mittelwert|moyenne|sd|std|std?\.? ?dev|standard deviation|var|variance|rms|min|max|minimum|maximum|count|n)[:.]?$/i;
const MOST_FOOTERS = 20;

/** Visits the data rows: not comments, repeats of the header, or the totals and notes below the table. */
export function walkBody(table: Table, layout: Layout, visit: RowVisitor): void {
  const isRepeatedHeader = createHeaderTest(layout);
  const footerLabelOf = createFooterTest(layout);
  /** Rows that are footers unless more data follows, and the labels that proved to be data. */
  let held: Row[] = [];
  const dataLabels = new Set<Cell>();
  let previous: Row | undefined;
  let isStopped = false;

  function pass(row: Row): boolean {
    checkCells(table, layout, row);
    previous = row;
    isStopped = visit(row) === false;
    return !isStopped;
  }

  table.grid.walk((row) => {
    if (row.number < layout.firstRow) return true;
    if (row.isComment && (layout.numeric[0] || !isNumberedName(row))) return warnIfData(table, row);
    if (isRepeatedHeader(row)) return true;
    const label = footerLabelOf(row, previous, held.length > 0);
    if (label !== undefined && !dataLabels.has(label) && held.length < MOST_FOOTERS) {
      if (!held.some((footer) => labelOf(footer) === label)) return held.push(row) > 0;
    }
    if (held.length) {
      const data = held;
      held = [];
      for (const early of data) dataLabels.add(labelOf(early));
      if (!data.every(pass)) return false;
    }
    return pass(row);
  });
  if (held.length && !isStopped) {
    const rows = listOf(held.map((row) => `row ${row.number} (${quote(labelOf(row))})`));
    table.warn('footer', `Left out as totals or notes below the table: ${rows}.`);
  }
}

function labelOf({ cells }: Row): Cell {
  return cells[0] !== '' ? cells[0] : (cells.find((cell) => cell !== '') ?? '');
}

function warnIfData(table: Table, { cells, number }: Row): true {
  if (cells.length === table.names.length && cells.length > 1 && isNumber(cells[cells.length - 1])) {
    const fix = 'If it is data, put its first cell in double quotes.';
    table.warn(
      'comment',
      `Row ${number} starts with ${quote(cells[0])} and was left out as a comment. ${fix}`,
    );
  }
  return true;
}

/** Files joined end to end repeat the header. A header of bare numbers cannot be told from data. */
function createHeaderTest({ header }: Layout): (row: Row) => boolean {
  const names = header?.cells.map((cell) => cleanName(cell).toLowerCase()) ?? [];
  const telling = names.findLastIndex(isText);
  if (telling < 0) return () => false;
  const { length } = String(header?.cells[telling]);
  return ({ cells }) =>
    (cells[telling] as string | undefined)?.length === length &&
    names.every(
      (name, column) =>
        name === String(cells[column] ?? '').toLowerCase() ||
        name === cleanName(cells[column] ?? '').toLowerCase(),
    );
}

function createFooterTest({
  rows,
  numeric,
  names,
}: Layout): (row: Row, previous: Row | undefined, isBelowNote: boolean) => Cell | undefined {
  const labels = rows.map(labelOf);
  const repeated = new Set(labels.filter((label, index) => labels.indexOf(label) < index));
  // Where each row names its own design, a design may well be called "median".
  const isRowPerName = repeated.size === 0 && !numeric[names.findIndex(Boolean)] && !numeric[0];
  const hasRunCounts = names.some((name) => keyOf(name) === 'runs');
  return (row, previous, isBelowNote) => {
    const label = labelOf(row);
    // Most rows leave here, which keeps a long table quick.
    if (typeof label === 'number' || repeated.has(label) || /^[-+.\d]/.test(label)) return undefined;
    if (!previous || label === labelOf(previous)) return undefined;
    if (TOTAL.test(label) || (!isRowPerName && !hasRunCounts && STATISTIC.test(label))) return label;
    // Such as the line that ends the output of `go test`.
    if (isBelowNote && row.cells.length < names.length - 1 && isText(label)) return label;
    const isAlone = row.cells.every((cell) => cell === '' || cell === label);
    return isAlone && isText(label) && (names.length > 1 || label.includes(' ')) ? label : undefined;
  };
}

function checkCells(
  { reading, names, grid }: Table,
  { headerRow }: Layout,
  { cells, number, fault }: Row,
): void {
  if (fault) throw rowError(reading, number, fault);
  const { delimiter } = grid;
  const isSpaced = delimiter === SPACES || delimiter === GAPS;
  const last = cells.length - 1;
  if (!delimiter || (cells.length === names.length && (names[last] !== '' || headerRow === null))) return;
  const filled = cells.findLastIndex((cell) => cell !== '') + 1;
  // An unquoted decimal comma spills digits into the next column.
  const spills =
    delimiter === ',' &&
    headerRow !== null &&
    filled > 1 &&
    !names[filled - 1] &&
    !!names[filled - 2] &&
    /^-?\d+,\d+$/.test(`${cells[filled - 2]},${cells[filled - 1]}`);
  if (filled <= names.length && !spills && !(isSpaced && cells.length < names.length)) return;
  const width = headerRow === null ? names.length : names.findLastIndex(Boolean) + 1;
  const counts = `it has ${plural(filled, 'cell')} where the table has ${plural(width, 'column')}`;
  let fix = 'put quotes round a cell that holds the delimiter';
  if (isSpaced)
    fix = 'with spaces between cells, put quotes round a name that holds one, and write NA in an empty cell';
  else if (delimiter === ',')
    fix =
      'a decimal comma or a comma in a name needs quotes round its cell, so add them or save the file with semicolons';
  throw rowError(
    reading,
    number,
    `${counts}; ${fix}${orOption(reading, 'name another delimiter with --delimiter')}`,
  );
}
