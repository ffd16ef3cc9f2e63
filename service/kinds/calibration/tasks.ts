import {
  poolTruth,
  runRepeats,
  type Pool,
  type RepeatTally,
  type Truth,
} from '../../../core/calibration/index.ts';
import { unpackRun, widthOf, type PackedRuns } from '../../../core/simulation/blocks.ts';
import { outputTableOf, problemOf, type ExperimentSpec } from '../../../core/spec/experiment.ts';

export interface CalibrationShare {
  spec: ExperimentSpec;
  /** By design, in memory that the threads share. */
  pools: PackedRuns[] | null;
}

/** A thread serves one calibration for all its life, and what is worked out from the pools is cached on them. */
let opened: Pool[] | null | undefined;

function poolsOf({ spec, pools }: CalibrationShare): Pool[] | null {
  const defaultOutput = outputTableOf(spec).default;
  const open = (runs: PackedRuns): Pool => ({
    size: runs.numbers.length / widthOf(runs),
    run: (index) => unpackRun(runs, index, defaultOutput),
  });
  return (opened ??= pools && pools.map(open));
}

export function repeat(
  { first, count }: { first: number; count: number },
  share: CalibrationShare,
): RepeatTally {
  return runRepeats(share.spec, poolsOf(share), first, count);
}

export function truthOfPools(_: null, share: CalibrationShare): Truth {
  return poolTruth(poolsOf(share)!, problemOf(share.spec));
}
