import { describe, expect, test } from 'vitest';
import { checkExperiment, parseExperiment, problemOf } from '../../core/spec/experiment.ts';
import { diagonal } from '../../core/spec/tracker-fields.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const TWO = [
  { name: 'a', sensors: [0.1] },
  { name: 'b', sensors: [0.2] },
];
const tracker = (settings = {}, designs = TWO) => ({ simulator: { kind: 'tracker', ...settings }, designs });
const withDesign = (design) => tracker({}, [TWO[0], { ...TWO[1], ...design }]);
const synthetic = (settings = {}, designs = { grid: { sigma: [1, 2] } }) => ({
  simulator: { kind: 'synthetic', ...settings },
  designs,
});
const command = (designs, settings = {}) => ({
  simulator: { kind: 'command', command: ['model'], ...settings },
  designs,
});
const namesOf = (input) => parseExperiment(input).designs.map(({ name }) => name);

describe('defaults', () => {
  test('of the tracker are all filled in', () => {
    const spec = parseExperiment(tracker({ dt: 2 }));
    expect(spec.simulator).toEqual({
      kind: 'tracker',
      targets: 3,
      scans: 50,
      warmupScans: 10,
      dt: 2,
      q: 0.01,
      filterQ: 0.01,
      noiseModel: 'discrete',
      clutterDensity: 0.1,
      detectionProbability: 0.999,
      gateProbability: 0.99,
      layout: 'parallel',
      spacing: 100,
      initialCovariance: diagonal([0.1, 0.025, 0.1, 0.025]),
      lossDistance: expect.any(Number),
    });
    expect(spec.name).toBe('Untitled experiment');
    expect(spec.seed).not.toBe(parseExperiment(tracker()).seed);
  });

  test('take lossDistance from the worst design', () => {
    // 20 times the Riccati solution for the last design, from SciPy.
    const designs = [{ sensors: [0.001] }, { sensors: [0.1, 0.1, 0.1, 0.01] }];
    expect(parseExperiment(tracker({}, designs)).simulator.lossDistance).toBeCloseTo(2.178957573576, 11);
  });

  test("follow a design's own q and dt, unless the file sets them", () => {
    expect(parseExperiment(withDesign({ q: 0.5, dt: 0.5 })).designs[1]).toMatchObject({
      filterQ: 0.5,
      initialCovariance: diagonal([0.1, 0.4, 0.1, 0.4]),
    });
    const designs = [TWO[0], { ...TWO[1], q: 0.5, dt: 0.5 }];
    const spec = parseExperiment(tracker({ filterQ: 0.02, initialCovariance: 3 }, designs));
    expect(spec.designs).toEqual(designs);
    expect(spec.simulator.initialCovariance).toEqual(diagonal([3, 3, 3, 3]));
  });

  test('apply to a field that a form has cleared', () => {
    const cleared = {
      ...tracker({ targets: undefined }, [TWO[0], { ...TWO[1], scans: undefined }]),
      seed: 1,
    };
    expect(parseExperiment(cleared)).toStrictEqual(parseExperiment({ ...tracker(), seed: '1' }));
  });

  test('of the other simulators', () => {
    expect(parseExperiment(synthetic()).simulator).toEqual({
      kind: 'synthetic',
      valuesPerRun: 1,
      noise: { kind: 'normal' },
    });
    const spec = parseExperiment(command([{}, {}]));
    expect(spec.simulator).toEqual({
      kind: 'command',
      command: ['model'],
      mode: 'stream',
      timeoutSeconds: 600,
    });
    expect(spec.designs).toEqual([
      { name: 'design', parameters: {} },
      { name: 'design (2)', parameters: {} },
    ]);
  });

  test('name a design after its fields, and never take a given name', () => {
    expect(
      namesOf(tracker({}, [{ sensors: [1, 2], q: 3 }, { sensors: [1] }, { name: '1', sensors: [2] }])),
    ).toEqual(['1 > 2, q = 3', '1 (2)', '1']);
  });
});

test('the problem has a bound and pairs only where the simulator gives them', () => {
  expect(problemOf(parseExperiment(tracker({ lossDistance: 3 })))).toMatchObject({
    designs: ['a', 'b'],
    valueBound: 3,
    paired: true,
  });
  expect(problemOf(parseExperiment({ ...tracker(), selection: { commonRandomNumbers: false } })).paired).toBe(
    false,
  );
  expect(problemOf(parseExperiment(synthetic()))).toEqual({
    designs: ['sigma = 1', 'sigma = 2'],
    settings: expect.anything(),
    outputs: { default: 'value', known: { value: {} } },
    parameters: [{ sigma: 1 }, { sigma: 2 }],
    searchable: false,
    paired: false,
  });
});

