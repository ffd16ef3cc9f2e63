import { expect, test } from 'vitest';
import { plotSvg } from '../../core/charts/engine.ts';
import { inputsChart, tellingAxes } from '../../core/charts/inputs.ts';
import { scaleChart, scaleCurvesOf } from '../../core/charts/uncertain-scale.ts';
import { drawnRunsOf, worstEndOf } from '../../core/describe/inputs.ts';
import { drawnInputs } from '../../core/simulation/uncertain.ts';
import { parseExperiment } from '../../core/spec/experiment.ts';
import { HOSTILE, LOOK, textsOf } from '../charts/support.ts';

const MEAN = { metric: 'mean', goal: 'min' };

function specOf(parameters, selection = MEAN, designs = { grid: { gain: [1, 2] } }, scale = undefined) {
  const region = { kind: 'box', bounds: parameters.map(() => [0, 1]) };
  const simulator = { kind: 'command', command: ['model'] };
  return parseExperiment({
    seed: 1,
    simulator,
    designs,
    uncertain: [{ parameters, region, scale }],
    selection,
  });
}

/** 400 runs of the first design. `score` gives null for one that fails. */
function drawnOf(spec, score) {
  const inputs = drawnInputs(spec);
  const all = Array.from({ length: 400 }, (_, run) => ({ run, score: score(inputs.of(0, run)) }));
  const good = all.filter((run) => run.score !== null);
  return drawnRunsOf(
    spec,
    { name: 'gain = 1', runs: good.length, failedRuns: 400 - good.length, estimate: 0.2 },
    good,
  );
}

test('the runs beyond the question’s threshold, and those that failed, stand where their inputs lie', () => {
  const spec = specOf(['a', 'b'], { metric: 'share', above: 1.5, goal: 'min' });
  const { series } = inputsChart(
    drawnOf(spec, ([a, b]) => (a < 0.1 ? null : a + b)),
    LOOK,
  ).option;
  const [within, beyond, failed] = series.map(({ data }) => data);
  expect(series.map(({ name }) => name.replace(/ \(.*/, ''))).toEqual([
    'value ≤ 1.5',
    'value > 1.5',
    'No result',
  ]);
  expect(within.length + beyond.length + failed.length).toBe(400);
  expect(within.every(([a, b]) => a >= 0.1 && a + b <= 1.5)).toBe(true);
  expect(beyond.every(([a, b]) => a + b > 1.5)).toBe(true);
  expect(failed.every(([a]) => a < 0.1)).toBe(true);
  expect(new Set(series.map(({ symbol }) => symbol)).size).toBe(3);
});

test.each([
  ['plain scores', ([a]) => a, [100, 100, 100, 80, 20]],
  ['scores far from zero', ([a]) => 1e9 + a, [100, 100, 100, 80, 20]],
  ['equal scores', () => 3, [400]],
])('%s fall into classes with names of their own', (_, score, sizes) => {
  const { series } = inputsChart(drawnOf(specOf(['a']), score), LOOK).option;
  expect(series.map(({ data }) => data.length)).toEqual(sizes);
  expect(new Set(series.map(({ name }) => name)).size).toBe(sizes.length);
});

test('of many inputs it shows the two that matter, even where the score turns round', () => {
  const drawn = drawnOf(specOf([...'abcdef']), ([, b, , , e]) => (b - 0.5) ** 2 + e / 4);
  expect(tellingAxes(drawn)).toEqual([1, 4]);
});

test.each([
  [{ metric: 'mean', goal: 'max' }, 5, 'lowest'],
  [{ metric: 'share', below: 1, goal: 'min' }, 0.1, 'lowest'],
  [{ metric: 'share', below: 1, goal: 'max' }, 0.1, 'highest'],
  [{ metric: 'share', below: 1, goal: 'estimate' }, 0.9, 'highest'],
  [{ metric: 'share', above: 1, goal: 'estimate' }, 0.1, 'highest'],
])('the worst runs for %j at %d are the %s', (selection, estimate, end) => {
  expect(worstEndOf({ selection }, { estimate })).toBe(end);
});

test.each(HOSTILE)('an input called %s stays text', (name) => {
  const chart = inputsChart(
    drawnOf(specOf([name, 'b']), ([a]) => a),
    LOOK,
  );
  expect(textsOf(plotSvg(chart, LOOK.width))).toContain(name);
});

test('the estimates make a curve against the scale for each other setting', () => {
  const selection = { metric: 'share', below: 1, goal: 'estimate', tolerance: 0.1 };
  const spec = specOf(['a'], selection, { grid: { radius: [2, 1], gain: [3, 4] } }, 'radius');
  const designs = spec.designs.map(({ name, parameters: { radius, gain } }) => ({
    name,
    estimate: 1 / (radius + gain),
    interval: [0, 1],
  }));
  const ranking = { ...selection, designs, intervalLevel: 0.95 };
  const { series } = scaleChart(scaleCurvesOf(spec, ranking), ranking, LOOK).option;
  expect(series.filter(({ silent }) => !silent).map(({ name, data }) => [name, ...data.flat()])).toEqual([
    ['gain = 3', 1, 1 / 4, 2, 1 / 5],
    ['gain = 4', 1, 1 / 5, 2, 1 / 6],
  ]);
  expect(scaleCurvesOf(specOf(['a']), ranking)).toBeNull();
});
