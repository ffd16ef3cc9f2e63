import { deriveKey, rootKey } from '../random/key.ts';
import { Stream } from '../random/stream.ts';
import type { Run, Simulator } from '../simulation/run.ts';

/** Runs of one design, simulated once and drawn from again and again. */
export interface Pool {
  size: number;
  run(index: number): Run;
}

/** Draws with replacement. Paired designs draw the same row of their pools for the same run number. */
export function resampler(pools: readonly Pool[], seed: string, paired: boolean): Simulator {
  const root = deriveKey(rootKey(seed), 'resample');
  const keys = pools.map((_, design) => (paired ? root : deriveKey(root, design)));
  const stream = new Stream(root);
  return (design, run) => {
    stream.reseed(keys[design], run);
    return pools[design].run(Math.floor(stream.uniform() * pools[design].size));
  };
}
