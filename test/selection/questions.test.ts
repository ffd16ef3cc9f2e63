import { describe, expect, it } from 'vitest';
import { runToEnd } from '../../bench/calibration/measure.ts';
import { modelExample, modelPools } from '../../bench/calibration/models.ts';
import { estimatesHold, picksHold } from '../../core/calibration/promises.ts';
import { createStudy, rankRecorded } from '../../core/index.ts';
import { problemOf } from '../../core/spec/experiment.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import { codesOf, noise, select } from './support.ts';

function ask(example, selection) {
  const spec = modelExample(`questions/${example}`, selection);
  const pools = modelPools(spec, 600);
  return runToEnd(problemOf(spec), (design, run) => pools[design].run(run)).ranking();
}

/** The cheapest design under one constraint, where a run gives `{ cost, service }`. */
function cheapest(constraint, outputsOf) {
  const question = { output: 'cost', metric: 'mean', goal: 'min', constraints: [constraint] };
  const study = createStudy({ designs: ['0', '1'], seed: 1, ...question });
  while (!study.done) for (const run of study.ask()) study.tell(run, outputsOf(Number(run.design), run.run));
  return study.result();
}

/** Runs 0 and 1 cancel, and so on, which keeps luck from ending a contest. */
const balanced = (design, run) => noise('balanced', design, run >> 1) * (run % 2 ? 1 : -1);