test.each([
  [command({ grid: { a: [1, 2] }, base: { b: [3] } }), [1, 2].map((a) => ({ a, b: [3] }))],
  [tracker({}, [{ sensors: [1, 2] }, { sensors: [1, 3] }]), [{ 'sensors.1': 2 }, { 'sensors.1': 3 }]],
  [tracker({ scans: 20 }, [{ sensors: [1] }, { sensors: [1], scans: 30 }]), [{ scans: 20 }, { scans: 30 }]],
  [tracker({}, { grid: { q: [1, 2] }, base: { sensors: [1] } }), [{ q: 1 }, { q: 2 }]],
  [tracker({}, { grid: { dt: [1, 2] }, base: { sensors: [1] } }), [{ dt: 1 }, { dt: 2 }]],
  [tracker({}, { grid: { filterQ: [1, 2] }, base: { sensors: [1] } }), [{ filterQ: 1 }, { filterQ: 2 }]],
])('the parameters are what the file varies, not the defaults that follow it (%#)', (input, parameters) => {
  expect(problemOf(parseExperiment(input)).parameters).toEqual(parameters);
});

describe('generators', () => {
  test('allOrders skips repeats of equal sensors, however they are written', () => {
    expect(
      namesOf(
        tracker({}, { allOrders: [0.1, { noise: diagonal([0.1, 0.1]) }, { noise: 0.1, clutterDensity: 0 }] }),
      ),
    ).toEqual(['0.1 > 0.1 > 0.1 (clutter 0)', '0.1 > 0.1 (clutter 0) > 0.1', '0.1 (clutter 0) > 0.1 > 0.1']);
    expect(new Set(namesOf(tracker({}, { allOrders: [1, 2, 3, 4, 5, 6] }))).size).toBe(720);
    expect(namesOf(tracker({}, { allOrders: [2, ...times(39, () => 1)] }))).toHaveLength(40);
  });

  test('a grid gives every combination over its base', () => {
    const { designs } = parseExperiment(
      tracker({}, { grid: { filterQ: [1, 2], targets: [4, 5] }, base: { sensors: [0.1], targets: 9 } }),
    );
    expect(designs).toEqual(
      [
        [1, 4],
        [1, 5],
        [2, 4],
        [2, 5],
      ].map(([filterQ, targets]) => ({
        name: `filterQ = ${filterQ}, targets = ${targets}`,
        sensors: [0.1],
        filterQ,
        targets,
      })),
    );
  });

  test('allOrders combines with a grid', () => {
    expect(namesOf(tracker({}, { allOrders: [1, 2], grid: { dt: [3, 4] } }))).toEqual([
      '1 > 2, dt = 3',
      '1 > 2, dt = 4',
      '2 > 1, dt = 3',
      '2 > 1, dt = 4',
    ]);
  });

  test.each([{ parameters: { size: 5 } }, { size: 5 }])(
    "a program's grid varies parameters over the base %j",
    (base) => {
      expect(parseExperiment(command({ grid: { method: ['fast', 'slow'] }, base })).designs).toEqual([
        { name: 'method = fast', parameters: { size: 5, method: 'fast' } },
        { name: 'method = slow', parameters: { size: 5, method: 'slow' } },
      ]);
    },
  );

  test('a parameter called __proto__ stays a parameter', () => {
    for (const designs of ['{"grid": {"__proto__": [1, 2]}}', '[{"parameters": {"__proto__": 1}}, {}]']) {
      expect(JSON.stringify(parseExperiment(command(JSON.parse(designs))).designs[0].parameters)).toBe(
        '{"__proto__":1}',
      );
    }
  });
});

