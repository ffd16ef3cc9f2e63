import { diagonal } from '../spec/tracker-fields.ts';
import type { Scenario } from '../spec/tracker-scenario.ts';
import { motionOf } from './motion.ts';
import { placeAt, routeOf } from './route.ts';
import type { Geometry } from './sensors/geometry.ts';
import { geometryOf } from './sensors/table.ts';
import { steadyRms } from './steady-state.ts';
import { Symmetric } from './symmetric.ts';

// What a design's sensors can achieve in its scene, worked out without any run.

type Place = readonly [x: number, y: number];

const SAMPLED_TARGETS = 8;
const SAMPLED_STEPS = 8;

/** The standard deviation, along each axis, of a target's distance from its line by this scan. */
export function strayOf({ paths, dt, q, noiseModel }: Scenario, scan: number): number {
  return paths ? 0 : dt * scan * Math.sqrt((motionOf(dt, q, noiseModel).kickVariance * scan) / 3);
}

/** Places along the routes of some targets. A target without a route is set off by as far as it typically strays. */
export function placesOf(scenario: Scenario): Place[] {
  const { targets, scans, dt, sensors } = scenario;
  if (sensors.every((sensor) => !geometryOf(sensor).curved)) return [[0, 0]];
  const count = Math.min(targets, SAMPLED_TARGETS);
  return Array.from({ length: count }, (_, place) => {
    const route = routeOf(scenario, Math.round((place * (targets - 1)) / (count - 1 || 1)));
    return Array.from({ length: SAMPLED_STEPS + 1 }, (_, step): Place => {
      const scan = (scans * step) / SAMPLED_STEPS;
      const stray = strayOf(scenario, scan);
      const [x, y] = placeAt(route, scan * dt);
      return [x + stray, y - stray];
    });
  }).flat();
}

export function sees({ curved }: Geometry, [x, y]: Place): boolean {
  const point = new Float64Array(2);
  curved?.measure(x, y, point);
  return !curved || point[0] <= curved.most;
}

/** The covariance in x and y of one measurement of this place; null at a radar's own position. */
export function errorAt({ noise, curved }: Geometry, [x, y]: Place): number[][] | null {
  if (!curved) return noise;
  const axes = new Float64Array(4);
  curved.axesAt(x, y, axes);
  const error = new Symmetric();
  error.addMapped(
    new Symmetric().set(noise[0][0], noise[0][1], noise[1][1]),
    axes[0],
    axes[1],
    axes[2],
    axes[3],
  );
  return error.xx + error.yy > 0 ? error.toRows() : null;
}

/**
 * The least variance of any sensor. A radar counts as the circle with the area of its error ellipse,
 * at the place where that is largest.
 */
export function startingVarianceOf(scenario: Scenario): number {
  const places = placesOf(scenario);
  const variances = scenario.sensors.map((sensor) => {
    const { noise, curved } = geometryOf(sensor);
    if (!curved) return Math.min(noise[0][0], noise[1][1]);
    const axes = new Float64Array(4);
    const areas = places.map(([x, y]) => {
      curved.axesAt(x, y, axes);
      return Math.abs(axes[0] * axes[3] - axes[1] * axes[2]) || 0;
    });
    return Math.max(...areas) * Math.sqrt(noise[0][0] * noise[1][1]) || noise[0][0];
  });
  return Math.min(...variances);
}

/** The steady RMS error at this place, or 0 where the filter has none. */
function steadyRmsAt(scenario: Scenario, geometries: Geometry[], place: Place): number {
  const { dt, noiseModel, paths, sensors } = scenario;
  // A filter without process noise never settles, so it counts as if it were matched. So does any filter on a route.
  const filterQ = scenario.filterQ || scenario.q;
  const q = paths ? filterQ : scenario.q;
  // A place that no sensor reaches counts as if all did.
  const isSeen = geometries.some((geometry) => sees(geometry, place));
  const noises = geometries.flatMap((geometry, index) => {
    const error = (!isSeen || sees(geometry, place)) && errorAt(geometry, place);
    // One look in n scans is worth about an n-th of a look in each.
    const { every = 1 } = sensors[index];
    return error ? [error.map((row) => row.map((cell) => cell * every))] : [];
  });
  // At a radar's own position only its error in range is left.
  if (noises.length === 0) noises.push(diagonal([geometries[0].noise[0][0], geometries[0].noise[0][0]]));
  return (q > 0 && steadyRms({ dt, q, filterQ, noiseModel }, noises)) || 0;
}

export function worstSteadyRms(scenario: Scenario): number {
  const geometries = scenario.sensors.map(geometryOf);
  return Math.max(...placesOf(scenario).map((place) => steadyRmsAt(scenario, geometries, place)));
}
