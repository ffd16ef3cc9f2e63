/** What is kept of one run's values. These three numbers serve every metric. */
export interface Run {
  /** How many values the run gave; 0 for a failed run. */
  count: number;
  mean: number;
  /** The sum of squared deviations from `mean`. */
  squaredDeviations: number;
  /** Tracker only: the share of the run's tracks that were lost. */
  trackLoss?: number;
  /** Tracker only: how many values came from tracks not yet lost, and the sum of their squares. */
  trackedCount?: number;
  trackedSquares?: number;
}

export const FAILED_RUN: Readonly<Run> = Object.freeze({ count: 0, mean: 0, squaredDeviations: 0 });

/** Beyond this size, sums of squares over a whole experiment would overflow. */
export const LARGEST_VALUE = 1e140;

/** A run with no values, or with one that is not finite or is past `LARGEST_VALUE`, has failed. */
export function summariseValues(values: ArrayLike<number>): Run {
  let mean = 0;
  let squaredDeviations = 0;
  for (let index = 0; index < values.length; index++) {
    if (!(Math.abs(values[index]) <= LARGEST_VALUE)) return FAILED_RUN;
    const deviation = values[index] - mean;
    mean += deviation / (index + 1);
    squaredDeviations += deviation * (values[index] - mean);
  }
  return { count: values.length, mean, squaredDeviations };
}

export function meanSquare(run: Run): number {
  return run.mean * run.mean + run.squaredDeviations / run.count;
}

/** Gives run number `run` of the design at index `design`: a pure function of the spec and these two. */
export type Simulator = (design: number, run: number) => Run;
