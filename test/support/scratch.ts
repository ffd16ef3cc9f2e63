import Sqlite from 'better-sqlite3';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createService } from '../../service/api/service.ts';

/** A folder for one test, with a space and an accent in its path. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'sigmabench é '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  return {
    folder,
    path,
    db: path('test.db'),
    /** Writes text or bytes as they are, and anything else as JSON. Gives the path. */
    write(name, content) {
      const raw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(path(name), raw ? content : JSON.stringify(content));
      return path(name);
    },
  };
}

/** The real service on a database, closed when the test ends. */
export function openService(db = scratch().db) {
  const service = createService(db);
  onTestFinished(() => service.close());
  return service;
}

/** A second connection, to look at or spoil what is stored. */
export function openSqlite(db) {
  const database = new Sqlite(db);
  onTestFinished(() => void database.close());
  return database;
}
