import { availableParallelism } from 'node:os';
import type { Transferable } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { fromOutcome, SigmabenchError, toFailure, type Outcome } from '../../core/errors.ts';
import { entryFile } from '../files/installation.ts';
import type { TaskCall, TaskInput, TaskModule, TaskName, TaskOutput } from './tasks.ts';

export const WORKER_DIED = 'worker-died';

const TRIES = 3;

export function defaultWorkers(): number {
  return availableParallelism();
}

export interface ThreadOptions {
  /** At most this many threads; each starts when there is first work for it. */
  workers?: number;
  /** Copied to each thread once, and handed to every task as its second argument. */
  shared?: unknown;
  /** Ends the threads at once. Tasks under way reject with its reason. */
  signal?: AbortSignal;
}

export class Threads {
  readonly size: number;
  private readonly pool: Piscina<TaskCall, Outcome<unknown>>;
  private readonly signal: AbortSignal;
  private readonly closer = new AbortController();
  private closing?: Promise<void>;

  constructor({ workers = defaultWorkers(), shared, signal }: ThreadOptions) {
    signal?.throwIfAborted();
    // More threads than cores gain nothing, and each costs memory.
    this.size = Math.min(workers, Math.max(4, defaultWorkers()));
    this.pool = new Piscina({
      filename: entryFile('worker'),
      minThreads: 0,
      maxThreads: this.size,
      idleTimeout: Infinity,
      recordTiming: false,
      // By default each thread reserves hundreds of megabytes for machine code, which a memory cap counts as used.
      resourceLimits: { codeRangeSizeMb: 32 },
      workerData: shared,
    });
    // A thread that dies while idle has no task to fail; the pool starts another when one is needed.
    this.pool.on('error', () => undefined);
    this.signal = AbortSignal.any([this.closer.signal, ...(signal ? [signal] : [])]);
    signal?.addEventListener('abort', () => void this.close(), { signal: this.closer.signal });
  }

  /** Tasks are pure, so one whose thread dies runs again on a new thread, unless its input was handed over. */
  async run<Module extends TaskModule, Name extends TaskName<Module>>(
    module: Module,
    name: Name,
    input: TaskInput<Module, Name>,
    transferList?: Transferable[],
  ): Promise<TaskOutput<Module, Name>> {
    for (let attempt = 1; ; attempt++) {
      this.signal.throwIfAborted();
      const outcome = await this.pool
        .run({ module, name, input }, { transferList: transferList as never })
        .catch((error: unknown) => {
          this.signal.throwIfAborted();
          if (attempt < TRIES && !transferList) return null;
          throw new SigmabenchError(
            WORKER_DIED,
            `A worker thread died (${toFailure(error).message}). If memory ran out, use fewer workers.`,
          );
        });
      if (outcome) return fromOutcome(outcome) as TaskOutput<Module, Name>;
    }
  }

  /** Runs a task on each input, a few ahead of the reader, and yields the results in the inputs' order. */
  async *map<Module extends TaskModule, Name extends TaskName<Module>>(
    module: Module,
    name: Name,
    inputs: Iterable<TaskInput<Module, Name>>,
  ): AsyncGenerator<TaskOutput<Module, Name>> {
    const pending: Promise<TaskOutput<Module, Name>>[] = [];
    for (const input of inputs) {
      const result = this.run(module, name, input);
      // Its failure is raised when its turn comes, or not at all if the reader has left.
      result.catch(() => undefined);
      if (pending.push(result) > 2 * this.size) yield await pending.shift()!;
    }
    while (pending.length > 0) yield await pending.shift()!;
  }

  close(): Promise<void> {
    this.closer.abort();
    return (this.closing ??= this.pool.destroy());
  }
}

export async function withThreads<T>(
  options: ThreadOptions,
  work: (threads: Threads) => Promise<T>,
): Promise<T> {
  const threads = new Threads(options);
  try {
    return await work(threads);
  } finally {
    await threads.close();
  }
}
