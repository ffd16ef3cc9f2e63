import type { Database } from 'better-sqlite3';
import type { FailedTry } from '../../core/simulation/blocks.ts';

const COLUMNS = 'design, run, seed, reason, error_output AS errorOutput';

/** Every failed try of an outside program, also where a later try succeeded. */
export class FailedTries {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  add(id: number, failedTry: FailedTry): void {
    const sql = 'INSERT INTO failed_tries VALUES (@id, @design, @run, @seed, @reason, @errorOutput)';
    this.database.prepare(sql).run({ id, ...failedTry });
  }

  /** Of these designs or of all, by design and run, and the tries of one run in their order. */
  list(id: number, { designs, limit = -1 }: { designs?: number[]; limit?: number } = {}): FailedTry[] {
    const sql = `SELECT ${COLUMNS} FROM failed_tries
      WHERE record = @id AND (@designs IS NULL OR design IN (SELECT value FROM json_each(@designs)))
      ORDER BY design, run, rowid LIMIT @limit`;
    return this.database
      .prepare<object, FailedTry>(sql)
      .all({ id, limit, designs: designs ? JSON.stringify(designs) : null });
  }

  last(id: number, design: number, run: number): FailedTry | undefined {
    const sql = `SELECT ${COLUMNS} FROM failed_tries WHERE record = ? AND design = ? AND run = ? ORDER BY rowid DESC`;
    return this.database.prepare<number[], FailedTry>(sql).get(id, design, run);
  }
}
