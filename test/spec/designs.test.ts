import { describe, expect, test } from 'vitest';
import { addDesigns, fileOf } from '../../core/spec/designs-add.ts';
import { parseExperiment, problemOf } from '../../core/spec/experiment.ts';

const program = (designs, more = {}) => ({
  seed: 1,
  simulator: { kind: 'command', command: ['model'] },
  designs,
  ...more,
});
const tracker = (designs, settings = {}) => ({
  seed: 1,
  simulator: { kind: 'tracker', ...settings },
  designs,
});
const parametersOf = (file) => problemOf(parseExperiment(file)).parameters;
const namesOf = ({ designs }) => designs.map(({ name }) => name);
const box = (...bounds) => ({ kind: 'box', bounds });
const SAMPLE = { count: 50, parameters: ['x', 'y'], region: box([0, 1], [2000, 5000]) };

describe('a range', () => {
  test.each([
    [200, 500, 100, [200, 300, 400, 500]],
    [0, 0.7, 0.1, [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]],
    [-0.3, 0.3, 0.15, [-0.3, -0.15, 0, 0.15, 0.3]],
    [0, 1, 0.3, [0, 0.3, 0.6, 0.9]],
    [5, 1, -2, [5, 3, 1]],
    [1e-9, 4e-9, 1e-9, [1e-9, 2e-9, 3e-9, 4e-9]],
    [1e9, 1000000000.3, 0.1, [1e9, 1000000000.1, 1000000000.2, 1000000000.3]],
    [0, 1, 1 / 3, [0, 1 / 3, 2 / 3, 1]],
    [0, 0.6, 0.1 + 0.2, [0, 0.1 + 0.2, 0.6]],
    [2, 4, undefined, [2, 3, 4]],
  ])('from %d to %d by %d', (from, to, step, values) => {
    expect(parametersOf(program({ grid: { a: { from, to, step } } })).map(({ a }) => a)).toEqual(values);
  });

  test('gives the same designs as its values listed', () => {
    const designsOf = (q) => parseExperiment(tracker({ grid: { q }, base: { sensors: [1] } })).designs;
    expect(designsOf({ from: 0.1, to: 0.3, step: 0.1 })).toEqual(designsOf([0.1, 0.2, 0.3]));
  });
});

describe('where', () => {
  test('leaves out combinations, and may name a fixed parameter', () => {
    const grid = { reorderAt: { from: 200, to: 400, step: 100 }, batch: [150, 300] };
    const where = ['batch <= reorderAt', 'batch + reorderAt < shelf'];
    expect(namesOf(parseExperiment(program({ grid, where, base: { shelf: 700, label: 'a' } })))).toEqual([
      'reorderAt = 200, batch = 150',
      'reorderAt = 300, batch = 150',
      'reorderAt = 300, batch = 300',
      'reorderAt = 400, batch = 150',
    ]);
  });

  test('chooses from more combinations than an experiment may have designs', () => {
    const share = { from: 0, to: 1, step: 0.04 };
    // The ways to write 25 as a sum of three whole numbers: C(27, 2).
    expect(
      parametersOf(program({ grid: { a: share, b: share, c: share }, where: 'a + b + c = 1' })),
    ).toHaveLength(351);
  });

  test('knows a name however its accents are stored', () => {
    const file = program({ grid: { größe: [1, 2, 3] }, where: ['größe > 1'.normalize('NFD')] });
    expect(parametersOf(file)).toEqual([{ größe: 2 }, { größe: 3 }]);
  });

  test('reads the parts of an order by path', () => {
    const spec = parseExperiment(tracker({ allOrders: [1, 2, 3], where: ['sensors.0 < sensors.2'] }));
    expect(namesOf(spec)).toEqual(['1 > 2 > 3', '1 > 3 > 2', '2 > 1 > 3']);
  });
});

test('a path sets one part of a setting, from the base or from the simulator', () => {
  const initialCovariance = [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => Number(row === column)));
  const grid = { 'sensors.1.detectionProbability': [0.5, 0.9], 'initialCovariance.3.3': [7] };
  const spec = parseExperiment(
    tracker({ grid, base: { sensors: [1, { noise: 2 }] } }, { initialCovariance }),
  );
  expect(spec.designs[1]).toEqual({
    name: 'sensors.1.detectionProbability = 0.9, initialCovariance.3.3 = 7',
    sensors: [1, { noise: 2, detectionProbability: 0.9 }],
    initialCovariance: initialCovariance.with(3, [0, 0, 0, 7]),
  });
  expect(problemOf(spec).parameters[0]).toEqual({ 'sensors.1.detectionProbability': 0.5 });
});

