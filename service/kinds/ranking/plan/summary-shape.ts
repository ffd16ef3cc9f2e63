import { inputError } from '../../../../core/errors.ts';
import { keyOf } from '../../../files/table/cells.ts';
import { columnLabel, columnList } from '../../../files/table/messages.ts';
import { countKeys, indexesOf } from './column-kinds.ts';
import { askedColumn, columnsMatching, findColumn, optionFor } from './columns.ts';
import { designOfRows } from './design.ts';
import { columnsNamed, isNamed } from './headers.ts';
import { spreadOf, SPREADS, type Statistics, type SummaryPlan } from './plan.ts';
import { isStatistic, statisticOf } from './statistics.ts';
import { Unsettled, type Survey } from './survey.ts';

type Measure = Statistics & { count?: number };

const MOST_OFFERS = 4;

const hasSpread = (measure: Measure): boolean => !!spreadOf(measure);
const isComplete = (measure: Measure): boolean =>
  measure.rms !== undefined || (measure.mean !== undefined && hasSpread(measure));
const centreOf = ({ mean, rms }: Measure): number | undefined => mean ?? rms;

/** The columns of statistics, by what they are statistics of. */
function measuresIn({ table, settled, columns }: Survey): Map<string, Measure> {
  const measures = new Map<string, Measure>();
  table.names.forEach((name, column) => {
    const named = settled.has(column) ? undefined : statisticOf(name);
    if (!named || named.statistic === 'other' || (named.statistic === 'count' && !named.measure)) return;
    measures.set(named.measure, { [named.statistic]: column, ...measures.get(named.measure) });
  });
  const keys = table.names.map(keyOf);
  for (const [key, measure] of measures) {
    // "Score" beside "Score Error (99.9%)" is the mean.
    if (key && measure.mean === undefined && hasSpread(measure) && keys.includes(key))
      measure.mean = keys.indexOf(key);
  }
  const [bare, centred] = [
    measures.get(''),
    [...measures].filter(([, measure]) => centreOf(measure) !== undefined),
  ];
  if (bare && centred.length === 1) measures.set(centred[0][0], { ...bare, ...centred[0][1] });
  // Or the mean goes by the name of what was measured, just before a bare "sd".
  const before = Math.min(...SPREADS.map((spread) => bare?.[spread] ?? Infinity)) - 1;
  const isSummary =
    centred.length === 0 && before > 0 && before < Infinity && columnsNamed('runs', table.names).length > 0;
  // A sigma is as often a setting.
  if (
    isSummary &&
    keys[before + 1] !== 'sigma' &&
    !isStatistic(table.names[before]) &&
    columns()[before].kind === 'results'
  )
    bare!.mean = before;
  return measures;
}

function countColumns(survey: Survey, measure: Measure): number[] {
  const { table, options, layout, settled } = survey;
  if (options.count !== undefined) return [askedColumn(table, 'count', options.count)];
  if (layout?.count) return columnsMatching(table, [layout.count]);
  const general = columnsNamed(
    'runs',
    table.names.map((name, column) => (settled.has(column) ? '' : name)),
  );
  // MATLAB's GroupCount counts the rows of a group, and so does the count of a result that none of them lacks.
  const others = general.filter(
    (column) => measure.count === undefined || keyOf(table.names[column]) !== 'groupcount',
  );
  return [...new Set([measure.count ?? [], others].flat())];
}

/** The measure that `--value` names, by itself or by one of its columns. */
function askedMeasure({ table }: Survey, measures: Map<string, Measure>, asked: string): Measure | undefined {
  const column = findColumn(table, 'value', asked);
  const found = [...measures.values()].find(
    (measure) => column !== undefined && (measure.mean === column || measure.rms === column),
  );
  return found ?? (keyOf(asked) ? measures.get(keyOf(asked)) : undefined);
}

