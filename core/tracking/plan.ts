import { deriveKey, rootKey, type Key } from '../random/key.ts';
import type { TrackerSpec } from '../spec/experiment.ts';
import type { Sensor } from '../spec/tracker-fields.ts';
import { scenarioOf, type Scenario } from '../spec/tracker.ts';
import { sensorModelOf, type SensorModel } from './gate.ts';
import { motionOf, type Motion } from './motion.ts';
import { trackFrom, type Track } from './track.ts';

export interface SensorPlan {
  model: SensorModel;
  detectionProbability: number;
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

export function planDesign({ seed, simulator, designs, selection }: TrackerSpec, design: number): Plan {
  const scenario = scenarioOf(simulator, designs[design]);
  const { dt, q, filterQ, noiseModel, initialCovariance, gateProbability, sensors } = scenario;
  const common = deriveKey(rootKey(seed), 'tracker');
  const key = selection.commonRandomNumbers ? common : deriveKey(common, 'design', designs[design].name);
  return {
    scenario,
    motion: motionOf(dt, q, noiseModel),
    filterMotion: motionOf(dt, filterQ, noiseModel),
    start: trackFrom({ mean: [0, 0, 0, 0], covariance: initialCovariance }),
    targetKey: deriveKey(key, 'targets'),
    sensors: sensors.map((sensor, place) => {
      const model = sensorModelOf(sensor, gateProbability);
      return {
        model,
        detectionProbability: sensor.detectionProbability,
        noiseFactor: model.noise.factor(new Float64Array(4)),
        key: deriveKey(key, 'sensor', ...sensor.noise.flat(), turnOf(sensors, place)),
      };
    }),
  };
}

/**
 * A sensor's streams go by its noise and its turn among the sensors with that noise, never by its place.
 * The other settings only order those turns, so designs that differ in them still share their draws.
 */
function turnOf(sensors: Sensor[], place: number): number {
  const own = sensors[place];
  return sensors.filter((other, otherPlace) => {
    if (other.noise.some((row, axis) => row[0] !== own.noise[axis][0] || row[1] !== own.noise[axis][1]))
      return false;
    const order =
      other.detectionProbability - own.detectionProbability ||
      other.clutterDensity - own.clutterDensity ||
      otherPlace - place;
    return order < 0;
  }).length;
}
