import { describe, expect, it } from 'vitest';
import { runToEnd } from '../../bench/calibration/measure.ts';
import { modelExample, modelPools } from '../../bench/calibration/models.ts';
import { estimatesHold, picksHold } from '../../core/calibration/promises.ts';
import { problemOf } from '../../core/spec/experiment.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import { noise, select } from './support.ts';

function ask(example, selection) {
  const spec = modelExample(`questions/${example}`, selection);
  const pools = modelPools(spec, 600);
  return runToEnd(problemOf(spec), (design, run) => pools[design].run(run)).ranking();
}

describe('constraints on inventory', () => {
  it('move the cheapest from 300, 300 to 400, 300', () => {
    const { status, best, designs } = ask('cheapest-that-serves');
    expect([status, best]).toEqual(['confident', 'reorderAt = 400, batch = 300']);
    expect(designs[0]).toMatchObject({ name: best, feasible: true });
    expect(designs.find(({ name }) => name === 'reorderAt = 300, batch = 300').feasible).toBe(false);
    expect(ask('cheapest-that-serves', { constraints: undefined }).best).toBe('reorderAt = 300, batch = 300');
  });

  it('that none meets name the design with the most stock as the nearest miss', () => {
    const ranking = ask('no-design-serves');
    expect(ranking).toMatchObject({
      status: 'infeasible',
      best: null,
      nearestMiss: { design: 'reorderAt = 500, batch = 450', constraint: 0 },
    });
    expect(ranking.verdict).toContain('The nearest miss is "reorderAt = 500, batch = 450"');
  });
});

describe('a share', () => {
  it('counts the runs strictly beyond its value', () => {
    const settings = {
      metric: 'share',
      above: 2,
      goal: 'estimate',
      tolerance: 0.01,
      confidence: null,
      maxRuns: 400,
    };
    expect(select(1, settings, (_, run) => run % 4).designs[0].estimate).toBe(0.25);
  });

  it("has Clopper and Pearson's interval at 0 of n", () => {
    const settings = {
      metric: 'share',
      above: 1,
      goal: 'estimate',
      tolerance: 0.01,
      confidence: null,
      maxRuns: 100,
    };
    const [{ estimate, interval }] = select(1, settings, () => 0).designs;
    expect([estimate, interval[0]]).toEqual([0, 0]);
    expect(interval[1]).toBeCloseTo(1 - 0.025 ** (1 / 100), 9);
  });

  it('differs from another by 1 at most', () => {
    const { designs } = select(2, { metric: 'share', above: 0.5 }, (design) => design, { paired: true });
    expect(designs[1].difference).toEqual({ estimate: 1, interval: [expect.any(Number), 1] });
  });

  it('is not sure of 0 before a share as large as its tolerance would have shown', () => {
    const { totalRuns } = select(
      1,
      { metric: 'share', above: 1, goal: 'estimate', tolerance: 0.01 },
      () => 0,
    );
    expect(0.99 ** totalRuns).toBeLessThanOrEqual(0.1);
  });
});

describe('a quantile', () => {
  // d1 has the lower mean and median, and the worse tenth.
  const valueOf = (design, run) => (design === 0 ? 10 + 3 * noise('q', 0, run) : 11 + noise('q', 1, run));

  it.each([
    [0.5, 'd1'],
    [0.9, 'd2'],
  ])('at %d picks %s', (level, best) => {
    expect(select(2, { metric: 'quantile', level }, valueOf)).toMatchObject({ status: 'confident', best });
  });

  it('is one of the values where they are tied', () => {
    const { best, designs } = select(
      2,
      { metric: 'quantile', level: 0.9 },
      (design, run) => [1, 1, 1, 2 + design][run % 4],
    );
    expect([best, ...designs.map(({ estimate }) => estimate)]).toEqual(['d1', 2, 3]);
  });
});

describe('the best m', () => {
  it.each([
    ['min', ['d1', 'd2', 'd3']],
    ['max', ['d6', 'd5', 'd4']],
  ])('for the goal %s come best first', (goal, bestSet) => {
    const settings = { metric: 'mean', tolerance: 0.1, keep: 3, goal };
    const ranking = select(6, settings, (design, run) => design + noise('keep', design, run));
    expect(ranking).toMatchObject({ status: 'confident', best: bestSet[0], bestSet });
  });
});

describe('an estimate', () => {
  it('takes between one and two times the runs that a known deviation would', () => {
    const settings = { metric: 'mean', goal: 'estimate', tolerance: 0.05 };
    const { status, best, totalRuns } = select(1, settings, (_, run) => noise('estimate', 0, run));
    expect([status, best]).toEqual(['confident', null]);
    expect(totalRuns / (1.645 / 0.05) ** 2).toSatisfy((ratio) => ratio > 1 && ratio < 2);
  });
});

describe('a promise', () => {
  const constraints = [{ output: 'service', atLeast: 0.9, tolerance: 0.01 }];
  const settings = (more) => selectionSchema.parse({ metric: 'mean', tolerance: 1, ...more });
  const COST = [0, 10, 20, 20.5, 30];
  const SERVICE = [0.88, 0.895, 0.92, 0.95, 0.99];

  it('with a bound allows what lies within either tolerance, and nothing else', () => {
    const holds = [[0], [1], [2], [3], [4], []].map((picks) =>
      picksHold([COST, SERVICE], picks, settings({ constraints })),
    );
    expect(holds).toEqual([false, true, true, true, false, false]);
  });

  it('of the best three allows either of two that are close', () => {
    const holds = [2, 3, 4].map((third) => picksHold([COST], [0, 1, third], settings({ keep: 3 })));
    expect(holds).toEqual([true, true, false]);
  });

  it('of estimates needs all of them', () => {
    const holds = [10.9, 11.1].map((last) =>
      estimatesHold([0, 10], [0.5, last], settings({ goal: 'estimate' })),
    );
    expect(holds).toEqual([true, false]);
  });
});