export function looksLikeSummary(survey: Survey): boolean {
  const { table, options } = survey;
  const measures = measuresIn(survey);
  if (
    (measures.size === 0 && (options.value !== undefined || countColumns(survey, {}).length === 0)) ||
    survey.columns().some(({ kind }) => kind === 'lists')
  )
    return false;
  const hasCount = (measure: Measure): boolean => countColumns(survey, measure).length > 0;
  // Runs may have statistics of their own, but then their designs repeat.
  const hasRowPerDesign = (): boolean => {
    const told = [options.design ?? []].flat().map((name) => askedColumn(table, 'design', name));
    const labels = survey
      .open()
      .filter(({ kind, name }) => ['names', 'labels', 'setting'].includes(kind) && !isStatistic(name));
    const { rows } = survey.sample();
    const by = options.value !== undefined && told.length ? told : [...told, ...indexesOf(labels)];
    return by.length === 0 || countKeys(rows, by) === rows.length;
  };
  if (options.value !== undefined) {
    const measure = askedMeasure(survey, measures, options.value);
    if (!measure || !isComplete(measure)) return false;
    return findColumn(table, 'value', options.value) === undefined || hasRowPerDesign();
  }
  const bare = measures.get('');
  const centre = bare && centreOf(bare);
  if (centre !== undefined && isStatistic(table.names[centre]) && hasCount(bare!)) return true;
  const isCounted =
    hasCount({}) && survey.free().some(({ kind, name }) => kind === 'labels' && isNamed('design', name));
  const complete = [...measures.values()].filter(
    (measure) => isComplete(measure) && (hasSpread(measure) || hasCount(measure)),
  );
  return (complete.length > 0 || isCounted) && hasRowPerDesign();
}

export function planSummary(survey: Survey): SummaryPlan {
  const { table, layout } = survey;
  const { label } = table.reading;
  const measure = chooseMeasure(survey);
  const counts = countColumns(survey, measure);
  if (counts.length === 0 || !isComplete(measure)) {
    const lacks = [
      centreOf(measure) === undefined && hasSpread(measure) && 'no mean',
      measure.rms === undefined && !hasSpread(measure) && 'no deviation, standard error or half-width',
      counts.length === 0 && 'no count of runs',
    ];
    const fix =
      (counts.length === 0 && layout?.advice) ||
      `add what is missing, ${counts.length ? '' : 'name the count with --count, '}or choose a column of single runs with --value`;
    throw inputError(
      `${label} is a summary with ${lacks.filter(Boolean).join(' and ')}, so its noise cannot be judged. It has the columns ${columnList(table)}, but a summary needs "design", "runs" and either "rms", or "mean" with "sd" or "variance"; ${fix}`,
    );
  }
  if (counts.length > 1) {
    throw new Unsettled(
      `${label} is a summary, but any of ${columnList(table, counts)} could be its count of runs; choose one with --count`,
      counts.slice(0, MOST_OFFERS).map((column) => ({
        about: `count the runs by ${columnLabel(table, column)}`,
        options: { count: optionFor(table, column) },
      })),
    );
  }
  const { count, ...statistics } = measure;
  const design = designOfRows(survey, [...counts, ...Object.values(statistics)]);
  return { shape: 'summary', design, runs: counts[0], statistics };
}

function chooseMeasure(survey: Survey): Measure {
  const { table, options } = survey;
  const measures = measuresIn(survey);
  if (options.value !== undefined) {
    // The mean may go by the name of what was measured, beside a bare "sd".
    return (
      askedMeasure(survey, measures, options.value) ?? {
        ...measures.get(''),
        rms: undefined,
        mean: askedColumn(table, 'value', options.value),
      }
    );
  }
  const bare = measures.get('');
  if (bare && isComplete(bare)) return bare;
  const complete = [...measures.values()].filter(isComplete);
  if (complete.length <= 1)
    return (
      complete[0] ?? [...measures.values()].find((measure) => centreOf(measure) !== undefined) ?? bare ?? {}
    );
  const centres = complete.map((measure) => centreOf(measure)!);
  if (countColumns(survey, complete[0]).length === 0) return complete[0];
  throw new Unsettled(
    `${table.reading.label} is a summary of several results, in ${columnList(table, centres)}; choose one with --value`,
    centres.slice(0, MOST_OFFERS).map((column) => ({
      about: `rank ${columnLabel(table, column)}`,
      options: { shape: 'summary', value: optionFor(table, column) },
    })),
  );
}
