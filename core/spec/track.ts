import { z } from 'zod';
import { inputError } from '../errors.ts';
import { formatCount, plural } from '../format.ts';
import { limited, pastLimit } from './experiment-fields.ts';
import { nameField } from './fields.ts';
import { formatPath, parse, type Path } from './parse.ts';
import {
  covarianceField,
  DEFAULT_ASSOCIATION,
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
  association: filterFields.association.default(DEFAULT_ASSOCIATION),
  sensors: sensorsField,
  tracks: limited(z.array(track).min(1), TRACKER_LIMITS.targets, pastLimit(TRACKER_LIMITS.targets, 'tracks')),
  // Read by hand below: a schema would copy millions of points, and list a fault for each bad one.
  scans: limited(z.array(z.unknown()).min(1), TRACKER_LIMITS.scans, pastLimit(TRACKER_LIMITS.scans, 'scans')),
});

export type TrackFile = Omit<z.output<typeof trackFileSchema>, 'sensors' | 'scans'> & {
  sensors: Sensor[];
  /** By scan, then sensor: the measured points, or null where it did not look. */
  scans: (number[][] | null)[][];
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
  const scans = file.scans.map((scan, index) => checkScan(scan, index, sensors));
  const last = lastUpdate(scans);
  if (last && file.tracks.length * scans[last[0]][last[1]]!.length > TRACKER_LIMITS.betaCells) {
    const limit = formatCount(TRACKER_LIMITS.betaCells);
    const message = `tracks × measurements is past the limit of ${limit} entries in beta; use fewer`;
    throw inputError(message, formatPath(['scans', ...last]));
  }
  return { ...file, sensors, scans };
}

function lastUpdate(scans: TrackFile['scans']): [scan: number, sensor: number] | null {
  const scan = scans.findLastIndex((lists) => lists.some(Boolean));
  return scan < 0 ? null : [scan, scans[scan].findLastIndex(Boolean)];
}

function checkScan(scan: unknown, index: number, sensors: Sensor[]): TrackFile['scans'][number] {
  const fail = (message: string, ...path: Path): Error =>
    inputError(message, formatPath(['scans', index, ...path]));
  if (!Array.isArray(scan) || scan.length !== sensors.length) {
    throw fail(
      `must hold ${plural(sensors.length, 'list')} of points, one for each sensor; give [] for a sensor that saw nothing, and null for one that did not look`,
    );
  }
  return sensors.map(({ kind, every = 1 }, sensor) => {
    const points: unknown = scan[sensor];
    const shape = kind === 'radar' ? '[range, bearing]' : '[x, y]';
    if (points === null) return null;
    if (!Array.isArray(points)) throw fail(`must be a list of ${shape} points, [] for none, or null`, sensor);
    const bad = points.findIndex(
      (point) => !Array.isArray(point) || point.length !== 2 || !point.every(isCoordinate),
    );
    if (bad >= 0)
      throw fail(`must be a point ${shape}: two numbers within ±${TRACKER_LIMITS.stateScale}`, sensor, bad);
    const behind = kind === 'radar' ? points.findIndex(([range]) => range < 0) : -1;
    if (behind >= 0) throw fail(`a range cannot be below 0; a radar's points are ${shape}`, sensor, behind);
    if ((index + 1) % every === 0) return points;
    if (points.length === 0) return null;
    throw fail(
      `holds points, but with "every": ${every} this sensor looks only in scans ${every}, ${2 * every}, … counted from 1; remove "every", and give null where it did not look`,
      sensor,
    );
  });
}

function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= TRACKER_LIMITS.stateScale;
}
