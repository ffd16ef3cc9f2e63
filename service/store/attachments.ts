import type { Database } from 'better-sqlite3';

export interface AttachmentPart {
  name: string;
  part: number;
}

/** Arrays of numbers kept with a record, in numbered parts: a cloud's blocks, a ranked table's values. */
export class Attachments {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  put(id: number, name: string, part: number, numbers: Float64Array): void {
    this.database
      .prepare('INSERT OR REPLACE INTO attachments VALUES (?, ?, ?, ?)')
      .run(id, name, part, toBytes(numbers));
  }

  get(id: number, name: string, part: number): Float64Array | null {
    const sql = 'SELECT numbers FROM attachments WHERE record = ? AND name = ? AND part = ?';
    const bytes = this.database.prepare<unknown[], Buffer>(sql).pluck().get(id, name, part);
    return bytes ? toNumbers(bytes) : null;
  }

  list(id: number): AttachmentPart[] {
    const sql = 'SELECT name, part FROM attachments WHERE record = ? ORDER BY name, part';
    return this.database.prepare<[number], AttachmentPart>(sql).all(id);
  }
}

export function toBytes(numbers: Float64Array): Buffer {
  return Buffer.from(numbers.buffer, numbers.byteOffset, numbers.byteLength);
}

/** Copies, because a buffer need not start on a multiple of 8. */
export function toNumbers(bytes: Uint8Array): Float64Array {
  return new Float64Array(new Uint8Array(bytes).buffer);
}
