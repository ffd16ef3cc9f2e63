import type { Run } from './run.ts';

/** Runs travel between threads as rows of one array: `Run`'s fields in order, with −1 for no tracker. */
export const RUN_WIDTH = 6;

export function allocateRuns(count: number): Float64Array<ArrayBuffer> {
  return new Float64Array(count * RUN_WIDTH);
}

export function countRuns(packed: Float64Array): number {
  return packed.length / RUN_WIDTH;
}

export function packRun(packed: Float64Array, index: number, run: Run): void {
  const start = index * RUN_WIDTH;
  packed[start] = run.count;
  // JSON and SQLite both drop the sign of zero, which must not change a fingerprint.
  packed[start + 1] = run.mean + 0;
  packed[start + 2] = run.squaredDeviations + 0;
  packed[start + 3] = run.trackLoss ?? -1;
  packed[start + 4] = run.trackedCount ?? -1;
  packed[start + 5] = run.trackedSquares ?? -1;
}

export function unpackRun(packed: Float64Array, index: number): Run {
  const start = index * RUN_WIDTH;
  const count = packed[start];
  const mean = packed[start + 1];
  const squaredDeviations = packed[start + 2];
  if (packed[start + 3] < 0) return { count, mean, squaredDeviations };
  return {
    count,
    mean,
    squaredDeviations,
    trackLoss: packed[start + 3],
    trackedCount: packed[start + 4],
    trackedSquares: packed[start + 5],
  };
}