describe('a bound', () => {
  it.each([
    ['atMost', 0.9, 1, 0],
    ['atMost', 0.9, 1, '1%'],
    ['atLeast', 0.1, -1, '1%'],
  ])('%s is met by a quantile of whole numbers that equals it (%#)', (side, level, sign, tolerance) => {
    // One in 40 of the first design's runs lies beyond the bound, its first among them; of the other's, all do.
    const { status, best } = cheapest(
      { output: 'service', metric: 'quantile', level, [side]: 3, tolerance },
      (design, run) => ({ cost: design, service: 3 + sign * (design === 1 ? 1 : Number(run % 40 === 0)) }),
    );
    expect([status, best]).toEqual(['confident', '0']);
  });

  it('has its tolerance named where the answer leans on it', () => {
    const verdictAt = (service) =>
      cheapest('service>=10+-1', (design, run) => ({ cost: design, service: service + balanced(0, run) }))
        .verdict;
    expect(verdictAt(10.01)).toContain('within their tolerance: 1 for the mean service');
    expect(verdictAt(20)).not.toContain('their tolerance');
  });

  it('is not promised of a design that only ties with the pick', () => {
    const { status, best, verdict } = cheapest('service>=10+-0.01', (design, run) => ({
      cost: 5,
      service: design === 0 ? 20 : 10.5 + 10 * (run % 2 ? -1 : 1),
    }));
    expect([status, best]).toEqual(['tie', '0']);
    expect(verdict).toMatch(/among the designs whose.*"1" may yet miss a bound/);
  });
});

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
  const ESTIMATE = { metric: 'share', above: 2, goal: 'estimate', tolerance: 0.01 };

  it('counts the runs strictly beyond its value', () => {
    const settings = { ...ESTIMATE, confidence: null, maxRuns: 400 };
    expect(select(1, settings, (_, run) => run % 4).designs[0].estimate).toBe(0.25);
  });

  it("has Clopper and Pearson's interval at 0 of n", () => {
    const settings = { ...ESTIMATE, confidence: null, maxRuns: 100 };
    const [{ estimate, interval }] = select(1, settings, () => 0).designs;
    expect([estimate, interval[0]]).toEqual([0, 0]);
    expect(interval[1]).toBeCloseTo(1 - 0.025 ** (1 / 100), 9);
  });

  it('differs from another by 1 at most', () => {
    const { designs } = select(2, { metric: 'share', above: 0.5 }, (design) => design, { paired: true });
    expect(designs[1].difference).toEqual({ estimate: 1, interval: [expect.any(Number), 1] });
  });

  it('is not sure of 0 before a share as large as its tolerance would have shown', () => {
    const { totalRuns } = select(1, ESTIMATE, () => 0);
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

  it('is not estimated from a lucky streak where its level lies near a step', () => {
    // One in 8 of the runs give 2, but the first 30 do not: a chance of 0.04 at one look, and far more at one of many.
    const valueOf = (_, run) => (run >= 30 && run % 8 === 6 ? 2 : 1);
    const settings = { metric: 'quantile', level: 0.9, goal: 'estimate', tolerance: 0.1 };
    expect(select(1, settings, valueOf).designs[0].estimate).toBe(2);
  });

  it('does not tie before a run beyond it could have come', () => {
    const valueOf = (design, run) => (design === 0 && run % 500 === 499 ? 9 : 1);
    expect(select(2, { metric: 'quantile', level: 0.999 }, valueOf).best).toBe('d2');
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

  it('must each beat a rival that ties with the last of them', () => {
    const values = [[4.9, 104.9, -95.1], [5], [5]];
    const designs = values.map((cycle, design) => ({
      name: `d${design + 1}`,
      values: Array.from({ length: 300 }, (_, run) => cycle[run % cycle.length]),
    }));
    // d1 leads by 0.1, with a standard error of 4.7.
    expect(rankRecorded(designs, { metric: 'mean', keep: 2 }).status).toBe('undecided');
  });

  it('say so where the last place is a tie', () => {
    const { status, verdict } = select(3, { metric: 'mean', keep: 2 }, (design) => (design === 0 ? 2 : 5));
    expect(status).toBe('confident');
    expect(verdict).toContain('"d2" and "d3" tie for the last place kept');
  });
});

describe('a tolerance as a percentage', () => {
  const statusOf = (settings, count, valueOf) => {
    const designs = Array.from({ length: count }, (_, design) => ({
      name: `d${design + 1}`,
      values: Array.from({ length: 200 }, (_, run) => valueOf(design, run)),
    }));
    return rankRecorded(designs, { metric: 'mean', ...settings }, { paired: true }).status;
  };

  it.each([
    ['max', 1],
    ['min', -1],
  ])('holds for each design kept, for the goal %s', (goal, sign) => {
    // The last two differ by a standard error of 1: far less than 2% of 1,000, and far more than 2% of 10.
    const valueOf = (design, run) => sign * [1000, 10.1, 10][design] + 10 * balanced(design, run);
    expect(statusOf({ goal, keep: 2, tolerance: '2%' }, 3, valueOf)).toBe('undecided');
  });

  it('is not taken of a figure that may be all luck', () => {
    // Both means are 10, and their difference has a standard error of 0.1. Shared luck of 1,000 a run makes theirs 70.
    const valueWith = (luck) => (design, run) => 10 + luck * balanced('all', run) + balanced(design, run);
    const statuses = [1, 1000].map((luck) => statusOf({ tolerance: '10%' }, 2, valueWith(luck)));
    expect(statuses).toEqual(['confident', 'undecided']);
  });

  it('survives the loss of every design', () => {
    const settings = { metric: 'mean', tolerance: '1%', dropFailing: true };
    expect(select(2, settings, () => NaN)).toMatchObject({ status: 'undecided', best: null });
  });
});

describe('values too small to square', () => {
  it.each(['mean', 'rms', 'sd'])('bring a warning, for %s', (metric) => {
    const codesAt = (unit) =>
      codesOf(select(2, { metric, maxRuns: 20 }, (design, run) => unit * noise('tiny', design, run)));
    expect([1e-170, 1e-140, 0].map(codesAt)).toEqual([['tiny-values'], [], []]);
  });
});

describe('an estimate', () => {
  // A lognormal with σ = 1 has the variance (e − 1)e. A true 0.9 gives under 516 of 600 with a chance below 0.001.
  it('of a skewed deviation holds as often as asked', () => {
    const truth = Math.sqrt((Math.E - 1) * Math.E);
    const right = Array.from({ length: 600 }, (_, repeat) =>
      select(1, { metric: 'sd', goal: 'estimate', tolerance: 0.2 }, (design, run) =>
        Math.exp(noise(`lognormal ${repeat}`, design, run)),
      ),
    ).filter(({ designs: [{ estimate }] }) => Math.abs(estimate / truth - 1) <= 0.2);
    expect(right.length).toBeGreaterThanOrEqual(516);
  });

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
