import { BAD_INPUT, SigmabenchError, toFailure, type Failure } from '../../core/errors.ts';
import { explainDatabaseError } from '../store/database-errors.ts';
import type { NewRecord, RecordChanges, RecordKind, Status } from '../store/record.ts';
import { stoppedState, type Store } from '../store/store.ts';
import type { JobEnd, Progress, ServiceEvent } from './events.ts';

/** How long work reports to whoever waits for it. */
export interface Watch {
  /** Aborts when the user pauses or quits. */
  signal: AbortSignal;
  /** Call it as often as is handy; listeners hear it ten times a second at most. */
  progress(progress: Progress): void;
  notice(message: string): void;
}

export interface Job extends Watch {
  id: number;
}

/** Gives the record's final state. If it throws, the record fails; or stops, if the signal has aborted. */
export type Work = (job: Job) => Promise<RecordChanges & { status: Status }>;

const PROGRESS_GAP_MS = 100;

export type Emit = (event: ServiceEvent) => void;

export function watchOf(
  subject: { type: 'progress' | 'verifying'; id: number; kind: RecordKind },
  signal: AbortSignal,
  emit: Emit,
): Watch {
  let lastProgress = -Infinity;
  return {
    signal,
    notice: (message) => emit({ type: 'notice', id: subject.id, message }),
    progress: (progress) => {
      if (performance.now() - lastProgress < PROGRESS_GAP_MS) return;
      lastProgress = performance.now();
      emit({ ...subject, ...progress });
    },
  };
}

/** The work that this process is doing on records, in the background. */
export class Jobs {
  private readonly openStore: () => Store;
  private readonly emit: Emit;
  private readonly stoppers = new Map<number, AbortController>();
  private readonly ends = new Map<number, Promise<JobEnd>>();

  constructor(openStore: () => Store, emit: Emit) {
    this.openStore = openStore;
    this.emit = emit;
  }

  /** Saves a new record and starts its work. If the work finds the input bad, the record is removed again. */
  start(record: NewRecord, work: Work): number {
    const store = this.openStore();
    const id = store.transaction(() => this.claim(store.records.create(record)));
    this.launch(id, record.kind, work, true);
    return id;
  }

  /**
   * Takes up a saved record again. `prepare` runs once it is claimed; if it throws, nothing changes.
   * Where nothing is left to do, it gives the record's end in place of work.
   */
  restart(id: number, kind: RecordKind, prepare: () => Work | JobEnd): void {
    const store = this.openStore();
    store.transaction(() => this.claim(id));
    try {
      const next = store.transaction(() => {
        const prepared = prepare();
        if (typeof prepared === 'function') store.records.update(id, { status: 'running', failure: null });
        return prepared;
      });
      if (typeof next === 'function') return this.launch(id, kind, next, false);
      this.ends.set(id, Promise.resolve(next));
    } catch (error) {
      this.release(id);
      throw error;
    }
    this.release(id);
  }

  running(): number[] {
    return [...this.stoppers.keys()];
  }

  /** How the record's latest job in this process ended, once it has. */
  wait(id: number): Promise<JobEnd> {
    const end = this.ends.get(id);
    if (!end)
      throw new SigmabenchError(
        'not-running',
        `Number ${id} was not started here. Stop it where it was started.`,
      );
    return end;
  }

  stop(id: number): Promise<JobEnd> {
    this.stoppers.get(id)?.abort();
    return this.wait(id);
  }

  async stopAll(): Promise<void> {
    await Promise.all(this.running().map((id) => this.stop(id)));
  }

  private claim(id: number): number {
    if (this.openStore().claims.take(id)) return id;
    throw new SigmabenchError(
      'already-running',
      `Number ${id} is already running in a window or another command. Pause it there first, or wait for it.`,
    );
  }

  private release(id: number): void {
    const store = this.openStore();
    try {
      store.transaction(() => store.claims.release(id));
    } catch {
      // The database cannot be written, so no other process can be claiming.
      store.claims.release(id);
    }
  }

  private launch(id: number, kind: RecordKind, work: Work, isNew: boolean): void {
    const { emit } = this;
    const stopper = new AbortController();
    const job: Job = { id, ...watchOf({ type: 'progress', id, kind }, stopper.signal, emit) };
    this.stoppers.set(id, stopper);
    this.ends.set(id, this.finish(job, kind, work, isNew));
    emit({ type: 'history' });
  }

  private async finish(job: Job, kind: RecordKind, work: Work, isNew: boolean): Promise<JobEnd> {
    const { emit } = this;
    const store = this.openStore();
    const explain = (error: unknown): Failure => toFailure(explainDatabaseError(error, store.path));
    let changes = await Promise.resolve(job)
      .then(work)
      .catch((error: unknown): RecordChanges =>
        job.signal.aborted ? stoppedState(kind) : { status: 'failed', failure: explain(error) },
      );
    try {
      if (isNew && changes.failure?.code === BAD_INPUT) store.records.purge(job.id);
      else store.records.update(job.id, changes);
    } catch (error) {
      // The record stays `running` without a claim, which the next reader settles as stopped.
      changes = { status: 'failed', failure: explain(error) };
    }
    this.release(job.id);
    this.stoppers.delete(job.id);
    const end = { status: changes.status!, failure: changes.failure ?? null };
    emit({ type: 'ended', id: job.id, kind, ...end });
    emit({ type: 'history' });
    return end;
  }
}
