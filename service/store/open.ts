import Sqlite, { type Database } from 'better-sqlite3';
import { mkdirSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { explainDatabaseError, fullDisk, notOurDatabase, unwritableDatabase } from './database-errors.ts';
import { journalFor, type Journal } from './journal.ts';
import { createTables, formatOf, migrate, readMigrations } from './migrate.ts';

const PATIENCE_MS = 60_000;

/** The file is of an earlier format. `upgradeDatabase` mends that. */
export class OldFormat extends Error {}

export function openDatabase(path: string, migrations: string[] = readMigrations()): Database {
  let database: Database | undefined;
  try {
    database = connect(path, migrations.length);
    if (formatOf(database, migrations.length) === 0) createTables(database, migrations);
    if (formatOf(database, migrations.length) < migrations.length) throw new OldFormat();
    return database;
  } catch (error) {
    database?.close();
    throw explainDatabaseError(error, path);
  }
}

export async function upgradeDatabase(
  path: string,
  onProgress: (share: number) => void,
  migrations: string[] = readMigrations(),
): Promise<void> {
  const database = connect(path, migrations.length);
  try {
    await migrate(database, migrations, onProgress);
  } finally {
    database.close();
  }
}

function connect(path: string, newest: number): Database {
  const database = new Sqlite(prepareLocation(path), { timeout: PATIENCE_MS });
  try {
    formatOf(database, newest);
    const journal = journalFor(dirname(database.name));
    enterMode(database, journal);
    // In WAL mode NORMAL loses nothing when the process dies, and stays consistent when the power fails.
    database.pragma(`synchronous = ${journal === 'WAL' ? 'NORMAL' : 'FULL'}`);
    return database;
  } catch (error) {
    database.close();
    throw error;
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
function enterMode(database: Database, journal: Journal): void {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      database.pragma(`journal_mode = ${journal}`);
      return;
    } catch (error) {
      const busy = error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
      if (!busy || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}
