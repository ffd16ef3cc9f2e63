import { describe, expect, test } from 'vitest';
import { FAILED_RUN, meanSquare, summariseValues } from '../../core/simulation/run.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { replayRun } from '../../core/tracking/replay.ts';
import { runPlainFilter } from './plain-filter.ts';
import { squaredDistance, standardErrorsFrom, times } from './statistics.ts';
import { trackerSpec, trackFileOf } from './support.ts';

const CERTAIN = { clutterDensity: 0, detectionProbability: 1, gateProbability: 1 };
const TABLE_4 = { allOrders: [0.1, 0.1, 0.1, 0.01] };
const PAIR = { allOrders: [0.1, 0.01] };
const TILTED = [
  [0.3, 0.1],
  [0.1, 0.05],
];

describe('without clutter it is a Kalman filter', () => {
  // The RMS values are from SciPy's solve_discrete_are and solve_discrete_lyapunov.
  test.each([
    ['the defaults', {}, [0.1, 0.1, 0.1, 0.01], 0.10894787867880522],
    ['a tilted sensor', { dt: 0.5, q: 0.2, noiseModel: 'continuous' }, [TILTED, 0.2], 0.2962405412786461],
    ['too little filterQ', { dt: 2, filterQ: 0.001 }, [0.1], 0.5285813636719081],
    ['too much filterQ', { dt: 0.3, filterQ: 0.5, noiseModel: 'continuous' }, [0.1], 0.311944344832191],
  ])('and settles at the Riccati solution with %s', (_, settings, sensors, rms) => {
    const designs = [{ sensors }, { sensors: sensors.toReversed() }];
    const spec = trackerSpec({ ...CERTAIN, ...settings, scans: 300, warmupScans: 50, spacing: 1e6 }, designs);
    expect(spec.simulator.lossDistance / 20).toBeCloseTo(rms, 12);
    const simulate = createSimulator(spec);
    const scores = times(400, (run) => meanSquare(simulate(0, run)));
    expect(standardErrorsFrom(rms ** 2, scores)).toBeLessThan(4.5);
    expect(standardErrorsFrom((1.02 * rms) ** 2, scores)).toBeGreaterThan(4.5);
    // Each sensor keeps its noise, so the order changes nothing but rounding.
    expect(meanSquare(simulate(1, 7))).toBeCloseTo(scores[7], 7);
  });

  test('and starts with errors of the starting covariance', () => {
    const initialCovariance = [
      [2, 0.5, 0.3, 0],
      [0.5, 1, 0, 0.2],
      [0.3, 0, 3, -1],
      [0, 0.2, -1, 2],
    ];
    const spec = trackerSpec({ targets: 1, scans: 1, warmupScans: 0, initialCovariance }, PAIR);
    const errors = times(4000, (run) =>
      trackFileOf(spec, 0, run).tracks[0].mean.map((value, axis) => value - (axis % 2)),
    );
    for (const [row, cells] of initialCovariance.entries()) {
      for (const [column, cell] of cells.entries()) {
        const products = errors.map((error) => error[row] * error[column]);
        expect(standardErrorsFrom(cell, products)).toBeLessThan(4.5);
        expect(standardErrorsFrom(cell + 1, products)).toBeGreaterThan(4.5);
      }
    }
  });
});

test("Table 4's designs rank in the paper's order, best sensor last", () => {
  const simulate = createSimulator(trackerSpec({ targets: 5 }, TABLE_4));
  const totals = times(4, (design) =>
    times(8000, (run) => meanSquare(simulate(design, run))).reduce((a, b) => a + b),
  );
  expect(totals).toEqual(totals.toSorted((a, b) => a - b));
});

test("Table 1 is the targets' summed mean square error while tracked, at a wide gate", () => {
  // The paper's figures for two to six sensors, from 6 to 116 runs each; where it prints two, the one from more runs.
  const printed = [0.025676, 0.016881, 0.012566, 0.010893, 0.009492];
  const designs = printed.map((_, index) => ({ sensors: times(2 + index, () => 0.01) }));
  const simulate = createSimulator(trackerSpec({ gateProbability: 0.9999 }, designs));
  for (const [design, figure] of printed.entries()) {
    const runs = times(300, (run) => meanSquare(simulate(design, run).outputs.errorWhileTracked));
    expect(Math.abs((3 * summariseValues(runs).mean) / figure - 1)).toBeLessThan(0.1);
  }
});

