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
      if (DECORATION.test(line)) continue;
      const row: Row = { number, cells: [] };
      let found = split(line);
      const mayBeComment = COMMENT.test(line);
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

function createSplitter(delimiter: string): (line: string) => Split {
  const config = { delimiter, newline: '\n', fastMode: false } as const;
  const doubled = new Papa.Parser(config);
  // R's write.table puts a backslash before a quote inside quotes.
  const backslashed = new Papa.Parser({ ...config, escapeChar: '\\' });
  const code = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const paddedQuote = new RegExp(`(^|${code})[ \u00A0]+"`, 'g');
  return (line) => {
    if (!line.includes('"')) return { cells: splitPlain(line, delimiter) };
    if (line.length > 100_000) {
      const cells = splitPlain(line, delimiter);
      if (cells.length > MOST_COLUMNS) return { cells };
    }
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

/** Several times quicker than `split` on short lines. */
function splitPlain(line: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end; cells.length < MOST_COLUMNS && (end = line.indexOf(delimiter, start)) >= 0; start = end + 1) {
    cells.push(line.slice(start, end));
  }
  cells.push(line.slice(start));
  return cells;
}
