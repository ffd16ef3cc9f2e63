/** What is kept of one output of one run. These three numbers serve every metric. */
export interface Summary {
  /** How many values it gave; 0 where it gave none, or one that is not a number. */
  count: number;
  mean: number;
  /** The sum of squared deviations from `mean`. */
  squaredDeviations: number;
}

/** By name. Read one with `outputOf`, since a name can be any text. */
export type Outputs = Record<string, Summary>;

/** A run's default output, which is ranked unless the question names another. With a count of 0 it has failed. */
export interface Run extends Summary {
  /** Every output, the default one too. Without it, the run has the one output `value`. */
  outputs?: Outputs;
  /** The tracker's outputs `trackLoss` and `errorWhileTracked`, under the library's first names for them. */
  trackLoss?: number;
  trackedCount?: number;
  trackedSquares?: number;
}

/** The name of the output that has no other. */
export const VALUE = 'value';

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

export function meanSquare(run: Summary): number {
  return run.mean * run.mean + run.squaredDeviations / run.count;
}

/** Gives run number `run` of the design at index `design`: a pure function of the spec and these two. */
export type Simulator = (design: number, run: number) => Run;

export function outputOf(outputs: Outputs, name: string): Summary {
  return Object.hasOwn(outputs, name) ? outputs[name] : FAILED_RUN;
}

export function outputsOf(run: Run): Outputs {
  return run.outputs ?? { [VALUE]: run };
}
