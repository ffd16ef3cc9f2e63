import { parseExperiment, type TrackerSpec } from '../../core/spec/experiment.ts';
import type { TrackFile } from '../../core/spec/track.ts';
import { planDesign } from '../../core/tracking/plan.ts';
import { replayRun } from '../../core/tracking/replay.ts';
import { Target } from '../../core/tracking/target.ts';
import type { TrackResult } from '../../core/tracking/track-file.ts';
import { estimateOf, Track } from '../../core/tracking/track.ts';

export function trackerSpec(settings: object, designs: object, selection: object = {}): TrackerSpec {
  return parseExperiment({
    seed: 'test',
    simulator: { kind: 'tracker', ...settings },
    designs,
    selection,
  }) as TrackerSpec;
}

/** A simulated run's starting tracks and measurements, for another filter to follow. */
export function trackFileOf(spec: TrackerSpec, design: number, run: number): TrackFile {
  const plan = planDesign(spec, design);
  const { targets, dt, filterQ, noiseModel, clutterDensity, detectionProbability, gateProbability, sensors } =
    plan.scenario;
  const tracks = Array.from({ length: targets }, (_, index) => {
    const [target, track] = [new Target(index), new Track()];
    target.start(plan, run);
    target.startTrack(track, plan, run);
    return estimateOf(track);
  });
  const scans = replayRun(spec, design, run).scans.map((scan) =>
    scan.sensors.map(({ measurements }) => measurements.map(({ point }) => point)),
  );
  return {
    dt,
    q: filterQ,
    noiseModel,
    clutterDensity,
    detectionProbability,
    gateProbability,
    association: plan.scenario.association,
    sensors,
    tracks,
    scans,
  };
}

/** The largest difference in any number that `expected` holds; NaN if the shapes differ. */
export function largestGap(
  actual: Partial<TrackResult>,
  expected: Partial<TrackResult>,
  { relative = false } = {},
): number {
  const numbersOf = ({ tracks = [], beta = [] }: Partial<TrackResult>): number[] =>
    [tracks.map(({ mean, covariance }) => [mean, covariance]), expected.beta ? beta : []].flat(4);
  const [got, wanted] = [numbersOf(actual), numbersOf(expected)];
  if (got.length !== wanted.length) return NaN;
  return got.reduce(
    (worst, value, index) =>
      Math.max(
        worst,
        Math.abs(value - wanted[index]) / (relative ? Math.max(1, Math.abs(wanted[index])) : 1),
      ),
    0,
  );
}
