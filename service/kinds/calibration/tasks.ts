import { poolTruth, runRepeats, type RepeatTally, type Truth } from '../../../core/calibration/index.ts';
import { problemOf, type ExperimentSpec } from '../../../core/spec/experiment.ts';

export interface CalibrationShare {
  spec: ExperimentSpec;
  /** Packed runs by design, in memory that the threads share. */
  pools: Float64Array[] | null;
}

export function repeat(
  { first, count }: { first: number; count: number },
  { spec, pools }: CalibrationShare,
): RepeatTally {
  return runRepeats(spec, pools, first, count);
}

export function truthOfPools(_: null, { spec, pools }: CalibrationShare): Truth {
  return poolTruth(pools!, problemOf(spec));
}
