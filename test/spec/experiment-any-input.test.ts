import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SigmabenchError } from '../../core/errors.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { checkExperiment, parseExperiment } from '../../core/spec/experiment.ts';
import { diagonal } from '../../core/spec/tracker-fields.ts';
import { runTrackFile } from '../../core/tracking/track-file.ts';

const SENSORS = [
  0.1,
  [
    [0.2, 0.1],
    [0.1, 0.3],
  ],
  { noise: 0.05, detectionProbability: 0.9, clutterDensity: 0.2 },
];
const FILTER = {
  dt: 1,
  q: 0.01,
  noiseModel: 'continuous',
  clutterDensity: 0.1,
  detectionProbability: 1,
  gateProbability: 0.99,
};
const TRACKER = { kind: 'tracker', targets: 3, scans: 6, warmupScans: 1, spacing: 1, ...FILTER };
const EXPERIMENTS = [
  {
    name: 'n',
    description: 'd',
    seed: 1,
    simulator: TRACKER,
    designs: [
      { name: 'a', sensors: SENSORS },
      { sensors: [1], dt: 2, q: 1 },
    ],
  },
  {
    simulator: { ...TRACKER, layout: 'crossing', lossDistance: 9, initialCovariance: diagonal([1, 1, 1, 1]) },
    designs: { allOrders: SENSORS },
  },
  {
    simulator: TRACKER,
    designs: { grid: { filterQ: [0, 1], sensors: [[1], [2]] }, base: { dt: 2 } },
    selection: { maxRuns: 999 },
  },
  {
    simulator: { kind: 'synthetic', valuesPerRun: 2, noise: { kind: 'student-t', degrees: 3 } },
    designs: [{ sigma: 1, mean: 2 }, { sigma: 2 }],
  },
  {
    simulator: { kind: 'command', command: ['a', 'b'], timeoutSeconds: 1 },
    designs: { grid: { a: [1, 2] }, base: { parameters: { b: 1 } } },
  },
  { simulator: { kind: 'command', command: ['a'] }, designs: [{ parameters: { a: [1] } }, { name: 'b' }] },
];
const BALL = { kind: 'ball', dimension: 2, center: [2, 2], radius: 1 };
EXPERIMENTS.push(
  {
    simulator: { kind: 'command', command: ['a'] },
    designs: {
      sample: { count: 2, parameters: ['x', 'y'], region: BALL, near: { point: [2, 2], share: 1 } },
      grid: { r: { from: 1, to: 2, step: 1 } },
      where: ['r >= 1'],
    },
    uncertain: [{ parameters: 'u', region: BALL, scale: 'r' }],
  },
  {
    simulator: TRACKER,
    designs: { grid: { 'sensors.0': [1, 2], r: [1] }, base: { sensors: [1, 2] } },
    uncertain: [{ parameters: ['q', 'sensors.1'], region: BALL, scale: 'r' }],
  },
);
const TRACK = { mean: [0, 1, 0, 1], covariance: diagonal([1, 1, 1, 1]) };
const TRACK_FILE = {
  ...FILTER,
  sensors: SENSORS,
  tracks: [TRACK, TRACK],
  scans: [
    [
      [[1, 1]],
      [],
      [
        [1, 2],
        [0, 1],
      ],
    ],
    [[], [[2, 2]], [[2, 1]]],
  ],
};

const extreme = fc.constantFrom(
  0,
  -0,
  1,
  2,
  5e-324,
  1e-100,
  1e-30,
  1e-12,
  1 - 2 ** -53,
  1e12,
  1e30,
  1e100,
  1e308,
);
const anything = fc.oneof(
  extreme,
  fc.double(),
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(undefined, '__proto__', [], {}),
);

function placesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

/** A valid file with a few of its parts replaced: by anything, or a number by an extreme one. */
function damaged(files) {
  const changes = (values) => fc.array(fc.tuple(fc.nat(), values), { maxLength: 4 });
  const apply =
    (onlyNumbers) =>
    ([file, list]) => {
      const copy = JSON.parse(JSON.stringify(file));
      for (const [pick, value] of list) {
        const places = placesIn(copy).filter(
          ([owner, key]) => !onlyNumbers || typeof owner[key] === 'number',
        );
        const [owner, key] = places[pick % places.length];
        owner[key] = structuredClone(value);
      }
      return copy;
    };
  const file = fc.constantFrom(...files);
  return fc.oneof(
    fc.tuple(file, changes(anything)).map(apply(false)),
    fc.tuple(file, changes(extreme)).map(apply(true)),
    anything,
  );
}

test('any experiment gives named faults, or a spec that reads back the same and simulates finite runs', () => {
  let accepted = 0;
  const property = fc.property(damaged(EXPERIMENTS), (input) => {
    const checked = checkExperiment(input);
    if (!checked.ok) {
      expect(checked.failures.length).toBeGreaterThan(0);
      for (const { code, message, path } of checked.failures) {
        expect(code).toBe('bad-input');
        if (path !== undefined) expect(message.startsWith(`${path}: `)).toBe(true);
      }
      return;
    }
    accepted++;
    const spec = checked.value;
    expect(parseExperiment(JSON.parse(JSON.stringify(spec)))).toStrictEqual(spec);
    if (spec.simulator.kind === 'command') return;
    const simulate = createSimulator(spec);
    for (const design of [0, 1]) {
      const { outputs = {}, ...run } = simulate(design, 0);
      expect([run, ...Object.values(outputs)].flatMap(Object.values).every(Number.isFinite)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
  expect(accepted).toBeGreaterThan(400);
});

test('any track file gives a named error, or finite tracks and probabilities that add up to 1', () => {
  let accepted = 0;
  const property = fc.property(damaged([TRACK_FILE]), (input) => {
    let result;
    try {
      result = runTrackFile(input);
    } catch (error) {
      expect(error).toBeInstanceOf(SigmabenchError);
      return;
    }
    accepted++;
    expect(
      result.tracks.flatMap(({ mean, covariance }) => [mean, ...covariance].flat()).every(Number.isFinite),
    ).toBe(true);
    for (const row of result.beta) expect(row.reduce((sum, share) => sum + share)).toBeCloseTo(1, 9);
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
  expect(accepted).toBeGreaterThan(400);
});
