import Sqlite, { type Database } from 'better-sqlite3';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { SigmabenchError } from '../../core/errors.ts';
import { ROOT } from '../files/installation.ts';
import { Claims } from './claims.ts';
import { notOurDatabase } from './database-errors.ts';
import { moveStored } from './format-1.ts';

/** "SGMB", in the file's header. */
const APPLICATION_ID = 0x53474d42;

/** By the format that it leads to: what SQL cannot do. It runs at this line of the migration, and yields its progress. */
const MOVES: Record<number, (database: Database) => Iterable<number>> = { 2: moveStored };
const MOVE_MARK = /^-- What is stored moves here.*$/m;

/** The SQL that leads to format 1, 2 and so on. */
export function readMigrations(): string[] {
  const folder = join(ROOT, 'migrations');
  const files = readdirSync(folder).filter((file) => /^\d+-.*\.sql$/.test(file));
  return files.sort().map((file) => readFileSync(join(folder, file), 'utf8'));
}

/** The file's format, 0 for an empty one. It only reads, so a file that is refused stays untouched. */
export function formatOf(database: Database, newest: number): number {
  const { owner, format, tables } = database
    .prepare(
      `SELECT application_id AS owner, user_version AS format, (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_application_id, pragma_user_version`,
    )
    .get() as { owner: number; format: number; tables: number };
  if (owner !== APPLICATION_ID && (owner !== 0 || format !== 0 || tables > 0))
    throw notOurDatabase(database.name);
  if (format > newest) {
    throw new SigmabenchError(
      'newer-database',
      `The database ${database.name} was written by a newer version of sigmabench (format ${format}; this one reads up to ${newest}). It was left as it is. Upgrade sigmabench, or choose another file with --db.`,
    );
  }
  return format;
}

/** Gives an empty file the newest format. */
export function createTables(database: Database, migrations: string[]): void {
  database
    .transaction(() => {
      // Another process may have done so while this one waited for the lock.
      if (formatOf(database, migrations.length) > 0) return;
      for (const sql of migrations) database.exec(sql);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}

/**
 * One transaction, so that a kill at any moment leaves the old format whole.
 * Closing the database undoes what a failure leaves.
 */
export async function migrate(
  database: Database,
  migrations: string[],
  onProgress: (share: number) => void,
): Promise<void> {
  const report = async (share: number): Promise<void> => {
    onProgress(share);
    await yieldToEvents();
  };
  await report(0);
  database.exec('BEGIN IMMEDIATE');
  const old = formatOf(database, migrations.length);
  if (old < migrations.length) {
    refuseWhileRunning(database);
    backUp(database.name, `${database.name}.format-${old}.backup`);
  }
  for (let format = old + 1; format <= migrations.length; format++) {
    const [before, after = ''] = migrations[format - 1].split(MOVE_MARK);
    database.exec(before);
    for (const share of MOVES[format]?.(database) ?? []) await report(share);
    database.exec(after);
  }
  database.exec(`PRAGMA user_version = ${migrations.length}; COMMIT`);
}

/** An older version that is still at work could not store its next run. */
function refuseWhileRunning(database: Database): void {
  const claims = new Claims(database.name);
  const sql = `SELECT id FROM records WHERE status = 'running'`;
  for (const id of database.prepare<[], number>(sql).pluck().all()) {
    if (!claims.take(id)) {
      throw new SigmabenchError(
        'already-running',
        `The database ${database.name} needs an upgrade, but an older sigmabench is running number ${id} in it. Pause that there and close it, then try again.`,
      );
    }
    claims.release(id);
  }
}

/** Through a second connection, because VACUUM cannot run inside the transaction that keeps writers out. */
function backUp(path: string, backupPath: string): void {
  rmSync(backupPath, { force: true });
  const reader = new Sqlite(path, { readonly: true });
  try {
    reader.prepare('VACUUM INTO ?').run(backupPath);
  } finally {
    reader.close();
  }
}
