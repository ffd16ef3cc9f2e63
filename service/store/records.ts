import type { Database } from 'better-sqlite3';
import { inputError } from '../../core/errors.ts';
import { STREAMS_VERSION } from '../../core/random/key.ts';
import { VERSION } from '../files/installation.ts';
import type { NewRecord, RecordChanges, RecordSummary, SavedRecord } from './record.ts';

const SUMMARY_FIELDS = [
  'id',
  'kind',
  'name',
  'status',
  'createdAt',
  'updatedAt',
  'best',
  'confidence',
  'size',
  'notes',
];
const JSON_FIELDS = ['failure', 'result', 'details', 'spec'];
const FIELDS = [
  ...SUMMARY_FIELDS,
  'productVersion',
  'runtimeVersion',
  'streamsVersion',
  'folder',
  'trusted',
  ...JSON_FIELDS,
];

const UNDO_DAYS = 7;

type Row = Record<string, unknown>;

const column = (field: string): string => field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
const selecting = (fields: string[]): string =>
  fields.map((field) => `${column(field)} AS ${field}`).join(', ');

/** Only known fields pass, so no other text reaches the SQL. */
function toRow(record: RecordChanges): Row {
  const row: Row = {};
  for (const [field, value] of Object.entries(record)) {
    if (value === undefined || field === 'id' || !FIELDS.includes(field)) continue;
    if (JSON_FIELDS.includes(field) && value !== null) row[column(field)] = JSON.stringify(value);
    else row[column(field)] = typeof value === 'boolean' ? Number(value) : value;
  }
  return row;
}

export class Records {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  create(record: NewRecord): number {
    const now = new Date().toISOString();
    const row = toRow({
      status: 'running',
      createdAt: now,
      updatedAt: now,
      productVersion: VERSION,
      runtimeVersion: `Node ${process.versions.node}, V8 ${process.versions.v8}, ${process.platform} ${process.arch}`,
      streamsVersion: STREAMS_VERSION,
      trusted: true,
      ...record,
    });
    const columns = Object.keys(row);
    const sql = `INSERT INTO records (${columns.join()}) VALUES (${columns.map((name) => `@${name}`).join()})`;
    return Number(this.database.prepare(sql).run(row).lastInsertRowid);
  }

  update(id: number, changes: RecordChanges): void {
    const row = toRow({ updatedAt: new Date().toISOString(), ...changes });
    const settings = Object.keys(row).map((name) => `${name} = @${name}`);
    this.database.prepare(`UPDATE records SET ${settings.join()} WHERE id = @id`).run({ ...row, id });
  }

  /** With `kind`, a record of another kind is refused. */
  get<Saved extends SavedRecord = SavedRecord>(id: number, kind?: Saved['kind']): Saved {
    const sql = `SELECT ${selecting(FIELDS)} FROM records WHERE id = ? AND deleted_at IS NULL`;
    const row = this.database.prepare<[number], Row>(sql).get(id);
    if (!row) throw inputError(`Nothing is saved under the id ${id}. The history lists the ids.`);
    if (kind && row.kind !== kind) {
      throw inputError(
        `The id ${id} names a saved ${String(row.kind)}; choose a saved ${kind} from the history.`,
      );
    }
    for (const field of JSON_FIELDS) row[field] = JSON.parse((row[field] as string | null) ?? 'null');
    return { ...row, trusted: row.trusted === 1 } as Saved;
  }

  /** Newest first. */
  list(): RecordSummary[] {
    // Searching the text spares parsing a large result. Within a string these quotes would be escaped.
    const fails = `CASE WHEN kind = 'cloud' THEN instr(result, '"passed":false') END AS fails`;
    const sql = `SELECT ${selecting(SUMMARY_FIELDS)}, ${fails} FROM records WHERE deleted_at IS NULL ORDER BY id DESC`;
    const lines = this.database.prepare<[], RecordSummary & { fails: number | null }>(sql).all();
    return lines.map(({ fails, ...line }) => (fails ? { ...line, checksFailed: true } : line));
  }

  running(): Pick<RecordSummary, 'id' | 'kind'>[] {
    return this.database
      .prepare<[], RecordSummary>(`SELECT id, kind FROM records WHERE status = 'running'`)
      .all();
  }

  setDeleted(id: number, deleted: boolean): void {
    const { changes } = this.database
      .prepare('UPDATE records SET deleted_at = ? WHERE id = ?')
      .run(deleted ? new Date().toISOString() : null, id);
    if (changes === 0)
      throw inputError(
        `Nothing is saved under the id ${id}. A deletion can be undone for ${UNDO_DAYS} days.`,
      );
  }

  /** Removes a record and all that hangs on it, for good. */
  purge(id: number): void {
    this.database
      .transaction(() => {
        for (const table of ['blocks', 'logs', 'analyses', 'failed_tries', 'attachments']) {
          this.database.prepare(`DELETE FROM ${table} WHERE record = ?`).run(id);
        }
        this.database.prepare('DELETE FROM records WHERE id = ?').run(id);
      })
      .immediate();
  }

  purgeLongDeleted(): void {
    const before = new Date(Date.now() - UNDO_DAYS * 86_400_000).toISOString();
    const sql = 'SELECT id FROM records WHERE deleted_at < ?';
    for (const id of this.database.prepare<[string], number>(sql).pluck().all(before)) this.purge(id);
  }
}
