import { inputError } from '../errors.ts';
import { FAILED_RUN, LARGEST_VALUE } from '../simulation/run.ts';
import type { Parameters } from '../spec/command.ts';
import type { Metric } from '../spec/selection.ts';
import { Moments } from '../stats/moments.ts';
import type { Standing } from './standing.ts';
import { Tally } from './tally.ts';

/** One output, run by run. */
export interface RecordedOutput {
  /** Each run's value, or the mean of its values. NaN is a failed run. */
  values: ArrayLike<number>;
  /** Both or neither, for runs of several values. */
  counts?: ArrayLike<number>;
  squaredDeviations?: ArrayLike<number>;
}

/** The ranked output. */
export interface RecordedRuns extends RecordedOutput {
  /** Other outputs of the same runs. */
  outputs?: Record<string, RecordedOutput>;
  /** For paired runs with gaps: each run's number, ascending. By default 0, 1, 2, … */
  places?: ArrayLike<number>;
}

export type RecordedDesign = { name: string; parameters?: Parameters } & (
  | RecordedRuns
  /** `rms` is the paper's estimate, which divides by runs − 1. */
  | { runs: number; rms: number }
  | { runs: number; mean: number; variance: number }
);

type Summary = Exclude<RecordedDesign, { values: unknown }>;

export function recordedStanding(design: RecordedDesign, metric: Metric): Standing {
  return 'values' in design ? valuesStanding(design.values, metric) : summaryStanding(design, metric);
}

function valuesStanding(values: ArrayLike<number>, metric: Metric): Standing {
  const tally = new Tally(metric);
  const run = { count: 1, mean: 0, squaredDeviations: 0 };
  for (let index = 0; index < values.length; index++) {
    run.mean = values[index];
    tally.add(isUsable(run.mean) ? run : FAILED_RUN);
  }
  if (metric !== 'sd' || tally.runs < 2) return tally;
  // A tally's running scores presume a random order. Rows may be sorted, so score them about the final mean.
  const { runs, failedRuns, constant, mean, variance, level } = tally;
  const scores = new Moments();
  for (let index = 0; index < values.length; index++) {
    if (isUsable(values[index])) scores.add(((values[index] - (mean ?? 0)) ** 2 * runs) / (runs - 1));
  }
  return {
    ...{ runs, failedRuns, constant, mean, variance, level },
    values: runs,
    scores: runs - 1,
    spread: scores.spread,
    above: Math.max(0, scores.greatest - level),
    below: Math.max(0, level - scores.least),
  };
}

function isUsable(value: number): boolean {
  return typeof value === 'number' && Math.abs(value) <= LARGEST_VALUE;
}

/** A summary says nothing of the tails, so its scores get the spread of Gaussian values. */
function summaryStanding(summary: Summary, metric: Metric): Standing {
  checkSummary(summary, metric);
  const { runs } = summary;
  const common = {
    runs,
    values: runs,
    failedRuns: 0,
    scores: metric === 'sd' ? runs - 1 : runs,
    above: 0,
    below: 0,
  };
  if ('rms' in summary) {
    const level = (summary.rms ** 2 * (runs - 1)) / runs;
    const constant = level === 0 ? 0 : null;
    return { ...common, level, spread: Math.SQRT2 * level, constant, mean: null, variance: null };
  }
  const { mean, variance } = summary;
  const deviation = Math.sqrt(variance);
  const [level, spread] = {
    rms: [mean ** 2 + (variance * (runs - 1)) / runs, deviation * Math.sqrt(2 * variance + 4 * mean ** 2)],
    sd: [variance, Math.SQRT2 * variance],
    mean: [mean, deviation],
  }[metric as 'rms' | 'sd' | 'mean'];
  return { ...common, level, spread, constant: variance === 0 ? level : null, mean, variance };
}

function checkSummary(summary: Summary, metric: Metric): void {
  const fault = (message: string): Error => inputError(`design "${summary.name}": ${message}`);
  if (!Number.isSafeInteger(summary.runs) || summary.runs < 0) {
    throw fault(`its runs must be a whole number of at least 2, got ${summary.runs}`);
  }
  if ('rms' in summary && metric !== 'rms') {
    throw fault(`an RMS alone cannot give the metric "${metric}"; rank by "rms", or give mean and sd`);
  }
  const [name, size, largest] =
    'rms' in summary
      ? ['RMS', summary.rms, LARGEST_VALUE]
      : ['variance', summary.variance, LARGEST_VALUE ** 2];
  if (!(size >= 0 && size <= largest)) {
    throw fault(`its ${name} must be from 0 to ${largest.toPrecision(1)}, got ${size}`);
  }
  if ('mean' in summary && !isUsable(summary.mean)) {
    throw fault(`its mean must be a number within ±${LARGEST_VALUE}, got ${summary.mean}`);
  }
}
