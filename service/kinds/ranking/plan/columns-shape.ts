import { inputError } from '../../../../core/errors.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { columnLabel, columnList } from '../../../files/table/messages.ts';
import { holdsNumbers, isIndex } from '../../../files/table/profile.ts';
import type { Offer } from '../options.ts';
import { describeColumns, indexesOf, type Column } from './column-kinds.ts';
import { optionFor } from './columns.ts';
import { designOffer, FIGURES, independent } from './design.ts';
import { numberIn } from './filter.ts';
import { isNamed } from './headers.ts';
import type { ColumnsPlan } from './plan.ts';
import { numberedSeries, rowsOffer } from './rows-shape.ts';
import { suggestPairing, Unsettled, type Survey } from './survey.ts';

const AS_COLUMNS: Offer = {
  about: 'take each column of numbers for a design',
  options: { shape: 'columns' },
};
/** Text that labels runs: `run 1`, `Trial_2`, `#3`. */
const RUN_LABEL = /^(?:run|rep|replicate|replication|trial|seed|fold|sample|day|r|#)[ _-]?\d+$/i;

export function noNumbers({ table, columns }: Survey): Error {
  const example = columns()
    .flatMap(({ distinct }) => [...distinct].slice(0, 1))
    .at(-1);
  const found =
    example === undefined
      ? 'no rows below its header'
      : `no column of numbers, only text such as ${quote(example)}`;
  return inputError(
    `${table.reading.label} has ${found}; give a row per run (design, value), a column per design, or a summary, with bare numbers`,
  );
}

export function planColumnPerDesign(survey: Survey): ColumnsPlan {
  const { table, options } = survey;
  const columns = survey.columns().filter(({ index }) => !survey.settled.has(index));
  const figures = columns.filter(({ kind }) => FIGURES.includes(kind) && kind !== 'lists');
  const numeric = figures.some(holdsNumbers) ? figures.filter(holdsNumbers) : figures;
  const designs = numeric.filter(({ name }) => name !== '' || table.headerRow === null);
  if (designs.length === 0) throw noNumbers(survey);
  if (!options.shape) refuseOtherShapes(survey, columns, designs);
  const unnamed = numeric.find((column) => !designs.includes(column));
  if (unnamed) {
    throw inputError(
      `${table.reading.label}, row ${table.headerRow}: column ${unnamed.index + 1} holds numbers but has no name; name it or remove it`,
    );
  }
  const unused = columns.filter(
    (column) =>
      !numeric.includes(column) &&
      column.kind !== 'index' &&
      (column.name || column.texts > 0) &&
      !isNamed('note', column.name),
  );
  if (unused.length) {
    table.warn(
      'unused-columns',
      `Columns that do not hold numbers were left out: ${columnList(table, indexesOf(unused))}.`,
    );
  }
  if (!options.shape) warnOfDoubts(survey, designs);
  const seed = columns.find(({ name }) => isNamed('seed', name));
  if (seed && !options.paired) suggestPairing(survey, `Each row has one ${columnLabel(table, seed.index)}`);
  return { shape: 'columns', designs: indexesOf(designs), paired: options.paired ?? false };
}

/** A column that counts, repeats a few settings or names each row is no design's results. */
function refuseOtherShapes(survey: Survey, columns: Column[], designs: Column[]): void {
  const { table, options } = survey;
  const refuse = (cause: string, fix: string, offers: Offer[]): never => {
    const found = describeColumns(table, survey.open());
    throw new Unsettled(`${table.reading.label} is ambiguous: ${cause}. ${found}. ${fix}`, offers);
  };
  const label = ({ index }: Column): string => `column ${columnLabel(table, index)}`;
  if (designs.length < 2) return;
  const named = columns.find(
    ({ kind, index, name, distinct }) =>
      kind === 'labels' &&
      (index < designs[0].index || isNamed('design', name)) &&
      !isNamed('run', name) &&
      !isNamed('step', name) &&
      !/^(?:id|file|host)$/i.test(name) &&
      ![...distinct].every((cell) => RUN_LABEL.test(String(cell))),
  );
  if (named) {
    const series = numberedSeries(survey);
    const offers = series.length
      ? series.slice(0, 3).map(rowsOffer)
      : [
          {
            about: 'take each row for a design, and its numbers for runs',
            options: { shape: 'rows' as const },
            isFinal: true,
          },
        ];
    refuse(
      `${label(named)} names each row, so a design may be a row or a column`,
      'Say which with --shape, or give each design several rows',
      [...offers, AS_COLUMNS],
    );
  }
  const settings = designs.filter(({ kind }) => kind === 'setting');
  const factors = settings.filter(({ name }) => !isNamed('step', name));
  if (factors.length) {
    const planned = factors.filter(({ isPlanned }) => isPlanned);
    const offer = designOffer(survey, independent(survey, indexesOf(planned.length ? planned : factors)));
    refuse(
      `${label(factors[0])} repeats a few numbers, so it may name the designs of a row per run`,
      'Choose the columns with --design and --value',
      [offer, AS_COLUMNS],
    );
  }
  const step = columns.find(
    (column) =>
      isNamed('step', column.name) &&
      (isIndex(column, table) || column.kind === 'counter' || settings.includes(column)),
  );
  const counter = designs.find(({ kind }) => kind === 'counter') ?? settings[0];
  if (step && designs.some((column) => column !== step && drifts(survey, column))) {
    refuse(
      `the rows follow each other in ${label(step)}, so they are steps of one run and no independent runs`,
      'Give the result of each of several runs',
      [],
    );
  }
  if (counter) {
    const ignore = [...(options.ignore ?? []), optionFor(table, counter.index)];
    refuse(
      `${label(counter)} counts, so it holds no design's results`,
      'If it numbers the runs, leave it out with --ignore',
      [
        { about: `leave out ${label(counter)}, and take the others for designs`, options: { ignore } },
        AS_COLUMNS,
      ],
    );
  }
  const series = numberedSeries(survey).filter(
    ({ isRuns, columns: some }) => isRuns && some.length < designs.length,
  );
  if (series.length)
    refuse(`the columns ${quote(series[0].pattern)} look like runs`, 'Say what a design is with --shape', [
      rowsOffer(series[0]),
      AS_COLUMNS,
    ]);
  const value = designs.find(({ name }) => isNamed('value', name));
  if (value)
    refuse(
      `${label(value)} looks like the results, but no other column repeats as designs do`,
      'Give each design several runs, or choose its columns with --design',
      [AS_COLUMNS],
    );
}

/** Whether each value lies close to the one before, as along a curve. */
function drifts({ sample }: Survey, { index }: Column): boolean {
  const values = sample()
    .rows.map(({ cells }) => numberIn(cells[index] ?? ''))
    .filter(Number.isFinite);
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const steps = values.reduce((sum, value, at) => sum + (at && (value - values[at - 1]) ** 2), 0);
  // Von Neumann's ratio is near 2 for independent values, with a deviation of about 2/√n.
  return values.length >= 8 && steps / squares < Math.min(1, Math.max(0.4, 2 - 6 / Math.sqrt(values.length)));
}

function warnOfDoubts({ table }: Survey, designs: Column[]): void {
  const constant = designs.find(({ distinct, filled }) => distinct.size === 1 && filled >= 5);
  if (constant && designs.some(({ distinct }) => distinct.size > 1)) {
    table.warn(
      'guessed-shape',
      `Column ${columnLabel(table, constant.index)} holds one number throughout, yet was ranked as a design. If it is a setting, leave it out with --ignore.`,
    );
  }
  if (table.headerRow === null) {
    table.warn(
      'guessed-header',
      'The table has no row of names, so the designs are named by their columns. If its first row holds the names, give that row with --header.',
    );
  }
}
