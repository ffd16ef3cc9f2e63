import { holdsNumbers } from '../../../files/table/profile.ts';
import type { Row } from '../../../files/table/types.ts';
import { isStep, type Audit, type Leftover } from './audit.ts';
import { countKeys, followsFrom, keyIn, type Column } from './column-kinds.ts';
import { namesOf, optionFor } from './columns.ts';
import { numberIn } from './filter.ts';
import { isNamed } from './headers.ts';
import { filterOffers } from './suggestions.ts';

/** Several rows to a run, which are no independent runs. */
export function findSteps(audit: Audit): Leftover | undefined {
  const { survey, plan, rows, varying } = audit;
  const { table } = survey;
  const { design, run, last } = plan;
  // An "iteration" may be either, and is a run's label unless a surer one stands beside it.
  const step =
    varying.find((column) => isStep(column) && column.kind !== 'index') ??
    varying.find((column) => isStep(column) && !isNamed('run', column.name));
  if (run.length > 0) {
    if (last && step && !risesWithinRuns(rows, [...design, ...run], step.index)) {
      table.warn(
        'unordered-steps',
        `The rows of a run are not in the order of ${namesOf(table, [step.index])}, so its last row may not be its end. Sort them.`,
      );
    }
    return undefined;
  }
  const labels = varying.filter((column) => column.kind === 'index' && column !== step && column.name !== '');
  const repeated = labels.filter(
    ({ index }) => countKeys(rows, [...design, index]) <= (1 - survey.sample().share / 4) * rows.length,
  );
  if (labels.some((label) => isNamed('run', label.name, 1) && !repeated.includes(label)) && !step?.isPlanned)
    return undefined;
  const [label] = repeated.toSorted(
    (a, b) => Number(isStep(a)) - Number(isStep(b)) || b.distinct.size - a.distinct.size,
  );
  if (!label) return (step && ofOneRun(audit, step)) ?? alongCurves(audit);
  // Batches that are appended may number their runs afresh, but then no label stands twice in a row.
  const isBatched =
    !step &&
    labels.length === 1 &&
    !isNamed('seed', label.name) &&
    !staysTogether(rows, design, label.index) &&
    !areCopies(audit, label);
  if (
    isBatched ||
    (!step && labels.some((other) => isNamed('run', other.name, 1) && !repeated.includes(other)))
  )
    return undefined;
  const byRun = { run: optionFor(table, label.index) };
  const offers = [
    { about: "count only each run's last row", options: { ...byRun, last: true } },
    { about: "take a run's rows together", options: byRun },
  ];
  const cause = `each ${namesOf(table, [label.index])} has several rows, which are no independent runs`;
  return { cause, offers: step ? offers : offers.toReversed(), isPlain: true, isMixed: !!step };
}

/** Steps with no label for their run. */
function ofOneRun({ survey, plan, rows, splits }: Audit, step: Column): Leftover | undefined {
  if (plan.basis !== 'guessed' && !isNamed('step', step.name, 1) && !splits(step)) return undefined;
  const final = [...step.distinct].reduce((most, cell) => (numberIn(cell) > numberIn(most) ? cell : most));
  const hasSeveral = countKeys(rows, [...plan.design, step.index]) < rows.length;
  return {
    cause: `the rows of a design differ in ${namesOf(survey.table, [step.index])}, so they may be steps of a run`,
    offers: hasSeveral ? filterOffers(survey, [{ ...step, distinct: new Set([final]) }]) : [],
    isPlain: false,
  };
}

/** An "iteration" may label runs, and a "time" may be a result, but not where the values drift as it rises. */
function alongCurves({ survey, plan, rows, varying, drifts }: Audit): Leftover | undefined {
  const step = varying.find(
    (column) =>
      isNamed('step', column.name) &&
      holdsNumbers(column) &&
      risesWithinRuns(rows, plan.design, column.index),
  );
  if (!step || !drifts()) return undefined;
  const cause = `the values of a design follow a curve in ${namesOf(survey.table, [step.index])}, so they are steps of one run and no independent runs`;
  return { cause, offers: [], isPlain: false };
}

/** A batch that was appended twice, or run again with the same seeds, adds no runs. */
function areCopies({ rows, plan: { design, value } }: Audit, label: Column): boolean {
  const isVaried = countKeys(rows, [...design, value]) > 2 * countKeys(rows, design);
  return isVaried && followsFrom(rows, value, [...design, label.index]);
}

/** Whether most rows have the label of their design's row before. */
function staysTogether(rows: Row[], design: number[], label: number): boolean {
  const latest = new Map<string, string>();
  const same = rows.filter((row) => {
    const [name, run] = [keyIn(row, design), keyIn(row, [label])];
    return latest.get(name) === run || !latest.set(name, run);
  });
  return same.length >= rows.length / 4;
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
