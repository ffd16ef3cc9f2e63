import type { TrackerSpec } from '../spec/experiment.ts';
import { planDesign, type Plan } from '../tracking/plan.ts';
import { Scene } from '../tracking/scene.ts';
import type { Simulator } from './run.ts';

export function createTrackerSimulator(spec: TrackerSpec): Simulator {
  const plans = new Array<Plan | undefined>(spec.designs.length).fill(undefined);
  let scene = new Scene(0);
  return (design, run) => {
    const plan = (plans[design] ??= planDesign(spec, design));
    if (scene.targets.length !== plan.scenario.targets) scene = new Scene(plan.scenario.targets);
    return scene.play(plan, run);
  };
}
