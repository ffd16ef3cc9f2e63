import type { Database } from 'better-sqlite3';
import type { Failure } from '../../core/errors.ts';
import { Analyses } from './analyses.ts';
import { Attachments } from './attachments.ts';
import { Claims } from './claims.ts';
import { FailedTries } from './failed-tries.ts';
import { openDatabase } from './open.ts';
import type { RecordChanges, RecordKind } from './record.ts';
import { Records } from './records.ts';
import { Runs } from './runs.ts';
import { Settings } from './settings.ts';

const INTERRUPTED: Failure = {
  code: 'interrupted',
  message: 'It was stopped before it finished. Start it again.',
};

/** How a record stands once its job was stopped. Only an experiment can go on from there. */
export function stoppedState(kind: RecordKind): RecordChanges {
  return kind === 'experiment' ? { status: 'paused' } : { status: 'failed', failure: INTERRUPTED };
}

export class Store {
  readonly path: string;
  readonly records: Records;
  readonly runs: Runs;
  readonly failedTries: FailedTries;
  readonly analyses: Analyses;
  readonly attachments: Attachments;
  readonly settings: Settings;
  readonly claims: Claims;
  private readonly database: Database;

  constructor(path: string) {
    this.path = path;
    this.database = openDatabase(path);
    this.records = new Records(this.database);
    this.runs = new Runs(this.database);
    this.failedTries = new FailedTries(this.database);
    this.analyses = new Analyses(this.database);
    this.attachments = new Attachments(this.database);
    this.settings = new Settings(this.database);
    this.claims = new Claims(this.database.name);
  }

  /** Takes the write lock first: a reader that turns writer fails at once in place of waiting. Keep it short. */
  transaction<T>(work: () => T): T {
    return this.database.transaction(work).immediate();
  }

  /** Marks as stopped whatever a dead process left running. */
  settleAbandoned(): void {
    if (this.records.running().every(({ id }) => this.claims.holds(id))) return;
    this.transaction(() => {
      for (const { id, kind } of this.records.running()) {
        if (!this.claims.take(id)) continue;
        this.claims.release(id);
        this.records.update(id, stoppedState(kind));
      }
    });
  }

  close(): void {
    this.database.close();
  }
}
