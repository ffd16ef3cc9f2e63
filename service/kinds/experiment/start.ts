import { resolve } from 'node:path';
import { inputError } from '../../../core/errors.ts';
import { formatCount } from '../../../core/format.ts';
import { isKind, parseExperiment, type ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { SelectionSettings } from '../../../core/spec/selection.ts';
import type { Jobs } from '../../engine/jobs.ts';
import type { Store } from '../../store/store.ts';
import type { Permission } from '../kind.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import { checkPlaceholders } from '../../engine/programs/once-program.ts';
import type { Workload } from '../../engine/pool/types.ts';
import { FAILING_DESIGN } from './failing-design.ts';
import { permitSimulation } from './permission.ts';
import type { ExperimentRecord } from './types.ts';
import { experimentWork } from './work.ts';

export type Extension = Partial<Pick<SelectionSettings, 'maxRuns' | 'confidence'>>;

/** Only an outside program needs a folder, so no other record holds a path of the user's machine. */
export function workloadOf(input: unknown, folder = '.'): Workload {
  const spec = parseExperiment(input);
  if (!isKind(spec, 'command')) return { spec, folder: null };
  if (spec.simulator.mode === 'once') checkPlaceholders(spec);
  return { spec, folder: resolve(folder) };
}

export function startExperiment(store: Store, jobs: Jobs, workload: Workload, placement: Placement): number {
  return jobs.start(
    { kind: 'experiment', name: workload.spec.name, ...workload },
    experimentWork(store, placement),
  );
}

/** The outcome is that of a fresh run with the new settings, since the stored runs are replayed under them. */
export function resumeExperiment(
  store: Store,
  jobs: Jobs,
  id: number,
  options: Extension & Permission & Placement,
): void {
  jobs.restart(id, 'experiment', () => {
    const record = permitSimulation(store, store.records.get<ExperimentRecord>(id, 'experiment'), options);
    store.records.update(id, { spec: extend(record, options) });
    if (record.failure?.code === FAILING_DESIGN) {
      record.details?.consumed.forEach((count, design) => store.runs.dropLatestFailures(id, design, count));
    }
    return experimentWork(store, options);
  });
}

function extend({ spec, size }: ExperimentRecord, extension: Extension): ExperimentSpec {
  const { selection } = spec;
  const { maxRuns = selection.maxRuns, confidence = selection.confidence } = extension;
  const extended = parseExperiment({ ...spec, selection: { ...selection, maxRuns, confidence } });
  if (maxRuns < size) {
    throw inputError(
      `${formatCount(size)} runs are spent already; give at least that many`,
      'selection.maxRuns',
    );
  }
  if (confidence !== selection.confidence && selection.procedure === 'kn') {
    throw inputError(
      'kn fixes its confidence at the start; run the experiment anew to change it',
      'selection.confidence',
    );
  }
  return extended;
}
