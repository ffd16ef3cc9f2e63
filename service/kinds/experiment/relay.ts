import { MessageChannel } from 'node:worker_threads';
import type { Block, Span } from '../../../core/simulation/blocks.ts';
import { Threads } from '../../engine/threads.ts';
import type { Checkpoint, DriverEnd, DriverStart, FromDriver, Limit, ToDriver } from './types.ts';

/** The way to the procedure's thread. */
export interface Channel {
  /** With no blocks, it only tells that the capacity has changed. */
  send(...blocks: Block[]): void;
  setLimit(limit: Limit): void;
  fail(error: unknown): void;
}

/** Where a procedure's runs come from, and where its progress goes. */
export interface Supply {
  /** How many runs should be on order. */
  readonly capacity: number;
  /** Must send a block for every run of the span, sooner or later. */
  order(span: Span): void;
  checkpoint?(checkpoint: Checkpoint): void;
  close?(): Promise<void>;
}

/** Carries orders from the procedure's thread to a supply, and their runs back, until the procedure ends. */
export async function relay(
  start: DriverStart,
  openSupply: (channel: Channel) => Supply,
  signal: AbortSignal,
): Promise<DriverEnd> {
  const { port1: port, port2: driverPort } = new MessageChannel();
  const failure = Promise.withResolvers<never>();
  const post = (message: ToDriver): void => port.postMessage(message);

  // The blocks of one task travel together, so that the procedure plans once for all of them.
  let outbox: Block[] | undefined;
  const send = (...blocks: Block[]): void => {
    if (!outbox) {
      queueMicrotask(() => {
        post({ blocks: outbox!, capacity: supply.capacity });
        outbox = undefined;
      });
    }
    (outbox ??= []).push(...blocks);
  };
  const supply = openSupply({ send, setLimit: (limit) => post({ limit }), fail: failure.reject });
  port.on('message', (message: FromDriver) => {
    try {
      if ('orders' in message) message.orders.forEach((span) => supply.order(span));
      else supply.checkpoint?.(message.checkpoint);
    } catch (error) {
      failure.reject(error);
    }
  });

  const stop = (): void => post({ stop: true });
  if (signal.aborted) stop();
  signal.addEventListener('abort', stop);
  const thread = new Threads({ workers: 1 });
  try {
    send();
    const driven = thread.run('procedure', 'drive', { ...start, port: driverPort }, [driverPort]);
    return await Promise.race([driven, failure.promise]);
  } finally {
    signal.removeEventListener('abort', stop);
    port.removeAllListeners('message').close();
    await Promise.all([thread.close(), supply.close?.()]);
  }
}
