import { inputError } from '../errors.ts';
import { parseTrackFile } from '../spec/track.ts';
import { Filter } from './filter.ts';
import { sensorModelOf } from './gate.ts';
import { motionOf, predict } from './motion.ts';
import { estimateOf, trackFrom, type Estimate } from './track.ts';

export interface TrackResult {
  tracks: Estimate[];
  /** For each track in the last update: the probability of a miss, then of each measurement. */
  beta: number[][];
}

/** Runs the simulator's own filter on the measurements of a track file. */
export function runTrackFile(input: unknown): TrackResult {
  const file = parseTrackFile(input);
  const motion = motionOf(file.dt, file.q, file.noiseModel);
  const sensors = file.sensors.map((sensor) => sensorModelOf(sensor, file.gateProbability));
  const tracks = file.tracks.map(trackFrom);
  const filter = new Filter(tracks);
  const point = new Float64Array(2);
  for (const scan of file.scans) {
    for (const track of tracks) predict(track, motion);
    for (const [place, sensor] of sensors.entries()) {
      filter.openGates(sensor, Infinity);
      for (const measurement of scan[place]) {
        point.set(measurement);
        filter.admit(point, 0);
      }
      filter.update(sensor);
    }
  }
  const estimates = tracks.map(estimateOf);
  const overflowed = estimates.findIndex(
    ({ mean, covariance }, index) =>
      tracks[index].lost || ![mean, ...covariance].flat().every(Number.isFinite),
  );
  if (overflowed >= 0) {
    throw inputError('its numbers grew too large to compute with; use larger units', `tracks[${overflowed}]`);
  }
  return { tracks: estimates, beta: filter.beta() };
}
