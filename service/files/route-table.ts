import { basename } from 'node:path';
import { inputError } from '../../core/errors.ts';
import { pastLimit } from '../../core/spec/experiment-fields.ts';
import { quote } from '../../core/spec/parse.ts';
import { TRACKER_LIMITS } from '../../core/spec/tracker-fields.ts';
import { routeProblem, type Route, type Waypoint } from '../../core/spec/tracker-paths.ts';
import { cleanName, keyOf } from './table/cells.ts';
import { cellError, columnLabel, columnList, rowError } from './table/messages.ts';
import { createNumberReader } from './table/number-reader.ts';
import { findTable, openDataFile, readDataBytes } from './table/open.ts';
import { isIndex, profileColumns } from './table/profile.ts';
import type { Reading, Table } from './table/types.ts';

/** The names that each column goes by, the plainest first. */
const NAMES = {
  target: [/^targets?$/, /^(?:target|track|route|path)(?:id|no|nr|number|name)?$/],
  time: [/^time$/, /^(?:t|times?(?:s|secs?|seconds)?|ts|seconds)$/],
  x: [/^x$/, /^(?:x(?:k?m|pos|position)|(?:pos|position)x)$/],
  y: [/^y$/, /^(?:y(?:k?m|pos|position)|(?:pos|position)y)$/],
};
type Role = keyof typeof NAMES;
const NUMBERS = ['time', 'x', 'y'] as const;
const WANTED = 'name the columns target, time, x and y in a row above the waypoints';

/** A reading that had to guess at numbers. The routes are stored as if typed, so no warning could go with them. */
const GUESSES = ['guessed-decimal', 'guessed-header', 'percentages'];

interface Placed {
  row: number;
  waypoint: Waypoint;
}

/** A table with a waypoint in each row, in any order. */
export async function readRoutes(path: string): Promise<Route[]> {
  const reading: Reading = {
    label: basename(path),
    isHeader: (names) => NUMBERS.every((role) => columnsFor(role, names).length > 0),
  };
  const table = findTable(await openDataFile(await readDataBytes(path), reading), reading);
  if (table.grid.hasMoreRowsThan(2 * TRACKER_LIMITS.waypoints)) throw tooMany(table);
  const targets = readTargets(table);
  const guess = table.warnings.find(({ code }) => GUESSES.includes(code));
  if (guess) throw inputError(`${reading.label} can be read in more than one way. ${guess.message}`);
  if (targets.size === 0) throw inputError(`${reading.label} has no waypoints; put one in each row`);
  return inOrder([...targets.keys()]).map((name) => routeOf(table, name, targets.get(name)!));
}

function tooMany({ reading }: Table): Error {
  return inputError(`${reading.label} ${pastLimit(TRACKER_LIMITS.waypoints, 'waypoints')}`);
}

function columnsFor(role: Role, names: string[]): number[] {
  const matches = NAMES[role].map((pattern) =>
    [...names.keys()].filter((at) => pattern.test(keyOf(names[at]))),
  );
  const found = matches.find((columns) => columns.length > 0) ?? [];
  // R calls a column of row names X.
  return found.length === 2 && names[found[0]] === 'X' && found[0] === 0 ? found.slice(1) : found;
}

function columnFor(role: Role, table: Table): number | undefined {
  const found = columnsFor(role, table.names);
  if (found.length < 2) return found[0];
  const { label } = table.reading;
  throw inputError(
    `${label} has several columns that could be ${role}: ${columnList(table, found)}; keep one`,
  );
}

function columnsOf(table: Table): { target: number | undefined; numbers: number[] } {
  const missing = (role: Role): Error => {
    const present = table.headerRow === null ? 'it has no header' : `it has ${columnList(table)}`;
    return inputError(`${table.reading.label} has no column "${role}" (${present}); ${WANTED}`);
  };
  const numbers = NUMBERS.map((role) => {
    const column = columnFor(role, table);
    if (column === undefined) throw missing(role);
    return column;
  });
  const [unitX, unitY] = numbers
    .slice(1)
    .map((column) => /k?m(?=[)\]]?$)|(?<=[([]).*(?=[)\]]$)/.exec(table.names[column])?.[0]);
  if (unitX && unitY && unitX !== unitY) {
    const names = columnList(table, numbers.slice(1));
    throw inputError(`${table.reading.label} has ${names} in different units; give both in one`);
  }
  const target = columnFor('target', table);
  // Without the column it is one route, unless another column might tell targets apart.
  const isInDoubt = (): boolean =>
    profileColumns(table).some(
      (profile) =>
        !numbers.includes(profile.index) &&
        profile.changes > 0 &&
        !(profile.isCounting && isIndex(profile, table)),
    );
  if (target === undefined && isInDoubt()) throw missing('target');
  return { target, numbers };
}

function readTargets(table: Table): Map<string, Placed[]> {
  const { target, numbers } = columnsOf(table);
  const read = createNumberReader(table, numbers);
  const targets = new Map<string, Placed[]>();
  let [name, count] = [target === undefined ? '1' : '', 0];
  table.walk((row) => {
    if (++count > TRACKER_LIMITS.waypoints) throw tooMany(table);
    // People name a target on its first row only, and a spreadsheet saves merged cells so.
    if (target !== undefined)
      name = cleanName(row.cells[target] ?? '').replace(/^(\d+)[.,]0+$/, '$1') || name;
    if (!name) throw cellError(table, row.number, target!, 'the first waypoint needs its target; fill it in');
    const waypoint = numbers.map((column) => {
      const value = read(row, column);
      if (!Number.isNaN(value)) return value;
      const found = row.cells[column] ? `got ${quote(row.cells[column])}` : 'but the cell is empty';
      const message = `a waypoint needs a finite number, ${found}; fill it in or remove the row`;
      throw cellError(table, row.number, column, message);
    }) as Waypoint;
    if (!targets.has(name)) targets.set(name, []);
    targets.get(name)!.push({ row: row.number, waypoint });
  });
  if (targets.size <= TRACKER_LIMITS.targets) return targets;
  const column = columnLabel(table, target!);
  throw inputError(
    `${table.reading.label}, column ${column} ${pastLimit(TRACKER_LIMITS.targets, 'targets')}`,
  );
}

/** Targets that are numbered or lettered go by that, however the rows are sorted. Others go by their first rows. */
function inOrder(names: string[]): string[] {
  const stems = new Set(names.map((name) => name.replace(/\d+$|\b\p{L}$/u, '')));
  return stems.size > 1 ? names : names.toSorted(new Intl.Collator('en', { numeric: true }).compare);
}

function routeOf({ reading }: Table, name: string, rows: Placed[]): Route {
  const sorted = rows
    .toSorted((a, b) => a.waypoint[0] - b.waypoint[0])
    // Where each leg has its own two rows, the corners come twice.
    .filter(({ waypoint }, at, all) => String(waypoint) !== String(all[at - 1]?.waypoint));
  const twice = sorted.findIndex(({ waypoint }, at) => waypoint[0] === sorted[at - 1]?.waypoint[0]);
  if (twice > 0) {
    const { row, waypoint } = sorted[twice];
    const message = `target ${quote(name)} is at another place at time ${waypoint[0]} in row ${sorted[twice - 1].row}; mend the time, or tell targets apart in a column "target"`;
    throw rowError(reading, row, message);
  }
  const route = sorted.map(({ waypoint }) => waypoint);
  const problem = routeProblem(route);
  if (!problem) return route;
  throw rowError(
    reading,
    sorted[Number(problem.path[0] ?? 0)].row,
    `target ${quote(name)}: ${problem.message}`,
  );
}
