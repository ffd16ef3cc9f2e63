import { columnLabel, columnList } from '../../../files/table/messages.ts';
import { sizeOf } from '../../../files/table/quantities.ts';
import type { Sample } from '../../../files/table/sample.ts';
import type { Row } from '../../../files/table/types.ts';
import { flagsOf } from '../flags.ts';
import type { Offer } from '../options.ts';
import { countKeys, describeColumns, followsFrom, indexesOf, keyIn, type Column } from './column-kinds.ts';
import { findColumn, optionFor } from './columns.ts';
import { designOffer, filterOffers, independent } from './design.ts';
import { numberIn } from './filter.ts';
import { isNamed } from './headers.ts';
import type { RunsPlan } from './plan.ts';
import { splitsPlainly } from './splits.ts';
import { suggestPairing, Unsettled, type Survey } from './survey.ts';

/** A column that a row per run does not account for. */
interface Leftover {
  cause: string;
  offers: Offer[];
  /** Pooling over it changes the answer, or mixes different things. */
  isPlain: boolean;
  isMixed?: boolean;
}

/** A run's value, or NaN for a row that is no run or has failed. */
export type ValueOf = (row: Row) => number;

export function seedColumn(survey: Survey): number | undefined {
  return survey.open().find(({ name }) => isNamed('seed', name))?.index;
}

/** Whether a fair number of the labels stand under several designs. */
export function sharesLabels({ rows, share }: Sample, design: number[], run: number[]): boolean {
  const owners = new Map<string, string>();
  const shared = new Set<string>();
  for (const row of rows) {
    const [label, name] = [keyIn(row, run), keyIn(row, design)];
    if ((owners.get(label) ?? owners.set(label, name).get(label)) !== name) shared.add(label);
  }
  // One design may have had most of the runs, and a sample seldom holds both runs of a pair.
  return shared.size >= 2 && (share < 1 || shared.size >= Math.min(owners.size, 20) / 2);
}

/** Stops at a column that is not accounted for, or warns of it where the user has said what to rank. */
export function accountForColumns(survey: Survey, plan: RunsPlan, valueOf: ValueOf): void {
  const { table, options } = survey;
  const { design, value, run, basis } = plan;
  const used = [
    ...design,
    value,
    ...run,
    ...survey.outputs.map((name) => findColumn(table, 'require', name)),
  ];
  if (table.names.every((_, column) => used.includes(column))) return;
  const open = survey.open().filter(({ index }) => !used.includes(index));
  if (open.length === 0) return;
  const values = new Map(survey.sample().rows.map((row) => [row, valueOf(row)]));
  const rows = [...values.keys()].filter((row) => !Number.isNaN(values.get(row)));
  const varying = open.filter(
    ({ index, distinct }) =>
      !followsFrom(rows, index, design) &&
      ![...distinct].every((cell) => isNamed('note', table.names[index]) && sizeOf(String(cell))),
  );
  const splits = ({ index }: Column): boolean =>
    plan.lists === 'values' ||
    splitsPlainly(
      rows.map((row) => ({
        design: keyIn(row, design),
        level: keyIn(row, [index]),
        value: values.get(row)!,
      })),
    );

  const leftover = findFactors(survey, plan, rows, varying, splits) ?? findSteps(survey, plan, rows, varying);
  if (!leftover) return suggestPairs(survey, plan, rows, varying, splits);
  const isLiteral = isNamed('design', table.names[design[0]], 1);
  const isTrusted = basis === 'told' || (basis === 'documented' && (isLiteral || !leftover.isMixed));
  const told = { design: design.map((column) => optionFor(table, column)), value: optionFor(table, value) };
  const offers = leftover.offers.map((offer) => ({ ...offer, options: { ...told, ...offer.options } }));
  if (isTrusted) {
    const fix = offers
      .slice(0, 1)
      .map(
        (offer) => ` To ${offer.about}, add ${flagsOf(offer.options, { ...options, value: told.value })}.`,
      );
    table.warn('pooled-column', `The rows were pooled although ${leftover.cause}.${fix.join('')}`);
    survey.offers.push(...offers);
    return;
  }
  const pooled: Offer = { about: 'pool the rows all the same', options: told, isFinal: true };
  throw new Unsettled(
    `${table.reading.label} is ambiguous: ${leftover.cause}. ${describeColumns(table, survey.open())}. Say what a design and a run are with --design, --where or --run`,
    [...offers, ...(leftover.isPlain ? [] : [pooled])],
  );
}

const isStep = ({ name, kind }: Column): boolean =>
  isNamed('step', name) && ['setting', 'counter', 'index'].includes(kind);