test('crossing targets in clutter get the estimates of the plain filter', () => {
  const settings = {
    layout: 'crossing',
    scans: 16,
    warmupScans: 0,
    filterQ: 0.02,
    detectionProbability: 0.9,
    lossDistance: 1e3,
  };
  const spec = trackerSpec(settings, { allOrders: [TILTED, { noise: 0.05, clutterDensity: 0.3 }] });
  for (let run = 0; run < 10; run++) {
    const { estimates } = replayRun(spec, run % 2, run).scans.at(-1);
    for (const [index, { mean }] of runPlainFilter(trackFileOf(spec, run % 2, run)).tracks.entries()) {
      expect(Math.hypot(mean[0] - estimates[index][0], mean[2] - estimates[index][1])).toBeLessThan(1e-8);
    }
  }
});

describe('what the sensors report', () => {
  const spec = trackerSpec(
    { spacing: 0.5, scans: 4, warmupScans: 0, clutterDensity: 0.5, detectionProbability: 0.8 },
    { allOrders: [TILTED, 0.2] },
  );
  const updates = times(1500, (run) => replayRun(spec, 0, run).scans)
    .flat()
    .map((scan) => scan.sensors[0]);

  test.each([1, 0.25])('clutter has its density in %f of each gate, however the gates overlap', (share) => {
    for (const track of [0, 2]) {
      const surpluses = (density) =>
        updates.flatMap(({ gates, measurements }) => {
          const gate = gates.find((candidate) => candidate.track === track);
          if (!gate) return [];
          const [[xx, xy], [, yy]] = gate.covariance;
          const inside = measurements.filter(
            ({ point, target }) => target === null && squaredDistance(gate, point) <= share * gate.threshold,
          );
          return inside.length - density * Math.PI * share * gate.threshold * Math.sqrt(xx * yy - xy * xy);
        });
      expect(standardErrorsFrom(0, surpluses(0.5))).toBeLessThan(4.5);
      expect(standardErrorsFrom(0, surpluses(0.6))).toBeGreaterThan(4.5);
    }
  });

  test('targets are detected at the detection probability', () => {
    const shares = updates.map(
      ({ measurements }) => measurements.filter(({ target }) => target !== null).length / 3,
    );
    expect(standardErrorsFrom(0.8, shares)).toBeLessThan(4.5);
    expect(standardErrorsFrom(0.83, shares)).toBeGreaterThan(4.5);
  });
});

describe('layouts', () => {
  test('parallel targets start `spacing` apart with velocity (1, 1)', () => {
    const { truth } = replayRun(trackerSpec({ q: 0, lossDistance: 5, spacing: 7 }, PAIR), 0, 0).scans[2];
    expect(truth).toEqual([
      [3, 3],
      [10, 3],
      [17, 3],
    ]);
  });

  test.each(['discrete', 'continuous'])(
    'crossing targets meet at the middle scan in spite of %s noise',
    (noiseModel) => {
      const { truth } = replayRun(trackerSpec({ layout: 'crossing', noiseModel }, PAIR), 0, 3).scans[24];
      for (const point of truth) expect(Math.hypot(...point)).toBeLessThan(1e-12);
    },
  );

  test('their headings span a quarter turn', () => {
    const { truth } = replayRun(trackerSpec({ layout: 'crossing', q: 0, lossDistance: 5 }, PAIR), 0, 0)
      .scans[49];
    expect(truth.map(([x, y]) => Math.round((Math.atan2(y, x) * 180) / Math.PI) + 0)).toEqual([0, 45, 90]);
  });
});

describe('common random numbers', () => {
  const designs = [
    { name: 'plain', sensors: [0.1, 0.01, 0.1] },
    {
      name: 'cluttered',
      sensors: [
        {
          noise: [
            [0.01, 0],
            [0, 0.01],
          ],
        },
        0.1,
        0.5,
        0.1,
      ],
      clutterDensity: 3,
      targets: 4,
    },
  ];
  const sightings = (replay, sensor) =>
    replay.scans.map((scan) =>
      scan.sensors[sensor].measurements.filter(({ target }) => target !== null && target < 3),
    );
  const paths = (replay) => replay.scans.map(({ truth }) => truth.slice(0, 3));

  test('keep the targets and each sensor in step through clutter, lost tracks and another order', () => {
    const spec = trackerSpec({ detectionProbability: 0.9 }, designs);
    const [plain, cluttered] = [replayRun(spec, 0, 5), replayRun(spec, 1, 5)];
    expect(cluttered.result.trackLoss).toBeGreaterThan(0);
    expect(paths(cluttered)).toEqual(paths(plain));
    expect([1, 0, 3].map((sensor) => sightings(cluttered, sensor))).toEqual(
      [0, 1, 2].map((sensor) => sightings(plain, sensor)),
    );
    expect(sightings(plain, 0)).not.toEqual(sightings(plain, 2));
  });

  test('can be turned off, and the streams then go by name', () => {
    const [spec, reversed] = [designs, designs.toReversed()].map((list) =>
      trackerSpec({}, list, { commonRandomNumbers: false }),
    );
    expect(paths(replayRun(spec, 0, 5))).not.toEqual(paths(replayRun(spec, 1, 5)));
    expect(createSimulator(spec)(0, 5)).toEqual(createSimulator(reversed)(1, 5));
  });
});

