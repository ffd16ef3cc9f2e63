import { basename } from 'node:path';
import type { RankingSource, UsedColumns } from '../../../../core/describe/source.ts';
import { inputError } from '../../../../core/errors.ts';
import { LIMITS } from '../../../../core/spec/limits.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { LEAST_RUNS, type Metric } from '../../../../core/spec/selection.ts';
import { tooLarge } from '../../../files/read.ts';
import { dropIdleGuess, openDataFile, readDataBytes, type DataFile } from '../../../files/table/open.ts';
import type { Reading, Table } from '../../../files/table/types.ts';
import { designsAsked, type ReadingOptions } from '../options.ts';
import { columnNames } from '../plan/columns.ts';
import { mostDrift } from '../plan/drift.ts';
import { isKnownHeader } from '../plan/headers.ts';
import { layoutOf } from '../plan/layouts.ts';
import type { Plan } from '../plan/plan.ts';
import { POOLED } from '../plan/suggestions.ts';
import type { Survey } from '../plan/survey.ts';
import type { DesignValues, ReadDesigns } from '../record.ts';
import { readColumnPerDesign, readRowPerDesign } from './across.ts';
import { tooManyRuns } from './gatherer.ts';
import { readRowPerRun } from './runs.ts';
import { narrowSummary, readSummary } from './summary.ts';
import { warnOfDurations } from './values.ts';

/** A path, or a file dropped on the window. */
export type FileInput = string | { name: string; base64: string };

export interface RecordedTable extends ReadDesigns {
  source: RankingSource;
  plan: Plan;
  /** As asked for, or as a summary's columns give it. */
  metric?: Metric;
}

/** Room for a title, a header and totals in a file that has just the most runs. */
const OTHER_ROWS = 1000;
/** So many of a design's runs show whether they lie along a curve. */
const CURVE_RUNS = 1000;

export async function openRecorded(
  file: FileInput,
  options: ReadingOptions,
  progress?: Reading['progress'],
): Promise<[DataFile, Reading]> {
  const label = typeof file === 'string' ? basename(file) : file.name;
  if (typeof file !== 'string' && Buffer.byteLength(file.base64, 'base64') > LIMITS.dataFileBytes) {
    throw tooLarge(label, LIMITS.dataFileBytes, 'data file');
  }
  const bytes = typeof file === 'string' ? await readDataBytes(file) : Buffer.from(file.base64, 'base64');
  const reading: Reading = {
    label,
    options,
    progress,
    isHeader: (names) => isKnownHeader(names, designsAsked(options)[0], options.value) || !!layoutOf(names),
    namesMayBeNumbers: true,
  };
  return [await openDataFile(bytes, reading), reading];
}

/** Counting lines is much quicker than reading them. */
export function refuseTooManyRows(table: Table): void {
  if (table.grid.hasMoreRowsThan(LIMITS.runs + OTHER_ROWS)) throw tooManyRuns(table);
}

function readDesigns(survey: Survey, plan: Plan): ReadDesigns {
  if (plan.shape === 'runs') return readRowPerRun(survey, plan);
  if (survey.outputs.length > 0) {
    throw inputError(
      `${survey.table.reading.label} has no output ${quote(survey.outputs[0])}; only a table with a row per run can hold other outputs`,
      'require',
    );
  }
  if (plan.shape === 'summary') return readSummary(survey, plan);
  return plan.shape === 'rows' ? readRowPerDesign(survey, plan) : readColumnPerDesign(survey, plan);
}

export function readRecorded(survey: Survey, found: Plan): RecordedTable {
  const { table, metric: asked, leastDesigns } = survey;
  const { plan, metric } =
    found.shape === 'summary' ? narrowSummary(table, found, asked) : { plan: found, metric: asked };
  const { designs, unit } = readDesigns(survey, plan);
  if (designs.length < leastDesigns) {
    const count = designs.length ? `only the design ${quote(designs[0].name)}` : 'no rows below its header';
    throw inputError(
      `${table.reading.label} has ${count}; a ranking needs at least 2 designs with ${LEAST_RUNS} runs each`,
    );
  }
  if (plan.shape !== 'summary' && !plan.paired) warnOfCurves(survey, designs as DesignValues[]);
  if (table.grid.hasDurations) warnOfDurations(table, 'The sheet holds');
  dropIdleGuess(
    table,
    designs.map(({ name }) => name),
  );
  return { designs, unit, metric, plan, source: sourceOf(survey, plan) };
}

function warnOfCurves({ table, offers }: Survey, designs: DesignValues[]): void {
  if (offers.has(POOLED)) return;
  const starts = designs.map(({ values }) => [...values.subarray(0, CURVE_RUNS)].filter(Number.isFinite));
  // Runs that were merely sorted do no harm.
  const isSorted = (values: number[]): boolean =>
    [1, -1].some((sign) => values.every((value, at) => !at || sign * (value - values[at - 1]) >= 0));
  if (!mostDrift(starts) || starts.every(isSorted)) return;
  table.warn(
    'drifting-values',
    'Each value lies close to the one before, yet they were taken for independent runs. If they are steps of one run, the confidence means nothing: give the result of each of several runs.',
  );
}

function columnsOf(table: Table, plan: Plan): UsedColumns {
  const name = (column: number): string => columnNames(table, [column])[0];
  const names = (columns: number[]): string | string[] =>
    columns.length > 1 ? columns.map(name) : name(columns[0]);
  if (plan.shape === 'columns') return { designs: columnNames(table, plan.designs) };
  const design = names(plan.design);
  if (plan.shape === 'rows') return { design, values: columnNames(table, plan.values) };
  if (plan.shape === 'runs')
    return { design, value: name(plan.value), ...(plan.run.length > 0 && { run: names(plan.run) }) };
  const statistics = Object.entries(plan.statistics).map(([statistic, column]) => [statistic, name(column)]);
  return { design, runs: name(plan.runs), ...Object.fromEntries(statistics) };
}

export function sourceOf({ table, options, layout }: Survey, plan: Plan): RankingSource {
  const { sheet } = table.grid;
  return {
    file: table.reading.label,
    ...(sheet !== undefined && { sheet }),
    ...(layout && { tool: layout.tool }),
    shape: plan.shape,
    columns: columnsOf(table, plan),
    ...(options.where?.length && { where: options.where }),
    ...(plan.shape === 'runs' && plan.last && { last: true }),
    ...(plan.shape !== 'summary' && plan.paired && { paired: true }),
  };
}
