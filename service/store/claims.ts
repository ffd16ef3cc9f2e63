import Sqlite, { type Database } from 'better-sqlite3';
import { rmSync } from 'node:fs';

/**
 * Which process drives which record. A claim is a lock on an empty file beside the database, so the operating
 * system lifts it when its holder dies in any way; a stored process id could be reused, and a heartbeat would lag.
 * Call `take` and `release` inside a write transaction of the database, which puts them in one order.
 */
export class Claims {
  private readonly databasePath: string;
  private readonly held = new Map<number, Database>();

  constructor(databasePath: string) {
    this.databasePath = databasePath;
  }

  holds(id: number): boolean {
    return this.held.has(id);
  }

  /** False if any process, this one too, has the claim. */
  take(id: number): boolean {
    const lock = new Sqlite(this.fileFor(id), { timeout: 0 });
    try {
      lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    } catch (error) {
      lock.close();
      if (error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY')) return false;
      throw error;
    }
    this.held.set(id, lock);
    return true;
  }

  release(id: number): void {
    const lock = this.held.get(id);
    if (!lock) return;
    this.held.delete(id);
    lock.close();
    rmSync(this.fileFor(id), { force: true });
  }

  private fileFor(id: number): string {
    return `${this.databasePath}-running-${id}`;
  }
}
