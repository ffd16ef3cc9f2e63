import { describe, expect, it } from 'vitest';
import { justOver } from '../../bench/calibration/hard-cases.ts';
import { rankOnce } from '../../bench/calibration/measure.ts';
import { rankRecorded } from '../../core/index.ts';
import { noise } from './support.ts';

const recorded = (sigmas, runs) =>
  sigmas.map((sigma, design) => ({
    name: `d${design + 1}`,
    values: Array.from({ length: runs }, (_, run) => sigma * noise('recorded', design, run)),
  }));

describe('ranking recorded results', () => {
  it.each([
    ['rms', Math.sqrt(11)],
    ['sd', Math.sqrt(2.5)],
    ['mean', -3],
  ])('gives the %s of negative values', (metric, estimate) => {
    const designs = [
      { name: 'a', values: [-1, -2, -3, -4, -5] },
      { name: 'b', values: [10, 30, 50] },
    ];
    expect(rankRecorded(designs, { metric }).designs[0]).toMatchObject({
      name: 'a',
      variance: 2.5,
      estimate: expect.closeTo(estimate, 12),
    });
  });

  it.each(['rms', 'sd', 'mean'])('does not depend on the order of the rows, for %s', (metric) => {
    const designs = recorded([1, 1.3], 50);
    const sorted = designs.map(({ name, values }) => ({ name, values: values.toSorted((a, b) => a - b) }));
    expect(rankRecorded(sorted, { metric }).confidence).toBeCloseTo(
      rankRecorded(designs, { metric }).confidence,
      10,
    );
  });

  it('gives the difference of two summaries in their own unit', () => {
    const designs = [0.33, 0.51].map((mean) => ({ name: `${mean}`, runs: 10, mean, variance: 0.01 }));
    const { difference, contending } = rankRecorded(designs, { metric: 'mean' }).designs[1];
    // Welch's interval, where t(0.975; 18) = 2.1009.
    const width = 2.1009 * Math.sqrt(0.002);
    expect([difference.estimate, ...difference.interval]).toEqual(
      [0.18, 0.18 - width, 0.18 + width].map((value) => expect.closeTo(value, 5)),
    );
    expect(contending).toBe(false);
  });

  it('is confident, undecided or tied as the data allow', () => {
    expect(rankRecorded(recorded([1, 3], 400))).toMatchObject({
      status: 'confident',
      verdict: expect.stringMatching(/800 runs\.$/),
    });
    expect(rankRecorded(recorded([1, 5], 30)).verdict).toContain('presumes no rare extreme run');
    expect(rankRecorded(recorded([1, 1], 20)).verdict).toMatch(/^The data cannot decide/);
    expect(rankRecorded(recorded([0, 0], 5)).status).toBe('tie');
  });

  it.each(['robust', 'ocba', 'ucba'])('plans exactly the runs asked for, with %s', (procedure) => {
    for (const next of [1, 7, 1000, 1e6]) {
      const plan = rankRecorded(recorded([1, 1.1, 4], 30), { procedure }, { next }).next;
      expect(plan.reduce((sum, { runs }) => sum + runs, 0)).toBe(next);
      const hopeless = plan.find(({ design }) => design === 'd3')?.runs ?? 0;
      if (procedure !== 'ucba' && next === 1000) expect(hopeless).toBeLessThan(50);
    }
  });

  it.each([
    ['rms', 'normal'],
    ['sd', 'exponential'],
    ['mean', 'lognormal'],
  ])('is honest at one look, for %s on %s noise', (metric, name) => {
    const { covered, misled } = rankOnce(justOver(metric, 0.1, { noise: name }), 60, 500);
    // Three standard errors below 0.95, on 1,000 intervals.
    expect(covered).toBeGreaterThan(0.929);
    expect(covered).toBeLessThan(0.999);
    expect(misled).toBeLessThan(0.1);
  });

  const [a, b] = recorded([1, 2], 5);
  it.each([
    [[a], {}, 'at least 2 designs'],
    [[a, a], {}, 'two designs are named "d1"'],
    [[a, { name: 'b', values: [1, NaN] }], {}, 'design "b" has 1 run'],
    [[a, [1, 2]], {}, 'designs[1]: must be like { name, values }'],
    [{ a: [1, 2] }, {}, 'designs: must be a list'],
    [[a, { name: 'b', runs: 5, mean: 0, variance: -1 }], {}, 'variance must be from 0'],
    [[a, { name: 'b', runs: 5, rms: 1 }], { metric: 'mean' }, 'an RMS alone cannot give'],
    [[a, b], { procedure: 'kn' }, '"kn" must direct its own runs'],
    [[a, b], { confidence: 90 }, 'for 90% write 0.9'],
  ])('refuses bad input %#', (designs, selection, message) => {
    expect(() => rankRecorded(designs, selection)).toThrow(
      expect.objectContaining({ code: 'bad-input', message: expect.stringContaining(message) }),
    );
  });
});
