import { describe, expect, it } from 'vitest';
import { plotSvg } from '../../core/charts/engine.ts';
import { means, plannerFigures, runsNeeded, shares } from '../../core/charts/planner-contrasts.ts';
import { gapChart, runsForGapChart } from '../../core/charts/planner.ts';
import { chanceForMeans, chanceForShares } from '../../core/selection/planner-differences.ts';
import { LOOK } from '../charts/support.ts';

const COUNTS = { leaderRuns: 50, rivalRuns: 50 };

describe('a plan for shares', () => {
  // SciPy: the sum over x of binom.pmf(x, n, p) · (P(Y/m > x/n) + P(Y/m = x/n) / 2).
  it.each([
    [50, 50, 0.05, 0.1, 0.828208, 6],
    [30, 70, 0.05, 0.1, 0.831506, 6],
    [100, 100, 0, 0.01, 0.816984, 6],
    [10, 10, 0.9, 1, 0.825661, 6],
    [400_000, 400_000, 0.01, 0.0103, 0.909636, 3],
    [300_000, 2_500_000, 0.01, 0.01005, 0.603466, 2.4],
  ])(
    'gives the binomial chance at %d and %d runs, for %d against %d',
    (runs, other, lower, higher, chance, digits) => {
      expect(chanceForShares(runs, other, lower, higher)).toBeCloseTo(chance, digits);
    },
  );

  it('needs the least runs at which that sum reaches the chance', () => {
    expect(runsNeeded(shares(0.45), 0.1, 0.9)).toBe(82);
    expect(runsNeeded(shares(0.001), 0.001, 0.99)).toBe(15_835);
  });

  it('sees an event of 2% within ln 0.1 / ln 0.98 runs', () => {
    expect(plannerFigures(shares(0.02), 0.01, 0.9, COUNTS)[2].value).toBe('114');
  });
});

describe('a plan for means', () => {
  it('needs 2(1 − ρ)(zσ/gap)² runs to pick, and (zσ/gap)² with the two-sided z to estimate', () => {
    const figures = (correlation) => plannerFigures(means({ deviation: 5, correlation }), 1, 0.9, COUNTS);
    expect([figures(0)[0].value, figures(0.9)[0].value, figures(0)[2].value]).toEqual(['83', '9', '68']);
  });

  it('shares luck only on the runs that both designs have', () => {
    // NumPy, 400,000 repeats, so with a standard error of 0.0007.
    expect(Math.abs(chanceForMeans(30, 10, 1, { deviation: 5, correlation: 0.8 }) - 0.7601)).toBeLessThan(
      0.0021,
    );
  });
});

it.each([
  [means({ deviation: 3e-9, correlation: 0 }), 1e-9],
  [means({ deviation: 1e12, correlation: 0.9999 }), 1e-9],
  [means({ deviation: 1e-9, correlation: 0 }), 1e12],
  [shares(0), 1],
  [shares(0.999), 0.001],
  [shares(1e-6), 1e-6],
])('the charts draw at the edges: %#', (contrast, gap) => {
  for (const chart of [
    gapChart(gap, { leaderRuns: 1e7, rivalRuns: 2 }, LOOK, contrast),
    runsForGapChart(gap, 0.9999, LOOK, contrast),
  ])
    expect(plotSvg(chart, LOOK.width) + chart.summary).not.toMatch(/NaN|Infinity|undefined/);
});
