import { LARGEST_VALUE } from '../../../../core/simulation/run.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { cellError, listOf } from '../../../files/table/messages.ts';
import type { Cell, Row, Table } from '../../../files/table/types.ts';
import { keyIn } from '../plan/column-kinds.ts';
import { warnOfOtherRows } from '../plan/filter.ts';
import { columnsNamed } from '../plan/headers.ts';
import { OWN_TOOL } from '../plan/layouts.ts';
import { accountForColumns } from '../plan/leftovers.ts';
import type { RunsPlan } from '../plan/plan.ts';
import { oneRowEach } from '../plan/runs-shape.ts';
import { labelsStatistics } from '../plan/statistics.ts';
import type { Survey } from '../plan/survey.ts';
import type { DesignValues, ReadDesigns } from '../record.ts';
import { endsInTotal, Gatherer, type Gathered } from './gatherer.ts';
import { createNamer } from './names.ts';
import { pairRuns } from './pairs.ts';
import { createOutputReader, createStateReader, outputColumns, spreadLists } from './row-values.ts';

/** A design while its rows are read. */
interface Open {
  design: Gathered;
  /** Each run's index, by its label. */
  runs: Map<string, number>;
  /** Of its rows since the last row of statistics. */
  sum: number;
  count: number;
  isInStatistics: boolean;
}

/** A tool rounds its means. */
const CLOSE = 0.005;

export function readRowPerRun(survey: Survey, plan: RunsPlan): ReadDesigns {
  // What the user has not said is checked first, since a fault in a cell may only be its consequence.
  const isChecked = plan.basis === 'guessed' || plan.basis === 'named';
  if (isChecked) account(survey, plan);
  const read = gatherRuns(survey, plan);
  const designs = withoutStatistics(survey.table, read.designs);
  if (designs.length > 1 && designs.every(({ values }) => values.length === 1) && plan.run.length === 0)
    throw oneRowEach(survey, plan.design, plan.value);
  if (!isChecked) account(survey, plan);
  if (designs.every(({ values }) => endsInTotal(values))) {
    survey.table.warn(
      'unlabelled-total',
      'The last row of each design holds the sum or the mean of its other rows, and was ranked as a run. If it is none, remove it.',
    );
  }
  return { ...read, designs };
}

function labelColumn({ table }: Survey, { run, design, value }: RunsPlan): number | undefined {
  return (
    run[0] ??
    columnsNamed('run', table.names, 1).find((column) => column !== value && !design.includes(column))
  );
}

function account(survey: Survey, plan: RunsPlan): void {
  const quiet: Table = { ...survey.table, warn: () => undefined };
  const reader = createOutputReader(survey, quiet, plan.value, true);
  const stateOf = createStateReader(survey, plan);
  const label = labelColumn(survey, plan);
  let isReadable = !plan.lists;
  accountForColumns(survey, plan, (row) => {
    const isUnlabelled =
      label !== undefined &&
      row.cells[label] === '' &&
      survey.columns()[label].filled > survey.sample().rows.length / 2;
    if (isUnlabelled || (!plan.lists && stateOf?.(row))) return NaN;
    try {
      return isReadable ? reader.read(row) : 0;
    } catch {
      // The reading itself names this fault.
      isReadable = false;
      return 0;
    }
  });
}

