import type { TrackerSpec } from '../spec/experiment.ts';
import { createPlanner } from '../tracking/plan.ts';
import { Scene } from '../tracking/scene.ts';
import { FAILED_RUN, type Simulator } from './run.ts';

export function createTrackerSimulator(spec: TrackerSpec): Simulator {
  const planOf = createPlanner(spec);
  let scene = new Scene(0);
  return (design, run) => {
    const plan = planOf(design, run);
    if (!plan) return FAILED_RUN;
    if (scene.targets.length !== plan.scenario.targets) scene = new Scene(plan.scenario.targets);
    return scene.play(plan, run);
  };
}
