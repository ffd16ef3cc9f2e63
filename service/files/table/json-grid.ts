import { inputError } from '../../../core/errors.ts';
import { formatCount } from '../../../core/format.ts';
import { parseJson } from '../json.ts';
import { cleanName } from './cells.ts';
import { countLines, hasMoreRows } from './counts.ts';
import { MOST_COLUMNS } from './text-grid.ts';
import type { Cell, Grid } from './types.ts';

type Fields = Record<string, unknown>;

/** Visits each entry with its number, until the visitor returns false. */
type Entries = (visit: (entry: unknown, number: number) => boolean | void) => void;

/** Objects and lists that lie deeper hold no table. */
const MOST_LEVELS = 6;
const OBJECT = '{…}';
const UNCOUNTED = { hasMoreRowsThan: () => false, hasMoreCellsThan: () => false };

/** From the first line that is no comment, nor the fence of pasted text. */
function withoutHeading(text: string): string {
  const [heading] = /^\s*(?:(?:#|\/\/|```).*[\r\n]\s*)*/.exec(text.slice(0, 10_000))!;
  return text.slice(heading.length);
}

export function isJson(text: string): boolean {
  return /^\s*(?:\{\s*["}]|\[\s*[{[\]])/.test(withoutHeading(text).slice(0, 200));
}

/** JSON Lines, or the tables within one JSON value. Nested keys are joined by dots, and a list stays one cell. */
export function jsonGrids(text: string, label: string): Grid[] {
  const start = withoutHeading(text).trimStart();
  const secondLine = /[\r\n]\s*(?=\S)/.exec(start);
  const isLines = secondLine && isFields(parseQuickly(start.slice(0, secondLine.index)));
  if (isLines) {
    const grid = recordGrid(linesOf(text, label), label);
    return [
      { ...grid, lastRow: () => countLines(text), hasMoreRowsThan: (limit) => hasMoreRows(text, limit) },
    ];
  }
  const tables = tablesIn(parseQuickly(text) ?? parseJson(text, label), '', label, 0);
  if (tables.length === 0) {
    throw inputError(`${label} holds JSON, but no table; give a list of objects, or an object on each line`);
  }
  return tables.map(([sheet, grid]) => (tables.length > 1 ? { ...grid, sheet } : grid));
}

/** Python writes NaN and Infinity bare. Gives nothing for any other fault. */
function parseQuickly(text: string): unknown {
  const isBare = /[:,[]\s*(?:NaN|-?Infinity)\s*[,\]}]/.test(text);
  try {
    return JSON.parse(
      isBare
        ? text.replace(/"(?:[^"\\]|\\.)*"|NaN|-?Infinity/g, (word) => (word[0] === '"' ? word : `"${word}"`))
        : text,
    );
  } catch {
    return undefined;
  }
}

/** The lines are parsed afresh on each walk, to spare memory. */
function linesOf(text: string, label: string): Entries {
  return (visit) => {
    let number = 0;
    for (const [, line] of text.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g)) {
      number++;
      const trimmed = line.trim();
      if (trimmed === '' || /^(?:#|\/\/)/.test(trimmed)) continue;
      const entry = parseQuickly(trimmed.replace(/,$/, ''));
      if (!isFields(entry)) {
        throw inputError(
          `${label}, line ${number}: this is no whole JSON object; mend the line or remove it`,
        );
      }
      if (visit(entry, number) === false) return;
    }
  };
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function tablesIn(value: unknown, path: string, label: string, level: number): [string, Grid][] {
  const ofRecords = (records: unknown[]): [string, Grid][] => [
    [path, recordGrid((visit) => void records.every((entry, at) => visit(entry, at + 1) !== false), label)],
  ];
  if (Array.isArray(value)) {
    if (value.length > 0 && value.every(isFields)) return ofRecords(value);
    return level === 0 && value.every(Array.isArray) ? [[path, rowGrid(value)]] : [];
  }
  if (!isFields(value) || level === MOST_LEVELS) return [];
  const { columns, data } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray))
    return [[path, rowGrid(data, columns)]];
  const [keys, parts] = [Object.keys(value), Object.values(value)];
  const inner = keys.flatMap((key, at) =>
    tablesIn(parts[at], path ? `${path}.${key}` : key, label, level + 1),
  );
  if (inner.length > 0 || keys.length < 2) return inner;
  // pandas writes a column as an object whose keys count the rows.
  const isColumn = (part: unknown): boolean =>
    Array.isArray(part) || (isFields(part) && Object.keys(part).every((key) => /^\d+$/.test(key)));
  if (parts.every(isColumn)) {
    checkWidth(keys.length, label);
    const lists = parts.map((part) => Object.values(part as object));
    const length = lists.reduce((most, list) => Math.max(most, list.length), 0);
    const rows = Array.from({ length }, (_, row) => lists.map((list) => list[row]));
    return [[path, rowGrid(rows, keys)]];
  }
  if (level > 0 || !parts.every(isFields)) return [];
  return ofRecords(
    parts.map((part, at) => ('name' in part ? { key: keys[at], ...part } : { name: keys[at], ...part })),
  );
}

function checkWidth(columns: number, label: string): void {
  if (columns > MOST_COLUMNS)
    throw inputError(`${label} has more than ${formatCount(MOST_COLUMNS)} keys; leave some out`);
}

function rowGrid(rows: unknown[][], names?: unknown[]): Grid {
  return {
    ...UNCOUNTED,
    names: names?.map((name) => cleanName(toCell(name))),
    lastRow: () => rows.length,
    walk: (visit) =>
      void rows.every(
        (row, at) => visit({ number: at + 1, cells: row.map((value) => toCell(value)) }) !== false,
      ),
  };
}

function recordGrid(entries: Entries, label: string): Grid {
  const columns = new Map<string, number>();
  let lastRow = 0;
  entries((entry, number) => {
    lastRow = number;
    eachLeaf(entry as Fields, '', 0, (key) => {
      if (!columns.has(key)) checkWidth(columns.set(key, columns.size).size, label);
    });
  });
  return {
    ...UNCOUNTED,
    names: [...columns.keys()].map(cleanName),
    lastRow: () => lastRow,
    walk: (visit) =>
      entries((entry, number) => {
        const cells = Array<Cell>(columns.size).fill('');
        eachLeaf(entry as Fields, '', 0, (key, value) => (cells[columns.get(key)!] = toCell(value)));
        return visit({ number, cells });
      }),
  };
}

function eachLeaf(
  fields: Fields,
  prefix: string,
  level: number,
  visit: (key: string, value: unknown) => void,
): void {
  for (const key in fields) {
    const value = fields[key];
    if (!isFields(value)) visit(prefix + key, value);
    else if (level < MOST_LEVELS) eachLeaf(value, `${prefix}${key}.`, level + 1, visit);
  }
}

export function listsObjects(cell: Cell): boolean {
  return String(cell).startsWith(`[${OBJECT}`);
}

function toCell(value: unknown, level = 0): Cell {
  if (typeof value === 'number') return value;
  if (value === undefined) return '';
  if (Array.isArray(value) && level < MOST_LEVELS)
    return `[${value.map((entry) => toCell(entry, level + 1)).join(', ')}]`;
  return typeof value === 'object' && value !== null ? OBJECT : String(value).trim();
}
