import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { calibrationExample, runToEnd } from '../../bench/calibration/measure.ts';
import { initialRunsFor, pairwiseProbability, rankRecorded, runsForGap } from '../../core/index.ts';
import { limitingProbability } from '../../core/selection/planner.ts';
import { createSimulator } from '../../core/simulation/simulators.ts';
import { problemOf } from '../../core/spec/experiment.ts';
import { fCdf } from '../../core/stats/distributions.ts';
import { quickFCdf } from '../../core/stats/quick-f.ts';
import { codesOf, noise, runsOf, select } from './support.ts';

const { cases } = JSON.parse(
  readFileSync(new URL('../fixtures/published-rankings.json', import.meta.url), 'utf8'),
);

/** Sections 4.2 and 4.3 of Trailović and Pao, step by step, with nothing kept between steps. */
function plainPublished(procedure, count, confidence, valueOf) {
  const all = [...Array(count).keys()];
  const runs = all.map(() => 0);
  const squares = all.map(() => 0);
  const simulate = (design) => (squares[design] += valueOf(design, runs[design]++) ** 2);
  [...all, ...all].forEach(simulate);
  for (;;) {
    const sigma = all.map((design) => Math.sqrt(squares[design] / (runs[design] - 1)));
    const [best, ...rivals] = all.toSorted((a, b) => sigma[a] - sigma[b]);
    const chance = (rival, more) =>
      pairwiseProbability(
        runs[best] + (more === best),
        runs[rival] + (more === rival),
        sigma[rival] / sigma[best],
      );
    const apcsWith = (more) => rivals.reduce((product, rival) => product * chance(rival, more), 1);
    if (apcsWith() >= confidence) return { runs, apcs: apcsWith() };
    if (procedure === 'ucba' || (chance(rivals[0]) < 0.59 && runs[rivals[0]] < 35)) all.forEach(simulate);
    else simulate(all.map((design) => [design, apcsWith(design)]).sort((a, b) => b[1] - a[1])[0][0]);
  }
}

describe('Trailović and Pao', () => {
  it.each(cases)('gives the APCS of $name', ({ runs, rms, apcs }) => {
    const ranking = rankRecorded(
      runs.map((count, design) => ({ name: `d${design}`, runs: count, rms: rms[design] })),
    );
    expect(Math.abs(ranking.apcs - apcs)).toBeLessThan(1e-9);
    expect(ranking).toMatchObject({ procedure: 'ocba', confidence: ranking.apcs });
  });

  it("puts the rival's degrees of freedom first", () => {
    // SciPy: f.cdf(1.21, 9, 39), where the other order gives 0.596.
    expect(pairwiseProbability(40, 10, 1.1)).toBeCloseTo(0.6831695360499359, 12);
  });

  // SciPy: the least of chi2.cdf(ratio² (n − 1), n − 1).
  it.each([
    [1.01, 34, 0.5647988336553175],
    [1.02, 18, 0.5911476431370823],
    [1.05, 8, 0.641837649854905],
  ])('finds the low point of equation 40 at a ratio of %d', (ratio, runs, lowest) => {
    expect(initialRunsFor(ratio)).toBe(runs);
    expect(limitingProbability(runs, ratio)).toBeCloseTo(lowest, 12);
  });

  it('plans the runs for a gap', () => {
    // SciPy: the first n with f.cdf(1.05², n − 1, n − 1) ≥ 0.9.
    expect(runsForGap(1.05, 0.9)).toBe(692);
    expect(runsForGap(1 + 1e-9, 0.9)).toBeNull();
    expect(() => runsForGap(0.05, 0.9)).toThrow(/ratio: .*1\.05 for 5%/);
    expect(() => runsForGap(1.05, 90)).toThrow(/confidence: .*such as 0\.9/);
    expect(() => pairwiseProbability(1, 10, 1.1)).toThrow('leaderRuns');
  });

  it.each(['ucba', 'ocba'])('%s asks for the same runs as the plain algorithm', (procedure) => {
    for (let seed = 0; seed < 20; seed++) {
      const valueOf = (design, run) => 1.15 ** design * noise(seed, design, run);
      const plain = plainPublished(procedure, 4, 0.9, valueOf);
      const ranking = select(4, { procedure }, valueOf);
      expect(runsOf(ranking)).toEqual(
        Object.fromEntries(plain.runs.map((runs, design) => [`d${design + 1}`, runs])),
      );
      expect(ranking.confidence).toBeCloseTo(plain.apcs, 10);
    }
  });
});

