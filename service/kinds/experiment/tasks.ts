import { on } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { Driver } from './driver.ts';
import type { DriverEnd, DriverStart, FromDriver, ToDriver } from './types.ts';

const CHECKPOINT_MS = 200;

/** Runs an experiment's procedure to its end: orders go out through the port, and runs come back. */
export async function drive({ port, ...start }: DriverStart & { port: MessagePort }): Promise<DriverEnd> {
  const driver = new Driver(start);
  const send = (message: FromDriver): void => port.postMessage(message);
  let nextCheckpoint = 0;
  for await (const [message] of on(port, 'message') as AsyncIterable<[ToDriver]>) {
    if ('stop' in message) {
      driver.halt = { reason: 'stopped' };
      break;
    }
    if ('limit' in message) driver.setLimit(message.limit);
    else driver.receive(message.blocks);
    if (driver.ended) break;
    const orders = 'capacity' in message ? driver.plan(message.capacity) : [];
    if (orders.length > 0) send({ orders });
    const now = performance.now();
    if (now >= nextCheckpoint) {
      send({ checkpoint: driver.checkpoint() });
      // With thousands of designs a ranking is slow, and must not take over the thread.
      nextCheckpoint = now + Math.max(CHECKPOINT_MS, 20 * (performance.now() - now));
    }
  }
  return { checkpoint: driver.checkpoint(), halt: driver.halt };
}
