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

  it('is shared among all designs once one has met a shock, on the side that would harm the pick', () => {
    const shocked = (size) => (design, run) => farApart(design, run) + size * (design === 2 && run === 9);
    // ln(0.1 / 3) / ln 0.98 is 168.4.
    expect(runsOf(select(3, MEAN, shocked(100))).d1).toBe(169);
    expect(runsOf(select(3, MEAN, shocked(-100))).d1).toBe(114);
  });

  // Each of five designs is 4 worse than the safe one, through a breakdown in 2% of its runs. With 114 runs each,
  // 1 − 0.9⁵ = 41% of the repeats would miss one's breakdowns. A true 0.9 gives under 80 of 100 with a chance of 0.0008.
  it.each([
    ['the best', { tolerance: 0.5 }, ({ best }) => best === 'd1'],
    ['a bound', { tolerance: 100, constraints: ['value<=13'] }, ({ best }) => best === 'd1'],
    [
      'estimates',
      { goal: 'estimate', tolerance: 3 },
      ({ designs }) =>
        designs.every(({ name, estimate }) => Math.abs(estimate - (name === 'd1' ? 12 : 16)) <= 3),
    ],
  ])('holds for %s where many designs break down rarely', (_, question, isRight) => {
    const right = Array.from({ length: 100 }, (_, repeat) =>
      select(6, { metric: 'mean', ...question }, (design, run) => {
        const luck = noise(`breakdowns ${repeat}`, design, run);
        // A standard normal value exceeds 2.0537 with a chance of 2%.
        return luck + (design === 0 ? 12 : 10 + 300 * (luck > 2.0537));
      }),
    ).filter(isRight);
    expect(right.length).toBeGreaterThanOrEqual(80);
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
