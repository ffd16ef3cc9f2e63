import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createSelection } from '../../core/selection/selection.ts';
import { summariseValues } from '../../core/simulation/run.ts';
import { PROCEDURES, versionOf } from '../../core/spec/selection.ts';
import { codesOf, meanOf, noise, problemFor, runsOf, select } from './support.ts';

const SETTINGS = PROCEDURES.flatMap((procedure) =>
  (procedure === 'kn' ? ['mean'] : ['rms', 'sd', 'mean']).map((metric) => ({
    procedure,
    metric,
    tolerance: metric === 'mean' ? 0.2 : 0.03,
  })),
);

describe.each(SETTINGS)('$procedure on $metric', (settings) => {
  const { procedure, metric, tolerance } = settings;
  /** A value of a design whose true metric is `level`. */
  const valueAt = (level, deviate) => (metric === 'mean' ? level + deviate : level * deviate);
  const designsAt = (levels, seed) => (design, run) => valueAt(levels[design], noise(seed, design, run));
  const close = designsAt([1.3, 1, 1.15], 'close');

  it.each([
    ['min', 'd2'],
    ['max', 'd3'],
  ])('finds the %s of designs that are far apart', (goal, best) => {
    const ranking = select(3, { ...settings, goal, confidence: 0.999 }, designsAt([10, 1, 100], 'far'));
    expect(ranking).toMatchObject({ status: 'confident', best, ...versionOf(procedure), metric, goal });
    expect(ranking.confidence).toBeGreaterThanOrEqual(0.999);
    expect(ranking.designs.map(({ name }) => name)).toEqual(
      goal === 'min' ? ['d2', 'd1', 'd3'] : ['d3', 'd1', 'd2'],
    );
  });

  it('estimates from exactly the runs that it was told, with several values in each', () => {
    const valuesOf = (design, run) => [0, 1, 2].map((index) => close(design, 3 * run + index));
    for (const { name, runs, estimate, interval } of select(3, settings, valuesOf).designs) {
      const values = Array.from({ length: runs }, (_, run) => valuesOf(Number(name[1]) - 1, run)).flat();
      const mean = meanOf(values);
      const expected = {
        mean,
        rms: Math.sqrt(meanOf(values.map((value) => value ** 2))),
        sd: Math.sqrt(
          (meanOf(values.map((value) => (value - mean) ** 2)) * values.length) / (values.length - 1),
        ),
      }[metric];
      expect(estimate).toBeCloseTo(expected, 10);
      expect(interval[0]).toBeLessThan(expected);
      expect(interval[1]).toBeGreaterThan(expected);
    }
  });

  it('never passes its budget, and gives plain JSON, whatever the runs are', () => {
    const awkward = fc.constantFrom(0, 0, 1, -1, 1e-20, 1e20, -1e139, 1e-170, NaN, Infinity);
    const cycle = fc.array(fc.oneof(awkward, fc.double({ min: -5, max: 5 })), { minLength: 1, maxLength: 7 });
    const cycles = fc.array(cycle, { minLength: 2, maxLength: 5 });
    const goals = fc.constantFrom('min', 'max');
    fc.assert(
      fc.property(
        cycles,
        fc.integer({ min: 100, max: 400 }),
        goals,
        fc.boolean(),
        (lists, maxRuns, goal, paired) => {
          let told = 0;
          const valueOf = (design, run) => (told++, lists[design][run % lists[design].length]);
          const ranking = select(lists.length, { ...settings, maxRuns, goal }, valueOf, { paired });
          expect(ranking.totalRuns).toBe(told);
          expect(told).toBeLessThanOrEqual(maxRuns);
          expect(ranking.status).not.toBe('running');
          expect(ranking.confidence >= 0 && ranking.confidence <= 1).toBe(true);
          expect(ranking.verdict).not.toMatch(/NaN|undefined|Infinity|∞/);
          JSON.stringify(ranking, (key, value) => {
            if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
            return value;
          });
        },
      ),
      { seed: 1, numRuns: 150 },
    );
  });

  it.each([1e-20, 1e20, -1])('asks the same of values multiplied by %d', (factor) => {
    const plain = select(3, settings, close);
    const size = Math.abs(factor);
    const changes = metric === 'mean' && { tolerance: tolerance * size, goal: factor < 0 ? 'max' : 'min' };
    const scaled = select(3, { ...settings, ...changes }, (design, run) => factor * close(design, run));
    expect(runsOf(scaled)).toEqual(runsOf(plain));
    expect(scaled.confidence).toBeCloseTo(plain.confidence, 9);
    expect(scaled.designs[0].estimate / (metric === 'mean' ? factor : size)).toBeCloseTo(
      plain.designs[0].estimate,
      9,
    );
  });

  it.skipIf(metric === 'rms')('asks the same of values shifted by 1e9', () => {
    // Multiples of 2⁻²⁰ survive the shift exactly.
    const rounded = (design, run) => Math.round(close(design, run) * 2 ** 20) / 2 ** 20;
    const plain = select(3, settings, rounded);
    const shifted = select(3, settings, (design, run) => 1e9 + rounded(design, run));
    expect(runsOf(shifted)).toEqual(runsOf(plain));
    expect(shifted.confidence).toBeCloseTo(plain.confidence, 4);
    expect(shifted.designs[0].variance).toBeCloseTo(plain.designs[0].variance, 9);
  });

  it.each([0, 2.5])('ends as a tie after 300 runs of designs that always give %d', (value) => {
    const ranking = select(3, settings, () => value);
    expect(ranking).toMatchObject({ status: 'tie', totalRuns: 900 });
    expect(ranking.verdict).toContain('"d1", "d2" and "d3" tie');
    expect(select(3, { ...settings, maxRuns: 70 }, () => value)).toMatchObject({
      status: 'tie',
      totalRuns: 70,
    });
  });

  it('does not call a tie before a rare failure has come', () => {
    const valueOf = (design, run) => (design === 0 && run % 100 === 99 ? 500 : 1);
    const ranking = select(2, { ...settings, maxRuns: 2000 }, valueOf);
    expect(ranking.status).not.toBe('tie');
    expect(ranking.best).toBe('d2');
  });

  it('picks a design with no noise at all', () => {
    const ranking = select(2, settings, (design, run) => (design === 1 ? 0 : 9 + noise('flat', design, run)));
    expect(ranking).toMatchObject({ status: 'confident', best: 'd2' });
    expect(ranking.designs[0].estimate).toBe(0);
  });

  it('counts failed runs against the budget, leaves them out, and says so', () => {
    const ranking = select(3, settings, (design, run) =>
      design === 1 && run % 4 === 0 ? NaN : close(design, run),
    );
    const { runs, failedRuns } = ranking.designs.find(({ name }) => name === 'd2');
    expect(failedRuns).toBe(Math.ceil((runs + failedRuns) / 4));
    expect(ranking.totalRuns).toBe(ranking.designs.reduce((sum, design) => sum + design.runs, failedRuns));
    expect(codesOf(ranking)).toContain('failed-runs');
    expect(ranking.verdict).toContain('can bias');
  });

  it('names what is still open when the budget runs out', () => {
    const unsure = { ...settings, confidence: 0.9999, maxRuns: 90 };
    const { status, totalRuns, contention, verdict } = select(3, unsure, designsAt([1, 1.01, 1000], 'open'));
    expect({ status, totalRuns }).toEqual({ status: 'budget-spent', totalRuns: 90 });
    expect(contention.designs).toEqual(expect.arrayContaining(['d1', 'd2']));
    expect(contention.gap).toBeGreaterThan(0);
    expect(contention.moreRuns).toBeGreaterThan(0);
    expect(verdict).toMatch(
      /ran out.*still in contention and may be up to .* better.*roughly [\d,]+ more runs/,
    );
  });

  it.skipIf(procedure === 'kn')('spends the whole budget when no confidence is asked for', () => {
    const ranking = select(
      3,
      { ...settings, confidence: null, maxRuns: 1001 },
      designsAt([1, 50, 99], 'all'),
    );
    expect(ranking).toMatchObject({ status: 'budget-spent', totalRuns: 1001, best: 'd1' });
  });

  it('asks the same however often it is looked at, and refuses a run that it did not ask for', () => {
    const selection = createSelection(problemFor(3, { ...settings, maxRuns: 200 }));
    const counts = [0, 0, 0];
    for (let asked = selection.ask(); asked.length > 0; asked = selection.ask()) {
      const [{ design }] = asked;
      selection.tell(design, summariseValues([close(design, counts[design]++)]));
      expect(selection.tracePoint().confidence).toBe(selection.ranking().confidence);
    }
    expect(selection.ranking()).toEqual(select(3, { ...settings, maxRuns: 200 }, close));
    expect(() => selection.tell(0, summariseValues([1]))).toThrow('No run of design 0');
  });
});
