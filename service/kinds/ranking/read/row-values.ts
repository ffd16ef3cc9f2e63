import { inputError } from '../../../../core/errors.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { keyOf } from '../../../files/table/cells.ts';
import { cellError, columnLabel } from '../../../files/table/messages.ts';
import { listIn } from '../../../files/table/quantities.ts';
import type { Row, Table } from '../../../files/table/types.ts';
import { askedColumn, columnsMatching } from '../plan/columns.ts';
import { numberIn } from '../plan/filter.ts';
import { OWN_TOOL } from '../plan/layouts.ts';
import type { RunsPlan } from '../plan/plan.ts';
import { failureTestFor } from '../plan/states.ts';
import type { Survey } from '../plan/survey.ts';
import { createValueReader, unitColumn } from './values.ts';

/** Reads one output from a row. A row may stand for several values: `count` and `squares` then say so of the last one read. */
export interface OutputReader {
  column: number;
  read(row: Row): number;
  count: number;
  squares: number;
  unit(): string | undefined;
}

/** Gives what a row says of its failure, or nothing. Absent where no column could say so. */
export function createStateReader(
  { table, options, settled, layout }: Survey,
  { design, value }: RunsPlan,
): ((row: Row) => string | undefined) | undefined {
  const [marker, marks] = layout?.fails ?? [];
  const [marked] = columnsMatching(table, marker ? [marker] : []);
  const states = table.names.flatMap((name, column) => {
    const isChosen =
      settled.has(column) ||
      design.includes(column) ||
      column === value ||
      options.where?.some((text) => text.startsWith(`${name}=`));
    const hasFailed = column === marked ? (cell: string) => marks!.test(cell) : failureTestFor(name);
    return hasFailed && !isChosen ? [{ name, column, hasFailed }] : [];
  });
  if (states.length === 0) return undefined;
  return ({ cells }) => {
    const state = states.find(({ column, hasFailed }) => hasFailed(String(cells[column] ?? '')));
    return state && `${state.name} ${cells[state.column]}`;
  };
}

/** The table with a row for each entry of the lists of values. Other lists of that length go along, unless they name the design. */
export function spreadLists(table: Table, { design, value: column }: RunsPlan): Table {
  return {
    ...table,
    walk: (visit) =>
      table.walk((row) => {
        const entries = listIn(row.cells[column]);
        if (!entries?.length) return visit(entries ? { ...row, cells: row.cells.with(column, '') } : row);
        const lists = row.cells
          .map((cell, index) => (design.includes(index) ? undefined : listIn(cell)))
          .map((list) => (list?.length === entries.length ? list : undefined));
        return entries.every(
          (_, at) =>
            visit({ ...row, cells: row.cells.map((cell, index) => lists[index]?.[at] ?? cell) }) !== false,
        );
      }),
  };
}

/** The columns of mean, count and squared deviations, where a row of our own export stands for several values. */
function tripleOf(
  { table, layout, metric, sample }: Survey,
  column: number,
  isRanked: boolean,
): number[] | undefined {
  if (layout?.tool !== OWN_TOOL) return undefined;
  const named = (...names: string[]): number[] =>
    names.map((name) => table.names.findIndex((other) => other.toLowerCase() === name.toLowerCase()));
  const name = table.names[column];
  const own = named(name, `${name}.count`, `${name}.squaredDeviations`);
  if (!own.includes(-1)) return own;
  const usual = named('mean', 'count', 'squaredDeviations');
  if (keyOf(name) === 'value') return usual;
  if (!name.startsWith('output.')) return undefined;
  const ranked = named('mean', 'value');
  const isRankedThen = sample().rows.every(
    ({ cells }) =>
      ranked.some((other) => cells[column] === cells[other]) || numberIn(cells[usual[1]] ?? '') === 0,
  );
  if (isRanked && !isRankedThen && (metric === 'rms' || metric === 'sd')) {
    table.warn(
      'run-means',
      `Column ${quote(name)} holds one figure for each run. If a run gave several values, their spread is missing; ask the experiment again for this output instead.`,
    );
  }
  return isRankedThen ? usual : undefined;
}

export function createOutputReader(
  survey: Survey,
  table: Table,
  column: number,
  isRanked: boolean,
): OutputReader {
  const { layout } = survey;
  const triple = tripleOf(survey, column, isRanked);
  const [per] =
    layout?.per && table.names[column] === layout.value ? columnsMatching(table, [layout.per]) : [];
  const { read, unit } = createValueReader(
    survey,
    table,
    triple ?? [column],
    unitColumn(survey, column, isRanked),
  );
  const reader: OutputReader = { column, count: 1, squares: 0, unit, read: (row) => read(row, column) };
  if (per !== undefined) reader.read = (row) => read(row, column) / read(row, per, 0);
  if (!triple) return reader;
  const [mean, count, squares] = triple;
  reader.read = (row) => {
    const value = read(row, mean);
    [reader.count, reader.squares] = [read(row, count, 0), read(row, squares, 2)];
    if (Number.isNaN(value) || reader.count === 0) return NaN;
    if (Number.isSafeInteger(reader.count) && reader.count > 0 && reader.squares >= 0) return value;
    throw cellError(
      table,
      row.number,
      count,
      `must be a whole number of values, beside a ${columnLabel(table, squares)} of at least 0; export the runs again`,
    );
  };
  return reader;
}

/** The columns of the other outputs that the question names. */
export function outputColumns({ table, outputs }: Survey, { design }: RunsPlan): number[] {
  return outputs.map((name) => {
    const column = askedColumn(table, 'require', name);
    if (design.includes(column))
      throw inputError(`${quote(name)} names the designs; choose among them with --where`, 'require');
    return column;
  });
}
