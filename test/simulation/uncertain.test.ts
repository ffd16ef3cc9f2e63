import { describe, expect, test } from 'vitest';
import { createRequests } from '../../core/simulation/request.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { drawnInputs } from '../../core/simulation/uncertain.ts';
import { parseExperiment, problemOf } from '../../core/spec/experiment.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const average = (values) => values.reduce((sum, value) => sum + value) / values.length;
const box = (...bounds) => ({ kind: 'box', bounds });
const DISC = { parameters: ['mass', 'damping'], region: { kind: 'ball', dimension: 2, center: [5, 1] } };
const file = (simulator, designs, uncertain, more) => ({ seed: 1, simulator, designs, uncertain, ...more });
const program = (uncertain, designs = { grid: { gain: [1, 2] } }, more = {}) =>
  file({ kind: 'command', command: ['model'] }, designs, uncertain, more);
const synthetic = (uncertain, designs = { grid: { sigma: [0, 1] } }) =>
  file({ kind: 'synthetic' }, designs, uncertain);
const tracker = (uncertain, designs = { grid: { filterQ: [0.01, 0.02] }, base: { sensors: [0.1, 0.2] } }) =>
  file({ kind: 'tracker', targets: 1, scans: 20, lossDistance: 9, initialCovariance: 1 }, designs, uncertain);
const sent = (input, design, run) => createRequests(parseExperiment(input))(design, run).parameters;

describe('a run’s point', () => {
  test('is shared by the designs under common random numbers, and only then', () => {
    expect(sent(program([DISC]), 1, 7)).toEqual({ ...sent(program([DISC]), 0, 7), gain: 2 });
    const apart = program([DISC], undefined, { selection: { commonRandomNumbers: false } });
    expect(sent(apart, 1, 7).mass).not.toBe(sent(apart, 0, 7).mass);
  });

  test('depends on the seed, the design’s name and the run, and on nothing else', () => {
    const selection = { commonRandomNumbers: false };
    const own = sent(program([DISC], undefined, { selection }), 1, 7);
    const other = { parameters: ['wind'], region: box([0, 1]) };
    const changed = program([other, DISC], { grid: { gain: [2, 3, 1] } }, { selection });
    expect(sent(changed, 0, 7)).toMatchObject(own);
    expect(sent({ ...changed, seed: 2 }, 0, 7).mass).not.toBe(own.mass);
    expect(sent(changed, 0, 8).mass).not.toBe(own.mass);
  });

  test('is independent of another region’s', () => {
    const inputs = drawnInputs(
      parseExperiment(program(['a', 'b'].map((name) => ({ parameters: [name], region: box([-1, 1]) })))),
    );
    // Each product has a deviation of 1/3, so 4 deviations of the mean are 0.03.
    expect(Math.abs(average(times(2000, (run) => inputs.of(0, run).reduce((a, b) => a * b))))).toBeLessThan(
      0.03,
    );
  });

  test('is stretched about the centre by the design’s scale', () => {
    const scaled = program([{ ...DISC, scale: 'radius' }], { grid: { radius: [0, 1, 3] } });
    const { mass, damping } = sent(program([DISC]), 0, 4);
    expect(sent(scaled, 0, 4)).toEqual({ radius: 0, mass: 5, damping: 1 });
    expect(sent(scaled, 1, 4)).toEqual({ radius: 1, mass, damping });
    expect(sent(scaled, 2, 4).mass).toBeCloseTo(5 + 3 * (mass - 5), 12);
  });

  test('goes to one name as a list, and replaces a nominal value', () => {
    const spec = parseExperiment(
      program([{ ...DISC, parameters: 'delta' }], { grid: { a: [1, 2] }, base: { delta: [5, 1] } }),
    );
    const inputs = drawnInputs(spec);
    expect(inputs.columns).toEqual(['delta.0', 'delta.1']);
    expect(createRequests(spec)(0, 3).parameters).toEqual({ a: 1, delta: inputs.of(0, 3) });
    expect(parseExperiment(spec)).toStrictEqual(spec);
  });
});

