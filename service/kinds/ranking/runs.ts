import { inputError } from '../../../core/errors.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { LARGEST_VALUE } from '../../../core/simulation/run.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { quote } from '../../../core/spec/parse.ts';
import { NumberList } from '../../files/number-list.ts';
import { cleanName } from '../../files/table/cells.ts';
import { listOf, rowError } from '../../files/table/messages.ts';
import { createNumberReader } from '../../files/table/number-reader.ts';
import type { Cell, Row, Table } from '../../files/table/types.ts';
import { checkDesignCount, designNameIn, warnOfSimilarNames } from './names.ts';
import type { DesignValues } from './record.ts';

const MOST_NAMED_FAILURES = 10;

/** Gathers each design's values, holds the limits, and remembers where runs failed. */
class Gatherer {
  readonly designs = new Map<string, NumberList>();
  private readonly table: Table;
  private readonly failures: string[] = [];
  private failedRuns = 0;
  private runs = 0;

  constructor(table: Table) {
    this.table = table;
  }

  listFor(name: string): NumberList {
    const list = this.designs.get(name) ?? new NumberList();
    checkDesignCount(this.table, this.designs.set(name, list).size);
    return list;
  }

  add(list: NumberList, value: number, row: number, cell: Cell): void {
    if (++this.runs > LIMITS.runs) throw tooManyRuns(this.table);
    const hasFailed = !(Math.abs(value) <= LARGEST_VALUE);
    list.push(hasFailed ? NaN : value);
    if (hasFailed && ++this.failedRuns <= MOST_NAMED_FAILURES) {
      const [name] = [...this.designs].find(([, other]) => other === list)!;
      this.failures.push(`row ${row} (${quote(name)}: ${cell === '' ? 'empty' : String(cell).slice(0, 30)})`);
    }
  }

  finish(): DesignValues[] {
    const { table, failedRuns } = this;
    if (this.runs === failedRuns) {
      throw inputError(
        `${table.reading.label} has no numbers to rank; give each design the values of at least 2 runs`,
      );
    }
    if (failedRuns > 0) {
      const rows = listOf(this.failures, failedRuns, MOST_NAMED_FAILURES);
      table.warn(
        'failed-rows',
        `${plural(failedRuns, 'run')} gave no usable number and counted as failed: ${rows}.`,
      );
    }
    warnOfSimilarNames(table, [...this.designs.keys()]);
    return [...this.designs].map(([name, list]) => ({ name, values: list.toArray() }));
  }
}

export function tooManyRuns({ reading }: Table): Error {
  return inputError(
    `${reading.label} is past the limit of ${formatCount(LIMITS.runs)} runs; leave some out, or give a summary`,
  );
}

export function readRowPerRun(table: Table, design: number, value: number): DesignValues[] {
  const read = createNumberReader(table, [value]);
  const gatherer = new Gatherer(table);
  const byCell = new Map<Cell, NumberList>();
  table.walk((row) => {
    let list = byCell.get(row.cells[design]);
    if (!list) {
      // A row that only has something in other columns is no run.
      if (!row.cells[design] && row.cells[design] !== 0 && (row.cells[value] ?? '') === '') return;
      byCell.set(row.cells[design], (list = gatherer.listFor(designNameIn(table, row, design))));
    }
    gatherer.add(list, read(row, value), row.number, row.cells[value] ?? '');
  });
  return gatherer.finish();
}

/** R and spreadsheets fill up a short column with these. */
const PADDING = /^(?:|<?NA>?|#N\/A|-)$/;

export function columnNames(table: Table, columns: number[]): string[] {
  return columns.map((column) => cleanName(table.names[column]) || `column ${column + 1}`);
}

/** A gap with values below it is a failed run. At the foot of a column it only means that the column is shorter. */
export function readColumnPerDesign(table: Table, columns: number[]): DesignValues[] {
  // A header and totals may add a few rows of cells that are no runs.
  if (table.grid.hasMoreCellsThan(LIMITS.runs + 30 * columns.length, table.names.length - columns.length))
    throw tooManyRuns(table);
  const read = createNumberReader(table, columns);
  const gatherer = new Gatherer(table);
  const lists = columnNames(table, columns).map((name) => {
    if (gatherer.designs.has(name)) {
      throw rowError(
        table.reading,
        table.headerRow ?? 1,
        `two columns are named ${quote(name)}; give each design its own name`,
      );
    }
    return gatherer.listFor(name);
  });
  const rowNumbers = new NumberList();
  const firstPadding: (Row | undefined)[] = [];
  table.walk((row) => {
    let hasValue = false;
    for (let at = 0; at < columns.length && columns[at] < row.cells.length; at++) {
      const cell = row.cells[columns[at]];
      if (cell === '') continue;
      hasValue = true;
      const value = read(row, columns[at]);
      if (Number.isNaN(value) && PADDING.test(String(cell))) {
        firstPadding[at] ??= row;
        continue;
      }
      while (lists[at].length < rowNumbers.length) {
        const gap = rowNumbers.at(lists[at].length);
        gatherer.add(lists[at], NaN, gap, firstPadding[at]?.cells[columns[at]] ?? '');
      }
      firstPadding[at] = undefined;
      gatherer.add(lists[at], value, row.number, cell);
    }
    if (hasValue) rowNumbers.push(row.number);
  });
  const padded = firstPadding.flatMap((row, at) =>
    row ? [`${quote(columnNames(table, [columns[at]])[0])} from row ${row.number}`] : [],
  );
  if (padded.length) {
    table.warn(
      'padding',
      `NA at the foot of a column was taken for padding, not for failed runs: ${listOf(padded)}. Write NaN for a run that failed.`,
    );
  }
  const designs = gatherer.finish();
  if (designs.every(({ values }) => endsInTotal(values))) {
    table.warn(
      'unlabelled-total',
      `Row ${rowNumbers.at(rowNumbers.length - 1)} holds the sum or the mean of each column above it, and was ranked as a run. If it is none, remove it.`,
    );
  }
  return designs;
}

function endsInTotal(values: Float64Array): boolean {
  const above = values.subarray(0, -1);
  const sum = above.reduce((total, value) => total + (value || 0), 0);
  const last = values[above.length];
  const isClose = (total: number): boolean => Math.abs(total - last) <= 1e-6 * Math.abs(last);
  return (
    above.length > 3 && above.some((value) => value !== last) && (isClose(sum) || isClose(sum / above.length))
  );
}