describe('Chen and Lee', () => {
  it('shares a hundred more runs as in their worked example', () => {
    const means = [1.2, 2.1, 3.4, 4.87, 6.05];
    const variances = [3.3, 2.0, 4.5, 5.3, 6.9];
    const designs = [12, 6, 5, 5, 4].map((runs, at) => ({
      name: `${at}`,
      runs,
      mean: means[at],
      variance: variances[at],
    }));
    const { next } = rankRecorded(designs, { metric: 'mean', procedure: 'ocba' }, { next: 100 });
    const planned = designs.map(({ name }) => next.find(({ design }) => design === name)?.runs ?? 0);
    [48, 38, 11, 2, 1].forEach((runs, at) => expect(Math.abs(planned[at] - runs)).toBeLessThanOrEqual(1));
    expect(planned.reduce((sum, runs) => sum + runs)).toBe(100);
  });
});

describe('ocba on many designs', () => {
  it('asks for the same runs as the plain algorithm', () => {
    const valueOf = (design, run) => (design === 0 ? 1 : 2 + design / 30) * noise('many', design, run);
    const { designs } = select(30, { procedure: 'ocba' }, valueOf);
    const counts = designs.toSorted((a, b) => a.name.slice(1) - b.name.slice(1)).map(({ runs }) => runs);
    expect(counts).toEqual(plainPublished('ocba', 30, 0.9, valueOf).runs);
  });

  it('has a quick F function that agrees with the exact one', () => {
    for (const x of [0.01, 0.7, 1, 1.02, 30])
      for (const a of [1, 2, 35, 9000])
        for (const b of [1, 4, 34, 800]) expect(quickFCdf(x, a, b)).toBeCloseTo(fCdf(x, a, b), 10);
  });
});

describe('the stalled warning', () => {
  it('comes when ocba starves one of two close designs', () => {
    const spec = {
      ...calibrationExample('close-pair', { procedure: 'ocba', maxRuns: 20_000 }),
      seed: 'h632',
    };
    const ranking = runToEnd(problemOf(spec), createSimulator(spec)).ranking();
    expect(runsOf(ranking)).toEqual({ d1: 2, d2: 19_998 });
    expect(codesOf(ranking)).toContain('stalled');
  });
});

describe('the heavy-tails warning', () => {
  const whole = { confidence: null, maxRuns: 1000 };
  const gaussian = (seed) => (design, run) => (1 + design) * noise(seed, design, run);
  const spiky = (design, run) => gaussian('spiky')(design, run) + (run % 50 === 7 ? 15 : 0);

  it.each([
    ['ucba', 'rms'],
    ['ocba', 'rms'],
    ['ucba', 'sd'],
    ['ocba', 'mean'],
  ])('comes when outliers contradict the model of %s on %s', (procedure, metric) => {
    const { warnings } = select(2, { ...whole, procedure, metric }, spiky);
    expect(warnings).toEqual([
      { code: 'heavy-tails', message: expect.stringMatching(/heavier tails.*"robust"/) },
    ]);
  });

  it('comes when APCS stops on a few lucky runs', () => {
    const ranking = select(
      2,
      { procedure: 'ocba' },
      (design, run) =>
        [
          [0.1, -0.2],
          [1, -3],
        ][design][run],
    );
    expect(ranking).toMatchObject({ status: 'confident', totalRuns: 4 });
    expect(ranking.warnings).toEqual([{ code: 'heavy-tails', message: expect.stringContaining('too few') }]);
  });

  it('stays away from Gaussian runs and from the default procedure', () => {
    // It is set for about one false alarm in 1,000, so three in 100 would come once in 6,000 seeds.
    const seeds = [...Array(100).keys()];
    const alarms = seeds.flatMap((seed) =>
      codesOf(select(2, { ...whole, procedure: 'ucba' }, gaussian(seed))),
    );
    expect(alarms.length).toBeLessThan(3);
    expect(codesOf(select(2, whole, spiky))).toEqual([]);
  });
});
