import { describe, expect, it } from 'vitest';
import { simulatePools } from '../../bench/calibration/measure.ts';
import { poolTruth, runRepeats, summariseCalibration, syntheticTruth } from '../../core/calibration/index.ts';
import { resampler } from '../../core/calibration/pool.ts';
import { poolSizeOf } from '../../core/spec/calibration.ts';
import { parseExperiment, problemOf } from '../../core/spec/experiment.ts';
import { codesOf } from '../selection/support.ts';
import { synthetic, tracker } from '../support/experiments.ts';

const specOf = (selection, sigmas, changes = {}) =>
  parseExperiment({ ...synthetic(selection, sigmas), ...changes });
const summarise = (spec, ...tallies) => summariseCalibration(spec, syntheticTruth(spec), tallies);

describe('a calibration', () => {
  it.each(['fresh', 'resampled'])(
    'finds the share that the F distribution predicts, from %s runs',
    (kind) => {
      const spec = specOf({ procedure: 'ucba', confidence: null, maxRuns: 20 }, [1.3, 1]);
      const pools = kind === 'fresh' ? null : simulatePools(spec, 100_000);
      const { trueBest, correct, interval, meanRuns, curve } = summarise(
        spec,
        runRepeats(spec, pools, 0, 4000),
      );
      // SciPy: f.cdf(1.3², n, n) for n = 10 and n = 5. The tolerance is three and a half standard errors.
      expect(Math.abs(correct - 0.7895)).toBeLessThan(0.023);
      expect(Math.abs(curve.find(({ runs }) => runs === 10).correct - 0.7106)).toBeLessThan(0.025);
      expect(interval[1] - interval[0]).toBeCloseTo(
        2 * 1.96 * Math.sqrt((correct * (1 - correct)) / 4000),
        3,
      );
      expect({ trueBest, meanRuns, last: curve.at(-1).runs }).toEqual({
        trueBest: ['d2'],
        meanRuns: 20,
        last: 20,
      });
    },
  );

  it('is the same however the repeats are divided', () => {
    const spec = specOf({}, [1, 1.5]);
    const parts = [runRepeats(spec, null, 7, 13), runRepeats(spec, null, 0, 7)];
    expect(summarise(spec, ...parts)).toEqual(summarise(spec, runRepeats(spec, null, 0, 20)));
  });

  it.each([
    [{}, [1, 2], 'That bears out the 90%', []],
    [{ procedure: 'ocba' }, [1, 1.2], 'its confidence cannot be trusted', []],
    [{ maxRuns: 20 }, [1, 1.05], 'the budget is too small', ['budget-spent']],
    [{ tolerance: 0.5 }, [1, 1.2], 'within 50% of it', ['all-good']],
  ])('judges %j on %j', (selection, sigmas, phrase, codes) => {
    const spec = specOf(selection, sigmas);
    const result = summarise(spec, runRepeats(spec, null, 0, 300));
    expect(result.verdict).toContain(phrase);
    expect(codesOf(result)).toEqual(codes);
  });
});

describe('the true best', () => {
  const designs = [
    { name: 'a', mean: 3, sigma: 1 },
    { name: 'b', mean: 0, sigma: 2 },
    { name: 'c', mean: -1, sigma: 2.06 },
  ];

  it.each([
    [{ metric: 'rms' }, [1]],
    [{ metric: 'sd' }, [0]],
    [{ metric: 'sd', goal: 'max' }, [2, 1]],
    [{ metric: 'mean' }, [2]],
    [{ metric: 'mean', tolerance: 1 }, [2, 1]],
  ])('follows %j', (selection, best) => {
    expect(syntheticTruth(specOf(selection, [], { designs })).best).toEqual(best);
  });

  it("counts the noise's own spread, and refuses a metric that does not exist", () => {
    const withNoise = (noise) =>
      syntheticTruth(specOf({}, [], { designs, simulator: { kind: 'synthetic', noise } }));
    expect(withNoise({ kind: 'student-t', degrees: 4 }).values[1]).toBeCloseTo(2 * Math.SQRT2, 12);
    expect(withNoise({ kind: 'contaminated', share: 0.1, scale: 9 }).values[1]).toBeCloseTo(6, 12);
    expect(() => withNoise({ kind: 'student-t', degrees: 2 })).toThrow(/degrees/);
  });

  it('is taken from a pool, with a warning when the pool is too small to tell', () => {
    const spec = specOf({}, [1.1, 1]);
    const truthOf = (size) => poolTruth(simulatePools(spec, size), problemOf(spec));
    expect(truthOf(20_000)).toMatchObject({ best: [1], warnings: [] });
    expect(codesOf(truthOf(30))).toEqual(['small-pool']);
  });
});

describe('a pool', () => {
  it('keeps the runs of paired designs together', () => {
    const [pool] = simulatePools(specOf(), 1000);
    const sameRows = (paired) => {
      const simulate = resampler([pool, pool], 'seed', paired);
      return [...Array(100).keys()].filter((run) => simulate(0, run).mean === simulate(1, run).mean).length;
    };
    expect(sameRows(true)).toBe(100);
    expect(sameRows(false)).toBeLessThan(4);
  });

  it('is needed only without a known truth, and has a limit', () => {
    expect(poolSizeOf(specOf())).toBeNull();
    expect(poolSizeOf(parseExperiment(tracker()), 500)).toBe(500);
    expect(() => poolSizeOf(parseExperiment(tracker()), 6e6)).toThrow('give at most 5,000,000');
  });
});
