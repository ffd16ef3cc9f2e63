import { describe, expect, it } from 'vitest';
import { justOver } from '../../bench/calibration/hard-cases.ts';
import { correctPicks } from '../../bench/calibration/measure.ts';
import { meanOf, noise, runsOf, select } from './support.ts';

const KN = { procedure: 'kn', metric: 'mean', goal: 'max', tolerance: 0.3 };

/**
 * Kim and Nelson, "A fully sequential procedure for indifference-zone selection in simulation" (2001), with c = 1.
 * η, h² and W are the same as in the class KN of Monks's Python package sim-tools.
 */
function plainKn(count, alpha, delta, valueOf, first = 20) {
  const eta = (((2 * alpha) / (count - 1)) ** (-2 / (first - 1)) - 1) / 2;
  const hSquared = 2 * eta * (first - 1);
  const all = [...Array(count).keys()];
  const values = all.map((design) => Array.from({ length: first }, (_, run) => valueOf(design, run)));
  const variances = all.map((i) =>
    all.map((l) => {
      const differences = values[i].map((value, run) => value - values[l][run]);
      return (meanOf(differences.map((value) => (value - meanOf(differences)) ** 2)) * first) / (first - 1);
    }),
  );
  for (let alive = all, r = first; ; r++) {
    const means = values.map(meanOf);
    const w = (i, l) => Math.max(0, (delta / (2 * r)) * ((hSquared * variances[i][l]) / delta ** 2 - r));
    const before = alive;
    alive = before.filter((i) => before.every((l) => means[i] >= means[l] - w(i, l)));
    if (alive.length === 1) return { best: alive[0], runs: values.map(({ length }) => length) };
    for (const design of alive) values[design].push(valueOf(design, r));
  }
}

describe('kn', () => {
  it.each([2, 5, 12])('drops each of %d designs in the same round as the plain procedure', (count) => {
    for (let seed = 0; seed < 15; seed++) {
      const valueOf = (design, run) => 0.15 * design + (1 + (design % 3) / 2) * noise(seed, design, run);
      const { best, runs } = plainKn(count, 0.05, KN.tolerance, valueOf);
      const ranking = select(count, { ...KN, confidence: 0.95 }, valueOf);
      expect(ranking).toMatchObject({ status: 'confident', best: `d${best + 1}`, confidence: 0.95 });
      expect(runsOf(ranking)).toEqual(
        Object.fromEntries(runs.map((each, design) => [`d${design + 1}`, each])),
      );
    }
  });

  it('keeps its guarantee with every rival just past the tolerance', () => {
    const item = justOver('mean', 0.4, { count: 5 });
    const hits = correctPicks({ ...item, selection: { ...item.selection, procedure: 'kn' } }, 0.9, 1000);
    // Three standard errors below 900.
    expect(hits).toBeGreaterThan(871);
  });

  it('needs far fewer runs on common random numbers', () => {
    const runsWith = (shared) => {
      const valueOf = (seed) => (design, run) =>
        0.1 * design +
        Math.sqrt(shared) * noise(seed, 'all', run) +
        Math.sqrt(1 - shared) * noise(seed, design, run);
      return meanOf(
        [...Array(20).keys()].map((seed) => select(3, { ...KN, tolerance: 0.1 }, valueOf(seed)).totalRuns),
      );
    };
    // Sharing nine tenths of the variance leaves a tenth in the differences.
    expect(runsWith(0.9)).toBeLessThan(runsWith(0) / 5);
  });
});
