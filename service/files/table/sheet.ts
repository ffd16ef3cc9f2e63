import { inputError } from '../../../core/errors.ts';
import { formatCount } from '../../../core/format.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { dateOf, secondsOf, type Shown } from './cell-formats.ts';
import type { Cell, Grid, Row, RowVisitor } from './types.ts';
import { attributeOf, elementsOf, richTextOf, textOf } from './xml.ts';

/** A row is filled in up to its furthest cell. */
const MOST_CELLS = 5 * LIMITS.runs;
const LAST_COLUMN = 26 ** 3 + 26 ** 2 + 26;
/** The rows that settle how wide the sheet is. */
const FIRST_ROWS = 1000;

/** What the sheets of a workbook share. */
export interface Book {
  label: string;
  strings: string[];
  formats: Shown[];
  isFrom1904: boolean;
  /** Runs `work`, and names a fault in the XML as damage. */
  guard<T>(work: () => T): T;
}

/** Each walk scans the XML afresh. An XML parser takes ten times as long, and would hold every cell. */
export function sheetGrid(sheet: string, xml: string, book: Book): Grid {
  let width: number | undefined;
  const grid: Grid = {
    sheet,
    lastRow: () => Number([...xml.slice(-200_000).matchAll(/row r="(\d+)"/g)].at(-1)?.[1] ?? Infinity),
    // A workbook within the size limit has fewer cells than the limit on runs.
    hasMoreRowsThan: () => false,
    hasMoreCellsThan: () => false,
    walk(visit) {
      if (width === undefined) {
        let [widest, count] = [0, 0];
        scan(({ cells }) => ((widest = Math.max(widest, cells.length)), ++count < FIRST_ROWS));
        width = widest;
      }
      scan((row) => {
        while (row.cells.length < width!) row.cells.push('');
        return visit(row);
      });
    },
  };

  function scan(visit: RowVisitor): void {
    // Nearly every cell has the first form, and needs no more than this one match.
    const next =
      /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?>(?:<v>([^<]+)<\/v>|<is><t>([^<]*)<\/t><\/is>)<\/c>|<row r="(\d+)"[^<>]*>|<((?:\w+:)?(?:c|row))(?=[\s/>])([^<>]*)>/g;
    let row: Row = { number: 0, cells: [] };
    let column = -1;
    let widest = 0;
    let rows = 0;
    for (let match; (match = next.exec(xml));) {
      const tag = match[7];
      if (match[6] !== undefined || tag?.endsWith('row')) {
        if (row.cells.length > 0 && visit(row) === false) return;
        row = { number: Number(match[6] ?? attributeOf(match[8], 'r')) || row.number + 1, cells: [] };
        column = -1;
        rows = Math.max(rows + 1, row.number);
        continue;
      }
      let letters: string | undefined = match[1];
      let cell: Cell = '';
      if (tag === undefined) cell = cellOf(match[3], match[2], match[4] ?? match[5]);
      else {
        letters = /^[A-Z]+/.exec(attributeOf(match[8], 'r') ?? '')?.[0];
        if (!match[8].endsWith('/')) {
          const [attributes, start, end] = [
            match[8],
            next.lastIndex,
            xml.indexOf(`</${tag}>`, next.lastIndex),
          ];
          cell = book.guard(() => unusualCell(attributes, start, end));
          next.lastIndex = end;
        }
      }
      column = letters ? columnOf(letters) : column + 1;
      if (cell === '') continue;
      widest = Math.max(widest, column + 1);
      if (Math.max(rows, 1) * widest > MOST_CELLS || widest > LAST_COLUMN)
        throw tooFar(book.label, rows, widest);
      while (row.cells.length < column) row.cells.push('');
      row.cells[column] = cell;
    }
    if (row.cells.length > 0) visit(row);
  }

  function unusualCell(attributes: string, start: number, end: number): Cell {
    if (end < 0) throw new Error('a cell has no end');
    const inner = xml.slice(start, end);
    const type = attributeOf(attributes, 't');
    if (type === 'inlineStr') return richTextOf(inner).trim();
    const saved = elementsOf(inner, 'v')[0]?.inner;
    if (saved) return cellOf(type, attributeOf(attributes, 's'), saved);
    // A formula with no saved result must not pass for a blank cell, which would hide a lost run.
    const [formula] = elementsOf(inner, 'f');
    return formula && type !== 'str' ? `=${textOf(formula.inner)}` : '';
  }

  function cellOf(type: string | undefined, style: string | undefined, saved: string): Cell {
    if (type === 's') return book.strings[Number(saved)] ?? '#REF!';
    if (type === 'b') return String(saved === '1');
    const number = type === undefined || type === 'n' ? Number(saved) : NaN;
    if (Number.isNaN(number)) return textOf(saved).trim();
    const shown = style && book.formats[Number(style)];
    if (!shown) return number;
    if (shown === 'date') return dateOf(number, book.isFrom1904);
    grid.hasDurations = true;
    return secondsOf(number);
  }

  return grid;
}

function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = 26 * column + letters.charCodeAt(at) - 64;
  return column - 1;
}

function lettersOf(place: number): string {
  if (place > LAST_COLUMN) return 'ZZZ and beyond';
  return place > 0
    ? lettersOf(Math.floor((place - 1) / 26)) + String.fromCharCode(65 + ((place - 1) % 26))
    : '';
}

function tooFar(label: string, row: number, columns: number): Error {
  const reach = `reaches row ${row} and column ${lettersOf(columns)}, past the limit of ${formatCount(MOST_CELLS)} cells`;
  return inputError(`a sheet of ${label} ${reach}; delete stray cells far from the table, or save it as CSV`);
}
