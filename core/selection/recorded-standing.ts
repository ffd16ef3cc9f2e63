import { inputError } from '../errors.ts';
import { LARGEST_VALUE } from '../simulation/run.ts';
import type { Parameters } from '../spec/command.ts';
import type { Metric } from '../spec/selection.ts';
import { Moments } from '../stats/moments.ts';
import type { Standing } from './standing.ts';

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

/** The standing for `sd`, with these scores in place of a tally's own. NaN is no score. */
export function centredStanding(standing: Standing, centred: readonly number[]): Standing {
  const { runs, failedRuns, values, scores, constant, mean, variance, level } = standing;
  const moments = new Moments();
  for (const score of centred) if (!Number.isNaN(score)) moments.add(score);
  return {
    ...{ runs, failedRuns, values, scores, constant, mean, variance, level },
    spread: moments.spread,
    above: Math.max(0, moments.greatest - level),
    below: Math.max(0, level - moments.least),
  };
}

export function isUsable(value: number): boolean {
  return typeof value === 'number' && Math.abs(value) <= LARGEST_VALUE;
}

/** A summary says nothing of the tails, so its scores get the spread of Gaussian values. */
export function summaryStanding(summary: Summary, metric: Metric): Standing {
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
