import { expect, test } from 'vitest';
import { FAILED_RUN, summariseValues } from '../../core/simulation/run.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { parseExperiment } from '../../core/spec/experiment.ts';

const TWO = [
  { name: 'a', sigma: 2, mean: 10 },
  { name: 'b', sigma: 2, mean: 10 },
];
const simulatorOf = (settings, designs = TWO, seed = 'test') =>
  createSimulator(parseExperiment({ seed, simulator: { kind: 'synthetic', ...settings }, designs }));
const runsOf = (simulate, count) => Array.from({ length: count }, (_, run) => simulate(0, run));

// The share of the noise below −2.5, −1, 0.5 and 4, from scipy.stats.
const CUTS = [-2.5, -1, 0.5, 4];
const LAWS = [
  { noise: { kind: 'normal' }, below: [0.0062097, 0.1586553, 0.6914625, 0.9999683] },
  { noise: { kind: 'student-t' }, below: [0.027245, 0.1816087, 0.6808506, 0.9948383] },
  { noise: { kind: 'contaminated' }, below: [0.0136321, 0.1644874, 0.6881316, 0.9937982] },
];

test.each(LAWS)('$noise.kind noise follows its own law and no other', (law) => {
  const count = 100_000;
  const noises = runsOf(simulatorOf({ noise: law.noise }), count).map(({ mean }) => (mean - 10) / 2);
  // 4.5 standard errors: a false alarm 7 times in a million.
  const fits = ({ below }) =>
    below.every((share, cut) => {
      const seen = noises.filter((noise) => noise < CUTS[cut]).length;
      return Math.abs(seen - count * share) < 4.5 * Math.sqrt(count * share * (1 - share));
    });
  expect(LAWS.filter(fits)).toEqual([law]);
});

test('a run of many values keeps their spread, however far off their mean is', () => {
  const runs = runsOf(simulatorOf({ valuesPerRun: 10 }, [{ sigma: 2, mean: 1e12 }, { sigma: 1 }]), 20_000);
  expect(runs[0].count).toBe(10);
  // Squared deviations are σ²·χ²₉, of mean 36 and variance 288. Ten degrees would be 33 standard errors off.
  const { mean } = summariseValues(runs.map(({ squaredDeviations }) => squaredDeviations));
  expect(Math.abs(mean - 36)).toBeLessThan(4.5 * Math.sqrt(288 / 20_000));
});

test('a sigma of 0 gives exactly the mean', () => {
  const simulate = simulatorOf({ valuesPerRun: 3 }, [{ sigma: 0, mean: 0.1 }, { sigma: 1 }]);
  expect(simulate(0, 4)).toEqual({ count: 3, mean: 0.1, squaredDeviations: 0 });
});

test('a value that overflows fails its run', () => {
  expect(runsOf(simulatorOf({ noise: { kind: 'student-t', degrees: 1e-9 } }), 5)).toContainEqual(FAILED_RUN);
});

test('designs are independent, and keep their runs when they are reordered', () => {
  expect(simulatorOf({})(0, 3)).not.toEqual(simulatorOf({})(1, 3));
  expect(simulatorOf({})(0, 3)).toEqual(simulatorOf({}, TWO.toReversed())(1, 3));
});

test('the seeds "1", "11" and "111" give different runs', () => {
  expect(new Set(['1', '11', '111'].map((seed) => simulatorOf({}, TWO, seed)(0, 0).mean)).size).toBe(3);
});

test('an outside program is no built-in simulator', () => {
  const spec = parseExperiment({ simulator: { kind: 'command', command: ['model'] }, designs: [{}, {}] });
  expect(() => createSimulator(spec)).toThrow('simulator.kind: this needs a built-in simulator');
});
