import type { Warning } from '../../../core/errors.ts';

/** Text is trimmed, and '' when blank. Only a workbook and JSON hold real numbers. */
export type Cell = string | number;

export interface Row {
  /** The line in an editor, or the row in a spreadsheet. */
  number: number;
  cells: Cell[];
  isComment?: boolean;
  /** Why the cells cannot be trusted. It matters in the data, not in a title. */
  fault?: string;
}

/** Return false to stop. */
export type RowVisitor = (row: Row) => boolean | void;

/** The rows of a text file or of one sheet, blank ones left out. Each walk reads them afresh, to spare memory. */
export interface Grid {
  walk(visit: RowVisitor): void;
  delimiter?: string;
  sheet?: string;
  /** Where the format itself names the columns, as JSON does. Every row is data then. */
  names?: string[];
  /** Set once a walk has read a cell such as 1:30:00 as seconds. */
  hasDurations?: boolean;
  lastRow(): number;
  /** Quick counts, for refusing a file without reading it: of rows that hold a digit, … */
  hasMoreRowsThan(limit: number): boolean;
  /** … and of cells that do, less `unused` in each row. */
  hasMoreCellsThan(limit: number, unused: number): boolean;
}

/** What settles a file that is ambiguous. */
export interface TableOptions {
  decimal?: 'point' | 'comma';
  encoding?: string;
  delimiter?: string;
  /** A name, or a position from 1. */
  sheet?: string;
  /** The header's row, or 0 for none. */
  header?: number;
}

export interface Reading {
  /** The file's name in messages. */
  label: string;
  /** Absent where the user has no way to give them, so that messages do not offer them. */
  options?: TableOptions;
  /** Recognises a header by the names that the caller looks for. */
  isHeader?: (names: string[]) => boolean;
  /** A design may be called 0.1, but a row of points that holds a number is a point. */
  namesMayBeNumbers?: boolean;
  /** Told now and then how far a long walk has come. */
  progress?: (row: number, lastRow: number) => void;
}

export interface Table {
  reading: Reading;
  grid: Grid;
  /** One for each column; '' where it has none. */
  names: string[];
  /** 0 where the format itself names the columns. */
  headerRow: number | null;
  /** Visits the data rows. A row may have fewer cells than there are columns. */
  walk(visit: RowVisitor): void;
  /** Adds a warning, once for each code. */
  warn(code: string, message: string): void;
  warnings: Warning[];
}
