import { sizeOf } from '../../../files/table/quantities.ts';
import type { Sample } from '../../../files/table/sample.ts';
import type { Row } from '../../../files/table/types.ts';
import type { Offer } from '../options.ts';
import type { Audit, Leftover } from './audit.ts';
import { countKeys, describeColumns, followsFrom, keyIn, type Column } from './column-kinds.ts';
import { findColumn, namesOf, optionFor } from './columns.ts';
import { mostDrift } from './drift.ts';
import { findFactors } from './factors.ts';
import { isNamed } from './headers.ts';
import type { RunsPlan } from './plan.ts';
import { splitsPlainly } from './splits.ts';
import { findSteps } from './steps.ts';
import { POOLED, suggestPairing } from './suggestions.ts';
import { Unsettled, type Survey } from './survey.ts';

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

/**
 * Stops at a column that is not accounted for, or warns of it where the user has said what to rank.
 * `valueOf` gives NaN for a row that is no run or has failed.
 */
export function accountForColumns(survey: Survey, plan: RunsPlan, valueOf: (row: Row) => number): void {
  const { table, settled, outputs } = survey;
  const { design, value, run } = plan;
  const used = new Set([
    ...design,
    value,
    ...run,
    ...settled,
    ...outputs.map((name) => findColumn(table, 'require', name)),
  ]);
  if (run.length === 0 && table.names.every((_, column) => used.has(column))) return;
  const runs = survey
    .sample()
    .rows.map((row) => ({ row, design: keyIn(row, design), value: valueOf(row) }))
    .filter((one) => !Number.isNaN(one.value));
  const rows = runs.map(({ row }) => row);
  const holdsUnits = ({ name, distinct }: Column): boolean =>
    /units?$/i.test(name) && [...distinct].every((cell) => sizeOf(String(cell)));
  const audit: Audit = {
    survey,
    plan,
    rows,
    varying: survey
      .open()
      .filter(
        (column) =>
          !used.has(column.index) && !followsFrom(rows, column.index, design) && !holdsUnits(column),
      ),
    splits: ({ index }) =>
      plan.lists === 'values' ||
      splitsPlainly(
        runs.map((one) => ({ design: one.design, value: one.value, level: keyIn(one.row, [index]) })),
      ),
    drifts: () =>
      mostDrift(
        [...Map.groupBy(runs, (one) => one.design).values()].map((some) => some.map((one) => one.value)),
      ),
    labelsRuns: ({ index }) => !plan.lists && countKeys(rows, [...design, index]) === rows.length,
  };
  const leftover = findFactors(audit) ?? findSteps(audit);
  if (leftover) report(survey, plan, leftover);
  else if (!plan.paired) suggestPairs(audit);
}

function report(survey: Survey, { design, value, basis }: RunsPlan, leftover: Leftover): void {
  const { table } = survey;
  const told = { design: design.map((column) => optionFor(table, column)), value: optionFor(table, value) };
  const offers = leftover.offers.map((offer) => ({ ...offer, options: { ...told, ...offer.options } }));
  const isLiteral = isNamed('design', table.names[design[0]], 1);
  if (basis === 'told' || (basis === 'documented' && (isLiteral || !leftover.isMixed))) {
    table.warn(POOLED, `The rows were pooled, although ${leftover.cause}.`);
    survey.offers.set(POOLED, offers);
    return;
  }
  const pooled: Offer = { about: 'pool the rows all the same', options: told, isFinal: true };
  throw new Unsettled(
    `${table.reading.label} is ambiguous: ${leftover.cause}. ${describeColumns(table, survey.open())}. Say what a design and a run are with --design, --where or --run`,
    [...offers, ...(leftover.isPlain ? [] : [pooled])],
  );
}

function suggestPairs({ survey, plan: { design, run, lists }, varying, splits, labelsRuns }: Audit): void {
  const labels = run.length
    ? run.map((column) => survey.columns()[column])
    : varying.filter(
        (column) =>
          (column.kind !== 'results' && column.kind !== 'note' && labelsRuns(column)) ||
          (lists && isNamed('seed', column.name)),
      );
  const shared = labels.filter(({ index }) => sharesLabels(survey.sample(), design, [index]));
  const label = shared.find(({ name }) => isNamed('seed', name)) ?? shared.find(splits);
  if (!label) return;
  const { table } = survey;
  suggestPairing(
    survey,
    `Each ${namesOf(table, [label.index])} repeats across the designs`,
    optionFor(table, label.index),
  );
}
