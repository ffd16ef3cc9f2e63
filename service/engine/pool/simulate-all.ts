import { fromFailure } from '../../../core/errors.ts';
import { runsAnswered, type Block, type Span } from '../../../core/simulation/blocks.ts';
import type { Placement } from './lanes.ts';
import { SimulationPool } from './pool.ts';
import { countIn } from './span-queue.ts';
import type { Workload } from './types.ts';

export interface Receiver {
  signal: AbortSignal;
  block(block: Block, done: number, total: number): void;
  notice(message: string): void;
}

/** Simulates a list of runs that is known beforehand. */
export async function simulateAll(
  workload: Workload,
  placement: Placement,
  spans: Span[],
  receiver: Receiver,
): Promise<void> {
  const { signal } = receiver;
  const total = countIn(spans);
  if (total === 0) return;
  signal.throwIfAborted();
  const { promise, resolve, reject } = Promise.withResolvers<void>();
  const abort = (): void => reject(signal.reason);
  let done = 0;
  const pool = new SimulationPool(workload, placement, {
    notice: receiver.notice,
    fail: reject,
    block(block) {
      if (block.fatal) throw fromFailure(block.fatal);
      receiver.block(block, (done += runsAnswered(block)), total);
      if (done === total) resolve();
    },
  });
  signal.addEventListener('abort', abort);
  try {
    pool.order(spans);
    await promise;
  } finally {
    signal.removeEventListener('abort', abort);
    await pool.close();
  }
}
