/**
 * A calibration in three steps: find the truth (`syntheticTruth`, or `poolTruth` on runs simulated once),
 * call `runRepeats` on any chunks of the repeats, and give all their tallies to `summariseCalibration`.
 */
export { runRepeats, type RepeatTally } from './repeats.ts';
export { summariseCalibration } from './summary.ts';
export { poolTruth, syntheticTruth, type Truth } from './truth.ts';
export type { Pool } from './pool.ts';
