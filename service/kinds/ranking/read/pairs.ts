import { inputError } from '../../../../core/errors.ts';
import { formatCount, plural } from '../../../../core/format.ts';
import { LIMITS } from '../../../../core/spec/limits.ts';
import { columnLabel } from '../../../files/table/messages.ts';
import type { Table } from '../../../files/table/types.ts';
import type { DesignValues, OutputValues } from '../record.ts';

/**
 * Puts the runs of one label at one place in every design. `runs` gives each design's run by its label.
 * The labels that most designs have come first, so that a design with fewer runs seldom has gaps.
 */
export function pairRuns(
  table: Table,
  column: number,
  designs: DesignValues[],
  runs: Map<string, number>[],
): DesignValues[] {
  const owners = new Map<string, number>();
  for (const labels of runs)
    for (const label of labels.keys()) owners.set(label, (owners.get(label) ?? 0) + 1);
  const sorted = [...owners].sort((a, b) => b[1] - a[1]);
  if (designs.length > 1 && !(sorted[1]?.[1] > 1)) {
    throw inputError(
      `the designs of ${table.reading.label} share fewer than 2 labels in column ${columnLabel(table, column)}, so their runs form no pairs; label them by their seed, or leave this out`,
      'paired',
    );
  }
  const alone = designs.length > 1 ? sorted.filter(([, count]) => count === 1).length : 0;
  // A design that has every label has merely run longer than the others.
  if (alone > 0 && runs.every((labels) => labels.size < owners.size))
    table.warn(
      'unpaired-runs',
      `${plural(alone, 'run')} had a label in column ${columnLabel(table, column)} that no other design has, and so formed no pair.`,
    );
  const placeOf = new Map(sorted.map(([label], place) => [label, place]));
  const lengths = runs.map((labels) =>
    [...labels.keys()].reduce((most, label) => Math.max(most, placeOf.get(label)! + 1), 0),
  );
  if (lengths.reduce((sum, length) => sum + length, 0) > LIMITS.runs) {
    const limit = `with their gaps, the pairs are past the limit of ${formatCount(LIMITS.runs)} runs`;
    throw inputError(
      `the designs of ${table.reading.label} share too few labels: ${limit}; leave this out`,
      'paired',
    );
  }
  return designs.map(({ outputs, ...design }, at) => {
    const found = Float64Array.from(runs[at].keys(), (label) => placeOf.get(label)!);
    const order = Uint32Array.from(found.keys()).sort((a, b) => found[a] - found[b]);
    const inOrder = (list: Float64Array): Float64Array => Float64Array.from(order, (run) => list[run]);
    const ordered = ({ values, counts, squaredDeviations }: OutputValues): OutputValues => ({
      values: inOrder(values),
      ...(counts && { counts: inOrder(counts), squaredDeviations: inOrder(squaredDeviations!) }),
    });
    const places = inOrder(found);
    return {
      ...design,
      ...ordered(design),
      ...(outputs && {
        outputs: Object.fromEntries(Object.entries(outputs).map(([name, output]) => [name, ordered(output)])),
      }),
      ...(places.at(-1) !== places.length - 1 && { places }),
    };
  });
}
