import { MessageChannel } from 'node:worker_threads';
import { countRuns } from '../../../core/simulation/packed-runs.ts';
import { problemOf } from '../../../core/spec/experiment.ts';
import type { Job } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import { SimulationPool } from '../../engine/pool/pool.ts';
import type { Block, Span } from '../../engine/pool/types.ts';
import type { Store } from '../../store/store.ts';
import { Threads } from '../../engine/threads.ts';
import { progressOf } from './progress.ts';
import type { Recorder } from './recorder.ts';
import type { DriverEnd, ExperimentRecord, FromDriver, ToDriver } from './types.ts';

export interface Session {
  store: Store;
  job: Job;
  record: ExperimentRecord;
  recorder: Recorder;
  placement: Placement;
}

/** Carries orders from the procedure's thread to the store and the pool, and their runs back, until it ends. */
export async function relay({ store, job, record, recorder, placement }: Session): Promise<DriverEnd> {
  const { id, spec, folder } = record;
  const stored = spec.designs.map((_, design) => store.runs.end(id, design));
  const consumed = record.details?.consumed ?? stored.map(() => 0);
  const { port1: port, port2: driverPort } = new MessageChannel();
  const failure = Promise.withResolvers<never>();

  // The blocks of one task travel together, so that the procedure plans once for all of them.
  let outbox: Block[] | undefined;
  const send = (...blocks: Block[]): void => {
    if (!outbox) {
      queueMicrotask(() => {
        port.postMessage({ blocks: outbox!, capacity: pool.capacity } satisfies ToDriver);
        outbox = undefined;
      });
    }
    (outbox ??= []).push(...blocks);
  };
  const pool = new SimulationPool({ spec, folder }, placement, {
    notice: job.notice,
    fail: failure.reject,
    grew: send,
    block(block) {
      recorder.add(block);
      send(block);
    },
  });

  const fetch = (span: Span): void => {
    const blocks = span.first < stored[span.design] ? store.runs.read(id, span) : [];
    if (blocks.length > 0) send(...blocks);
    pool.order(gapsIn(span, blocks));
  };
  port.on('message', (message: FromDriver) => {
    try {
      if ('orders' in message) message.orders.forEach(fetch);
      else if (recorder.save(message.checkpoint))
        job.progress(progressOf(message.checkpoint.result, spec.selection.maxRuns));
    } catch (error) {
      failure.reject(error);
    }
  });

  const stop = (): void => port.postMessage({ stop: true } satisfies ToDriver);
  if (job.signal.aborted) stop();
  job.signal.addEventListener('abort', stop);
  const thread = new Threads({ workers: 1 });
  try {
    send();
    const start = { problem: problemOf(spec), stored, consumed, port: driverPort };
    return await Promise.race([thread.run('procedure', 'drive', start, [driverPort]), failure.promise]);
  } finally {
    job.signal.removeEventListener('abort', stop);
    port.removeAllListeners('message').close();
    await Promise.all([thread.close(), pool.close()]);
    recorder.write();
  }
}

/** The parts of a span that the blocks, which lie in it in order, leave out. */
function gapsIn({ design, first, count }: Span, blocks: Block[]): Span[] {
  const starts = [first, ...blocks.map((block) => block.first + countRuns(block.runs))];
  const ends = [...blocks.map((block) => block.first), first + count];
  return starts
    .map((start, index) => ({ design, first: start, count: ends[index] - start }))
    .filter((gap) => gap.count > 0);
}
