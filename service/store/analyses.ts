import type { Database } from 'better-sqlite3';
import type { SavedRecord, Status } from './record.ts';

/** The fields of a record that belong to one analysis. */
export type AnalysisState = Pick<
  SavedRecord,
  'status' | 'updatedAt' | 'best' | 'confidence' | 'size' | 'failure' | 'spec' | 'result' | 'details'
>;

export interface AnalysisSummary<Question = unknown> {
  analysis: number;
  status: Status;
  best: string | null;
  totalRuns: number;
  selection: Question;
  /** How many took part. */
  designs: number;
  bestSet?: string[];
}

export function summaryOf<Question>(
  analysis: number,
  { status, best, size, spec, result }: AnalysisState,
): AnalysisSummary<Question> {
  const { selection, designs } = spec as { selection: Question; designs: unknown[] };
  const { bestSet } = (result ?? {}) as { bestSet?: string[] };
  return {
    analysis,
    status,
    best,
    totalRuns: size,
    selection,
    designs: designs.length,
    ...(bestSet && { bestSet }),
  };
}

/** The analyses before a record's latest, numbered from 1. They are only ever added. */
export class Analyses {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** Call it inside a transaction. */
  add(
    id: number,
    { status, updatedAt, best, confidence, size, failure, spec, result, details }: AnalysisState,
  ): void {
    const state = { status, updatedAt, best, confidence, size, failure, spec, result, details };
    const number = this.count(id) + 1;
    this.database
      .prepare('INSERT INTO analyses VALUES (?, ?, ?, ?)')
      .run(id, number, JSON.stringify(summaryOf(number, state)), JSON.stringify(state));
  }

  count(id: number): number {
    return this.database.prepare('SELECT count(*) FROM analyses WHERE record = ?').pluck().get(id) as number;
  }

  get(id: number, number: number): AnalysisState {
    const sql = 'SELECT state FROM analyses WHERE record = ? AND number = ?';
    return JSON.parse(this.database.prepare<number[], string>(sql).pluck().get(id, number)!);
  }

  summaries<Question>(id: number): AnalysisSummary<Question>[] {
    const sql = 'SELECT summary FROM analyses WHERE record = ? ORDER BY number';
    const texts = this.database.prepare<[number], string>(sql).pluck().all(id);
    return texts.map((text) => JSON.parse(text));
  }
}
