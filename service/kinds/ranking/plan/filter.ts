import { inputError } from '../../../../core/errors.ts';
import { plural } from '../../../../core/format.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { cleanName, readingsOf } from '../../../files/table/cells.ts';
import { columnLabel, listOf } from '../../../files/table/messages.ts';
import type { Cell, Row, Table } from '../../../files/table/types.ts';
import { askedColumn, columnsMatching, findColumn } from './columns.ts';
import { columnsNamed } from './headers.ts';
import type { ToolLayout } from './layouts.ts';
import { labelsStatistics } from './statistics.ts';

const MOST_REMEMBERED = 1000;
const MOST_NAMED_ROWS = 3;

/** A row passes if its cell is one of `wanted`, where there are any, and none of `unwanted`. */
export interface Condition {
  column: number;
  wanted: string[];
  unwanted: string[];
}

export function conditionsOf(table: Table, where: string[] = []): Condition[] {
  const conditions = new Map<number, Condition>();
  for (const text of where) {
    // A column's name may hold an equals sign itself.
    const splits = [...text.slice(0, 2000).matchAll(/!=|==?/g)].map(({ index, 0: sign }) => ({
      name: text.slice(0, index),
      sign,
      value: cleanName(text.slice(index + sign.length)),
    }));
    if (splits.length === 0)
      throw inputError(
        `must be a column, = or != and a value, such as "load=high", got ${quote(text)}`,
        'where',
      );
    const { name, sign, value } =
      splits.find((split) => findColumn(table, 'where', split.name) !== undefined) ?? splits[0];
    if (/[<>]\s*$/.test(name) && !table.names.includes(name))
      throw inputError(`takes = or !=, got ${quote(text)}; repeat it for each value to keep`, 'where');
    const column = askedColumn(table, 'where', name);
    const condition = conditions.get(column) ?? { column, wanted: [], unwanted: [] };
    condition[sign === '!=' ? 'unwanted' : 'wanted'].push(value);
    conditions.set(column, condition);
  }
  return [...conditions.values()];
}

/** The number in a label, where it has only one reading or is plain. */
export function numberIn(cell: Cell): number {
  if (typeof cell === 'number') return cell;
  const readings = readingsOf(cell);
  return Number.isNaN(readings['.']) ? readings[','] : readings['.'];
}

function isSame(cell: Cell, text: string): boolean {
  const name = cleanName(cell);
  if (name === text || (/^(?:true|false)$/i.test(name) && name.toLowerCase() === text.toLowerCase()))
    return true;
  // 64 is 64.0, but two long seeds may round to one number.
  return numberIn(cell) === numberIn(text) && Math.abs(numberIn(cell)) <= Number.MAX_SAFE_INTEGER;
}

function createTest({ column, wanted, unwanted }: Condition): {
  passes(row: Row): boolean;
  seen: Map<Cell, boolean>;
} {
  const seen = new Map<Cell, boolean>();
  return {
    seen,
    passes({ cells }) {
      const cell = cells[column] ?? '';
      let passes = seen.get(cell);
      if (passes !== undefined) return passes;
      const matches = (text: string): boolean => isSame(cell, text);
      passes = (wanted.length === 0 || wanted.some(matches)) && !unwanted.some(matches);
      if (seen.size < MOST_REMEMBERED) seen.set(cell, passes);
      return passes;
    },
  };
}

/** The table with only the rows that meet `conditions`, and without those that a tool wrote about its runs. */
export function filterTable(table: Table, conditions: Condition[], layout?: ToolLayout): Table {
  const tests = conditions.map(createTest);
  const usual = conditionsOf(table, layout?.where).filter(
    ({ column }) => !conditions.some((condition) => condition.column === column),
  );
  const [skipped, cells] = layout?.skips ?? [];
  const marks = [
    ...columnsNamed('run', table.names).map((column) => ({ column, isMark: labelsStatistics })),
    ...columnsMatching(table, skipped ? [skipped] : []).map((column) => ({
      column,
      isMark: (cell: string) => cells!.test(cell),
    })),
  ];
  if (tests.length + usual.length + marks.length === 0) return table;
  const usualTests = usual.map(createTest);
  function isRun(row: Row): boolean {
    for (const test of usualTests) if (!test.passes(row)) return false;
    for (const { column, isMark } of marks) {
      const cell = row.cells[column];
      if (typeof cell === 'string' && isMark(cell)) return false;
    }
    return true;
  }

  return {
    ...table,
    walk(visit) {
      const others: number[] = [];
      let [kept, otherCount, isWhole] = [0, 0, true];
      table.walk((row) => {
        for (const test of tests) if (!test.passes(row)) return true;
        if (isRun(row)) return (kept++, (isWhole = visit(row) !== false));
        if (otherCount++ < MOST_NAMED_ROWS) others.push(row.number);
        return true;
      });
      if (kept === 0 && otherCount > 0)
        throw inputError(
          `${table.reading.label} holds only rows of statistics or notes; export the single runs too`,
        );
      if (isWhole && otherCount > 0) warnOfOtherRows(table, others, otherCount);
      if (kept === 0 && tests.length > 0) throw noMatch(table, conditions, tests);
    },
  };
}

export function warnOfOtherRows(table: Table, rows: number[], count: number): void {
  const list = listOf(
    rows.map((row) => `row ${row}`),
    count,
    MOST_NAMED_ROWS,
  );
  table.warn(
    'other-rows',
    `Left out ${plural(count, 'row')} of statistics or notes among the runs: ${list}.`,
  );
}

function noMatch(table: Table, conditions: Condition[], tests: ReturnType<typeof createTest>[]): Error {
  const at = Math.max(
    0,
    tests.findIndex(({ seen }) => ![...seen.values()].includes(true)),
  );
  const rows = at > 0 ? 'in the rows that the earlier filters keep, ' : '';
  const found = listOf([...tests[at].seen.keys()].map(quote), undefined, 12) || 'nothing';
  return inputError(
    `no row of ${table.reading.label} matches; ${rows}column ${columnLabel(table, conditions[at].column)} holds ${found}`,
    'where',
  );
}
