/** From a saved experiment and the changes made in "Ask again…" to the experiment file that is asked. */
import type { Failure } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import { fault } from '../../core/spec/experiment-fields.ts';
import type { ExperimentSpec } from '../../core/spec/experiment.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import { fieldsOr, listOr } from '../editor/paths.ts';
import { withoutPath } from '../ui/field.ts';
import { withoutDefaultTolerance } from './question.ts';

/** Whether the user never chose the metric. Asking again must not pass the default off as their choice. */
export function isAssumed({ result }: Pick<ExperimentRecord, 'result'>): boolean {
  return Boolean(result?.warnings?.some(({ code }) => code === 'metric-assumed'));
}

/** It starts from the question as it was, with room for a decision if the budget ran out. */
export function startingChanges({
  spec,
  status,
  result,
}: Pick<ExperimentRecord, 'spec' | 'status' | 'result'>): object {
  const { selection, simulator } = spec;
  const { metric, goal, tolerance, ...unchosen } = selection;
  const spent = result?.totalRuns ?? 0;
  const roomy = Number((spent + Math.max(spent, 1.5 * (result?.contention?.moreRuns ?? 0))).toPrecision(2));
  return {
    // The rows of new designs read the simulator's settings.
    simulator,
    designs: [],
    selection: {
      ...(isAssumed({ result }) ? unchosen : selection),
      ...(status === 'budget-spent' && {
        maxRuns: Math.min(LIMITS.runs, Math.max(selection.maxRuns, roomy)),
      }),
      ...(selection.constraints && { constraints: selection.constraints.map(withoutDefaultTolerance) }),
    },
  };
}

export function askedFile(spec: ExperimentSpec, changes: unknown, dropped: ReadonlySet<string>): object {
  const { designs, selection } = fieldsOr(changes);
  const kept = spec.designs.filter(({ name }) => !dropped.has(name));
  return { ...spec, designs: [...kept, ...listOr(designs)], selection };
}

/** The dialog lists only the new designs, so it counts from the first of them. */
export function amongAdded(failure: Failure, keptCount: number): Failure {
  const [start, index] = /^designs\[(\d+)\]/.exec(failure.path ?? '') ?? [];
  if (!start || Number(index) < keptCount) return failure;
  const path = failure.path!.replace(start, `designs[${Number(index) - keptCount}]`);
  return { ...failure, path, message: `${path}: ${withoutPath(failure.message, failure.path)}` };
}

/** A new design starts as a copy, and one that was left so would only cost runs. */
export function unchangedCopies(
  spec: ExperimentSpec,
  changes: unknown,
  dropped: ReadonlySet<string>,
): Failure[] {
  const added = listOr(fieldsOr(changes).designs).map(fieldsOr);
  if (added.length === 0) return [];
  const kept = spec.designs.filter(({ name }) => !dropped.has(name));
  const owners = new Map(kept.map(({ name, ...fields }) => [JSON.stringify(fields), name]));
  return added.flatMap((design, index) => {
    const twin = owners.get(JSON.stringify(design));
    return twin === undefined
      ? []
      : fault(['designs', index], `it is still a copy of “${twin}”; change a value`);
  });
}

export function storedRunsNote({ size, result }: Pick<ExperimentRecord, 'size' | 'result'>): string {
  return `It uses the ${plural(result?.storedRuns ?? size, 'stored run')}, and simulates only what is missing. Earlier answers stay.`;
}