/** A setting that varies within a design: a second factor, or a column that says what each row measures. */
function findFactors(
  survey: Survey,
  plan: RunsPlan,
  rows: Row[],
  varying: Column[],
  splits: (column: Column) => boolean,
): Leftover | undefined {
  const { table } = survey;
  const { design, run, basis } = plan;
  const isMeasure = ({ name, kind }: Column): boolean => kind === 'names' && isNamed('measure', name);
  const candidates = varying.filter(
    (column) =>
      (column.kind === 'names' ||
        column.kind === 'setting' ||
        (plan.lists === 'values' &&
          column.kind !== 'lists' &&
          column.distinct.size < column.filled &&
          column.kind !== 'index')) &&
      !isStep(column),
  );
  const runs = run.length
    ? run
    : indexesOf(varying.filter(({ kind }) => kind === 'index'))
        .filter((column) => countKeys(rows, [column]) < rows.length)
        .slice(0, 1);
  // One that numbers the rows within each run, such as a customer, is a step.
  const isInner = ({ index, distinct, isWhole, kind }: Column): boolean =>
    kind === 'setting' &&
    isWhole &&
    runs.length > 0 &&
    distinct.size > 4 &&
    [...distinct].every((cell) => numberIn(cell) <= distinct.size) &&
    !followsFrom(rows, index, [...design, ...runs]);
  const factors = candidates.filter((column) => {
    if (isMeasure(column)) return true;
    if (isInner(column)) return false;
    // With one row for each of its values in a design, it labels the runs.
    const labelsRuns = !plan.lists && countKeys(rows, [...design, column.index]) === rows.length;
    if (basis === 'guessed' && !(labelsRuns && column.kind === 'names' && isNamed('run', column.name)))
      return true;
    return !labelsRuns && splits(column);
  });
  if (factors.length === 0) return undefined;
  const measures = factors.filter(isMeasure);
  if (measures.length) {
    const cause = `column ${columnLabel(table, measures[0].index)} says that the rows measure different things`;
    return { cause, offers: filterOffers(survey, measures.slice(0, 1)), isPlain: true, isMixed: true };
  }
  const planned = factors.filter(({ isPlanned, kind }) => isPlanned || kind === 'names');
  const all = independent(survey, indexesOf(planned.length ? planned : factors), design);
  const added = factors.filter(({ index }) => all.includes(index));
  const isPlain = added.some(splits);
  const verb = added.length > 1 ? 'vary' : 'varies';
  return {
    cause: `${columnList(table, indexesOf(added))} ${verb} within a design${isPlain ? ', and the values plainly differ with it' : ''}`,
    offers: [designOffer(survey, all), ...filterOffers(survey, added).slice(0, 1)],
    isPlain,
  };
}

/** Several rows to a run, which are no independent runs. */
function findSteps(survey: Survey, plan: RunsPlan, rows: Row[], varying: Column[]): Leftover | undefined {
  const { table } = survey;
  const { design, run, last, basis } = plan;
  const step =
    varying.find((column) => isStep(column) && column.kind !== 'index') ??
    varying.find((column) => isStep(column) && !isNamed('run', column.name));
  if (run.length) {
    if (last && step && !risesWithinRuns(rows, [...design, ...run], step.index))
      table.warn(
        'unordered-steps',
        `The rows of a run are not in the order of ${columnLabel(table, step.index)}, so its last row may not be its end. Sort them.`,
      );
    return undefined;
  }
  const labels = varying.filter((column) => column.kind === 'index' && column !== step && column.name !== '');
  const repeated = labels.filter(
    ({ index }) => countKeys(rows, [...design, index]) <= (1 - survey.sample().share / 4) * rows.length,
  );
  const [label] = repeated.toSorted(
    (a, b) => Number(isStep(a)) - Number(isStep(b)) || b.distinct.size - a.distinct.size,
  );
  // Batches that are appended may number their runs afresh, and a run's own label may stand beside a shared one.
  const isExplained = labels.some(
    ({ index, name }) => isNamed('run', name, 1) && !repeated.some((other) => other.index === index),
  );
  const inner =
    step ??
    varying.find(
      (column) =>
        column !== label &&
        column.kind !== 'results' &&
        column.kind !== 'note' &&
        !followsFrom(rows, column.index, [...design, label?.index ?? -1]) &&
        column.name !== '',
    );
  if (label && !isExplained && (inner || (basis === 'guessed' && varying.length > 1))) {
    const byRun = { run: optionFor(table, label.index) };
    const offers = [
      { about: "count only each run's last row", options: { ...byRun, last: true } },
      { about: "take a run's rows together", options: byRun },
    ];
    const cause = `each ${columnLabel(table, label.index)} has several rows, which are no independent runs`;
    return { cause, offers: step ? offers : offers.toReversed(), isPlain: true, isMixed: !!step };
  }
  if (
    !step ||
    label ||
    (labels.length > 0 && followsFrom(rows, step.index, [...design, labels[0].index]) && !step.isPlanned)
  )
    return undefined;
  const cause = `the rows of a design follow each other in ${columnLabel(table, step.index)}, so they may be steps of one run`;
  const final = [...step.distinct].reduce((most, cell) => (numberIn(cell) > numberIn(most) ? cell : most));
  const offers = filterOffers(survey, [{ ...step, distinct: new Set([final]) }]);
  return {
    cause,
    offers: countKeys(rows, [...design, step.index]) < rows.length ? offers : [],
    isPlain: false,
  };
}

function risesWithinRuns(rows: Row[], run: number[], step: number): boolean {
  const latest = new Map<string, number>();
  return rows.every((row) => {
    const [key, time] = [keyIn(row, run), numberIn(row.cells[step] ?? '')];
    const rises = !(time < latest.get(key)!);
    latest.set(key, time);
    return rises;
  });
}

function suggestPairs(
  survey: Survey,
  { design, run, paired }: RunsPlan,
  rows: Row[],
  varying: Column[],
  splits: (column: Column) => boolean,
): void {
  if (paired) return;
  const { table } = survey;
  const labels = run.length
    ? run.map((column) => survey.columns()[column])
    : varying.filter(
        ({ kind, index }) =>
          kind !== 'results' && kind !== 'note' && countKeys(rows, [...design, index]) === rows.length,
      );
  const shared = labels.filter(({ index }) => sharesLabels(survey.sample(), design, [index]));
  const label = shared.find(({ name }) => isNamed('seed', name)) ?? shared.find(splits);
  if (label)
    suggestPairing(
      survey,
      `Each ${columnLabel(table, label.index)} repeats across the designs`,
      optionFor(table, label.index),
    );
}
