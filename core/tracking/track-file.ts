import { inputError } from '../errors.ts';
import { parseTrackFile } from '../spec/track.ts';
import { TRACKER_LIMITS } from '../spec/tracker-fields.ts';
import { Filter } from './filter.ts';
import { motionOf, predict } from './motion.ts';
import { sensorModelOf } from './sensor-model.ts';
import { estimateOf, trackFrom, type Estimate } from './track.ts';

export interface TrackResult {
  /** After the last scan. */
  tracks: Estimate[];
  /** For each track in the last update: the probability of a miss, then of each measurement. */
  beta: number[][];
  /** The estimates at the end of each scan, which counts from 1. */
  scans: { scan: number; tracks: Estimate[] }[];
  /** Whether `scans` skips scans at even steps, to bound its size. */
  thinned: boolean;
}

/** Runs the simulator's own filter on the measurements of a track file. */
export function runTrackFile(input: unknown): TrackResult {
  const file = parseTrackFile(input);
  const motion = motionOf(file.dt, file.q, file.noiseModel);
  const sensors = file.sensors.map((sensor) => sensorModelOf(sensor, file.gateProbability));
  const tracks = file.tracks.map(trackFrom);
  const filter = new Filter(tracks);
  filter.restart(file.association);
  const point = new Float64Array(2);
  const stride = Math.ceil(file.scans.length / Math.floor(TRACKER_LIMITS.keptEstimates / tracks.length));
  const scans: TrackResult['scans'] = [];
  for (const [index, scan] of file.scans.entries()) {
    for (const track of tracks) predict(track, motion);
    for (const [place, points] of scan.entries()) {
      if (!points) continue;
      filter.openGates(sensors[place], Infinity);
      for (const measurement of points) {
        point.set(measurement);
        filter.admit(point, 0);
      }
      filter.update(sensors[place]);
    }
    // Counted from the end, so that the last scan is always kept.
    if ((file.scans.length - 1 - index) % stride === 0)
      scans.push({ scan: index + 1, tracks: tracks.map(estimateOf) });
  }
  const estimates = tracks.map(estimateOf);
  const overflowed = estimates.findIndex(
    ({ mean, covariance }, index) =>
      tracks[index].lost || ![mean, ...covariance].flat().every(Number.isFinite),
  );
  if (overflowed >= 0) {
    throw inputError('its numbers grew too large to compute with; use larger units', `tracks[${overflowed}]`);
  }
  return { tracks: estimates, beta: filter.beta(), scans, thinned: stride > 1 };
}
