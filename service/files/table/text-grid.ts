import Papa from 'papaparse';
import { formatCount } from '../../../core/format.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { isNoResult } from './cells.ts';
import { countLines, hasMoreCells, hasMoreRows } from './counts.ts';
import { createSpaceSplitter } from './spaces.ts';
import type { Grid, Row, RowVisitor } from './types.ts';

/** Any run of spaces and tabs. */
export const SPACES = 'spaces';
/** Two or more spaces, as in a printed table whose names hold single ones. */
export const GAPS = 'gaps';

/** A column for each design, and room for an index and notes. */
export const MOST_COLUMNS = LIMITS.designs + 100;
const MOST_LINES_IN_CELL = 50;

const COMMENT = /^\s*(?:#|%|\/\/)/;
/** Rules under a header, the fence round a pasted table, and Excel's `sep=;`. */
const DECORATION = /^(?:[\s|+:]*[-=_─]{3}[-=_─\s|+:]*$|```|"?sep=.[",;\s]*$)/i;

export interface Split {
  cells: string[];
  fault?: string;
  /** The line ends inside quotes. */
  isOpen?: boolean;
}

/** `text` ends its lines with LF or CRLF. Lines are split one by one, so that a stray quote in a title spoils no data. */
export function textGrid(text: string, delimiter: string): Grid {
  const endOfLine = (start: number): number => {
    const end = text.indexOf('\n', start);
    return end < 0 ? text.length : end;
  };

  function walk(visit: RowVisitor): void {
    const split: (line: string) => Split =
      delimiter === SPACES || delimiter === GAPS
        ? createSpaceSplitter(delimiter === GAPS, MOST_COLUMNS + 1)
        : createSplitter(delimiter);
    for (let start = 0, number = 1, end; start < text.length; start = end + 1, number++) {
      end = endOfLine(start);
      if (end - start <= 1 && (end === start || text[start] === '\r')) continue;
      // Files joined end to end bring their byte-order marks along.
      const line = text.slice(text[start] === '\uFEFF' ? start + 1 : start, end);
      const isOdd = !startsPlainly(line);
      if (isOdd && DECORATION.test(line)) continue;
      const row: Row = { number, cells: [] };
      let found = split(line);
      const mayBeComment = isOdd && COMMENT.test(line);
      if (found.isOpen && !mayBeComment) {
        let [longer, last, lines] = [found, end, 0];
        for (; longer.isOpen && lines < MOST_LINES_IN_CELL && last < text.length; lines++) {
          last = endOfLine(last + 1);
          longer = split(text.slice(start, last));
        }
        if (!longer.fault) [found, end, number] = [longer, last, number + lines];
      }
      const { cells, fault } = found;
      let isBlank = true;
      for (let index = 0; index < cells.length; index++)
        if ((cells[index] = cells[index].trim())) isBlank = false;
      if (isBlank) continue;
      row.cells = cells;
      if (mayBeComment && !isNoResult(cells[0])) row.isComment = true;
      if (cells.length > MOST_COLUMNS) {
        row.fault = `it has more columns than the limit of ${formatCount(LIMITS.designs)} designs; leave some out`;
      } else if (fault) row.fault = fault;
      if (visit(row) === false) return;
    }
  }

  return {
    walk,
    delimiter,
    lastRow: () => countLines(text),
    hasMoreRowsThan: (limit) => hasMoreRows(text, limit),
    hasMoreCellsThan: (limit, unused) =>
      hasMoreCells(text, delimiter.length > 1 ? ' ' : delimiter, limit, unused),
  };
}

/** Most lines start with a digit or a letter, and need no pattern tried on them. An s may start `sep=`. */
function startsPlainly(line: string): boolean {
  const code = line.charCodeAt(0);
  const letter = code | 0x20;
  return (code >= 0x30 && code <= 0x39) || (letter >= 0x61 && letter <= 0x7a && letter !== 0x73);
}

function createSplitter(delimiter: string): (line: string) => Split {
  const config = { delimiter, newline: '\n', fastMode: false } as const;
  const doubled = new Papa.Parser(config);
  // R's write.table puts a backslash before a quote inside quotes.
  const backslashed = new Papa.Parser({ ...config, escapeChar: '\\' });
  const code = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const paddedQuote = new RegExp(`(^|${code})[ \u00A0]+"`, 'g');
  let width = 1;
  return (line) => {
    const cells = splitPlain(line, delimiter, width);
    width = cells.length;
    if (!line.includes('"') || unquote(cells) || (line.length > 100_000 && width > MOST_COLUMNS))
      return { cells };
    const tidy = line.replace(paddedQuote, '$1"').replace(/(?<=")[^\S\t]+$/, '');
    let parsed: Papa.ParseResult<string[]> = doubled.parse(tidy, 0, false);
    if (parsed.errors.length && tidy.includes('\\"')) parsed = backslashed.parse(tidy, 0, false);
    if (!parsed.errors.length && parsed.data.length === 1) return { cells: parsed.data[0] };
    return {
      cells: splitPlain(line, delimiter),
      fault:
        'a quote (") is not closed where its cell ends; close it, and double any quote inside a quoted cell',
      isOpen: parsed.errors[0]?.code === 'MissingQuotes',
    };
  };
}

/** Several times quicker than `split` on short lines. `width` is a guess, which spares the list from growing. */
function splitPlain(line: string, delimiter: string, width = 1): string[] {
  const cells = Array<string>(width);
  let count = 0;
  let start = 0;
  for (let end; count < MOST_COLUMNS && (end = line.indexOf(delimiter, start)) >= 0; start = end + 1) {
    cells[count++] = line.slice(start, end);
  }
  cells[count++] = line.slice(start);
  if (count < width) cells.length = count;
  return cells;
}

/** Takes the quotes off cells that hold no other quote. False if the line needs a real parser. */
function unquote(cells: string[]): boolean {
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    const first = cell.indexOf('"');
    if (first < 0) continue;
    const second = cell.indexOf('"', 1);
    if (first > 0 || second < 0 || second !== cell.length - (cell.endsWith('\r') ? 2 : 1)) return false;
    cells[at] = cell.slice(1, second);
  }
  return true;
}
