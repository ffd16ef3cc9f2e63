import { basename } from 'node:path';
import { inputError } from '../../../core/errors.ts';
import { LEAST_RUNS, type Metric } from '../../../core/spec/selection.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { quote } from '../../../core/spec/parse.ts';
import { tooLarge } from '../../files/read.ts';
import { dropIdleGuess, openDataFile, readDataBytes, type DataFile } from '../../files/table/open.ts';
import type { Reading, Table } from '../../files/table/types.ts';
import { isKnownHeader } from './headers.ts';
import type { ReadingOptions } from './options.ts';
import type { RankingSource, Recorded } from './record.ts';
import { columnNames, readColumnPerDesign, readRowPerRun, tooManyRuns } from './runs.ts';
import type { Plan } from './shape.ts';
import { narrowSummary, readSummary } from './summary.ts';

/** A path, or a file dropped on the window. */
export type FileInput = string | { name: string; base64: string };

export interface RecordedTable {
  designs: Recorded[];
  source: RankingSource;
  /** As asked for, or as a summary's columns give it. */
  metric?: Metric;
}

/** Room for a title, a header and totals in a file that has just the most runs. */
const OTHER_ROWS = 1000;

export async function openRecorded(file: FileInput, options: ReadingOptions): Promise<[DataFile, Reading]> {
  const label = typeof file === 'string' ? basename(file) : file.name;
  if (typeof file !== 'string' && Buffer.byteLength(file.base64, 'base64') > LIMITS.dataFileBytes) {
    throw tooLarge(label, LIMITS.dataFileBytes, 'data file');
  }
  const bytes = typeof file === 'string' ? await readDataBytes(file) : Buffer.from(file.base64, 'base64');
  const reading: Reading = {
    label,
    options,
    isHeader: (names) => isKnownHeader(names, options.design, options.value),
    namesMayBeNumbers: true,
  };
  return [await openDataFile(bytes, reading), reading];
}

/** Counting lines is much quicker than reading them. */
export function refuseTooManyRows(table: Table): void {
  if (table.grid.hasMoreRowsThan(LIMITS.runs + OTHER_ROWS)) throw tooManyRuns(table);
}

export function readRecorded(table: Table, found: Plan, asked?: Metric): RecordedTable {
  const { plan, metric } =
    found.shape === 'summary' ? narrowSummary(table, found, asked) : { plan: found, metric: asked };
  const designs: Recorded[] =
    plan.shape === 'runs'
      ? readRowPerRun(table, plan.design, plan.value)
      : plan.shape === 'columns'
        ? readColumnPerDesign(table, plan.designs)
        : readSummary(table, plan);
  if (designs.length < 2) {
    const count = designs.length ? `only the design ${quote(designs[0].name)}` : 'no rows below its header';
    throw inputError(
      `${table.reading.label} has ${count}; a ranking needs at least 2 designs with ${LEAST_RUNS} runs each`,
    );
  }
  dropIdleGuess(
    table,
    designs.map(({ name }) => name),
  );
  return { designs, metric, source: sourceOf(table, plan) };
}

export function sourceOf(table: Table, { shape, ...roles }: Plan): RankingSource {
  const named = Object.entries(roles as Record<string, number | number[] | undefined>).flatMap(
    ([role, at]) =>
      at === undefined
        ? []
        : [[role, Array.isArray(at) ? columnNames(table, at) : columnNames(table, [at])[0]]],
  );
  const { sheet } = table.grid;
  return {
    file: table.reading.label,
    ...(sheet !== undefined && { sheet }),
    shape,
    columns: Object.fromEntries(named),
  };
}
