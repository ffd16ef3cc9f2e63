import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readMigrations } from '../../service/store/migrate.ts';
import { openDatabase } from '../../service/store/open.ts';
import { openSqlite, scratch } from '../support/scratch.ts';

const FORMAT = readMigrations().length;

function filledDatabase() {
  const { db } = scratch();
  openDatabase(db).exec(`INSERT INTO settings VALUES ('theme', '"dark"')`).close();
  return db;
}

function stateOf(db) {
  const database = openSqlite(db);
  return {
    format: database.pragma('user_version', { simple: true }),
    rows: database.prepare('SELECT * FROM settings').all(),
  };
}

const BEFORE = { format: FORMAT, rows: [{ key: 'theme', value: '"dark"' }] };

describe('a migration', () => {
  it('backs the database up first', () => {
    const db = filledDatabase();
    expect(existsSync(`${db}.format-0.backup`)).toBe(false);
    openDatabase(db, [
      ...readMigrations(),
      'ALTER TABLE settings ADD COLUMN added INTEGER DEFAULT 7',
    ]).close();
    expect(stateOf(db)).toEqual({ format: FORMAT + 1, rows: [{ ...BEFORE.rows[0], added: 7 }] });
    expect(stateOf(`${db}.format-${FORMAT}.backup`)).toEqual(BEFORE);
  });

  it('changes nothing if any step fails', () => {
    const db = filledDatabase();
    expect(() => openDatabase(db, [...readMigrations(), 'DELETE FROM settings', 'no such SQL'])).toThrow(
      /syntax/,
    );
    expect(stateOf(db)).toEqual(BEFORE);
  });
});