test('a run does not depend on the runs before it', () => {
  const spec = trackerSpec(
    { layout: 'crossing', clutterDensity: 0.6 },
    { grid: { targets: [3, 4], sensors: [[0.1], [0.2, 0.01]] } },
  );
  const simulate = createSimulator(spec);
  for (let step = 0; step < 24; step++)
    expect(simulate(step % 4, step)).toEqual(createSimulator(spec)(step % 4, step));
});

describe('lost tracks', () => {
  test('score lossDistance for the rest of the run, in exactly the run that a replay shows', () => {
    const spec = trackerSpec({ targets: 5, clutterDensity: 0.8 }, PAIR);
    const simulate = createSimulator(spec);
    let lostTracks = 0;
    for (let run = 0; run < 10; run++) {
      const replay = replayRun(spec, 1, run);
      expect(JSON.parse(JSON.stringify(replay))).toEqual(replay);
      expect(replay.result).toEqual(simulate(1, run));
      const distances = replay.scans
        .slice(10)
        .flatMap(({ truth, estimates, lost }) =>
          truth.map(([x, y], index) =>
            lost[index] ? null : Math.hypot(x - estimates[index][0], y - estimates[index][1]),
          ),
        );
      const tracked = distances.filter((distance) => distance !== null);
      const lost = replay.scans.at(-1).lost.filter(Boolean).length;
      const { count, mean, squaredDeviations } = summariseValues(
        distances.map((distance) => distance ?? replay.lossDistance),
      );
      expect(Math.max(...tracked)).toBeLessThanOrEqual(replay.lossDistance);
      expect(replay.result).toMatchObject({
        count,
        mean: expect.closeTo(mean, 10),
        squaredDeviations: expect.closeTo(squaredDeviations, 9),
        trackLoss: lost / 5,
        trackedCount: tracked.length,
        trackedSquares: expect.closeTo(
          tracked.reduce((sum, distance) => sum + distance ** 2, 0),
          9,
        ),
      });
      lostTracks += lost;
    }
    expect(lostTracks).toBeGreaterThan(0);
  });

  test('include those whose gate expects more than 200 false measurements', () => {
    const simulate = createSimulator(trackerSpec({ clutterDensity: 1e9, lossDistance: 7 }, PAIR));
    expect(simulate(0, 0)).toEqual({
      count: 120,
      mean: 7,
      squaredDeviations: 0,
      trackLoss: 1,
      trackedCount: 0,
      trackedSquares: 0,
      outputs: {
        error: { count: 120, mean: 7, squaredDeviations: 0 },
        errorWhileTracked: FAILED_RUN,
        velocityError: FAILED_RUN,
        nees: FAILED_RUN,
        trackLoss: { count: 1, mean: 1, squaredDeviations: 0 },
      },
    });
  });
});

test('a cluster past the limit stops the run, and spoils no later one', () => {
  const spec = trackerSpec({ targets: 20 }, { grid: { spacing: [0, 100] }, base: { sensors: [0.1] } });
  const simulate = createSimulator(spec);
  expect(() => simulate(0, 0)).toThrow(expect.objectContaining({ code: 'limit' }));
  expect(simulate(1, 0)).toEqual(createSimulator(spec)(1, 0));
});

describe('a replay', () => {
  test('of a long run is thinned, and says so', () => {
    const spec = trackerSpec({ targets: 20, scans: 20_000, spacing: 1e6, gateProbability: 0.999999 }, PAIR);
    const replay = replayRun(spec, 0, 0);
    expect(replay.thinned).toBe(true);
    expect(replay.scans.at(-1).scan).toBe(20_000);
    expect(replay.result).toEqual(createSimulator(spec)(0, 0));
    expect(JSON.stringify(replay).length).toBeLessThan(12e6);
    expect(replayRun(trackerSpec({}, PAIR), 0, 0).thinned).toBe(false);
  });

  test('refuses a design or a run that does not exist', () => {
    expect(() => replayRun(trackerSpec({}, PAIR), 2, 0)).toThrow(
      'design: must be a whole number from 0 to 1, got 2',
    );
    expect(() => replayRun(trackerSpec({}, PAIR), 0, 0.5)).toThrow(/^run: /);
  });
});
