import { resolve } from 'node:path';
import { questionName } from '../../../core/describe/question.ts';
import type { Warning } from '../../../core/errors.ts';
import { readAt } from '../../../core/spec/designs-paths.ts';
import { isKind, parseExperiment } from '../../../core/spec/experiment.ts';
import type { Jobs } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import type { Workload } from '../../engine/pool/types.ts';
import { checkPlaceholders } from '../../engine/programs/once-program.ts';
import type { Store } from '../../store/store.ts';
import type { ExperimentDetails } from './types.ts';
import { experimentWork } from './work.ts';

/** Only an outside program needs a folder, so no other record holds a path of the user's machine. */
export function workloadOf(input: unknown, folder = '.'): Workload {
  const parsed = parseExperiment(input);
  const isNamed = readAt(input, ['name']) !== undefined;
  const spec = isNamed ? parsed : { ...parsed, name: questionName(parsed.selection, parsed.designs.length) };
  if (!isKind(spec, 'command')) return { spec, folder: null };
  if (spec.simulator.mode === 'once') checkPlaceholders(spec);
  return { spec, folder: resolve(folder) };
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