describe('a sample', () => {
  test('fills its region evenly', () => {
    const disc = { kind: 'ball', dimension: 2, center: [3, 0], radius: 2 };
    const points = parametersOf(program({ sample: { ...SAMPLE, count: 4000, region: disc } }));
    const radii = points.map(({ x, y }) => Math.hypot(x - 3, y));
    expect(Math.max(...radii)).toBeLessThanOrEqual(2);
    // A quarter of the area; 4 deviations of the share are 0.027.
    expect(Math.abs(radii.filter((radius) => radius < 1).length / 4000 - 0.25)).toBeLessThan(0.027);
  });

  test('depends on the seed alone, and keeps its first candidates when it grows', () => {
    const { designs } = parseExperiment(program({ sample: SAMPLE }));
    expect(parseExperiment(program({ sample: { ...SAMPLE, count: 80 } })).designs.slice(0, 50)).toEqual(
      designs,
    );
    expect(parseExperiment(program({ sample: SAMPLE }, { seed: 2 })).designs[0]).not.toEqual(designs[0]);
  });

  test('keeps its count under where, and combines with a grid', () => {
    const points = parametersOf(program({ sample: SAMPLE, grid: { on: [true, false] }, where: ['x < 0.1'] }));
    expect(points).toHaveLength(100);
    expect(points.every(({ x }) => x < 0.1)).toBe(true);
  });

  test('keeps to the share of the region nearest a point, whatever the units', () => {
    const near = { point: [0, 2000], share: 0.01 };
    const points = parametersOf(program({ sample: { ...SAMPLE, count: 400, near } }));
    const reach = Math.max(...points.map(({ x, y }) => Math.hypot(x, (y - 2000) / 3000)));
    // A quarter disc of area 0.01. The area of 400 points varies by 5%, and the widths that scale it by 2%.
    expect(Math.abs(reach / Math.sqrt(0.04 / Math.PI) - 1)).toBeLessThan(0.15);
    expect(points.every(({ x, y }) => x >= 0 && y >= 2000)).toBe(true);
  });

  test('makes the problem one of candidates, also once it is stored', () => {
    const stored = parseExperiment(parseExperiment(program({ sample: SAMPLE })));
    expect(problemOf(stored).sampled).toBe(true);
    expect(problemOf(parseExperiment(program({ grid: { a: [1, 2] } }))).sampled).toBeUndefined();
  });
});

describe('a stored experiment', () => {
  const FILES = [
    program({ grid: { a: { from: 1, to: 9, step: 2 }, b: [1, 2] }, where: ['a > b'], base: { c: 'x' } }),
    program({ sample: SAMPLE }),
    tracker({ allOrders: [1, 2], grid: { q: [1, 2], dt: [1, 3] } }),
    tracker({ grid: { q: [1, 2] }, base: { sensors: [1] } }, { filterQ: 0.01, initialCovariance: 2 }),
  ];

  test.each(FILES)('parses to itself, and turns back into its generator (%#)', (file) => {
    const spec = parseExperiment(file);
    expect(parseExperiment(spec)).toStrictEqual(spec);
    expect(fileOf(spec).designs).toEqual(file.designs);
    expect(parseExperiment(fileOf(spec))).toEqual(spec);
  });

  test('turns into a list once a design is dropped', () => {
    const spec = parseExperiment(FILES[0]);
    const designs = spec.designs.slice(1);
    expect(fileOf(parseExperiment({ ...spec, designs })).designs).toEqual(designs);
  });

  test('gains only the designs that it lacks', () => {
    const spec = addDesigns(parseExperiment(program({ grid: { a: [1, 2] } })), { grid: { a: [2, 3] } });
    expect(namesOf(addDesigns(spec, [{ name: 'own', parameters: { a: 9 } }]))).toEqual([
      'a = 1',
      'a = 2',
      'a = 3',
      'own',
    ]);
    expect(namesOf(addDesigns(spec, { grid: { a: [1] }, base: { b: 0 } })).at(-1)).toBe('a = 1 (2)');
    expect(() => addDesigns(spec, [{ name: 'a = 1', parameters: { a: 5 } }])).toThrow(
      'add[0].name: "a = 1" is the name',
    );
    expect(() => addDesigns(spec, [{ parameter: {} }])).toThrow('add[0].parameter: is not a known key');
  });

  test('lets the filter of a new design follow its q as the first ones did, and keeps the simulator', () => {
    const [following, fixed] = [FILES[2], FILES[3]].map(parseExperiment);
    const add = [{ sensors: [1e-3], q: 50 }];
    expect(addDesigns(following, add).designs.at(-1).filterQ).toBe(50);
    expect(addDesigns(fixed, add).designs.at(-1).filterQ).toBeUndefined();
    expect(addDesigns(following, add).simulator).toEqual(following.simulator);
  });
});

