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

/** Rewrites the stored runs. `change` gets each run's design, number and numbers, and gives false to lose it. */
export function spoilRuns(db, change) {
  const database = openSqlite(db);
  const insert = database.prepare(
    'INSERT INTO blocks VALUES (@record, @place, @design, @first, 1, @outputs, @program, @numbers)',
  );
  database.transaction(() => {
    for (const block of database.prepare('DELETE FROM blocks RETURNING *').all()) {
      const all = new Float64Array(new Uint8Array(block.numbers).buffer);
      const width = all.length / block.count;
      for (let index = 0; index < block.count; index++) {
        const numbers = all.slice(index * width, (index + 1) * width);
        const first = block.first + index;
        if (change({ design: block.design, run: first, numbers }) !== false)
          insert.run({ ...block, first, numbers: Buffer.from(numbers.buffer) });
      }
    }
  })();
}
