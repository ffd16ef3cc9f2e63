import Sqlite, { type Database } from 'better-sqlite3';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { SigmabenchError } from '../../core/errors.ts';
import { ROOT } from '../files/installation.ts';
import { notOurDatabase } from './database-errors.ts';

/** "SGMB", in the file's header. */
const APPLICATION_ID = 0x53474d42;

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

export function migrate(database: Database, migrations: string[]): void {
  if (formatOf(database, migrations.length) === migrations.length) return;
  database
    .transaction(() => {
      // Another process may have migrated while this one waited for the lock.
      const format = formatOf(database, migrations.length);
      if (format === migrations.length) return;
      if (format > 0) backUp(database.name, `${database.name}.format-${format}.backup`);
      for (const sql of migrations.slice(format)) database.exec(sql);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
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
