import { deriveKey, rootKey, type Key } from '../random/key.ts';
import { createRunDesigns } from '../simulation/uncertain.ts';
import type { TrackerSpec } from '../spec/experiment.ts';
import type { Sensor } from '../spec/tracker-fields.ts';
import type { Scenario } from '../spec/tracker-scenario.ts';
import { scenarioOf } from '../spec/tracker.ts';
import { motionOf, type Motion } from './motion.ts';
import { sensorModelOf, type SensorModel } from './sensor-model.ts';
import { geometryOf } from './sensors/table.ts';
import { trackFrom, type Track } from './track.ts';

export interface SensorPlan {
  model: SensorModel;
  detectionProbability: number;
  every: number;
  noiseFactor: Float64Array;
  key: Key;
}

/** One design, worked out once for all of its runs. */
export interface Plan {
  scenario: Scenario;
  /** How the targets move, and how the filter believes that they do. */
  motion: Motion;
  filterMotion: Motion;
  /** Holds the starting covariance. */
  start: Track;
  targetKey: Key;
  sensors: SensorPlan[];
}

/** Gives each run's plan, or null where the run draws an uncertain input that the tracker cannot take. */
export function createPlanner(spec: TrackerSpec): (design: number, run: number) => Plan | null {
  const plans = new Array<Plan | undefined>(spec.designs.length).fill(undefined);
  const drawnDesign = createRunDesigns(spec);
  return (design, run) => {
    const plan = (plans[design] ??= planDesign(spec, design));
    if (!drawnDesign) return plan;
    const own = drawnDesign(design, run);
    return own && planScenario(scenarioOf(spec.simulator, own), plan);
  };
}

export function planDesign({ seed, simulator, designs, selection }: TrackerSpec, design: number): Plan {
  const scenario = scenarioOf(simulator, designs[design]);
  const common = deriveKey(rootKey(seed), 'tracker');
  const key = selection.commonRandomNumbers ? common : deriveKey(common, 'design', designs[design].name);
  const labels = scenario.sensors.map((sensor) => geometryOf(sensor).labels);
  const kinds = labels.map(String);
  return planScenario(scenario, {
    targetKey: deriveKey(key, 'targets'),
    sensors: labels.map((own, place) => ({
      key: deriveKey(key, 'sensor', ...own, turnOf(scenario.sensors, kinds, place)),
    })),
  });
}

/** Given another plan as `streams`, it plays these settings with that plan's luck. */
export function planScenario(scenario: Scenario, streams: { targetKey: Key; sensors: { key: Key }[] }): Plan {
  const { dt, q, filterQ, noiseModel, initialCovariance, gateProbability, sensors } = scenario;
  return {
    scenario,
    motion: motionOf(dt, q, noiseModel),
    filterMotion: motionOf(dt, filterQ, noiseModel),
    start: trackFrom({ mean: [0, 0, 0, 0], covariance: initialCovariance }),
    targetKey: streams.targetKey,
    sensors: sensors.map((sensor, place) => {
      const model = sensorModelOf(sensor, gateProbability);
      return {
        model,
        detectionProbability: sensor.detectionProbability,
        every: sensor.every ?? 1,
        noiseFactor: model.noise.factor(new Float64Array(4)),
        key: streams.sensors[place].key,
      };
    }),
  };
}

/**
 * A sensor's streams go by its noise and its turn among the sensors with that noise, never by its place.
 * The other settings only order those turns, so designs that differ in them still share their draws.
 */
function turnOf(sensors: Sensor[], kinds: string[], place: number): number {
  const own = sensors[place];
  return sensors.filter((other, otherPlace) => {
    if (kinds[otherPlace] !== kinds[place]) return false;
    const order =
      other.detectionProbability - own.detectionProbability ||
      other.clutterDensity - own.clutterDensity ||
      otherPlace - place;
    return order < 0;
  }).length;
}
