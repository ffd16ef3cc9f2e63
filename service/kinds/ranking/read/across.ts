import { LIMITS } from '../../../../core/spec/limits.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { NumberList } from '../../../files/number-list.ts';
import { listOf, rowError } from '../../../files/table/messages.ts';
import type { Row } from '../../../files/table/types.ts';
import { columnNames } from '../plan/columns.ts';
import type { ColumnsPlan, RowsPlan } from '../plan/plan.ts';
import { labelsStatistics } from '../plan/statistics.ts';
import { twinOffers } from '../plan/suggestions.ts';
import { Unsettled, type Survey } from '../plan/survey.ts';
import type { DesignValues, ReadDesigns } from '../record.ts';
import { endsInTotal, Gatherer, tooManyRuns } from './gatherer.ts';
import { createNamer } from './names.ts';
import { createValueReader, unitColumn } from './values.ts';

/** R and spreadsheets fill up a short column with these. */
const PADDING = /^(?:|<?NA>?|#N\/A|-)$/;

function refuseTooManyCells({ table }: Survey, columns: number[]): void {
  // A header and totals may add a few rows of cells that are no runs.
  if (table.grid.hasMoreCellsThan(LIMITS.runs + 30 * columns.length, table.names.length - columns.length))
    throw tooManyRuns(table);
}

/** A gap with values below it is a failed run. At the foot of a column it only means that the column is shorter. */
export function readColumnPerDesign(survey: Survey, { designs: columns }: ColumnsPlan): ReadDesigns {
  const { table } = survey;
  refuseTooManyCells(survey, columns);
  const { read, unit } = createValueReader(survey, table, columns, unitColumn(survey, columns[0], true));
  const gatherer = new Gatherer(table);
  const lists = columnNames(table, columns).map((name) => {
    if (gatherer.designs.has(name)) {
      throw rowError(
        table.reading,
        table.headerRow ?? 1,
        `two columns are named ${quote(name)}; give each design its own name`,
      );
    }
    return gatherer.designFor({ name });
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
      const { values } = lists[at].ranked;
      while (values.length < rowNumbers.length)
        gatherer.add(
          lists[at],
          NaN,
          rowNumbers.at(values.length),
          firstPadding[at]?.cells[columns[at]] ?? '',
        );
      firstPadding[at] = undefined;
      gatherer.add(lists[at], value, row.number, cell);
    }
    if (hasValue) rowNumbers.push(row.number);
  });
  const padded = firstPadding.flatMap((row, at) =>
    row ? [`${quote(lists[at].name)} from row ${row.number}`] : [],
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
  return { designs, unit: unit() };
}

/** As above, with rows for columns. */
export function readRowPerDesign(survey: Survey, { design, values: columns }: RowsPlan): ReadDesigns {
  const { table } = survey;
  refuseTooManyCells(survey, columns);
  const { read, unit } = createValueReader(survey, table, columns, unitColumn(survey, columns[0], true));
  const identify = createNamer(survey, design);
  const gatherer = new Gatherer(table);
  const rows = new Map<string, number>();
  table.walk((row) => {
    const length = columns.findLastIndex((column) => !PADDING.test(String(row.cells[column] ?? ''))) + 1;
    const identity = identify(row);
    checkOneRow(survey, rows, identity.name, row, design, columns);
    const gathered = gatherer.designFor(identity);
    for (const column of columns.slice(0, length))
      gatherer.add(gathered, read(row, column), row.number, row.cells[column] ?? '');
  });
  const designs = gatherer.finish();
  const footer = designs.findIndex(
    ({ name, values }, at) => labelsStatistics(name) && isMeanOf(values[0], designs.slice(0, at)),
  );
  if (footer < 0 || !designs.slice(footer).every(({ name }) => labelsStatistics(name)))
    return { designs, unit: unit() };
  const names = designs.splice(footer).map(({ name }) => `row ${rows.get(name)} (${quote(name)})`);
  table.warn('footer', `Left out as totals or notes below the table: ${listOf(names)}.`);
  return { designs, unit: unit() };
}

/** A design may well be called "mean", so its numbers must say so too. */
function isMeanOf(first: number, above: DesignValues[]): boolean {
  if (above.length < 2) return false;
  const mean = above.reduce((sum, other) => sum + other.values[0], 0) / above.length;
  return Math.abs(first - mean) <= 0.005 * Math.abs(mean);
}

/** For the shapes in which a design has one row. `rows` remembers those seen. */
export function checkOneRow(
  survey: Survey,
  rows: Map<string, number>,
  name: string,
  row: Row,
  design: number[],
  used: number[],
  others: Unsettled['offers'] = [],
): void {
  const before = rows.get(name);
  rows.set(name, row.number);
  if (before === undefined) return;
  const offers = twinOffers(survey, design, [...design, ...used]);
  const fix = offers.length
    ? 'tell them apart with --design or --where'
    : 'merge them, or choose a column of single runs with --value';
  const { message } = rowError(
    survey.table.reading,
    row.number,
    `each design must have one row here, but ${quote(name)} is also in row ${before}; ${fix}`,
  );
  throw new Unsettled(message, offers.length ? offers : others);
}
