import { inputError } from '../../../core/errors.ts';
import { quote } from '../../../core/spec/parse.ts';
import type { Metric } from '../../../core/spec/selection.ts';
import { cellError, rowError } from '../../files/table/messages.ts';
import { createNumberReader } from '../../files/table/number-reader.ts';
import type { Row, Table } from '../../files/table/types.ts';
import { checkDesignCount, designNameIn, warnOfSimilarNames } from './names.ts';
import type { DesignSummary } from './record.ts';
import type { Plan } from './shape.ts';

export type SummaryPlan = Extract<Plan, { shape: 'summary' }>;

/** Keeps the columns that serve the metric. Without a metric, the columns choose it. */
export function narrowSummary(
  table: Table,
  plan: SummaryPlan,
  asked?: Metric,
): { plan: SummaryPlan; metric: Metric } {
  const { shape, design, runs, rms, mean, sd, variance } = plan;
  const metric = asked ?? (rms === undefined ? 'mean' : 'rms');
  if (metric === 'rms' && rms !== undefined) return { metric, plan: { shape, design, runs, rms } };
  if (mean === undefined || (sd ?? variance) === undefined) {
    throw inputError(
      `${table.reading.label} gives only an RMS, which cannot give "${metric}"; rank by "rms", or add the columns "mean" and "sd"`,
      'metric',
    );
  }
  return { metric, plan: { shape, design, runs, mean, ...(sd === undefined ? { variance } : { sd }) } };
}

export function readSummary(
  table: Table,
  { design, runs, rms, mean, sd, variance }: SummaryPlan,
): DesignSummary[] {
  const read = createNumberReader(
    table,
    [runs, rms, mean, sd, variance].filter((column) => column !== undefined),
  );
  const number = (row: Row, column: number, wanted: string, fits: (value: number) => boolean): number => {
    const value = read(row, column);
    if (fits(value)) return value;
    const cell = row.cells[column] ?? '';
    throw cellError(
      table,
      row.number,
      column,
      `must be ${wanted}, ${cell === '' ? 'but is empty' : `got ${quote(cell)}`}`,
    );
  };
  const size = (row: Row, column: number): number =>
    number(row, column, 'a number of at least 0', (value) => value >= 0);

  const rows = new Map<string, number>();
  const designs: DesignSummary[] = [];
  table.walk((row) => {
    const name = designNameIn(table, row, design);
    if (rows.has(name)) {
      const fix = 'merge them, or choose a column of single runs with --value';
      throw rowError(
        table.reading,
        row.number,
        `a summary has one row for each design, but ${quote(name)} is also in row ${rows.get(name)}; ${fix}`,
      );
    }
    checkDesignCount(table, rows.set(name, row.number).size);
    const count = number(
      row,
      runs,
      'a whole number of at least 2 runs',
      (value) => Number.isSafeInteger(value) && value >= 2,
    );
    if (rms !== undefined) designs.push({ name, runs: count, rms: size(row, rms) });
    else {
      designs.push({
        name,
        runs: count,
        mean: number(row, mean!, 'a number', Number.isFinite),
        variance: sd === undefined ? size(row, variance!) : size(row, sd) ** 2,
      });
    }
  });
  warnOfSimilarNames(table, [...rows.keys()]);
  return designs;
}