function gatherRuns(survey: Survey, plan: RunsPlan): ReadDesigns & { designs: DesignValues[] } {
  const { design: columns, value: column, run: labels, last, lists } = plan;
  const table = lists ? spreadLists(survey.table, plan) : survey.table;
  const ranked = createOutputReader(survey, table, column, true);
  const others = outputColumns(survey, plan).map((other) =>
    createOutputReader(survey, table, other, other === column),
  );
  const stateOf = createStateReader(survey, plan);
  const gatherer = new Gatherer(table, survey.outputs);
  const opened = new Map<Gathered, Open>();
  const identify = createNamer(survey, columns);
  const openFor = byCells(columns, (row) => {
    // A row that only has something in other columns is no run.
    if ([...columns, column].every((at) => (row.cells[at] ?? '') === '')) return undefined;
    const design = gatherer.designFor(identify(row));
    if (!opened.has(design))
      opened.set(design, { design, runs: new Map(), sum: 0, count: 0, isInStatistics: false });
    return opened.get(design);
  });
  const label = labelColumn(survey, plan);
  const statistics: number[] = [];
  const isPlain = labels.length === 0 && !lists && others.length === 0 && survey.layout?.tool !== OWN_TOOL;

  table.walk((row) => {
    const open = openFor(row);
    if (!open) return;
    const state = stateOf?.(row);
    let value = state ? NaN : ranked.read(row);
    if (label !== undefined && isStatistics(open, row.cells[label] ?? '', value))
      return void statistics.push(row.number);
    const { design, runs } = open;
    if (isPlain) return gatherer.add(design, value, row.number, state ?? row.cells[column] ?? '');
    let run: number | undefined;
    if (labels.length > 0 || lists === 'values') {
      const key = labels.length > 0 ? keyIn(row, labels) : String(row.number);
      if (key === '')
        throw cellError(table, row.number, labels[0], 'the run has no label; fill it in on every row');
      run = runs.get(key);
      if (run === undefined) runs.set(key, design.ranked.values.length);
    }
    const put = run === undefined || last ? 'set' : 'merge';
    run ??= gatherer.nextRun(design);
    let cause = state ?? row.cells[column] ?? '';
    for (let at = 0; at < others.length; at++) {
      const other = others[at];
      const output = state ? NaN : other.read(row);
      design.outputs[at][put](run, output, other.count, other.squares);
      if (Number.isNaN(output) && !Number.isNaN(value)) [value, cause] = [NaN, `no ${survey.outputs[at]}`];
    }
    design.ranked[put](run, value, ranked.count, ranked.squares);
    if (!(Math.abs(value) <= LARGEST_VALUE)) gatherer.noteFailure(design, run, row.number, cause);
  });

  if (statistics.length) warnOfOtherRows(table, statistics, statistics.length);
  const designs = gatherer.finish();
  const isPaired = plan.paired && labels.length > 0;
  const runLabels = [...opened.values()].map(({ runs }) => runs);
  return {
    designs: isPaired ? pairRuns(table, labels[0], designs, runLabels) : designs,
    unit: ranked.unit(),
  };
}

/** Remembers what `make` gives for each combination of cells, without joining them into a key. */
function byCells<T>(columns: number[], make: (row: Row) => T | undefined): (row: Row) => T | undefined {
  type Level = Map<Cell, unknown>;
  const root: Level = new Map();
  const last = columns.length - 1;
  return (row) => {
    let level = root;
    for (let at = 0; at < last; at++) {
      const cell = row.cells[columns[at]];
      level = (level.get(cell) ?? level.set(cell, new Map()).get(cell)) as Level;
    }
    const cell = row.cells[columns[last]];
    const known = level.get(cell) as T | undefined;
    if (known) return known;
    const made = make(row);
    if (made) level.set(cell, made);
    return made;
  };
}

/** A row without a run's label that holds the mean or sum of the runs above it, and any such rows that follow it. */
function isStatistics(open: Open, label: Cell, value: number): boolean {
  if (label !== '') {
    if (open.isInStatistics) [open.sum, open.count, open.isInStatistics] = [0, 0, false];
    if (Number.isNaN(value)) return false;
    open.sum += value;
    open.count++;
    return false;
  }
  const isClose = (total: number): boolean => Math.abs(value - total) <= CLOSE * Math.abs(total);
  return (open.isInStatistics ||= open.count > 1 && (isClose(open.sum / open.count) || isClose(open.sum)));
}

/** A design of one run cannot be ranked. With a name such as "fast_mean" beside "fast", it is a row of statistics. */
function withoutStatistics(table: Table, designs: DesignValues[]): DesignValues[] {
  const names = new Set(designs.filter(({ values }) => values.length > 1).map(({ name }) => name));
  const isStatistic = ({ name, values }: DesignValues): boolean => {
    if (values.length > 1) return false;
    const [, stem, word] = /^(.+?)[ _.:/(-]+([a-z]+)\)?$/i.exec(name) ?? [];
    return (names.size > 0 && labelsStatistics(name)) || (names.has(stem) && labelsStatistics(word));
  };
  const left = designs.filter(isStatistic);
  if (left.length === 0) return designs;
  table.warn(
    'other-rows',
    `Left out as statistics of the runs: ${listOf(left.map(({ name }) => quote(name)))}.`,
  );
  return designs.filter((design) => !isStatistic(design));
}