test.each([
  [null, 'the input must be an object'],
  [{ ...tracker(), sed: 1 }, 'sed: is not a known key; did you mean "seed"?'],
  [{ designs: TWO }, 'simulator: is missing'],
  [tracker({ kind: 'traker' }), 'simulator.kind: cannot be "traker"; did you mean "tracker"?'],
  [tracker({ target: 5 }), 'simulator.target: is not a known key; did you mean "targets"?'],
  [tracker({ targets: 1e9 }), 'simulator.targets: is past the limit of 10,000 targets'],
  [tracker({ targets: 1000, scans: 1e6 }), 'past the limit of 100,000,000 updates a run'],
  [tracker({ scans: 10 }), 'simulator.warmupScans: warmupScans (10) must be below scans (10)'],
  [tracker({ dt: 0 }), 'simulator.dt: a time step must be above 0, got 0'],
  [tracker({ q: 0 }), 'simulator.lossDistance: is needed when q is 0'],
  [
    tracker({ gateProbability: 1 }),
    'simulator.gateProbability: 1 means no gate, which needs a clutterDensity of 0',
  ],
  [tracker({ detectionProbability: 99 }), 'for 99% write 0.99'],
  [tracker({ initialCovariance: diagonal([1, 1]) }), 'simulator.initialCovariance[0]: must be a 4×4 matrix'],
  [tracker({}, [TWO[0]]), 'designs: needs at least 2 designs'],
  [withDesign({ name: 'a' }), 'designs[1].name: "a" is a duplicate of the name of designs[0]'],
  [withDesign({ sensors: [-0.1] }), 'designs[1].sensors[0]: a variance must be above 0, got -0.1'],
  [
    withDesign({ sensors: [1e-300] }),
    'designs[1].sensors[0]: a variance must be within the limits of 1e-30 and 1e+30',
  ],
  [withDesign({ sensors: [] }), 'designs[1].sensors: must list at least one sensor'],
  [
    withDesign({
      sensors: [
        [
          [1, 2],
          [2, 1],
        ],
      ],
    }),
    'designs[1].sensors[0]: the matrix is not positive definite',
  ],
  [withDesign({ sensors: [{ noise: 1, clutter: 2 }] }), 'designs[1].sensors[0].clutter: is not a known key'],
  [withDesign({ sensors: times(101, () => 1) }), 'designs[1].sensors: is past the limit of 100 sensors'],
  [withDesign({ lossDistance: 2 }), 'designs[1].lossDistance: must be the same for all designs'],
  [withDesign({ scans: 5 }), 'designs[1].scans: warmupScans (10) must be below scans (5)'],
  [
    tracker(
      {},
      times(10_001, () => 0),
    ),
    'designs: 10,001 designs are past the limit of 10,000',
  ],
  [
    tracker({}, { allOrders: times(13, (index) => index + 1) }),
    'designs: 6,227,020,800 designs are past the limit of 10,000',
  ],
  [tracker({}, { allOrders: [1, 1] }), 'designs: needs at least 2 designs'],
  [
    tracker({}, { grid: { filterq: [1, 2] } }),
    'designs.grid.filterq: is not a known key; did you mean "filterQ"?',
  ],
  [tracker({}, { grid: { filterQ: [1, 2] } }), 'designs.base.sensors: is missing'],
  [
    tracker({}, { grid: { scans: [50, 5] }, base: { sensors: [1] } }),
    'designs.grid.scans[1]: warmupScans (10)',
  ],
  [synthetic({}, { grid: { sigma: [1, -2] } }), 'designs.grid.sigma[1]: must be at least 0, got -2'],
  [synthetic({}, { grid: { sigma: [1, 1] } }), 'designs.grid.sigma[1]: repeats an earlier value'],
  [synthetic({}, { grid: { sigma: 1 } }), 'designs.grid.sigma: must be a list'],
  [synthetic({}, { allOrders: [1, 2] }), 'designs.allOrders: orders the sensors of the tracker only'],
  [synthetic({ valuesPerRun: 1e12 }), 'simulator.valuesPerRun: is past the limit of 10,000,000'],
  [synthetic({ noise: { kind: 'student' } }), 'did you mean "student-t"?'],
  [
    command({ grid: Object.fromEntries(times(99, (key) => [key, times(9999, Number)])) }),
    'designs are past the limit of 10,000',
  ],
  [command({ grid: { a: times(1000, Number) }, base: { text: 'x'.repeat(1e6) } }), 'past the limit of 50 MB'],
  [
    command([{}, {}], { command: 'python3 model.py' }),
    'simulator.command: cannot be "python3 model.py"; list the program',
  ],
  [command([{}, {}], { command: [] }), 'simulator.command: must start with the program'],
  [command([{}, { parameters: [1] }]), 'designs[1].parameters: must be an object'],
  [
    { ...tracker(), selection: { confidence: 90 } },
    'selection.confidence: a confidence must be above 0 and below 1, got 90; for 90% write 0.9',
  ],
  [{ ...tracker(), selection: { maxRuns: 3 } }, 'selection.maxRuns: '],
  [
    { ...tracker(), selection: { output: 'trackloss', metric: 'mean', goal: 'min' } },
    'did you mean "trackLoss"?',
  ],
  [
    { ...tracker(), selection: { output: 'errorWhileTracked', metric: 'mean', goal: 'min' } },
    'selection.metric: ',
  ],
])('refusal %#', (input, message) => {
  expect(() => parseExperiment(input)).toThrow(
    expect.objectContaining({ code: 'bad-input', message: expect.stringContaining(message) }),
  );
});

test('a form gets every fault at once, each at its field', () => {
  const input = {
    ...tracker({ dt: -1 }, [
      { name: 'a', sensors: [0, 1, 'x'] },
      { name: 'a', sensors: [1] },
    ]),
    name: '',
    selection: { goal: 'up' },
  };
  expect(checkExperiment(input).failures.map(({ path }) => path)).toEqual([
    'name',
    'simulator.dt',
    'designs[0].sensors[0]',
    'designs[0].sensors[2]',
    'designs[1].name',
    'selection.goal',
  ]);
});