describe('a built-in simulator', () => {
  test('has the moments that the draws give it, at a scale that is none of its settings', () => {
    const uncertain = [{ parameters: ['mean'], region: box([1, 3]), scale: 'size' }];
    const spec = parseExperiment(synthetic(uncertain, { grid: { size: [0, 3] }, base: { sigma: 1 } }));
    const simulate = createSimulator(spec);
    const variances = [0, 1].map((design) =>
      average(times(20_000, (run) => (simulate(design, run).mean - 2) ** 2)),
    );
    // 1 + size²/3, to 4 deviations of at most 1% each.
    expect(Math.abs(variances[0] / 1 - 1)).toBeLessThan(0.04);
    expect(Math.abs(variances[1] / 4 - 1)).toBeLessThan(0.04);
    expect(problemOf(spec)).toMatchObject({ paired: true, parameters: [{ size: 0 }, { size: 3 }] });
    expect(parseExperiment(spec)).toStrictEqual(spec);
  });

  test('fails the rare run whose draw a setting cannot take', () => {
    const region = { kind: 'gaussian', mean: [4], covariance: [[1]] };
    const spec = parseExperiment(
      synthetic([{ parameters: ['sigma'], region }], { grid: { mean: [0, 1] }, base: { sigma: 1 } }),
    );
    const inputs = drawnInputs(spec);
    let run = 0;
    while (inputs.of(0, run)[0] >= 0) run++;
    expect([run - 1, run].map((at) => createSimulator(spec)(0, at).count)).toEqual([1, 0]);
  });

  test('tracks as a design with the drawn settings would, while its filter keeps the nominal q', () => {
    const spec = parseExperiment(
      tracker([{ parameters: ['q', 'detectionProbability'], region: box([0.1, 1], [0.5, 1]) }]),
    );
    for (const run of [0, 5]) {
      const [q, detectionProbability] = drawnInputs(spec).of(1, run);
      const fixed = {
        ...spec,
        uncertain: undefined,
        designs: spec.designs.map((own) => ({ ...own, q, detectionProbability })),
      };
      expect(createSimulator(spec)(1, run)).toEqual(createSimulator(parseExperiment(fixed))(1, run));
    }
  });
});

const one = (name, low, high) => [{ parameters: [name], region: box([low, high]) }];
test.each([
  [program(DISC), 'uncertain: must be a list'],
  [
    program([{ ...DISC, parameters: ['mass'] }]),
    'uncertain[0].parameters: has 1 name, but a point of the region has 2',
  ],
  [program([DISC, ...one('mass', 0, 1)]), 'uncertain[1].parameters: "mass" is already drawn'],
  [program(one('gain', 0, 1)), 'uncertain[0].parameters: the designs differ in "gain"'],
  [program([{ ...DISC, scale: 'gian' }]), 'has no parameter "gian"; did you mean "gain"?'],
  [program([{ ...DISC, scale: 'mass' }]), 'uncertain[0].scale: "mass" is itself drawn'],
  [
    program([{ ...DISC, scale: 'r' }], { grid: { r: [1, -1] } }),
    '"r" must be a number of at least 0, but the design "r = -1"',
  ],
  [
    program([{ ...DISC, region: { kind: 'bal' } }]),
    'uncertain[0].region.kind: cannot be "bal"; did you mean "ball"?',
  ],
  [
    synthetic(one('maen', 0, 1)),
    'uncertain[0].parameters[0]: "maen" is not a known key; did you mean "mean"?',
  ],
  [
    tracker(one('q', -1, 1)),
    'uncertain[0]: a point of the region does not suit the design "filterQ = 0.01": q: process noise',
  ],
  [tracker(one('targets', 1, 5)), 'targets: must be a whole number'],
  [tracker(one('sensors.2', 1, 2)), 'the design has no setting "sensors.2"'],
  [tracker(one('sensors.0', 1, 2), { allOrders: [1, 2] }), 'the designs differ in "sensors.0"'],
])('refusal %#', (input, message) => {
  expect(() => parseExperiment(input)).toThrow(
    expect.objectContaining({ code: 'bad-input', message: expect.stringContaining(message) }),
  );
});
