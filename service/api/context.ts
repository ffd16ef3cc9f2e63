import { toFailure, type Failure } from '../../core/errors.ts';
import type { ServiceEvent } from '../engine/events.ts';
import { Jobs } from '../engine/jobs.ts';
import { explainDatabaseError } from '../store/database-errors.ts';
import { OldFormat, upgradeDatabase } from '../store/open.ts';
import { Store } from '../store/store.ts';

/** What every handler works with. */
export class Context {
  readonly databasePath: string;
  readonly emit: (event: ServiceEvent) => void;
  readonly jobs: Jobs;
  private readonly closer = new AbortController();
  private openStore?: Store;
  private upgrade?: Promise<void>;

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

  /** Work that finds the database in an older format has changed nothing yet, so it starts again after the upgrade. */
  async withNewestFormat<T>(work: () => T | Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof OldFormat)) throw error;
    }
    await (this.upgrade ??= upgradeDatabase(this.databasePath, (share) => {
      this.signal.throwIfAborted();
      this.emit({ type: 'upgrading', share, text: 'Upgrading the database' });
    }).finally(() => (this.upgrade = undefined)));
    return work();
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
