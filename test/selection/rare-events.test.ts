import { describe, expect, it } from 'vitest';
import { noise, runsOf, select } from './support.ts';

const MEAN = { metric: 'mean', tolerance: 0.1 };
const farApart = (design, run) => 1000 * design + noise('far', design, run);

describe('the wait for rare events', () => {
  // ln(1 − confidence) / ln(1 − chance), rounded up.
  it.each([
    [{}, 114, 45],
    [{ confidence: 0.99 }, 228, 90],
    [{ rareEvents: 0.01 }, 230, 230],
    [{ rareEvents: { bad: 0.1, good: 0.2 } }, 22, 11],
  ])('with %j takes %d runs of the pick and %d of each rival', (settings, pick, rival) => {
    expect(runsOf(select(3, { ...MEAN, ...settings }, farApart))).toEqual({ d1: pick, d2: rival, d3: rival });
  });

  it('can be turned off', () => {
    const { status, totalRuns } = select(3, { ...MEAN, rareEvents: 0 }, farApart);
    expect([status, totalRuns]).toEqual(['confident', 15]);
  });

  it('is named in the verdict, with its cost', () => {
    expect(select(3, MEAN, farApart).verdict).toMatch(/1 in 50.*1 in 20.*took 189 of the runs/);
  });

  it('finds a rival that pays rarely, but twice as much on average', () => {
    const valueOf = (design, run) =>
      design === 0 ? 1 + 0.1 * noise('safe', 0, run) : 40 * (run % 20 === 19);
    expect(select(2, { ...MEAN, goal: 'max' }, valueOf).best).toBe('d2');
    expect(select(2, { ...MEAN, goal: 'max', rareEvents: 0 }, valueOf).best).toBe('d1');
  });

  it('leaves a tie as a bound on how often the designs differ', () => {
    // 1 − 0.1^(1/300) = 0.0076.
    expect(select(2, MEAN, () => 0).verdict).toMatch(/may still differ.*at most 0\.8% of all runs/);
  });
});
