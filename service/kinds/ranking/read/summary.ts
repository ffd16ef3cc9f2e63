import { inputError } from '../../../../core/errors.ts';
import { quote } from '../../../../core/spec/parse.ts';
import type { Metric } from '../../../../core/spec/selection.ts';
import { studentQuantile } from '../../../../core/stats/distributions.ts';
import { cellError, columnLabel } from '../../../files/table/messages.ts';
import type { Row, Table } from '../../../files/table/types.ts';
import { optionFor } from '../plan/columns.ts';
import { partsOf } from '../plan/measures.ts';
import { spreadOf, type Statistics, type SummaryPlan } from '../plan/plan.ts';
import { statisticOf } from '../plan/statistics.ts';
import type { Survey } from '../plan/survey.ts';
import type { DesignSummary, ReadDesigns } from '../record.ts';
import { checkOneRow } from './across.ts';
import { checkDesignCount, createNamer, warnOfSimilarNames } from './names.ts';
import { createValueReader, unitColumn } from './values.ts';

/** What simulation tools report where they do not say. */
const USUAL_LEVEL = 0.95;

/** Keeps the columns that serve the metric. Without a metric, the columns choose it. */
export function narrowSummary(
  table: Table,
  plan: SummaryPlan,
  asked?: Metric,
): { plan: SummaryPlan; metric: Metric } {
  const { rms, mean, lower } = plan.statistics;
  const metric = asked ?? (rms === undefined ? 'mean' : 'rms');
  if (metric === 'rms' && rms !== undefined) return { metric, plan: { ...plan, statistics: { rms } } };
  const spread = spreadOf(plan.statistics);
  if (mean === undefined || !spread) {
    throw inputError(
      `${table.reading.label} gives only an RMS, which cannot give "${metric}"; rank by "rms", or add the columns "mean" and "sd"`,
      'metric',
    );
  }
  const statistics = { mean, ...(spread === 'upper' && { lower }), [spread]: plan.statistics[spread] };
  return { metric, plan: { ...plan, statistics } };
}

function levelOf(table: Table, { halfWidth, upper }: Statistics): number {
  const column = halfWidth ?? upper;
  const stated = column === undefined ? USUAL_LEVEL : statisticOf(table.names[column])?.level;
  if (stated) return stated;
  table.warn(
    'guessed-level',
    `Column ${columnLabel(table, column!)} was taken for a 95% t interval of the mean. If it has another level, put that in its name, as in "half-width 90%".`,
  );
  return USUAL_LEVEL;
}

/** A spread in another unit than its mean would give any confidence at all. */
function checkSpreadUnit({ table, sample }: Survey, mean: number, spread: number): void {
  const [ofMean, ofSpread] = [mean, spread].map((column) => partsOf(table.names[column]).unit);
  const [centre, width] = [mean, spread].map((column) => columnLabel(table, column));
  if (ofMean && ofSpread && ofMean !== ofSpread)
    throw inputError(
      `${table.reading.label} has ${centre} and ${width} in different units; give both in one`,
    );
  const isPercent = (column: number): boolean =>
    /(?<!\d ?)%/.test(table.names[column]) ||
    sample().rows.some(({ cells }) => String(cells[column]).endsWith('%'));
  if (isPercent(spread) && !isPercent(mean)) {
    table.warn(
      'relative-spread',
      `Column ${width} is in percent, yet was taken to be in the unit of ${centre}. If it is a share of the mean, the confidence is wrong: give it in the mean's unit.`,
    );
  }
}

export function readSummary(survey: Survey, { design, runs, statistics }: SummaryPlan): ReadDesigns {
  const { table } = survey;
  const { rms, mean, sd, variance, standardError, halfWidth, lower, upper } = statistics;
  const used = [runs, ...Object.values(statistics)];
  const { read, unit } = createValueReader(survey, table, used, unitColumn(survey, (mean ?? rms)!, true));
  const level = levelOf(table, statistics);
  if (mean !== undefined) checkSpreadUnit(survey, mean, statistics[spreadOf(statistics)!]!);
  const number = (row: Row, column: number, wanted: string, fits: (value: number) => boolean): number => {
    const value = read(row, column, column === runs ? 0 : column === variance ? 2 : 1);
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
  const anyNumber = (row: Row, column: number): number => number(row, column, 'a number', Number.isFinite);

  function varianceIn(row: Row, count: number): number {
    if (sd !== undefined) return size(row, sd) ** 2;
    if (variance !== undefined) return size(row, variance);
    if (standardError !== undefined) return count * size(row, standardError) ** 2;
    const half =
      halfWidth === undefined ? (anyNumber(row, upper!) - anyNumber(row, lower!)) / 2 : size(row, halfWidth);
    return count * (half / studentQuantile((1 + level) / 2, count - 1)) ** 2;
  }

  const identify = createNamer(survey, design);
  const asRuns = {
    about: 'take each row for a run',
    options: { shape: 'runs' as const, value: optionFor(table, (mean ?? rms)!) },
  };
  const rows = new Map<string, number>();
  const designs: DesignSummary[] = [];
  table.walk((row) => {
    const identity = identify(row);
    checkOneRow(survey, rows, identity.name, row, design, used, [asRuns]);
    checkDesignCount(table, rows.size);
    const count = number(
      row,
      runs,
      'a whole number of at least 2 runs',
      (value) => Number.isSafeInteger(value) && value >= 2,
    );
    if (rms !== undefined) designs.push({ ...identity, runs: count, rms: size(row, rms) });
    else
      designs.push({
        ...identity,
        runs: count,
        mean: anyNumber(row, mean!),
        variance: varianceIn(row, count),
      });
  });
  warnOfSimilarNames(table, [...rows.keys()]);
  return { designs, unit: unit() };
}
