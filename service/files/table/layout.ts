import { cleanName, isNoResult, isNumber, isText, keyOf } from './cells.ts';
import type { Cell, Grid, Reading, Row } from './types.ts';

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

const UNIT =
  /^(?:[([].*[)\]]|units?|text|-|%|°[CF]?|[kcmµμnMG]?(?:m|s|g|Hz|rad|V|W|Pa)(?:\/(?:s|h)|\^?[2²])*|sec|min|deg|dB|px|count)$/;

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
  const numeric = numericColumns(known ? rows.slice(rows.indexOf(known) + 1) : rows);
  const given = reading.options?.header;
  let header =
    given === undefined
      ? (known ?? guessHeader(rows, numeric, reading))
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
  if (header && body.length > 1 && isUnits(body[0])) body = body.slice(1);
  const names = header ? namesOf(header, body, delimiter) : Array<string>(widthOf(body)).fill('');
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

export function isNumberedName({ cells }: Row): boolean {
  return /^#\d+$/.test(String(cells[0])) && cells.some(isNumber);
}

function filledIn({ cells }: Row): number {
  return cells.filter((cell) => cell !== '').length;
}

function widthOf(rows: Row[]): number {
  return Math.max(0, ...rows.map(({ cells }) => cells.findLastIndex((cell) => cell !== '') + 1));
}

/** Judged by the rows that hold a number, so that a long title has no say. */
function numericColumns(rows: Row[]): boolean[] {
  const withNumbers = rows.filter(({ cells }) => cells.some(isNumber));
  const balance = Array<number>(widthOf(withNumbers)).fill(0);
  withNumbers.forEach(({ cells }, index) => {
    // Lines such as `Seed: 7` stand at the top, so later rows weigh more.
    const weight = (index + 1) ** 2;
    cells.forEach((cell, column) => {
      if (column < balance.length)
        balance[column] += isNumber(cell) ? weight : isText(cell) ? -weight / 2 : 0;
    });
  });
  return balance.map((sum) => sum > 0);
}

function isData({ cells }: Row, numeric: boolean[]): boolean {
  const values = cells.filter((cell, column) => numeric[column] && cell !== '');
  return values.length > 0 && !values.some(isText) && (values.some(isNumber) || !cells.some(isNameLike));
}

/** A column may be called `error`, which in the data means a failed run. */
function isNameLike(cell: Cell): boolean {
  return /^(?:error|err|none|null|missing)$/i.test(String(cell));
}

function isUnits({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== '');
  const isOneWord = filled.length > 1 && isText(filled[0]) && filled.every((cell) => cell === filled[0]);
  return isOneWord || filled.every((cell) => UNIT.test(String(cell)));
}

/** Of the rows just above the data that have a name for about every column, the last with the fewest numbers. */
function guessHeader(rows: Row[], numeric: boolean[], { namesMayBeNumbers }: Reading): Row | undefined {
  if (!numeric.includes(true)) return rows.toSorted((a, b) => filledIn(b) - filledIn(a))[0];
  const data = rows.filter((row) => isData(row, numeric));
  let candidates: Row[] = [];
  for (const [index, row] of rows.entries()) {
    if (!isData(row, numeric)) {
      if (namesMayBeNumbers || !row.cells.some(isNumber)) candidates.push(row);
      continue;
    }
    const width = filledIn(row);
    // An index needs no name.
    const needed = width > 1 && hasRowNames(data) ? width - 1 : width;

    const recurs = ({ cells }: Row): boolean =>
      cells.some((cell, at) => !numeric[at] && cell !== '' && data.some((other) => other.cells[at] === cell));
    const named = candidates.filter(
      (candidate) =>
        filledIn(candidate) >= Math.max(Math.min(2, width), (width - 1) / 2) && !recurs(candidate),
    );
    const score = (candidate: Row): number =>
      (isUnits(candidate) && named.some(({ number }) => number === candidate.number - 1) ? -width : 0) +
      Math.min(needed, filledIn(candidate)) -
      candidate.cells.filter(isNumber).length / (2 * candidate.cells.length);
    const best = named.toReversed().toSorted((a, b) => score(b) - score(a))[0];
    if (best) return best;
    // One name above an index and one column of numbers.
    const last = candidates.at(-1);
    if (last && width === 2 && needed === 1 && last.number === row.number - 1) return last;
    // A full row of bare numbers is data, so text further down is a bad cell and not a header.
    if (!row.cells.some(isText) && width >= numeric.filter(Boolean).length) return undefined;
    candidates = [];
  }
  return undefined;
}

/** A bad cell must not pass for a title, so a row is dropped only while it is narrower than the data or holds no number. */
function withoutTitles(rows: Row[], numeric: boolean[]): Row[] {
  const first = rows.find((row) => isData(row, numeric));
  if (!first) return rows;
  const isTitle = (row: Row): boolean => !row.cells.some(isNumber) || row.cells.length !== first.cells.length;
  return rows.slice(rows.findIndex((row) => row === first || !isTitle(row)));
}

/** NumPy and gnuplot write the header as a comment. */
function commentedHeader(sample: Row[], first: Row): Row | undefined {
  const above = sample[sample.indexOf(first) - 1];
  if (!above?.isComment) return undefined;
  const isNumbering = above.cells.every((cell) => String(cell).startsWith('#'));
  const name = String(above.cells[0]).replace(isNumbering ? /^$/ : /^(?:#|%|\/\/)+\s*/, '');
  const rest = above.cells.slice(1);
  const cells = name === '' && rest.length === first.cells.length ? rest : [name, ...rest];
  return cells.length === first.cells.length && !cells.some(isNumber) ? { ...above, cells } : undefined;
}

/** pandas names columns 0, 1, 2, and leaves the corner above its index blank. */
function isNumberedHeader([first, ...rest]: Row[], starts: number[]): boolean {
  if (first.cells[0] === '' && rest.length > 1 && hasRowNames(rest) && Number(rest[0].cells[0]) <= 1)
    return true;
  const names = first.cells.filter((cell) => cell !== '').map(String);
  const counts = starts.some((start) => names.every((name, at) => name === String(start + at)));
  const values = rest.flatMap(({ cells }) => cells).filter((cell) => cell !== '');
  const alike = values.filter((cell) => /^-?\d\d?$/.test(String(cell)));
  return counts && names.length > 1 && values.length >= 10 && alike.length <= values.length / 10;
}

function hasRowNames(rows: Row[]): boolean {
  const indexes = rows.map(({ cells }) => String(cells[0]));
  return indexes.every(
    (index, at) => /^\d+$/.test(index) && (at === 0 || Number(index) > Number(indexes[at - 1])),
  );
}

/** R's write.table gives the column of row names no header cell at all. */
function namesOf(header: Row, body: Row[], delimiter?: string): string[] {
  const names = header.cells.map(cleanName);
  const isShort = body.length > 0 && body.every(({ cells }) => cells.length === names.length + 1);
  if (!delimiter || !isShort || widthOf(body) <= widthOf([header])) return names;
  const firsts = body.map(({ cells }) => cells[0]);
  const areNames =
    firsts.every(isText) && new Set(firsts).size === body.length && keyOf(names[0]) !== 'design';
  // An unquoted decimal comma also adds a cell to each row, and leaves whole numbers in the first column.
  const areIndexes =
    hasRowNames(body) &&
    (delimiter !== ',' ||
      body.some(({ cells }) => cells.some((cell) => !/^-?\d+$/.test(String(cell)))) ||
      firsts.every((cell, at) => cell === String(at + 1)));
  return areNames || areIndexes ? ['', ...names] : names;
}
