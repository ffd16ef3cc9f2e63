import type { Database, Statement } from 'better-sqlite3';
import { gapsIn, sliceBlock, type Block, type Span } from '../../core/simulation/blocks.ts';
import { toBytes, toNumbers } from './attachments.ts';

/** No stored block reaches across a multiple of this, so a search for a run knows where to start. */
const PAGE = 1024;
const BLOCKS_AT_ONCE = 256;

const COLUMNS = 'design, first, count, outputs, program, numbers';
const WITHIN = 'record = ? AND design = ? AND first >= ? AND first < ? AND first + count > ?';

interface Row extends Span {
  outputs: string;
  program: string | null;
  numbers: Buffer;
}

export interface LogSize {
  blocks: number;
  runs: number;
}

function toBlock({ outputs, program, numbers, ...span }: Row): Block {
  return { ...span, outputs: JSON.parse(outputs), numbers: toNumbers(numbers), ...(program && { program }) };
}

function boundsOf(id: number, { design, first, count }: Span): number[] {
  return [id, design, first - (first % PAGE), first + count, first];
}

/** Each record's log of runs, which only grows. */
export class Runs {
  private readonly database: Database;
  private readonly insert: Statement;
  private readonly grow: Statement<number[], number>;
  private readonly selectSpans: Statement<number[], Span>;
  private readonly selectBlocks: Statement<number[], Row>;

  constructor(database: Database) {
    this.database = database;
    this.insert = database.prepare('INSERT INTO blocks VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
    this.grow = database
      .prepare<number[], number>(
        `INSERT INTO logs VALUES (?, 1, ?)
         ON CONFLICT DO UPDATE SET blocks = blocks + 1, runs = runs + excluded.runs RETURNING blocks - 1`,
      )
      .pluck();
    this.selectSpans = database.prepare(`SELECT design, first, count FROM blocks WHERE ${WITHIN}`);
    this.selectBlocks = database.prepare(
      `SELECT ${COLUMNS} FROM blocks WHERE ${WITHIN} AND place < ? ORDER BY place`,
    );
  }

  /** Call it inside a transaction. */
  add(id: number, block: Block): void {
    const outputs = JSON.stringify(block.outputs);
    const end = block.first + block.count;
    for (let first = block.first; first < end; first += PAGE - (first % PAGE)) {
      const part = sliceBlock(block, first, Math.min(end, first + PAGE - (first % PAGE)));
      const { design, count, program = null, numbers } = part;
      const place = this.grow.get(id, this.countNew(id, part));
      this.insert.run(id, place, design, first, count, outputs, program, toBytes(numbers));
    }
  }

  /** Every block that holds a run of the span, oldest first, among the first `asOf` blocks. */
  touching(id: number, span: Span, asOf = Number.MAX_SAFE_INTEGER): Block[] {
    return this.selectBlocks.all(...boundsOf(id, span), asOf).map(toBlock);
  }

  /**
   * The stored runs of a span, in order. Runs that were under way at a crash leave gaps.
   * Of a run that was made more than once, the latest try that gave anything counts.
   */
  read(id: number, span: Span, asOf?: number): Block[] {
    const found = this.touching(id, span, asOf).sort(
      (a, b) => Math.sign(a.outputs.length) - Math.sign(b.outputs.length),
    );
    const sources = new Int32Array(found.length > 0 ? span.count : 0).fill(-1);
    found.forEach(({ first, count }, index) =>
      sources.fill(index, Math.max(0, first - span.first), first + count - span.first),
    );
    const blocks: Block[] = [];
    for (let start = 0, end = 1; start < sources.length; end++) {
      if (sources[end] === sources[start]) continue;
      if (sources[start] >= 0)
        blocks.push(sliceBlock(found[sources[start]], span.first + start, span.first + end));
      start = end;
    }
    return blocks;
  }

  /** The whole log as it was written. */
  *all(id: number): Generator<Block> {
    const rows = this.database
      .prepare<[number], number>('SELECT rowid FROM blocks WHERE record = ? ORDER BY rowid')
      .pluck()
      .all(id);
    const select = this.database.prepare<[string], Row>(
      `SELECT ${COLUMNS} FROM blocks WHERE rowid IN (SELECT value FROM json_each(?)) ORDER BY rowid`,
    );
    for (let at = 0; at < rows.length; at += BLOCKS_AT_ONCE)
      yield* select.all(JSON.stringify(rows.slice(at, at + BLOCKS_AT_ONCE))).map(toBlock);
  }

  /** One past the design's highest stored run number. */
  end(id: number, design: number): number {
    const sql = 'SELECT ifnull(max(first + count), 0) FROM blocks WHERE record = ? AND design = ?';
    return this.database.prepare(sql).pluck().get(id, design) as number;
  }

  /** The highest design and run numbers, or −1. */
  extent(id: number): { design: number; run: number } {
    const sql =
      'SELECT ifnull(max(design), -1) AS design, ifnull(max(first + count), 0) - 1 AS run FROM blocks WHERE record = ?';
    return this.database.prepare(sql).get(id) as { design: number; run: number };
  }

  size(id: number): LogSize {
    const sql = 'SELECT blocks, runs FROM logs WHERE record = ?';
    return this.database.prepare<[number], LogSize>(sql).get(id) ?? { blocks: 0, runs: 0 };
  }

  /** Of every output that any run has. */
  outputNames(id: number): string[] {
    const sql = 'SELECT DISTINCT outputs FROM blocks WHERE record = ?';
    const lists = this.database.prepare<[number], string>(sql).pluck().all(id);
    return [...new Set(lists.flatMap((list) => JSON.parse(list) as string[]))];
  }

  private countNew(id: number, span: Span): number {
    const gaps = this.selectSpans
      .all(...boundsOf(id, span))
      .reduce((left, old) => left.flatMap((gap) => without(gap, old)), [span]);
    return gaps.reduce((sum, { count }) => sum + count, 0);
  }
}

function without(span: Span, other: Span): Span[] {
  const overlaps = other.first < span.first + span.count && span.first < other.first + other.count;
  return overlaps ? gapsIn(span, [other]) : [span];
}
