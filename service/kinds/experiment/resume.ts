import { isDeepStrictEqual } from 'node:util';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { Jobs } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import type { Status } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';
import type { Permission } from '../kind.ts';
import { allAnalyses, loggedDesigns } from './analyses.ts';
import { Driver } from './driver.ts';
import { nextSpec, type Changes, type Known } from './next-spec.ts';
import { permitSimulation } from './permission.ts';
import { workloadOf } from './start.ts';
import type { Analysis, ExperimentDetails } from './types.ts';
import { METRIC_ASSUMED, openingWarnings, statesMetric } from './warnings.ts';
import { experimentWork } from './work.ts';

const UNFINISHED: Status[] = ['running', 'paused', 'failed'];

/**
 * With no change it goes on with the latest analysis. Any change starts a new one on the same log,
 * whose outcome is that of a fresh run, since the procedure takes the stored runs from the first on.
 */
export function resumeExperiment(
  store: Store,
  jobs: Jobs,
  id: number,
  options: Changes & Permission & Placement,
): void {
  jobs.restart(id, 'experiment', () => {
    const latest = store.records.get<Analysis>(id, 'experiment');
    const analyses = allAnalyses(store, latest);
    const known = { designs: loggedDesigns(analyses), outputs: store.runs.outputNames(id) };
    const { experiment, selection = {}, add, drop = [] } = options;
    const isPlain =
      experiment === undefined && add === undefined && drop.length + Object.keys(selection).length === 0;
    const spec = isPlain ? latest.spec : workloadOf(nextSpec(latest.spec, known, options)).spec;
    permitSimulation(store, latest, options, [...analyses.map((analysis) => analysis.spec), spec]);
    const wantsMoreTime = latest.details?.timedOut && options.selection?.maxSeconds !== undefined;
    if (wantsMoreTime || !isSameAnalysis(latest.spec, spec)) addAnalysis(store, latest, spec, known, options);
    else if (!UNFINISHED.includes(latest.status)) return { status: latest.status, failure: null };
    return experimentWork(store, options);
  });
}

function isSameAnalysis(...specs: ExperimentSpec[]): boolean {
  const [before, after] = specs.map(({ name, description, generators, ...spec }) => spec);
  return isDeepStrictEqual(before, after);
}

function addAnalysis(
  store: Store,
  latest: Analysis,
  spec: ExperimentSpec,
  known: Known,
  changes: Changes,
): void {
  const { id, status, details: old } = latest;
  const asOf = store.runs.size(id).blocks;
  store.analyses.add(id, {
    ...latest,
    // It cannot be running, since this process holds the claim.
    status: status === 'running' ? 'paused' : status,
    details: old && { asOf, ...old },
  });

  const numbers = new Map(known.designs.map(({ name }, number) => [name, number]));
  const logged = spec.designs.map(
    ({ name }) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1,
  );
  const consumed = spec.designs.map(() => 0);
  const warnings = inheritedWarnings(latest, spec, changes);
  const details: ExperimentDetails = { trace: [], consumed, logged, asOf, warnings };
  // With a result from the start, the earlier analyses are always within reach.
  const { result } = new Driver({ spec, stored: consumed, consumed }).checkpoint();
  store.records.update(id, { spec, details, result, best: null, confidence: null, size: 0 });
}

/** Those about the stored runs stay. */
function inheritedWarnings(
  { details }: Analysis,
  spec: ExperimentSpec,
  { experiment, selection }: Changes,
): ExperimentDetails['warnings'] {
  const earlier = details?.warnings ?? [];
  const wasStated =
    experiment === undefined
      ? !earlier.some(({ code }) => code === METRIC_ASSUMED)
      : statesMetric(experiment);
  const isStated = wasStated || selection?.metric !== undefined;
  return [...openingWarnings(spec, isStated), ...earlier.filter(({ code }) => code !== METRIC_ASSUMED)];
}
