import { SigmabenchError } from '../errors.ts';
import type { TrackerSpec } from '../spec/experiment.ts';
import type { Scenario } from '../spec/tracker-scenario.ts';
import { createPlanner, planScenario, type Plan } from './plan.ts';
import { Scene } from './scene.ts';

/** The shares of tracks that a design lost on the same runs, as it is and with a change. */
export interface Trial {
  runs: number;
  before: number;
  after: number;
}

/** About a tenth of a second. */
const MOST_UPDATES = 400_000;
/** So many lost tracks show whether a change saves most of them. */
const ENOUGH_LOST = 30;
/** How many standard deviations of the two counts they must lie apart. */
const DEVIATIONS = 2.5;

/** Plays a design's first runs again with a change. Null unless that clearly saves half of the lost tracks or more. */
export function tryChange(
  spec: TrackerSpec,
  design: number,
  mostRuns: number,
  change: (scenario: Scenario) => Partial<Scenario>,
): Trial | null {
  const planOf = createPlanner(spec);
  let scene = new Scene(0);
  const lostIn = (plan: Plan, run: number): number => {
    if (scene.targets.length !== plan.scenario.targets) scene = new Scene(plan.scenario.targets);
    return plan.scenario.targets * scene.play(plan, run).trackLoss!;
  };
  let [runs, tracks, updates, before, after] = [0, 0, 0, 0, 0];
  try {
    for (let run = 0; run < mostRuns && before < ENOUGH_LOST; run++) {
      const plan = planOf(design, run);
      if (!plan) continue;
      const { scenario } = plan;
      updates += scenario.targets * scenario.scans * scenario.sensors.length;
      if (updates > MOST_UPDATES) break;
      before += lostIn(plan, run);
      after += lostIn(planScenario({ ...scenario, ...change(scenario) }, plan), run);
      tracks += scenario.targets;
      runs++;
    }
  } catch (error) {
    // A change that takes the filter past one of its limits is no cure.
    if (error instanceof SigmabenchError && error.code === 'limit') return null;
    throw error;
  }
  const isCure = after <= before / 2 && before - after > DEVIATIONS * Math.sqrt(before + after);
  return isCure ? { runs, before: before / tracks, after: after / tracks } : null;
}
