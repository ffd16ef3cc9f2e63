import { describe, expect, test } from 'vitest';
import { meanSquare } from '../../core/simulation/run.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { diagonal } from '../../core/spec/tracker-fields.ts';
import { replayRun } from '../../core/tracking/replay.ts';
import { runTrackFile } from '../../core/tracking/track-file.ts';
import { squaredDistance, standardErrorsFrom, times } from './statistics.ts';
import { trackerSpec } from './support.ts';

const CERTAIN = { clutterDensity: 0, detectionProbability: 1, gateProbability: 1 };
const radar = (position, more = {}) => ({
  kind: 'radar',
  position,
  rangeSigma: 30,
  bearingSigma: 0.2,
  clutterDensity: 0,
  ...more,
});
const designsOf = (...lists) => lists.map((sensors, index) => ({ name: String(index), sensors }));
const far = (position) => radar(position, { bearingSigma: 0.02 });
const line = (from, to, end = 200) => [
  [0, ...from],
  [end, ...to],
];

describe('a clean scene', () => {
  // From SciPy's solve_discrete_are, with the Jacobians at the origin. The targets stay within 1% of the range from it.
  test.each([
    ['one radar', [far([-300_000, -400_000])], 64.0895076051243, 1.785408056080473],
    [
      'two radars, one across 180°, and a sensor of x and y',
      [far([500_000, 0]), far([0, -400_000]), 2500],
      19.608590570517883,
      1.2842454818827023,
    ],
  ])('with %s settles at the Riccati solution, with a NEES of 4', (_, sensors, rms, velocityRms) => {
    const settings = { ...CERTAIN, targets: 1, dt: 4, scans: 200, warmupScans: 80 };
    const spec = trackerSpec(settings, designsOf(sensors, sensors));
    expect(spec.simulator.lossDistance / 20 / rms).toBeCloseTo(1, 1);
    const simulate = createSimulator(spec);
    const runs = times(1500, (run) => simulate(0, run).outputs);
    for (const [expected, values] of [
      [rms ** 2, runs.map(({ error }) => meanSquare(error))],
      [velocityRms ** 2, runs.map(({ velocityError }) => meanSquare(velocityError))],
      [4, runs.map(({ nees }) => nees.mean)],
    ]) {
      expect(standardErrorsFrom(expected, values)).toBeLessThan(4.5);
      expect(standardErrorsFrom(1.15 * expected, values)).toBeGreaterThan(4.5);
    }
  });

  test('has the same defaults in kilometres as in metres', () => {
    const [metres, kilometres] = [1, 1000].map((unit) => {
      const own = radar([0, 0], { rangeSigma: 30 / unit, clutterDensity: 1e-5 * unit });
      const paths = [line([20_000 / unit, 0], [30_000 / unit, 30_000 / unit])];
      const spec = trackerSpec({ dt: 4, q: 1 / unit ** 2, paths }, designsOf([own], [own]));
      return [spec.simulator.lossDistance * unit, spec.simulator.initialCovariance[0][0] * unit ** 2];
    });
    expect(kilometres).toEqual(metres.map((value) => expect.closeTo(value, 6)));
  });
});

describe('clutter has its density per unit of range × degree', () => {
  // Each gate lies half outside the radar's cover, or within it: the share is that of the ellipse that is left.
  test.each([
    ['in the open', {}, 1],
    ['at the range limit', { maxRange: 10_000 }, 0.5],
  ])('%s', (_, more, share) => {
    const own = radar([0, 0], { clutterDensity: 0.02, ...more });
    const still = {
      paths: [line([-10_000, 0], [-10_000, 0])],
      scans: 1,
      warmupScans: 0,
      initialCovariance: 0,
      q: 1e-9,
    };
    const spec = trackerSpec(still, designsOf([own], [own]));
    const counts = times(3000, (run) => {
      const [{ gates, measurements }] = replayRun(spec, 0, run).scans[0].sensors;
      const clutter = measurements.filter(({ target }) => target === null);
      for (const { point } of clutter)
        expect(squaredDistance(gates[0], point)).toBeLessThan(gates[0].threshold * 1.000001);
      return clutter.length;
    });
    const expected = 0.02 * share * Math.PI * -2 * Math.log(0.01) * 30 * 0.2;
    expect(standardErrorsFrom(expected, counts)).toBeLessThan(4.5);
    expect(standardErrorsFrom(1.2 * expected, counts)).toBeGreaterThan(4.5);
  });
});

