import { cleanName, isNumber, isText, keyOf } from './cells.ts';
import { filledIn, hasRowNames, isData, isUnits, recursIn, widthOf } from './row-kinds.ts';
import type { Reading, Row } from './types.ts';

/** Of the rows just above the data that have a name for about every column, the last with the fewest numbers. */
export function guessHeader(
  rows: Row[],
  numeric: boolean[],
  { namesMayBeNumbers }: Reading,
): Row | undefined {
  if (!numeric.includes(true)) return rows.toSorted((a, b) => filledIn(b) - filledIn(a))[0];
  const data = rows.filter((row) => isData(row, numeric));
  let candidates: Row[] = [];
  for (const row of rows) {
    if (!isData(row, numeric)) {
      if (namesMayBeNumbers || !row.cells.some(isNumber)) candidates.push(row);
      continue;
    }
    const width = filledIn(row);
    // An index needs no name.
    const needed = width > 1 && hasRowNames(data) ? width - 1 : width;

    const named = candidates.filter(
      (candidate) =>
        filledIn(candidate) >= Math.max(Math.min(2, width), (width - 1) / 2) &&
        !recursIn(data, candidate, numeric),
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

/** Settings above a table may be small tables themselves. The true header is wider than all that stands above it. */
export function withoutPreamble(rows: Row[]): Row[] {
  let [widest, start] = [0, 0];
  rows.forEach((row, at) => {
    const width = widthOf([row]);
    if (width > widest && filledIn(row) === width && row.cells.every((cell) => cell === '' || isText(cell))) {
      const hasNumber = ({ cells }: Row): boolean => cells.some(isNumber);
      const above = rows.slice(0, at).filter(hasNumber).length;
      const below = rows.slice(at + 1).filter((other) => hasNumber(other) && widthOf([other]) > widest);
      if (above > 0 && below.length > Math.min(above, 20)) start = at;
    }
    widest = Math.max(widest, width);
  });
  return rows.slice(start);
}

/** A bad cell must not pass for a title, so a row is dropped only while it is narrower than the data or holds no number. */
export function withoutTitles(rows: Row[], numeric: boolean[]): Row[] {
  const first = rows.find((row) => isData(row, numeric));
  if (!first) return rows;
  const isTitle = (row: Row): boolean => !row.cells.some(isNumber) || row.cells.length !== first.cells.length;
  return rows.slice(rows.findIndex((row) => row === first || !isTitle(row)));
}

/** NumPy and gnuplot write the header as a comment. */
export function commentedHeader(sample: Row[], first: Row): Row | undefined {
  const above = sample[sample.indexOf(first) - 1];
  if (!above?.isComment) return undefined;
  const isNumbering = above.cells.every((cell) => String(cell).startsWith('#'));
  const name = String(above.cells[0]).replace(isNumbering ? /^$/ : /^(?:#|%|\/\/)+\s*/, '');
  const rest = above.cells.slice(1);
  const cells = name === '' && rest.length === first.cells.length ? rest : [name, ...rest];
  return cells.length === first.cells.length && !cells.some(isNumber) ? { ...above, cells } : undefined;
}

/** pandas names columns 0, 1, 2, and leaves the corner above its index blank. */
export function isNumberedHeader([first, ...rest]: Row[], starts: number[]): boolean {
  if (first.cells[0] === '' && rest.length > 1 && hasRowNames(rest) && Number(rest[0].cells[0]) <= 1)
    return true;
  const names = first.cells.filter((cell) => cell !== '').map(String);
  if (names.length > 1 && names.every((name, at) => name === `(${at + 1})`)) return true;
  const counts = starts.some((start) => names.every((name, at) => name === String(start + at)));
  const values = rest.flatMap(({ cells }) => cells).filter((cell) => cell !== '');
  const alike = values.filter((cell) => /^-?\d\d?$/.test(String(cell)));
  return counts && names.length > 1 && values.length >= 10 && alike.length <= values.length / 10;
}

/** R's write.table gives the column of row names no header cell at all. */
export function namesOf(header: Row, body: Row[], delimiter?: string): string[] {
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
