import {
  poolTruth,
  runRepeats,
  summariseCalibration,
  syntheticTruth,
  type Pool,
} from '../core/calibration/index.ts';
import type { Calibration } from '../core/selection/types.ts';
import { createSimulator } from '../core/simulation/simulators.ts';
import { poolSizeOf } from '../core/spec/calibration.ts';
import { problemOf, type ExperimentSpec } from '../core/spec/experiment.ts';
import { calibrationExample, covers, runToEnd, simulatePools } from './calibration/measure.ts';
import type { Benchmark, Report } from './measure.ts';

const REPEATS = 1000;
const EXAMPLES = [
  'steps-8',
  'steps-4.6',
  'student-t',
  'outliers',
  'one-better',
  'close-pair',
  'long-runs',
  'tracker-order',
  'tracker-count',
  'tracker-all-orders',
];
/** Shares of correct picks on `steps-8`, from 4,000 repeats of an independent implementation. */
const FIXED_BUDGETS = [
  { procedure: 'ucba', maxRuns: 1000, correct: 0.75, apcs: 0.69 },
  { procedure: 'ucba', maxRuns: 2800, correct: 0.9, apcs: 0.83 },
  { procedure: 'ocba', maxRuns: 1000, correct: 0.875, apcs: 0.81 },
] as const;
/** Three standard errors of the difference between two such shares. */
const SAMPLING_ERROR = 0.03;

function calibrate(spec: ExperimentSpec, pools: Pool[] | null, repeats = REPEATS): Calibration {
  const truth = pools ? poolTruth(pools, problemOf(spec)) : syntheticTruth(spec);
  return summariseCalibration(spec, truth, [runRepeats(spec, pools, 0, repeats)]);
}

function tenExperiments(report: Report): void {
  for (const name of EXAMPLES) {
    const spec = calibrationExample(name);
    const size = poolSizeOf(spec);
    const pools = size === null ? null : simulatePools(spec, size);
    for (const confidence of [0.9, 0.95, 0.99]) {
      const { correct, meanRuns } = calibrate(calibrationExample(name, { confidence }), pools);
      report({ name: `${name} at ${confidence}`, value: correct, unit: 'correct', atLeast: confidence });
      report({ name: `${name} at ${confidence}`, value: meanRuns, unit: 'runs' });
      if (confidence !== 0.9) continue;
      const before = calibrate(calibrationExample(name, { procedure: 'robust-1' }), pools).meanRuns;
      report({ name, value: meanRuns / before, unit: '× the runs of robust-1', atMost: 1.1 });
    }
    const published = calibrate(calibrationExample(name, { procedure: 'ocba' }), pools);
    report({ name: `${name}, ocba at 0.9`, value: published.correct, unit: 'correct' });
    report({ name: `${name}, ocba at 0.9`, value: published.meanRuns, unit: 'runs' });
  }
}

/** A few repeats stall and take the whole budget, so the mean runs depend on the seed. Quantiles do not. */
function ocbaOnClosePair(report: Report): void {
  const spec = calibrationExample('close-pair', { procedure: 'ocba', maxRuns: 20_000 });
  const runs = Array.from(
    { length: 10_000 },
    (_, seed) => runToEnd(problemOf(spec), createSimulator({ ...spec, seed: `${seed}` })).totalRuns,
  ).sort((a, b) => a - b);
  const name = 'close-pair, ocba over 10,000 seeds';
  for (const level of [0.5, 0.9, 0.99])
    report({ name: `${name}, quantile ${level}`, value: runs[level * runs.length], unit: 'runs' });
  report({ name, value: runs.filter((total) => total === 20_000).length, unit: 'spend all 20,000 runs' });
}

function fixedBudgets(report: Report): void {
  const near = (value: number): object => ({
    atLeast: Number((value - SAMPLING_ERROR).toFixed(3)),
    atMost: Number((value + SAMPLING_ERROR).toFixed(3)),
  });
  let ocba = 1;
  for (const { procedure, maxRuns, ...expected } of FIXED_BUDGETS) {
    const spec = calibrationExample('steps-8', { procedure, maxRuns, confidence: null });
    const { correct, curve } = calibrate(spec, null, 4000);
    const name = `steps-8, ${procedure} with ${maxRuns} runs`;
    report({ name, value: correct, unit: 'correct', ...near(expected.correct) });
    report({ name, value: curve[curve.length - 1].confidence, unit: 'mean APCS', ...near(expected.apcs) });
    if (procedure === 'ocba') ocba = correct;
  }
  const { correct } = calibrate(
    calibrationExample('steps-8', { maxRuns: 1000, confidence: null }),
    null,
    4000,
  );
  report({ name: 'steps-8, robust with 1000 runs', value: correct, unit: 'correct', atLeast: ocba });
}

function intervalsAtTheStop(report: Report): void {
  for (const name of ['steps-8', 'student-t', 'outliers', 'close-pair', 'long-runs']) {
    const spec = calibrationExample(name);
    const problem = problemOf(spec);
    const { values } = syntheticTruth(spec);
    let covered = 0;
    for (let repeat = 0; repeat < 1000; repeat++) {
      const { designs } = runToEnd(problem, createSimulator({ ...spec, seed: `${repeat}` })).ranking();
      covered += designs.filter((it) => covers(it.interval, values[problem.designs.indexOf(it.name)])).length;
    }
    // 0.95 less three standard errors, for two designs.
    report({
      name: `${name}, 95% intervals`,
      value: covered / 1000 / values.length,
      unit: 'true',
      atLeast: 0.935,
    });
  }
}

const calibration: Benchmark = (report) => {
  tenExperiments(report);
  ocbaOnClosePair(report);
  fixedBudgets(report);
  intervalsAtTheStop(report);
};

export default calibration;
