import type { Database } from 'better-sqlite3';

/** The workbench's drafts and preferences. A browser's own storage would lose them whenever the port changes. */
export class Settings {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** Null if it was never set. */
  get(key: string): unknown {
    const text = this.database
      .prepare<[string], string>('SELECT value FROM settings WHERE key = ?')
      .pluck()
      .get(key);
    return JSON.parse(text ?? 'null');
  }

  set(key: string, value: unknown): void {
    this.database
      .prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)')
      .run(key, JSON.stringify(value ?? null));
  }
}
