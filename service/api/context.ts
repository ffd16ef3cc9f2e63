import { toFailure, type Failure } from '../../core/errors.ts';
import type { ServiceEvent } from '../engine/events.ts';
import { Jobs } from '../engine/jobs.ts';
import { explainDatabaseError } from '../store/database-errors.ts';
import { Store } from '../store/store.ts';

/** What every handler works with. */
export class Context {
  readonly databasePath: string;
  readonly emit: (event: ServiceEvent) => void;
  readonly jobs: Jobs;
  private readonly closer = new AbortController();
  private openStore?: Store;

  constructor(databasePath: string, emit: (event: ServiceEvent) => void) {
    this.databasePath = databasePath;
    this.emit = emit;
    this.jobs = new Jobs(() => this.store, emit);
  }

  /** Opened on first use, so that input which is refused leaves no file behind. */
  get store(): Store {
    return (this.openStore ??= new Store(this.databasePath));
  }

  /** Aborts when the service closes. For work that is no job, such as an export. */
  get signal(): AbortSignal {
    return this.closer.signal;
  }

  explain(error: unknown): Failure {
    return toFailure(explainDatabaseError(error, this.databasePath));
  }

  /** Stops all work, waits for the jobs and for `calls` to end, and closes the database. */
  async close(calls: Iterable<Promise<unknown>>): Promise<void> {
    this.closer.abort();
    await Promise.all([this.jobs.stopAll(), ...calls]);
    // A call that was under way may have started a job.
    await this.jobs.stopAll();
    this.openStore?.close();
  }
}