describe('out of range', () => {
  const paths = [line([0, 5000], [0, 25_000])];

  test('a target is not detected, and its track coasts', () => {
    const spec = trackerSpec(
      { ...CERTAIN, dt: 4, paths },
      designsOf([radar([0, 0], { maxRange: 15_100 })], [900]),
    );
    const seen = replayRun(spec, 0, 0).scans.map(({ sensors }) => sensors[0].measurements.length);
    expect(seen).toEqual(times(50, (index) => (5000 + 400 * (index + 1) <= 15_100 ? 1 : 0)));
  });

  test('a radar changes nothing, however dense its clutter', () => {
    const away = radar([1e6, 0], { maxRange: 1000, clutterDensity: 1e3 });
    const simulate = createSimulator(
      trackerSpec({ dt: 4, clutterDensity: 1e-6, paths }, designsOf([900], [away, 900])),
    );
    expect(simulate(1, 3)).toEqual(simulate(0, 3));
  });

  test('a track on the limit is the likelier to have been missed', () => {
    const tracks = [{ mean: [1000, 0, 0, 0], covariance: diagonal([900, 1, 1e-9, 1]) }];
    const sensors = [radar([0, 0], { maxRange: 1000, clutterDensity: 0.01, detectionProbability: 0.9 })];
    const [[missed]] = runTrackFile({ dt: 0, sensors, tracks, scans: [[[[1000, 0]]]] }).beta;
    // Half of the track's probability lies beyond the limit.
    const [miss, hit] = [1 - 0.9 * 0.99 * 0.5, 0.9 / (2 * Math.PI * Math.sqrt(1800) * 0.2) / 0.01];
    expect(missed).toBeCloseTo(miss / (miss + hit), 9);
  });
});

describe("at a radar's position", () => {
  test('a track is only predicted', () => {
    const tracks = [{ mean: [7, 0, 9, 0], covariance: diagonal([4, 1, 4, 1]) }];
    const result = runTrackFile({ dt: 0, sensors: [radar([7, 9])], tracks, scans: [[[[1, 45]]]] });
    expect([result.tracks, result.beta]).toEqual([tracks, [[1, 0]]]);
  });

  test('a target that stays there has the default lossDistance of a sensor with its error in range', () => {
    const [own, plain] = [radar([0, 0]), 900].map(
      (sensor) => trackerSpec({ paths: [line([0, 0], [0, 0])] }, designsOf([sensor], [sensor])).simulator,
    );
    expect(own.lossDistance).toBe(plain.lossDistance);
  });

  test('targets that fly straight over it keep their tracks', () => {
    const own = radar([0, 0], { clutterDensity: 1e-5 });
    const settings = { dt: 4, q: 1, gateProbability: 0.9999, paths: [line([-10_000, 0], [10_000, 0])] };
    const simulate = createSimulator(trackerSpec(settings, designsOf([own], [own])));
    const runs = times(300, (run) => simulate(0, run));
    expect(runs.every(({ mean, squaredDeviations }) => Number.isFinite(mean + squaredDeviations))).toBe(true);
    expect(runs.filter(({ trackLoss }) => trackLoss > 0).length).toBeLessThan(6);
  });
});

describe('shared luck', () => {
  const settings = { ...CERTAIN, dt: 4, paths: [line([0, 5000], [0, 25_000])] };
  const reports = (spec, design, sensor) =>
    replayRun(spec, design, 2).scans.map(({ sensors }) => sensors[sensor].measurements);

  test('a slow sensor reports in scans n, 2n, … what it would have reported anyway', () => {
    const spec = trackerSpec(settings, designsOf([900], [{ noise: 900, every: 3 }]));
    expect(reports(spec, 1, 0)).toEqual(
      reports(spec, 0, 0).map((each, index) => ((index + 1) % 3 ? [] : each)),
    );
  });

  test('a radar keeps its noise wherever it stands', () => {
    const spec = trackerSpec(
      settings,
      designsOf([radar([9, 9]), radar([0, 0])], [radar([9, 9]), radar([0, -100])]),
    );
    const ranges = (design) => reports(spec, design, 1).map(([{ point }]) => point[0]);
    expect(ranges(1)).toEqual(ranges(0).map((range) => expect.closeTo(range + 100, 8)));
  });
});
