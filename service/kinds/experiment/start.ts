import { resolve } from 'node:path';
import { questionName } from '../../../core/describe/question.ts';
import type { Warning } from '../../../core/errors.ts';
import { readAt } from '../../../core/spec/designs-paths.ts';
import { isKind, parseExperiment, type ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { Jobs } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import type { Workload } from '../../engine/pool/types.ts';
import { checkPlaceholders } from '../../engine/programs/once-program.ts';
import type { Store } from '../../store/store.ts';
import type { ExperimentDetails } from './types.ts';
import { experimentWork } from './work.ts';

export const METRIC_ASSUMED = 'metric-assumed';

/** Only an outside program needs a folder, so no other record holds a path of the user's machine. */
export function workloadOf(input: unknown, folder = '.'): Workload {
  const parsed = parseExperiment(input);
  const isNamed = readAt(input, ['name']) !== undefined;
  const spec = isNamed ? parsed : { ...parsed, name: questionName(parsed.selection, parsed.designs.length) };
  if (!isKind(spec, 'command')) return { spec, folder: null };
  if (spec.simulator.mode === 'once') checkPlaceholders(spec);
  return { spec, folder: resolve(folder) };
}

/** Of an experiment as it was written. */
export function statesMetric(input: unknown): boolean {
  return readAt(input, ['selection', 'metric']) !== undefined;
}

/** What the user should hear before any run is made. */
export function openingWarnings(spec: ExperimentSpec, isMetricStated: boolean): Warning[] {
  if (!isKind(spec, 'command') || isMetricStated) return [];
  const outcome = {
    min: ': the design nearest to 0 wins',
    max: ': the design farthest from 0 wins',
    estimate: '',
  }[spec.selection.goal];
  const message = `No metric was given, so the program's numbers are taken for errors and measured by their RMS, which ignores their sign${outcome}. For a profit, a cost or a score, give the metric "mean" and the goal "max" or "min".`;
  return [{ code: METRIC_ASSUMED, message }];
}

export function startExperiment(
  store: Store,
  jobs: Jobs,
  workload: Workload & { warnings: Warning[] },
  placement: Placement,
): number {
  const { spec, folder, warnings } = workload;
  const details: ExperimentDetails = { trace: [], consumed: spec.designs.map(() => 0), warnings };
  return jobs.start(
    { kind: 'experiment', name: spec.name, spec, folder, details },
    experimentWork(store, placement),
  );
}
