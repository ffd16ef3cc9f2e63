import { describe, expect, it, vi } from 'vitest';
import { meanOf, noise, runsOf, select } from './support.ts';

const SEEDS = [...Array(30).keys()];

describe('robust', () => {
  it('states its promise with the tolerance', () => {
    const valueOf = (design, run) => (1 + design) * noise('promise', design, run);
    expect(select(2, {}, valueOf).verdict).toMatch(
      /^"d1" has the lowest RMS or is within 3% of the best, with [\d.]+% confidence, after [\d,]+ runs\. That allows for/,
    );
    expect(select(2, { tolerance: 0 }, valueOf).verdict).toMatch(/^"d1" has the lowest RMS, with/);
  });

  it('waits for the rare failure of a design that looks far better without it', () => {
    const valueOf = (design, run) =>
      design === 0 && run % 60 === 59 ? 200 : (1 + 9 * design) * noise(1, design, run);
    expect(select(2, {}, valueOf)).toMatchObject({ status: 'confident', best: 'd2' });
    const hasty = select(2, { maxRuns: 59 }, valueOf);
    expect(hasty.best).toBe('d1');
    expect(hasty.verdict).toMatch(/presumes no rare extreme run, which would take \d+ more runs/);
  });

  it('claims no more than its wait for rare failures bears out', () => {
    const { confidence, designs } = select(2, {}, (design, run) => 10 ** design * noise(1, design, run));
    // A failure in 1 of 50 runs, which would overturn the pick, has shown itself with this chance.
    expect(confidence).toBeLessThanOrEqual(1 - (49 / 50) ** designs[0].runs);
    expect(confidence).toBeGreaterThanOrEqual(0.9);
  });

  it('is sure within a small budget of designs that are orders of magnitude apart', () => {
    const statuses = SEEDS.map(
      (seed) => select(2, { maxRuns: 40 }, (design, run) => 100 ** design * noise(seed, design, run)).status,
    );
    expect(new Set(statuses)).toEqual(new Set(['confident']));
  });

  it('settles equal designs within the tolerance, and never without one', () => {
    const valueOf = (design, run) => noise('equal', 0, run) * (design ? 1 : -1);
    expect(select(2, { tolerance: 0.1 }, valueOf).status).toBe('confident');
    expect(select(2, { tolerance: 0, maxRuns: 20_000 }, valueOf).status).toBe('budget-spent');
  });

  it('names a tolerance that would settle equal designs on the runs made', () => {
    // Both means are 0 after every second run, so luck cannot end it.
    const valueOf = (design, run) => noise('equal', design, run >> 1) * (run % 2 ? 1 : -1);
    const settings = { metric: 'mean', tolerance: 0, maxRuns: 4000 };
    const { sufficientTolerance, verdict } = select(2, settings, valueOf);
    expect(verdict).toContain(`A tolerance of ${sufficientTolerance} would settle it`);
    expect(select(2, { ...settings, tolerance: 1.2 * sufficientTolerance }, valueOf).status).toBe(
      'confident',
    );
  });

  it('takes a percentage of a mean as that share of the leader, in any unit', () => {
    const runsWith = (tolerance, unit) =>
      select(
        2,
        { metric: 'mean', tolerance },
        (design, run) => unit * (100 + 10 * noise('unit', design, run)),
      ).totalRuns;
    expect(runsWith('1%', 1e6)).toBe(runsWith('1%', 1));
    expect(runsWith('1%', 1) / runsWith(1, 1)).toBeCloseTo(1, 0.5);
  });

  it('leads with the design that is better on the shared runs, and tells the differences', () => {
    const valueOf = (design, run) => [2, 0, 5][design] + 100 * noise('luck', 'all', run);
    const { best, designs } = select(3, { metric: 'mean', tolerance: 0.1 }, valueOf, { paired: true });
    expect([best, ...designs.map(({ name }) => name)]).toEqual(['d2', 'd2', 'd1', 'd3']);
    expect(designs.map(({ difference }) => Number(difference.estimate.toFixed(9)))).toEqual([0, 2, 5]);
  });

  it('spends little on designs that are far behind', () => {
    const runs = runsOf(select(3, {}, (design, run) => [1, 1.05, 3][design] * noise('behind', design, run)));
    expect(runs.d3).toBeLessThan(runs.d2 / 5);
  });

  it('needs fewer runs when it knows that they share random numbers', () => {
    const runsWith = (paired) =>
      meanOf(
        SEEDS.map((seed) => {
          const valueOf = (design, run) =>
            0.03 * design + noise(seed, 'all', run) + 0.3 * noise(seed, design, run);
          return select(2, { metric: 'mean', tolerance: 0.02 }, valueOf, { paired }).totalRuns;
        }),
      );
    expect(runsWith(true)).toBeLessThan(runsWith(false) / 2);
  });

  it('does not give up on a design because one shared failure hit it harder', () => {
    // One run in 50 fails for both. The first failure costs d2 more, and every later one less.
    const valueOf = (design, run) =>
      (run % 50 === 3 ? [20, run === 3 ? 30 : 10][design] : 1) + 0.01 * noise('shared', design, run);
    expect(select(2, { confidence: 0.99 }, valueOf, { paired: true }).best).toBe('d2');
  });

  it('tells roughly how many more runs a decision takes', () => {
    const ratios = SEEDS.map((seed) => {
      const valueOf = (design, run) => 1.06 ** design * noise(seed, design, run);
      const cut = select(3, { confidence: 0.99, maxRuns: 1000 }, valueOf);
      return (1000 + (cut.contention?.moreRuns ?? 0)) / select(3, { confidence: 0.99 }, valueOf).totalRuns;
    });
    const median = ratios.sort((a, b) => a - b)[SEEDS.length / 2];
    expect(median).toBeGreaterThan(0.5);
    expect(median).toBeLessThan(2);
  });

  it.each([-1, 1])(
    'asks for the same runs in an engine whose functions differ in the last bit (%d)',
    (sign) => {
      const experiments = () =>
        SEEDS.slice(0, 5).map((seed) =>
          runsOf(select(4, {}, (design, run) => 1.2 ** design * noise(seed, design, run))),
        );
      const here = experiments();
      for (const name of ['exp', 'log', 'log1p', 'cbrt']) {
        const exact = Math[name];
        vi.spyOn(Math, name).mockImplementation((x) => exact(x) * (1 + sign * Number.EPSILON));
      }
      const there = experiments();
      vi.restoreAllMocks();
      expect(there).toEqual(here);
    },
  );
});
