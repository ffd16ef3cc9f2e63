import { z } from 'zod';
import { inputError } from '../errors.ts';
import { formatCount, plural } from '../format.ts';
import { limited, pastLimit } from './experiment-fields.ts';
import { nameField } from './fields.ts';
import { formatPath, parse, type Path } from './parse.ts';
import {
  covarianceField,
  filterFields,
  gateProblem,
  magnitude,
  resolveSensor,
  sensorsField,
  stateNumber,
  TRACKER_DEFAULTS,
  TRACKER_LIMITS,
  type Sensor,
} from './tracker-fields.ts';

const MEAN_SHAPE = 'must be the four numbers [x, ẋ, y, ẏ]';
const track = z.strictObject({
  mean: limited(z.array(stateNumber).min(4, MEAN_SHAPE), 4, MEAN_SHAPE),
  covariance: covarianceField(4, 'semidefinite'),
});

const trackFileSchema = z.strictObject({
  name: nameField.optional(),
  description: z.string().optional(),
  dt: magnitude('a time step', { mayBeZero: true }).default(TRACKER_DEFAULTS.dt),
  q: filterFields.q.default(TRACKER_DEFAULTS.q),
  noiseModel: filterFields.noiseModel.default(TRACKER_DEFAULTS.noiseModel),
  clutterDensity: filterFields.clutterDensity.default(TRACKER_DEFAULTS.clutterDensity),
  detectionProbability: filterFields.detectionProbability.default(TRACKER_DEFAULTS.detectionProbability),
  gateProbability: filterFields.gateProbability.default(TRACKER_DEFAULTS.gateProbability),
  sensors: sensorsField,
  tracks: limited(z.array(track).min(1), TRACKER_LIMITS.targets, pastLimit(TRACKER_LIMITS.targets, 'tracks')),
  // Read by hand below: a schema would copy millions of points, and list a fault for each bad one.
  scans: limited(z.array(z.unknown()).min(1), TRACKER_LIMITS.scans, pastLimit(TRACKER_LIMITS.scans, 'scans')),
});

export type TrackFile = Omit<z.output<typeof trackFileSchema>, 'sensors' | 'scans'> & {
  sensors: Sensor[];
  /** By scan, then sensor: the measured [x, y] points. */
  scans: number[][][][];
};

export function parseTrackFile(input: unknown): TrackFile {
  const file = parse(trackFileSchema, input);
  const sensors = file.sensors.map((sensor) => resolveSensor(sensor, file));
  const problem = gateProblem(file.gateProbability, sensors);
  if (problem) throw inputError(problem, 'gateProbability');
  if (file.tracks.length * file.scans.length * sensors.length > TRACKER_LIMITS.updatesPerRun) {
    throw inputError(
      `tracks × scans × sensors ${pastLimit(TRACKER_LIMITS.updatesPerRun, 'updates')}`,
      'scans',
    );
  }
  const scans = file.scans.map((scan, index) => checkScan(scan, index, sensors.length));
  const last: [number, number] = [scans.length - 1, sensors.length - 1];
  if (file.tracks.length * scans[last[0]][last[1]].length > TRACKER_LIMITS.betaCells) {
    const limit = formatCount(TRACKER_LIMITS.betaCells);
    const message = `tracks × measurements is past the limit of ${limit} entries in beta; use fewer`;
    throw inputError(message, formatPath(['scans', ...last]));
  }
  return { ...file, sensors, scans };
}

function checkScan(scan: unknown, index: number, sensors: number): number[][][] {
  const fail = (message: string, ...path: Path): Error =>
    inputError(message, formatPath(['scans', index, ...path]));
  if (!Array.isArray(scan) || scan.length !== sensors) {
    throw fail(
      `must hold ${plural(sensors, 'list')} of points, one for each sensor; give [] for a sensor that saw nothing`,
    );
  }
  for (const [sensor, points] of scan.entries()) {
    if (!Array.isArray(points)) throw fail('must be a list of [x, y] points, or [] for none', sensor);
    const bad = points.findIndex(
      (point) => !Array.isArray(point) || point.length !== 2 || !point.every(isCoordinate),
    );
    if (bad >= 0)
      throw fail(`must be a point [x, y]: two numbers within ±${TRACKER_LIMITS.stateScale}`, sensor, bad);
  }
  return scan;
}

function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= TRACKER_LIMITS.stateScale;
}
