import type { Database, Statement } from 'better-sqlite3';
import { countRuns, RUN_WIDTH } from '../../core/simulation/packed-runs.ts';
import type { Block, FailedTry, Span } from '../engine/pool/types.ts';

const VALUES =
  'count, mean, squared_deviations, ifnull(track_loss, -1), ifnull(tracked_count, -1), ifnull(tracked_squares, -1)';

/** A run's mean square about `@center`, or its mean where `@center` is null. */
const SCORE = 'iif(@center IS NULL, mean, (mean - @center) * (mean - @center) + squared_deviations / count)';

export const RUN_ORDERS = { number: 'run', lowest: 'score, run', highest: 'score DESC, run' };

export interface ScoredRun {
  run: number;
  score: number;
  trackLoss: number | null;
}

export interface ScoreQuery {
  design: number;
  /** Only runs numbered below this. */
  before: number;
  center: number | null;
  order: keyof typeof RUN_ORDERS;
  limit: number;
}

export class Runs {
  private readonly database: Database;
  private readonly insert: Statement;
  private readonly select: Statement<number[], number[]>;

  constructor(database: Database) {
    this.database = database;
    this.insert = database.prepare(
      'INSERT OR REPLACE INTO runs VALUES (?, ?, ?, ?, ?, ?, nullif(?, -1), nullif(?, -1), nullif(?, -1))',
    );
    this.select = database
      .prepare<number[], number[]>(
        `SELECT run, ${VALUES} FROM runs WHERE record = ? AND design = ? AND run >= ? AND run < ? ORDER BY run`,
      )
      .raw();
  }

  add(id: number, { design, first, runs, failedTries = [] }: Block): void {
    for (let index = 0, at = 0; index < countRuns(runs); index++, at += RUN_WIDTH) {
      this.insert.run(
        id,
        design,
        first + index,
        runs[at],
        runs[at + 1],
        runs[at + 2],
        runs[at + 3],
        runs[at + 4],
        runs[at + 5],
      );
    }
    this.addFailedTries(id, failedTries);
  }

  /** The stored runs within a span, as unbroken blocks. Runs that were under way at a crash leave gaps. */
  read(id: number, { design, first, count }: Span): Block[] {
    const rows = this.select.all(id, design, first, first + count);
    const blocks: Block[] = [];
    let start = 0;
    rows.forEach(([run], index) => {
      if (rows[index + 1]?.[0] === run + 1) return;
      const runs = new Float64Array((index + 1 - start) * RUN_WIDTH);
      for (let at = 0; at < runs.length; at++)
        runs[at] = rows[start + Math.floor(at / RUN_WIDTH)][1 + (at % RUN_WIDTH)];
      blocks.push({ design, first: rows[start][0], runs });
      start = index + 1;
    });
    return blocks;
  }

  /** Every stored run, in blocks of at most `size`, by design and then by number. */
  *readAll(id: number, designs: number, size: number): Generator<Block> {
    for (let design = 0; design < designs; design++) {
      const end = this.end(id, design);
      for (let first = 0; first < end; first += size) yield* this.read(id, { design, first, count: size });
    }
  }

  /** One past the design's highest stored run number. */
  end(id: number, design: number): number {
    const sql = 'SELECT ifnull(max(run), -1) + 1 FROM runs WHERE record = ? AND design = ?';
    return this.database.prepare(sql).pluck().get(id, design) as number;
  }

  scores(id: number, { order, ...query }: ScoreQuery): ScoredRun[] {
    const sql = `SELECT run, ${SCORE} AS score, track_loss AS trackLoss FROM runs
      WHERE record = @id AND design = @design AND run < @before AND count > 0 ORDER BY ${RUN_ORDERS[order]} LIMIT @limit`;
    return this.database.prepare<object, ScoredRun>(sql).all({ id, ...query });
  }

  dropFrom(id: number, design: number, first: number): void {
    this.database
      .prepare('DELETE FROM runs WHERE record = ? AND design = ? AND run >= ?')
      .run(id, design, first);
  }

  /** Forgets the failed runs after the design's last good consumed one, so that they are tried again. */
  dropLatestFailures(id: number, design: number, consumed: number): void {
    const sql = `DELETE FROM runs WHERE record = @id AND design = @design AND count = 0 AND run > (
      SELECT ifnull(max(run), -1) FROM runs WHERE record = @id AND design = @design AND count > 0 AND run < @consumed)`;
    this.database.prepare(sql).run({ id, design, consumed });
  }

  addFailedTries(id: number, failedTries: FailedTry[]): void {
    const sql = 'INSERT INTO failed_tries VALUES (@id, @design, @run, @seed, @reason, @errorOutput)';
    for (const failedTry of failedTries) this.database.prepare(sql).run({ id, ...failedTry });
  }

  /** By design and run, and the tries of one run in their order. A negative limit is none. */
  failedTries(id: number, limit = -1): FailedTry[] {
    const sql = `SELECT design, run, seed, reason, error_output AS errorOutput FROM failed_tries
      WHERE record = ? ORDER BY design, run, rowid LIMIT ?`;
    return this.database.prepare<number[], FailedTry>(sql).all(id, limit);
  }

  lastFailedTry(id: number, design: number, run: number): FailedTry | undefined {
    const sql = `SELECT design, run, seed, reason, error_output AS errorOutput FROM failed_tries
      WHERE record = ? AND design = ? AND run = ? ORDER BY rowid DESC`;
    return this.database.prepare<number[], FailedTry>(sql).get(id, design, run);
  }
}