const range = (from, to, step) => ({ from, to, step });
test.each([
  [program({ grid: { a: range(0, 1, 0) } }), 'designs.grid.a.step: a step of 0 never leads from 0 to 1'],
  [program({ grid: { a: range(5, 1, 1) } }), 'give one below 0'],
  [
    program({ grid: { a: { from: 1, too: 2 } } }),
    'designs.grid.a.too: is not a known key; did you mean "to"?',
  ],
  [program({ grid: { a: range(0, 1e300, 1e-300) } }), 'designs are past the limit of 10,000'],
  [
    program({ grid: { a: range(0, 1e9, 1) }, where: ['a < 5'] }),
    'designs.grid.a: is past the limit of 10,000 values',
  ],
  [program({ grid: { a: range(1, 9999, 1), b: range(1, 9999, 1) }, where: ['a < b'] }), 'limit of 1,000,000'],
  [
    program({ grid: { a: range(1, 999, 1), b: range(1, 999, 1) }, where: ['a < b'] }),
    'designs.where: leaves more than',
  ],
  [program({ grid: { a: range(1e17, 1e17 + 16, 1) } }), 'designs.grid.a: has a step too small'],
  [program({ grid: { batch: [1, 2] }, where: ['bacth > 1'] }), 'did you mean "batch"?'],
  [program({ grid: { a: [1, 2] }, where: ['a > 5'] }), 'designs.where: leaves no design'],
  [
    program({ grid: { a: [1, 'x'] }, where: ['a > 0'] }),
    'designs.where[0]: compares only numbers, but "a" can be "x"',
  ],
  [
    tracker({ grid: { targets: range(1, 2, 0.5) }, base: { sensors: [1] } }),
    'designs.grid.targets: must be a whole number',
  ],
  [
    tracker({ grid: { 'sensors.2': [1, 2] }, base: { sensors: [1, 1] } }),
    'designs.grid.sensors.2[0]: the design has no setting',
  ],
  [
    tracker({ grid: { 'sensors.0': [1, -2] }, base: { sensors: [1] } }),
    'designs.grid.sensors.0[1]: sensors[0]: a variance must be above 0',
  ],
  [
    program({ sample: { ...SAMPLE, parameters: ['x'] } }),
    'designs.sample.parameters: has 1 name, but a point of the region has 2',
  ],
  [program({ sample: { ...SAMPLE, parameters: ['x', 'x'] } }), 'sets "x" a second time'],
  [program({ sample: { ...SAMPLE, count: 1e9 } }), 'designs.sample.count: is past the limit of 10,000'],
  [program({ sample: SAMPLE, grid: { x: [1] } }), 'designs.grid.x: is already varied by "sample"'],
  [
    program({ sample: { ...SAMPLE, near: { point: [0, 0], share: 1e-9 } } }),
    'designs.sample.near.share: needs more points',
  ],
  [
    program({
      sample: { ...SAMPLE, region: { kind: 'constraints', dimension: 2, constraints: ['x1 > 0'] } },
    }),
    'designs.sample.region.',
  ],
  [program([{}]), 'designs: needs at least 2 designs'],
])('refusal %#', (input, message) => {
  expect(() => parseExperiment(input)).toThrow(
    expect.objectContaining({ code: 'bad-input', message: expect.stringContaining(message) }),
  );
});

test('an estimate needs one design only', () => {
  const selection = { goal: 'estimate', metric: 'mean', tolerance: 1 };
  expect(parseExperiment(program({ grid: { a: [1] } }, { selection })).designs).toHaveLength(1);
});
