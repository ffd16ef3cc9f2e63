import type { Warning } from '../errors.ts';
import { formatCount, formatNumber } from '../format.ts';
import { log } from '../portable-math.ts';
import { createRunDesigns } from '../simulation/uncertain.ts';
import type { TrackerSpec } from '../spec/experiment.ts';
import { TRACKER_LIMITS, type Sensor } from '../spec/tracker-fields.ts';
import type { Scenario } from '../spec/tracker-scenario.ts';
import { scenarioOf } from '../spec/tracker.ts';
import { placesOf, strayOf } from './accuracy.ts';
import { Gate } from './gate.ts';
import { motionOf, predict } from './motion.ts';
import { Pairs } from './pairs.ts';
import { nearestApproach, routeOf } from './route.ts';
import { sensorModelOf } from './sensor-model.ts';
import { geometryOf } from './sensors/table.ts';
import { trackFrom } from './track.ts';
import { updateTrack } from './update.ts';

/** With more false measurements than this in every gate, few tracks last. */
const CROWDED = 5;
/** With this many, they do. */
const ROOMY = 0.1;
/** By then a gate is past its widest, or has all but settled. */
const FORESEEN_LOOKS = 20;
/** Past this many designs, evenly spaced ones stand for the rest. */
const MOST_DESIGNS = 200;
/** With uncertain inputs, a fault is foreseen only if this many runs all have it. */
const FORESEEN_RUNS = 5;
/** In standard deviations: how far from its line a target without a route may get. */
const MOST_STRAY = 4;

/** Gives a design's settings, or with uncertain inputs those that its first runs draw. */
export function createScenarios(spec: TrackerSpec): (design: number) => Scenario[] {
  const drawn = createRunDesigns(spec);
  return (design) => {
    const runs = Array.from({ length: FORESEEN_RUNS }, (_, run) => drawn?.(design, run) ?? []).flat();
    return (runs.length > 0 ? runs : [spec.designs[design]]).map((own) => scenarioOf(spec.simulator, own));
  };
}

export function foreseeLosses(spec: TrackerSpec): Warning[] {
  const step = Math.ceil(spec.designs.length / MOST_DESIGNS);
  const designs = spec.designs.filter((_, index) => index % step === 0);
  const scenariosOf = createScenarios(spec);
  const scenarios = designs.map((_, index) => scenariosOf(index * step));
  const subject = (indexes: number[]): string =>
    indexes.length === designs.length
      ? 'every design'
      : `"${designs[indexes[0]].name}"${indexes.length > 1 ? ' and others' : ''}`;
  const warnings: Warning[] = [];

  const crowds = scenarios.map((runs) => runs.map(crowdingOf).reduce((first, next) => next && first));
  const crowded = [...crowds.keys()].filter((index) => crowds[index]);
  if (crowded.length > 0) {
    // The density that does for this one does for the others.
    const worst = crowded.reduce((a, b) => (crowds[b]!.density < crowds[a]!.density ? b : a));
    const { sensor, place, clutter, density } = crowds[worst]!;
    const gate = `A gate of sensor ${place + 1} in "${designs[worst].name}"`;
    const unit = sensor.kind === 'radar' ? 'unit of range × degree' : 'unit of area';
    warnings.push({
      code: 'dense-clutter',
      message: `Clutter swamps the tracks of ${subject(crowded)}. ${gate} holds about ${formatCount(Number(clutter.toPrecision(2)))} false measurements, at a clutterDensity of ${formatNumber(sensor.clutterDensity)} per ${unit}. Check its units; ${formatNumber(density)} would do.`,
    });
  }

  const blind = [...scenarios.keys()].filter((index) => scenarios[index].every(seesNothing));
  if (blind.length > 0) {
    warnings.push({
      code: 'nothing-seen',
      message: `In ${subject(blind)}, no sensor looks at any target, so the tracks only coast. Check each sensor's position, maxRange and every.`,
    });
  }
  return warnings;
}

function seesNothing(scenario: Scenario): boolean {
  const { sensors, targets, scans, dt } = scenario;
  const stray = MOST_STRAY * strayOf(scenario, scans);
  return sensors.every((sensor) => {
    if ((sensor.every ?? 1) > scans) return true;
    const { curved } = geometryOf(sensor);
    if (!curved) return false;
    const position = curved.placeOf([0, 0]);
    for (let target = 0; target < targets; target++) {
      if (nearestApproach(routeOf(scenario, target), position, scans * dt) <= curved.most + stray)
        return false;
    }
    return true;
  });
}

interface Crowding {
  sensor: Sensor;
  place: number;
  /** The false measurements in its gate, and a density at which tracks would last. */
  clutter: number;
  density: number;
}

/** One sensor past the limit loses a track by itself. Short of that, one clear sensor can hold it. */
function crowdingOf(scenario: Scenario): Crowding | null {
  const clutters = clutterInGates(scenario);
  const most = Math.max(...clutters.filter((clutter) => clutter !== null));
  const isCrowded = most > CROWDED && clutters.every((clutter) => clutter === null || clutter > CROWDED);
  if (!isCrowded && !(most > TRACKER_LIMITS.clutterPerGate)) return null;
  const place = clutters.indexOf(most);
  const sensor = scenario.sensors[place];
  const decade = Math.floor(log((sensor.clutterDensity * ROOMY) / most) / Math.LN10);
  return { sensor, place, clutter: most, density: Number(`1e${decade}`) };
}

/**
 * By sensor, the most false measurements that it expects in the gate of a track halfway along the first route,
 * while every look finds the target. Null for a sensor that does not look there.
 */
function clutterInGates(scenario: Scenario): (number | null)[] {
  const { dt, filterQ, noiseModel, initialCovariance, gateProbability, sensors, scans } = scenario;
  const places = placesOf({ ...scenario, targets: 1 });
  const [x, y] = places[places.length >> 1];
  const gate = new Gate(trackFrom({ mean: [x, 0, y, 0], covariance: initialCovariance }), 0);
  const motion = motionOf(dt, filterQ, noiseModel);
  const models = sensors.map((sensor) => sensorModelOf(sensor, gateProbability));
  // One measurement, just where it is expected.
  const hit = new Pairs();
  [hit.previous[0], hit.weight[0], gate.missed] = [-1, 1, 0];
  const most = sensors.map((): number | null => null);
  const slowest = Math.min(FORESEEN_LOOKS, Math.max(...sensors.map(({ every = 1 }) => every)));
  for (let scan = 1; scan <= Math.min(scans, FORESEEN_LOOKS * slowest); scan++) {
    predict(gate.track, motion);
    for (const [place, model] of models.entries()) {
      if (scan % (sensors[place].every ?? 1) !== 0) continue;
      gate.open(model);
      if (!gate.isOpen || !Number.isFinite(gate.clutter)) continue;
      most[place] = Math.max(most[place] ?? 0, gate.clutter);
      gate.lastPair = 0;
      updateTrack(gate, hit, model);
    }
  }
  return most;
}
