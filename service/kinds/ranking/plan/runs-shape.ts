import { inputError } from '../../../../core/errors.ts';
import { listIn } from '../../../files/table/quantities.ts';
import { FIRST_ROWS } from '../../../files/table/sample.ts';
import type { Row } from '../../../files/table/types.ts';
import {
  countKeys,
  describeColumns,
  FIGURES,
  followsFrom,
  indexesOf,
  keyIn,
  type Column,
} from './column-kinds.ts';
import { askedColumn, columnsMatching, findColumn, namedColumn, namesOf, optionFor } from './columns.ts';
import { noNumbers } from './columns-shape.ts';
import { noDesign, type DesignColumns } from './design.ts';
import { columnsNamed, isNamed } from './headers.ts';
import { sharesLabels } from './leftovers.ts';
import type { RunsPlan } from './plan.ts';
import { numberedSeries, rowsOffer } from './rows-shape.ts';
import { AS_COLUMNS, settingOffers } from './suggestions.ts';
import { Unsettled, type Survey } from './survey.ts';

const MOST_OFFERS = 4;
/** `task_id` and `JobID`, but not `paid`. */
const ID = /(?:[ _.-][iI]|[a-z]I)[dD]$/;

export function planRowPerRun(survey: Survey, found?: DesignColumns): RunsPlan {
  const { table, options, layout } = survey;
  const asked = options.value === undefined ? undefined : askedColumn(table, 'value', options.value);
  const told = options.run === undefined ? [] : [askedColumn(table, 'run', options.run)];
  if (!found) throw noDesign(survey, settingOffers(survey, [asked ?? -1, ...told]));
  const { design } = found;
  const [usual] = columnsMatching(table, layout?.value === undefined ? [] : [layout.value]);
  const named = asked ?? usual ?? namedValue(survey);
  const value = named ?? guessValue(survey, design, told);
  if (design.includes(value)) throw inputError('is also the column of the designs; choose another', 'value');
  if (told.some((column) => column === value || design.includes(column)))
    throw inputError('is also the column of the designs or the values; choose another', 'run');

  const isWorded = named !== undefined || isNamed('value', table.names[value]);
  const lastOf = told.length ? [] : columnsMatching(table, layout?.lastOf ? [layout.lastOf] : []);
  const pairs = told.length ? [] : usualPairs(survey, design);
  const plan: RunsPlan = {
    shape: 'runs',
    design,
    value,
    run: [...told, ...lastOf, ...pairs],
    last: !!options.last || lastOf.length > 0,
    paired: !!options.paired || pairs.length > 0,
    lists: listsIn(survey, design, value),
    basis: isWorded || isOnlyFigure(survey, value, design) ? found.basis : 'guessed',
  };
  if (plan.run.length === 0 && (plan.last || (plan.paired && plan.lists !== 'runs')))
    throw noRunLabel(survey, plan);
  return plan;
}

function namedValue(survey: Survey): number | undefined {
  const named = namedColumn(survey.table, 'value', 1);
  return named !== undefined && survey.settled.has(named) ? undefined : named;
}

/** A value that was picked from among other numbers leaves those to be explained. */
function isOnlyFigure(survey: Survey, value: number, design: number[]): boolean {
  return survey
    .open()
    .every(({ kind, index }) => !FIGURES.includes(kind) || index === value || design.includes(index));
}

function unlikeliness({ kind, name, isWhole }: Column): number {
  if (isNamed('result', name)) return -1;
  return 2 * Number(kind === 'setting' || isNamed('step', name) || isNamed('clock', name)) + Number(isWhole);
}

