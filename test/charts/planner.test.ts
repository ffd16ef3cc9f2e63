import { expect, test } from 'vitest';
import { plotSvg } from '../../core/charts/engine.ts';
import { initialRunsChart, probabilityMap, sideChart } from '../../core/charts/planner-paper.ts';
import { gapChart, runsForGapChart } from '../../core/charts/planner.ts';
import { LOOK, textsOf } from './support.ts';

// SciPy: f.cdf(1.05 ** 2, rival - 1, leader - 1).
const LEADER_100_RIVAL_2 = 0.7037;
const LEADER_2_RIVAL_100 = 0.3432;

test('the map has the leader across and the rival up', () => {
  const { data } = probabilityMap(0.05, 100, LOOK).option.series[0];
  const at = (across, up) => data.find(([x, y]) => x === across && y === up)[2];
  expect(at(49, 0)).toBeCloseTo(LEADER_100_RIVAL_2, 3);
  expect(at(0, 49)).toBeCloseTo(LEADER_2_RIVAL_100, 3);
});

test('each side’s chart varies that side’s runs', () => {
  const start = (side) => sideChart(side, 0.05, 100, LOOK).option.series.at(-1).data[0];
  expect(start('rival')).toEqual([2, expect.closeTo(LEADER_100_RIVAL_2, 3)]);
  expect(start('leader')).toEqual([2, expect.closeTo(LEADER_2_RIVAL_100, 3)]);
});

test('the chance over the gap is the F distribution’s, at the given run counts', () => {
  const { data } = gapChart(0.4, { leaderRuns: 10, rivalRuns: 20 }, LOOK).option.series[0];
  // SciPy: f.cdf(1.8 ** 2, 19, 9).
  expect(data[40]).toEqual([0.8, expect.closeTo(0.962479, 6)]);
});

test('the limit curve is what the rival’s chart tends to, and only the leader’s runs always help', () => {
  const [, atTwo] = sideChart('rival', 0.05, 10_000, LOOK).option.series.at(-1).data[0];
  const limit = initialRunsChart(0.05, LOOK).option;
  expect(limit.series[0].data[0]).toEqual([2, expect.closeTo(atTwo, 3)]);
  expect(limit.xAxis.name).toBe('Runs of the rival');
  const rises = (side) =>
    sideChart(side, 0.05, 100, LOOK).option.series.every(({ data }) =>
      data.every(([, chance], at) => at === 0 || chance > data[at - 1][1]),
    );
  expect([rises('leader'), rises('rival')]).toEqual([true, false]);
});

test('a gap of 1% gives Figure 5, lowest at 34 runs and, for 2%, at 18', () => {
  const chart = initialRunsChart(0.01, LOOK);
  const lowest = chart.option.series.map(({ data }) => data.toSorted((a, b) => a[1] - b[1])[0][0]);
  expect(lowest).toEqual([34, 18]);
  expect(textsOf(plotSvg(chart, LOOK.width))).toContain('N_init = 34');
});

test.each([0.001, 0.05, 10])('a gap of %d draws', (gap) => {
  for (const chart of [
    probabilityMap(gap, 10_000, LOOK),
    sideChart('leader', gap, 10, LOOK),
    gapChart(gap, { leaderRuns: 1e7, rivalRuns: 2 }, LOOK),
    initialRunsChart(gap, LOOK),
    runsForGapChart(gap, 0.9999, LOOK),
  ]) {
    expect(plotSvg(chart, LOOK.width) + chart.summary).not.toMatch(/NaN|Infinity|undefined/);
  }
});
