import { inputError } from '../../../../core/errors.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { columnList } from '../../../files/table/messages.ts';
import type { Table } from '../../../files/table/types.ts';
import { designsAsked, type Offer } from '../options.ts';
import { FIGURES } from './column-kinds.ts';
import { columnsMatching } from './columns.ts';
import { designOfRows } from './design.ts';
import { patternOf } from './layouts.ts';
import type { RowsPlan } from './plan.ts';
import { isStatistic } from './statistics.ts';
import { suggestPairing } from './suggestions.ts';
import { Unsettled, type Survey } from './survey.ts';

/** Columns whose names differ only in a number. */
export interface Series {
  pattern: string;
  columns: number[];
  /** The name says that the number counts runs. */
  isRuns: boolean;
}

const RUN_WORD = /(?:^|[^a-z])(?:run|rep|replicate|replication|repetition|trial|seed|fold|split)[ _.#-]*$/i;
const MOST_SERIES = 8;
const SHARED_WORD = /seed|fold|split/i;

export function numberedSeries({ table, settled, columns: profiles }: Survey): Series[] {
  const found = new Map<string, Series>();
  table.names.forEach((name, column) => {
    if (settled.has(column) || name.length > 200) return;
    for (const { index, 0: digits } of [...name.matchAll(/\d+/g)].slice(0, 3)) {
      const [before, after] = [name.slice(0, index), name.slice(index + digits.length)];
      const pattern = `${before}${before || after ? '*' : '#'}${after}`;
      if (!found.has(pattern)) found.set(pattern, { pattern, columns: [], isRuns: RUN_WORD.test(before) });
      found.get(pattern)!.columns.push(column);
    }
  });
  const series = [...found.values()].filter(
    ({ columns }) =>
      columns.length > 1 && columns.some((column) => FIGURES.includes(profiles()[column].kind)),
  );
  const runs = series.filter(({ isRuns }) => isRuns);
  return (runs.length ? runs : series).slice(0, MOST_SERIES).map((one) => exactly(table, one));
}

/** `run*` would also fit `runtime` and `run1_cost`. */
function exactly({ names }: Table, series: Series): Series {
  const pattern = patternOf(series.pattern);
  const isLoose =
    names.filter((name) => pattern.test(name) && !isDerivedName(name)).length > series.columns.length;
  return isLoose ? { ...series, pattern: series.pattern.replace('*', '#') } : series;
}

/** `Overshoot_*` also fits `Overshoot_mean`. */
function isDerivedName(name: string): boolean {
  return isStatistic(name) && !/\d/.test(name.replace(/\d+ ?%/, ''));
}

export function rowsOffer({ pattern }: Series): Offer {
  return {
    about: `take each row for a design, and the columns ${quote(pattern)} for its runs`,
    options: { shape: 'rows', value: pattern },
  };
}

/** Columns named as runs, beside text that can name the designs. */
export function hasRunsAcross(survey: Survey): boolean {
  if (!numberedSeries(survey).some(({ isRuns }) => isRuns)) return false;
  return (
    designsAsked(survey.options).length > 0 ||
    survey.columns().some(({ kind }) => kind === 'labels' || kind === 'names')
  );
}

export function planRowPerDesign(survey: Survey): RowsPlan {
  const { table, options, layout } = survey;
  const usual =
    layout?.shape === 'rows' && columnsMatching(table, [layout.value!]).length > 0 ? layout.value : undefined;
  const pattern = options.value ?? usual ?? onlySeries(survey);
  const matching = columnsMatching(table, [pattern ?? '*']).filter((column) => !survey.settled.has(column));
  const isFigure = (column: number): boolean => FIGURES.includes(survey.columns()[column].kind);
  const candidates = pattern === undefined || pattern === '*' ? matching.filter(isFigure) : matching;
  const design = designOfRows(survey, candidates);
  const rest = candidates.filter((column) => !design.includes(column));
  const isDerived = (column: number): boolean =>
    (pattern === undefined ? isStatistic : isDerivedName)(table.names[column]);
  const values = rest.filter((column) => !isDerived(column));
  if (values.length < 2) {
    const found = pattern === undefined ? 'holds numbers in' : `has for ${quote(pattern)}`;
    throw inputError(
      `${table.reading.label} ${found} ${values.length ? 'only one column' : 'no column'}; a row per design needs a column for each run, and a pattern such as "run*" that fits some of ${columnList(table)}`,
      'value',
    );
  }
  if (values.length < rest.length)
    table.warn(
      'unused-columns',
      `Columns of statistics are no runs, and were left out: ${columnList(table, rest.filter(isDerived))}.`,
    );
  const stemOf = (column: number): string => table.names[column].replace(/\d+/g, '#');
  const odd = values.find((column) => stemOf(column) !== stemOf(values[0]));
  if (odd !== undefined && values.some((column) => /\d/.test(table.names[column]))) {
    table.warn(
      'unlike-columns',
      `The columns ${columnList(table, [values[0], odd])} were both taken for runs. If they hold different things, narrow the pattern of --value: # stands for a number.`,
    );
  }
  if (!options.paired && SHARED_WORD.test(pattern ?? ''))
    suggestPairing(survey, `The designs share the columns ${quote(pattern)}`);
  return { shape: 'rows', design, values, paired: options.paired ?? false };
}

function onlySeries(survey: Survey): string | undefined {
  const series = numberedSeries(survey);
  if (series.length <= 1) return series[0]?.pattern;
  const patterns = series.map(({ pattern }) => quote(pattern)).join(', ');
  throw new Unsettled(
    `${survey.table.reading.label} has a row per design, but several sets of runs: ${patterns}; choose one with --value`,
    series.slice(0, 4).map(rowsOffer),
  );
}