/** Results vary within a design, and seldom repeat. */
function guessValue(survey: Survey, design: number[], run: number[]): number {
  const { table, outputs } = survey;
  const { rows } = survey.sample();
  const taken = [...design, ...run, ...survey.settled];
  const bounded = outputs.map((name) => findColumn(table, 'require', name));
  const isAllDifferent = (column: number): boolean => countKeys(rows, [column]) === rows.length;
  const figures = survey
    .columns()
    .filter(
      ({ kind, index, name, isWhole }) =>
        FIGURES.includes(kind) &&
        !taken.includes(index) &&
        !(isWhole && kind !== 'lists' && ID.test(name) && isAllDifferent(index)),
    );
  if (figures.length === 0) throw noNumbers(survey);
  const open = new Set(survey.open());
  const isRowPerDesign = countKeys(rows, design) === rows.length;
  const fullest = Math.max(...figures.map(({ filled }) => filled));
  const preferences: ((column: Column) => boolean)[] = [
    ({ index }) => !bounded.includes(index),
    // Where a design has several rows, a list may as well be a run's curve or a setting.
    ({ kind }) => kind === 'lists' && isRowPerDesign,
    ({ name, filled }) => name !== '' || filled > fullest / 2,
    (column) => open.has(column),
    ({ index }) => !followsFrom(rows, index, design),
    ({ isPlanned, kind }) => !isPlanned && kind !== 'counter',
  ];
  const likely = preferences.reduce(
    (some, prefers) => (some.some(prefers) ? some.filter(prefers) : some),
    figures,
  );
  const named = columnsNamed(
    'value',
    figures.map(({ name }) => name),
  ).map((at) => figures[at]);
  if (named.length === 1) return named[0].index;
  if (likely.length === 1) return likely[0].index;
  const series = numberedSeries(survey).slice(0, 2).map(rowsOffer);
  const offers = likely
    .toSorted((a, b) => unlikeliness(a) - unlikeliness(b))
    .slice(0, MOST_OFFERS)
    .map(({ index }) => ({
      about: `rank ${namesOf(table, [index])}`,
      options: { value: optionFor(table, index) },
    }));
  if (isRowPerDesign && likely[0].kind !== 'lists') throw oneRowEach(survey, design);
  throw new Unsettled(
    `${table.reading.label}: the designs are in ${namesOf(table, design)}, but any of ${namesOf(table, indexesOf(likely))} could hold the values; choose one with --value`,
    [...offers, ...series],
    design,
  );
}

export function oneRowEach(survey: Survey, design: number[], value?: number): Error {
  const { table } = survey;
  const mean = value === undefined ? {} : { value: optionFor(table, value) };
  return new Unsettled(
    `${table.reading.label} has one row for each ${namesOf(table, design)}, so no design has the 2 runs that show its noise. ${describeColumns(table, survey.open())}. Give each design several runs, or say what a row holds with --shape`,
    [
      ...numberedSeries(survey).slice(0, 3).map(rowsOffer),
      { about: 'read it as a summary', options: { shape: 'summary', ...mean } },
      ...settingOffers(survey, value === undefined ? design : [...design, value]).filter(
        () => !survey.options.design,
      ),
      ...(value === undefined ? [AS_COLUMNS] : []),
    ],
  );
}

/** The columns that label a run in an export whose designs shared their seeds. */
function usualPairs(survey: Survey, design: number[]): number[] {
  const { table, layout } = survey;
  const [seed] = columnsMatching(table, layout?.pairedBy);
  if (seed === undefined) return [];
  const run = [...columnsNamed('run', table.names, 1), seed];
  // A sample of a long table would seldom hold both runs of a pair.
  const firsts = new Map<string, Row[]>();
  table.walk((row) => {
    const name = keyIn(row, design);
    const rows = firsts.get(name) ?? firsts.set(name, []).get(name)!;
    if (rows.length < FIRST_ROWS) rows.push(row);
    return firsts.size < 2 || (firsts.size < FIRST_ROWS && rows.length < FIRST_ROWS);
  });
  return sharesLabels({ rows: [...firsts.values()].flat(), share: 0 }, design, run) ? run : [];
}

function listsIn(survey: Survey, design: number[], value: number): RunsPlan['lists'] {
  let first: string[] | undefined;
  survey.table.walk(({ cells }) => ((first = listIn(cells[value])), (cells[value] ?? '') === ''));
  if (!first) return undefined;
  const { rows } = survey.sample();
  return countKeys(rows, design) === rows.length ? 'runs' : 'values';
}

function noRunLabel(survey: Survey, { design, paired }: RunsPlan): Error {
  const { table } = survey;
  const { rows } = survey.sample();
  const labels = survey
    .open()
    .filter(
      ({ kind, index }) =>
        kind === 'index' &&
        (paired
          ? sharesLabels(survey.sample(), design, [index])
          : countKeys(rows, [...design, index]) < rows.length),
    );
  const column = (labels.find(({ name }) => paired && isNamed('seed', name)) ?? labels[0])?.index;
  return new Unsettled(
    `${table.reading.label} has a row per run, so ${paired ? '--paired' : '--last'} needs the column that labels the runs; name it with --run`,
    column === undefined
      ? []
      : [
          {
            about: `label the runs by ${namesOf(table, [column])}`,
            options: { run: optionFor(table, column) },
          },
        ],
  );
}
