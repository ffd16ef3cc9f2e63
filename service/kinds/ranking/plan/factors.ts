import { isStep, type Audit, type Leftover } from './audit.ts';
import { countKeys, followsFrom, indexesOf, type Column } from './column-kinds.ts';
import { namesOf, optionFor } from './columns.ts';
import { numberIn } from './filter.ts';
import { isNamed } from './headers.ts';
import { designOffer, filterOffers, independent } from './suggestions.ts';

/** A column that says what each row measures, or a second factor. */
export function findFactors(audit: Audit): Leftover | undefined {
  const { survey, plan, varying, splits, labelsRuns } = audit;
  const { table } = survey;
  const measure = varying.find(
    (column) =>
      column.kind === 'names' && isNamed('measure', column.name) && (labelsRuns(column) || splits(column)),
  );
  if (measure) {
    const cause = `${namesOf(table, [measure.index])} says that the rows measure different things`;
    return { cause, offers: filterOffers(survey, [measure]), isPlain: true, isMixed: true };
  }
  const factors = varying.filter((column) => isFactor(audit, column));
  if (factors.length === 0) return undefined;
  // A result that takes few values looks like a setting too, but follows no plan.
  const planned = factors.filter(({ isPlanned, kind }) => isPlanned || kind === 'names');
  const all = independent(survey, indexesOf(planned.length ? planned : factors), plan.design);
  const added = factors.filter(({ index }) => all.includes(index));
  const isPlain = added.some(splits);
  const pairs = added.filter(labelsRuns).map(({ index }) => ({
    about: `pair the runs by ${namesOf(table, [index])}`,
    options: { run: optionFor(table, index), paired: true },
  }));
  const verb = added.length > 1 ? 'vary' : 'varies';
  return {
    cause: `${namesOf(table, indexesOf(added))} ${verb} within a design${isPlain ? ', and the values plainly differ with it' : ''}`,
    offers: pairs.length ? pairs : [designOffer(survey, all), ...filterOffers(survey, added).slice(0, 2)],
    isPlain,
  };
}

function isFactor(audit: Audit, column: Column): boolean {
  const { plan, rows, splits, labelsRuns } = audit;
  const { kind, name, filled, distinct } = column;
  // Where a design has several lists, whatever repeats beside them may tell them apart.
  if (plan.lists === 'values')
    return kind !== 'lists' && kind !== 'index' && kind !== 'note' && distinct.size < filled;
  if ((kind !== 'names' && kind !== 'setting') || isStep(column) || countsWithinRuns(audit, column))
    return false;
  const isRemark = isNamed('note', name) || filled < rows.length / 2;
  const isRunLabel = labelsRuns(column);
  if (plan.basis === 'guessed' && !isRemark && (kind === 'names' || column.isPlanned))
    return !(isRunLabel && isNamed('run', name));
  return !isRunLabel && splits(column);
}

/** Such as the number of each customer in a run. */
function countsWithinRuns(
  { plan, rows, varying }: Audit,
  { index, kind, isWhole, distinct }: Column,
): boolean {
  if (kind !== 'setting' || !isWhole || distinct.size <= 4) return false;
  const label =
    plan.run[0] ??
    varying.find((other) => other.kind === 'index' && countKeys(rows, [other.index]) < rows.length)?.index;
  return (
    label !== undefined &&
    [...distinct].every((cell) => numberIn(cell) <= distinct.size) &&
    !followsFrom(rows, index, [...plan.design, label])
  );
}
