import { isNumber, isText } from './cells.ts';
import type { Cell, Row } from './types.ts';

const UNIT =
  /^(?:[([].*[)\]]|units?|text|-|[%$€£¥]|°[CF]?|[kcmµμnMG]?(?:m|s|g|Hz|rad|V|W|Pa)(?:\/(?:s|h)|\^?[2²])*|sec|min|deg|dB|px|count)$/;

export function isNumberedName({ cells }: Row): boolean {
  return /^#\d+$/.test(String(cells[0])) && cells.some(isNumber);
}

export function filledIn({ cells }: Row): number {
  return cells.filter((cell) => cell !== '').length;
}

export function widthOf(rows: Row[]): number {
  return Math.max(0, ...rows.map(({ cells }) => cells.findLastIndex((cell) => cell !== '') + 1));
}

/** Judged by the rows that hold a number, so that a long title has no say. */
export function numericColumns(rows: Row[]): boolean[] {
  const withNumbers = rows.filter(({ cells }) => cells.some(isNumber));
  const balance = Array<number>(widthOf(withNumbers)).fill(0);
  withNumbers.forEach(({ cells }, index) => {
    // Lines such as `Seed: 7` stand at the top, so later rows weigh more.
    const weight = (index + 1) ** 2;
    cells.forEach((cell, column) => {
      // The quartiles of a summary are labels.
      if (column < balance.length && !(column === 0 && /^(?:25|50|75)%$/.test(String(cell))))
        balance[column] += isNumber(cell) ? weight : isText(cell) ? -weight / 2 : 0;
    });
  });
  return balance.map((sum) => sum > 0);
}

export function isData({ cells }: Row, numeric: boolean[]): boolean {
  const values = cells.filter((cell, column) => numeric[column] && cell !== '');
  return values.length > 0 && !values.some(isText) && (values.some(isNumber) || !cells.some(isNameLike));
}

/** A column may be called `error`, which in the data means a failed run. */
function isNameLike(cell: Cell): boolean {
  return /^(?:error|err|none|null|missing)$/i.test(String(cell));
}

/** A row that shares a name with the data is data itself. */
export function recursIn(data: Row[], { cells }: Row, numeric: boolean[]): boolean {
  return cells.some(
    (cell, at) => !numeric[at] && cell !== '' && data.some((other) => other.cells[at] === cell),
  );
}

/** The line below a Markdown table's header. */
const RULE = /^(?:-{3,}|:-+:?|-+:)$/;

export function isUnits({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== '');
  const isOneWord = filled.length > 1 && isText(filled[0]) && filled.every((cell) => cell === filled[0]);
  return (
    isOneWord ||
    filled.every((cell) => (UNIT.test(String(cell)) || RULE.test(String(cell))) && !isNumber(cell))
  );
}

export function hasRowNames(rows: Row[]): boolean {
  const indexes = rows.map(({ cells }) => String(cells[0]));
  return indexes.every(
    (index, at) => /^\d+$/.test(index) && (at === 0 || Number(index) > Number(indexes[at - 1])),
  );
}
