import { cleanName, isNumber, isText } from './cells.ts';
import { filledIn, hasRowNames, isUnits, recursIn } from './row-kinds.ts';
import type { Row } from './types.ts';

/**
 * Joins a header of several rows, as pandas and spreadsheets write it: what was measured, below that each statistic,
 * and below that the names of the index. Gives nothing where the header is one row.
 */
export function stackHeader(
  above: Row | undefined,
  header: Row,
  rows: Row[],
  numeric: boolean[],
): { names: string[]; body: Row[] } | undefined {
  let body = rows;
  let [upper, lower] = [above?.number === header.number - 1 ? above : undefined, header];
  const isLowerNext = body.length > 1 && hasGroups(header) && isNames(body[0], numeric);
  if (isLowerNext) [upper, lower, body] = [header, body[0], body.slice(1)];
  const index = body.length > 2 && isIndexNames(lower, body, numeric) ? body[0] : undefined;
  const isStacked =
    upper &&
    !upper.cells.some(isNumber) &&
    (isLowerNext ||
      (filledIn(upper) > 1 && hasTwins(lower)) ||
      (filledIn(upper) > 1 && hasTwins(upper) && lower.cells[0] === '') ||
      (index && upper.cells[0] === ''));
  if (!isStacked && !index) return undefined;
  let group = '';
  const names = Array.from({ length: Math.max(header.cells.length, lower.cells.length) }, (_, column) => {
    const [top, name] = [isStacked ? upper : undefined, lower].map((row) =>
      cleanName(row?.cells[column] ?? ''),
    );
    // A merged cell holds its text in its first column only.
    if (top || !name) group = top;
    return cleanName(index?.cells[column] ?? '') || `${group} ${name}`.trim();
  });
  return { names, body: index ? body.slice(1) : body };
}

function hasTwins({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== '');
  return new Set(filled).size < filled.length;
}

function hasGroups(row: Row): boolean {
  return hasTwins(row) || row.cells.some((cell, at) => cell === '' && !!row.cells[at - 1]);
}

function isNames(row: Row, numeric: boolean[]): boolean {
  const { cells } = row;
  const names = cells.filter((cell, at) => numeric[at] && isText(cell));
  return names.length > 1 && !cells.some(isNumber) && !isUnits(row);
}

function isIndexNames(header: Row, [row, ...data]: Row[], numeric: boolean[]): boolean {
  const count = filledIn(row);
  const leading = row.cells.slice(0, count);
  if (count >= numeric.length || !leading.every(isText) || recursIn(data, row, numeric)) return false;
  if (count === 1 && numeric[0]) return hasRowNames(data);
  return leading.every((_, column) => header.cells[column] === '');
}
