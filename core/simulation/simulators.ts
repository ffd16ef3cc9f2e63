import { inputError } from '../errors.ts';
import type { ExperimentSpec, SimulatorKind, SpecOfKind } from '../spec/experiment.ts';
import type { Simulator } from './run.ts';
import { createSyntheticSimulator } from './synthetic.ts';
import { createTrackerSimulator } from './tracker.ts';

const BUILT_IN: { [Kind in SimulatorKind]?: (spec: SpecOfKind<Kind>) => Simulator } = {
  synthetic: createSyntheticSimulator,
  tracker: createTrackerSimulator,
};

export function createSimulator(spec: ExperimentSpec): Simulator {
  const create = BUILT_IN[spec.simulator.kind] as ((spec: ExperimentSpec) => Simulator) | undefined;
  if (create) return create(spec);
  const kinds = Object.keys(BUILT_IN).map((kind) => `"${kind}"`);
  throw inputError(`this needs a built-in simulator: ${kinds.join(' or ')}`, 'simulator.kind');
}
