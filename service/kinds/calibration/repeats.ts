import { summariseCalibration, syntheticTruth, type RepeatTally } from '../../../core/calibration/index.ts';
import type { Calibration } from '../../../core/selection/types.ts';
import type { CalibrationShare } from './tasks.ts';
import { withThreads } from '../../engine/threads.ts';

const CHUNKS = 200;

export interface RepeatOptions {
  workers?: number;
  signal: AbortSignal;
  onProgress?(done: number): void;
}

/** Repeats an experiment on worker threads. The result is the same on any number of them. */
export function calibrate(
  shared: CalibrationShare,
  repeats: number,
  { onProgress, ...options }: RepeatOptions,
): Promise<Calibration> {
  return withThreads({ ...options, shared }, async (threads) => {
    const truth = shared.pools
      ? await threads.run('calibration', 'truthOfPools', null)
      : syntheticTruth(shared.spec);
    const size = Math.ceil(repeats / CHUNKS);
    const chunks = Array.from({ length: Math.ceil(repeats / size) }, (_, chunk) => ({
      first: chunk * size,
      count: Math.min(size, repeats - chunk * size),
    }));
    const tallies: RepeatTally[] = [];
    for await (const tally of threads.map('calibration', 'repeat', chunks)) {
      tallies.push(tally);
      onProgress?.(Math.min(repeats, tallies.length * size));
    }
    return summariseCalibration(shared.spec, truth, tallies);
  });
}
