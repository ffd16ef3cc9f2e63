import type { Failure } from '../../../core/errors.ts';
import type { Block, Span } from '../../../core/simulation/blocks.ts';
import type { Workload } from './types.ts';

/** The JSON lines that `sigmabench worker` reads: one `load`, then any number of `simulate`, one at a time. */
export type WorkerRequest = { load: Workload & { version: string } } | { simulate: Span[] };

/** Its replies. `worker` marks them off from whatever the launcher prints. Each request ends with `done` or `failure`. */
export type WorkerReply =
  | { worker: 'done' }
  | { worker: 'block'; block: Omit<Block, 'numbers'> & { numbers: number[] } }
  | { worker: 'notice'; message: string }
  | { worker: 'failure'; failure: Failure };
