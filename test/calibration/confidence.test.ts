import { describe, expect, it } from 'vitest';
import { caseOf, randomCases } from '../../bench/calibration/families.ts';
import { justOver } from '../../bench/calibration/hard-cases.ts';
import { calibrationExample, correctPicks, simulatePools } from '../../bench/calibration/measure.ts';
import { calibrateOn, modelExample, modelPools } from '../../bench/calibration/models.ts';
import { QUESTION_CASES, repeatQuestion } from '../../bench/calibration/question-cases.ts';
import { poolTruth, runRepeats, summariseCalibration, syntheticTruth } from '../../core/calibration/index.ts';
import { problemOf } from '../../core/spec/experiment.ts';
import { shareInterval } from '../../core/stats/distributions.ts';

/** The highest share that these picks allow. A true share is above it once in 2,000 seeds. */
const highest = (hits, repeats) => shareInterval(Math.round(hits), repeats, 0.999)[1];

function calibrate(name, selection, repeats, pools = null) {
  const spec = calibrationExample(name, selection);
  const truth = pools ? poolTruth(pools, problemOf(spec)) : syntheticTruth(spec);
  return summariseCalibration(spec, truth, [runRepeats(spec, pools, 0, repeats)]);
}

describe('the confidence of robust', () => {
  it.each([
    ['steps-8', 100, 2500],
    ['steps-4.6', 100, 5000],
    ['student-t', 60, 12_500],
    ['outliers', 30, 61_000],
    ['one-better', 100, 3200],
    ['long-runs', 300, 270],
  ])('holds on %s, within its ceiling of runs', (name, repeats, mostRuns) => {
    const { correct, meanRuns } = calibrate(name, {}, repeats);
    expect(correct).toBeGreaterThanOrEqual(0.9);
    expect(meanRuns).toBeLessThanOrEqual(mostRuns);
  });

  it.each([0.9, 0.95, 0.99])('holds on close-pair at %d', (confidence) => {
    const { correct } = calibrate('close-pair', { confidence }, 300);
    expect(highest(correct * 300, 300)).toBeGreaterThan(confidence);
  });

  it('holds on the tracker, where that of ocba does not', () => {
    const pools = simulatePools(calibrationExample('tracker-count'), 2000);
    expect(calibrate('tracker-count', {}, 100, pools).correct).toBeGreaterThanOrEqual(0.9);
    expect(
      highest(100 * calibrate('tracker-count', { procedure: 'ocba' }, 100, pools).correct, 100),
    ).toBeLessThan(0.9);
  });

  it.each([
    justOver('rms', 0.03),
    justOver('mean', 0.06, { count: 3, rivalSigma: 0.3 }),
    justOver('rms', 0.1, { rivalNoise: 'failures 2% +20' }),
    justOver('sd', 0.1, { goal: 'max', noise: 'failures 2% +20', rivalNoise: 'normal' }),
    justOver('rms', 0.2, { rivalNoise: 'outliers 1% ×10' }),
    justOver('mean', 0.03, { shared: 0.9 }),
    caseOf({ metric: 'mean', count: 2, gap: 0.15, tolerance: 0, noise: 'exponential' }),
  ])('holds on $name', (item) => {
    expect(highest(correctPicks(item, 0.9, 600), 600)).toBeGreaterThan(0.9);
  });

  it('is tested sharply enough to fail if it were five points too high', () => {
    const item = justOver('mean', 0.1);
    const hasty = { ...item, selection: { ...item.selection, rareEvents: 0 } };
    const holdsAt90 = (asked) => highest(correctPicks(hasty, asked, 3000), 3000) > 0.9;
    expect([holdsAt90(0.9), holdsAt90(0.85)]).toEqual([true, false]);
  });

  it.each(['gamble', 'noisy-gamble', 'breakdown'])('holds on the model %s', (model) => {
    const spec = modelExample(`models/${model}`);
    const { correct } = calibrateOn(spec, modelPools(spec, 6000), 150);
    expect(highest(correct * 150, 150)).toBeGreaterThan(0.9);
  });

  it.each(Object.entries(QUESTION_CASES))('holds for the question "%s"', (_, cases) => {
    for (const item of cases) expect(highest(repeatQuestion(item, 0.9, 100).hits, 100)).toBeGreaterThan(0.9);
  });

  it('holds over random problems', () => {
    const cases = randomCases('quick', 20).filter(({ designs }) => designs.length <= 30);
    const hits = cases.reduce((sum, item) => sum + correctPicks(item, 0.9, 15), 0);
    expect(hits / (15 * cases.length)).toBeGreaterThanOrEqual(0.9);
  });
});

describe('a fixed budget of 1,000 runs on steps-8', () => {
  // The shares come from 4,000 repeats of an independent implementation.
  it.each([
    ['ucba', 0.75, 300],
    ['ocba', 0.875, 80],
  ])('lets %s be right %d of the time', (procedure, share, repeats) => {
    const { correct } = calibrate('steps-8', { procedure, confidence: null, maxRuns: 1000 }, repeats);
    expect(Math.abs(correct - share)).toBeLessThan(3.3 * Math.sqrt((share * (1 - share)) / repeats));
  });

  it('lets robust do better than ocba', () => {
    expect(calibrate('steps-8', { confidence: null, maxRuns: 1000 }, 1000).correct).toBeGreaterThan(0.875);
  });
});
