import { quote } from '../../../../core/spec/parse.ts';
import { isIndex } from '../../../files/table/profile.ts';
import type { Offer } from '../options.ts';
import { describeColumns, keyIn, type Column } from './column-kinds.ts';
import { namesOf, optionFor } from './columns.ts';
import { drifts } from './drift.ts';
import { numberIn } from './filter.ts';
import { isNamed } from './headers.ts';
import { differentMeasures, isClock, liesApart, namesMeasure, numbersOf, sweptColumn } from './measures.ts';
import { numberedSeries, rowsOffer } from './rows-shape.ts';
import { splitsPlainly } from './splits.ts';
import { isStatistic, statisticOf } from './statistics.ts';
import { AS_COLUMNS, settingOffers } from './suggestions.ts';
import { Unsettled, type Survey } from './survey.ts';

/** A sign that the columns of numbers are not all designs. */
interface Doubt {
  cause: string;
  fix: string;
  offers: Offer[];
}

type Check = (survey: Survey, designs: Column[], name: (column: Column) => string) => Doubt | undefined;

/** Text that labels runs: `run 1`, `Trial_2`, `#3`. */
const RUN_LABEL = /^(?:run|rep|replicate|replication|trial|seed|fold|sample|day|r|#)[ _-]?\d+$/i;

/** Each is held against so many columns, which keeps a very wide table quick. */
const MOST_COMPARED = 20;
/** In fewer rows, a design's counts often come equally often. */
const LEAST_ROWS = 12;

/** A design's counts may repeat a few numbers too, so it takes a second sign. */
function isSurelySetting(survey: Survey, column: Column, results: Column[]): boolean {
  if (column.isSurelyPlanned || isNamed('setting', column.name) || isNamed('design', column.name))
    return true;
  const splits = ({ index }: Column): boolean =>
    splitsPlainly(
      survey
        .sample()
        .rows.map((row) => ({
          design: '',
          level: keyIn(row, [column.index]),
          value: numberIn(row.cells[index] ?? ''),
        }))
        .filter(({ value }) => Number.isFinite(value)),
    );
  return (
    column.filled >= LEAST_ROWS &&
    liesApart(survey, column, results) &&
    (column.isPlanned || results.some(splits))
  );
}

const repeatsSettings: Check = (survey, designs, name) => {
  const results = designs.filter(({ kind }) => kind === 'results').slice(0, MOST_COMPARED);
  const setting = designs.find(
    (column) =>
      column.kind === 'setting' && !isNamed('step', column.name) && isSurelySetting(survey, column, results),
  );
  return (
    setting && {
      cause: `${name(setting)} repeats a few numbers, so it may name the designs of a row per run`,
      fix: 'Choose the columns with --design and --value',
      offers: settingOffers(survey, []),
    }
  );
};

const namesRows: Check = (survey, designs, name) => {
  const label = survey
    .free()
    .find(
      (column) =>
        column.kind === 'labels' &&
        (column.index < designs[0].index || isNamed('design', column.name)) &&
        !isNamed('run', column.name) &&
        !isNamed('step', column.name) &&
        !/^(?:id|file|host)$/i.test(column.name) &&
        ![...column.distinct].every((cell) => RUN_LABEL.test(String(cell))),
    );
  const statistics = designs.filter((column) => isStatistic(column.name));
  const mean = statistics.find((column) => statisticOf(column.name)?.statistic === 'mean');
  if (label && mean && statistics.length > 2) {
    return {
      cause: `${name(label)} names each row, so it seems a summary with its mean in ${name(mean)}, but no deviation`,
      fix: 'Export the single runs, or add a column "sd" and a column "runs"',
      offers: [],
    };
  }
  const series = numberedSeries(survey).slice(0, 3).map(rowsOffer);
  const asRows: Offer = {
    about: 'take each row for a design, if all its numbers are runs',
    options: { shape: 'rows' },
  };
  return (
    label && {
      cause: `${name(label)} names each row, so a design may be a row or a column`,
      fix: 'Say which with --shape. If each number is another kind of result, give each design several rows',
      offers: series.length ? series : [asRows],
    }
  );
};

const followsSteps: Check = (survey, designs, name) => {
  const step = survey
    .free()
    .find(
      (column) =>
        isNamed('step', column.name) &&
        (isIndex(column, survey.table) || column.kind === 'counter' || column.kind === 'setting'),
    );
  if (!step || !designs.some((column) => column !== step && drifts(numbersOf(survey, column))))
    return undefined;
  return {
    cause: `the rows follow each other in ${name(step)}, so they are steps of one run and no independent runs`,
    fix: 'Give the result of each of several runs',
    offers: [],
  };
};

const counts: Check = (survey, designs, name) => {
  const { table, options } = survey;
  const counter = designs.find(
    (column) =>
      column.kind === 'counter' ||
      (column.kind === 'setting' && isNamed('step', column.name)) ||
      isClock(survey, column),
  );
  return (
    counter && {
      cause: `${name(counter)} counts, so it holds no design's results`,
      fix: 'If it numbers the runs, leave it out with --ignore',
      offers: [
        {
          about: `leave out ${name(counter)}`,
          options: { ignore: [...(options.ignore ?? []), optionFor(table, counter.index)] },
        },
      ],
    }
  );
};

const sweeps: Check = (survey, designs, name) => {
  const swept = sweptColumn(survey, designs);
  if (!swept) return undefined;
  const { table, options } = survey;
  const column = optionFor(table, swept.index);
  const asRows = numberedSeries(survey).slice(0, 1).map(rowsOffer);
  return {
    cause: `${name(swept)} runs in order, as a setting that was varied from row to row`,
    fix: 'If each row is a design, give it several runs and --shape rows. If each row is a case that all designs met, leave the column out with --ignore',
    offers: [
      ...asRows.map((offer) => ({ ...offer, options: { ...offer.options, design: [column] } })),
      {
        about: `leave out ${name(swept)}, and compare the other columns row by row`,
        options: { ignore: [...(options.ignore ?? []), column], paired: true },
      },
    ],
  };
};

const namesRuns: Check = (survey, designs) => {
  const series = numberedSeries(survey).find(
    ({ isRuns, columns }) => isRuns && columns.length < designs.length,
  );
  return (
    series && {
      cause: `the columns ${quote(series.pattern)} look like runs`,
      fix: 'Say what a design is with --shape',
      offers: [rowsOffer(series)],
    }
  );
};

const namesResults: Check = (_, designs, name) => {
  const hasInputs = designs.filter((column) => /^x_?\d+$/i.test(column.name)).length > 1;
  const result = designs.find(
    (column) =>
      isNamed('value', column.name) ||
      isNamed('result', column.name) ||
      (hasInputs && /^y$/i.test(column.name)),
  );
  return (
    result && {
      cause: `${name(result)} is named as a result and not as a design, and no column repeats as designs do`,
      fix: 'Give each design several runs, or choose its columns with --design',
      offers: [],
    }
  );
};

const namesMeasures: Check = (survey, designs, name) => {
  const pair = designs.every(namesMeasure) ? differentMeasures(survey, designs) : undefined;
  return (
    pair && {
      cause: `${pair.map(name).join(' and ')} seem to measure different things, or to be in different units`,
      fix: 'Keep the columns of one measure and unit with --ignore, or add a column that names the design of each row',
      offers: [],
    }
  );
};

/** Refuses to take each column for a design where one counts, repeats a few settings or names the rows. */
export function refuseOtherShapes(survey: Survey, designs: Column[]): void {
  const { table } = survey;
  const name = ({ index }: Column): string => namesOf(table, [index]);
  const checks = [
    repeatsSettings,
    namesRows,
    followsSteps,
    counts,
    sweeps,
    namesRuns,
    namesResults,
    namesMeasures,
  ];
  const doubts = checks.map((check) => check(survey, designs, name));
  const [first] = doubts.filter((doubt) => doubt !== undefined);
  if (!first) return;
  // No reading makes runs of the steps of one curve.
  const isCurve = first === doubts[checks.indexOf(followsSteps)];
  throw new Unsettled(
    `${table.reading.label} is ambiguous: ${first.cause}. ${describeColumns(table, survey.open())}. ${first.fix}`,
    isCurve
      ? []
      : [
          ...first.offers,
          ...(first === doubts[0] ? numberedSeries(survey).slice(0, 1).map(rowsOffer) : []),
          AS_COLUMNS,
        ],
  );
}
