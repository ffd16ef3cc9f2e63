import { formatNumber, plural } from '../format.ts';
import type { TrackerSpec } from '../spec/experiment.ts';
import {
  DEFAULT_ASSOCIATION,
  resolveSensor,
  type AssociationName,
  type Instrument,
  type SensorSpec,
} from '../spec/tracker-fields.ts';
import { describeSensor } from '../spec/tracker-labels.ts';
import type { Route } from '../spec/tracker-paths.ts';

const ASSOCIATION_NAMES: Record<AssociationName, string> = {
  jpda: 'joint probabilistic data association (JPDA)',
  pda: 'probabilistic data association (PDA), track by track',
  gnn: 'global nearest neighbour association (GNN)',
};

/** What each of the tracker's outputs is, for a list to choose from. */
export const TRACKER_OUTPUTS: Record<string, string> = {
  error: 'The distance between truth and estimate. A lost track scores the loss distance.',
  errorWhileTracked: 'The same distance, for tracks that are not lost.',
  velocityError: 'The size of the error in velocity, for tracks that are not lost.',
  nees: 'The squared error in units of the filter’s own covariance. It averages 4 for a consistent filter.',
  trackLoss: 'The share of tracks that a run loses.',
};

const MOST_LISTED_WAYPOINTS = 12;

/** What one run is, for the method of a report. */
export function trackerRun({ simulator, designs }: TrackerSpec): string {
  const settings = designs.map((design) => ({ ...simulator, ...design }));
  const associations = new Set(settings.map(({ association = DEFAULT_ASSOCIATION }) => association));
  const hasRadar = designs.some(({ sensors }) =>
    sensors.some((sensor) => resolveSensor(sensor, {}).kind === 'radar'),
  );
  const targets = settings.every(({ paths }) => paths) ? 'targets along given routes' : 'moving targets';
  return [
    `A run follows ${targets} through clutter with ${[...associations].map((name) => ASSOCIATION_NAMES[name]).join(' or ')}, and takes the sensors one after another.`,
    hasRadar && 'A radar’s range and bearing update a track as in the extended Kalman filter.',
    'Its errors are the distances between truth and estimate after the warm-up.',
    `A track that strays past ${formatNumber(simulator.lossDistance)}, or whose gate fills with clutter, is lost: it is not dropped, but its error is that distance for the rest of the run.`,
    'The error while tracked, the velocity error and the NEES leave lost tracks out.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** A tracker's setting in words, where its plain value would not serve. */
export function trackerSetting(key: string, value: unknown): string | undefined {
  if (key === 'association') return String(value).toUpperCase();
  if (key === 'sensors') return (value as SensorSpec[]).map(describeSensor).join(', ');
  return key === 'paths' ? describeRoutes(value as Route[]) : undefined;
}

function describeRoutes(routes: Route[]): string {
  const waypoints = routes.reduce((sum, route) => sum + route.length, 0);
  if (waypoints > MOST_LISTED_WAYPOINTS)
    return `${plural(routes.length, 'route')} of ${plural(waypoints, 'waypoint')} in all`;
  return routes
    .map((route) =>
      route.map(([time, x, y]) => `${placeName([x, y])} at ${formatNumber(time, 10)}`).join(' → '),
    )
    .join('; ');
}

export function placeName([x, y]: readonly number[]): string {
  return `(${formatNumber(x, 7)}, ${formatNumber(y, 7)})`;
}

/** Such as "Radar 2 at (0, 9000)", by its place in the order. */
export function sensorName(sensor: Instrument, index: number): string {
  if (sensor.kind === 'radar') return `Radar ${index + 1} at ${placeName(sensor.position)}`;
  const variances = new Set([sensor.noise[0][0], sensor.noise[1][1]]);
  return `Sensor ${index + 1} (variance ${[...variances].map((variance) => formatNumber(variance)).join(', ')})`;
}
