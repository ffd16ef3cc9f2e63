import Sqlite, { type Database } from 'better-sqlite3';
import { mkdirSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { explainDatabaseError, fullDisk, notOurDatabase, unwritableDatabase } from './database-errors.ts';
import { formatOf, migrate, readMigrations } from './migrate.ts';

const PATIENCE_MS = 60_000;

export function openDatabase(path: string, migrations: string[] = readMigrations()): Database {
  let database: Database | undefined;
  try {
    database = new Sqlite(prepareLocation(path), { timeout: PATIENCE_MS });
    formatOf(database, migrations.length);
    enterWalMode(database);
    // In WAL mode this loses nothing when the process dies, and stays consistent when the power fails.
    database.pragma('synchronous = NORMAL');
    migrate(database, migrations);
    return database;
  } catch (error) {
    database?.close();
    throw explainDatabaseError(error, path);
  }
}

/** The file's real path, so that processes which reach it through links agree on where its claims are. */
function prepareLocation(path: string): string {
  let existing;
  try {
    mkdirSync(dirname(path), { recursive: true });
    existing = statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ENOSPC' ? fullDisk(path) : unwritableDatabase(path);
  }
  // SQLite takes a file of one byte for an empty database, and would overwrite it.
  if (existing && (!existing.isFile() || existing.size === 1)) throw notOurDatabase(path);
  return existing ? realpathSync(path) : path;
}

/** SQLite does not wait for this lock as it does for others, so two first starts at once would collide. */
function enterWalMode(database: Database): void {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      const busy = error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
      if (!busy || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}
