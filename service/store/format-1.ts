import type { Database } from 'better-sqlite3';
import type { PackedRuns } from '../../core/simulation/blocks.ts';
import type { SavedRecord } from './record.ts';
import { Runs } from './runs.ts';

// Brings what format 1 stored, in a database or a bundle, to format 2. The names here are those of that format.

const RUNS_AT_ONCE = 16_384;

/** A run as count, mean and squared deviations; for the tracker also track loss, tracked count and tracked squares. */
type OldRun = readonly (number | null)[];

type OldRecord = Pick<SavedRecord, 'kind' | 'failure' | 'spec' | 'result' | 'details'>;

/** Runs of one design, which all come from one simulator. */
export function upgradeRuns(runs: readonly OldRun[]): PackedRuns {
  if (typeof runs[0]?.[3] !== 'number')
    return {
      outputs: ['value'],
      numbers: Float64Array.from(runs.flatMap((run) => run.slice(0, 3) as number[])),
    };
  const numbers = new Float64Array(9 * runs.length);
  (runs as number[][]).forEach(([count, mean, squares, loss, trackedCount, trackedSquares], index) =>
    numbers.set([count, mean, squares, trackedCount, 0, trackedSquares, 1, loss, 0], 9 * index),
  );
  return { outputs: ['error', 'errorWhileTracked', 'trackLoss'], numbers };
}

/** Every procedure was at version 1, and "robust" has since come to mean a later one. */
export function upgradeRecord<Old extends OldRecord>(record: Old): Old {
  const { kind, failure, result, details } = record;
  const spec = record.spec as { selection?: { procedure?: string }; simulator?: { kind?: string } } | null;
  if (kind === 'cloud' || !spec?.selection) return record;
  const { procedure = 'robust' } = spec.selection;
  const output = kind === 'experiment' && { output: spec.simulator?.kind === 'tracker' ? 'error' : 'value' };
  const added = { unreviewed: true, ...(failure?.code === 'failing-design' && { pausedAtFailures: true }) };
  return {
    ...record,
    spec: {
      ...spec,
      selection: { ...spec.selection, procedure: procedure === 'robust' ? 'robust-1' : procedure },
    },
    result: result instanceof Object ? { ...result, ...output, procedureVersion: 1 } : result,
    details: kind === 'experiment' && details instanceof Object ? { ...details, ...added } : details,
  };
}

/** Yields the share that is done. */
export function* moveStored(database: Database): Generator<number> {
  upgradeRecords(database);
  const log = new Runs(database);
  const total = database.prepare('SELECT count(*) FROM runs').pluck().get() as number;
  const select = database
    .prepare<number[], number[]>(
      `SELECT count, mean, squared_deviations, track_loss, tracked_count, tracked_squares, record, design, run
       FROM runs WHERE (record, design, run) > (?, ?, ?) ORDER BY record, design, run LIMIT ${RUNS_AT_ONCE}`,
    )
    .raw();
  for (
    let done = 0, rows = select.all(0, 0, 0);
    rows.length > 0;
    rows = select.all(...rows.at(-1)!.slice(6))
  ) {
    let start = 0;
    rows.forEach((row, index) => {
      const next = rows[index + 1];
      if (next && next[6] === row[6] && next[7] === row[7] && next[8] === row[8] + 1) return;
      const [record, design, first] = rows[start].slice(6);
      const runs = rows.slice(start, index + 1);
      log.add(record, { design, first, count: runs.length, ...upgradeRuns(runs) });
      start = index + 1;
    });
    yield (done += rows.length) / total;
  }
}

function upgradeRecords(database: Database): void {
  const ids = database.prepare<[], number>(`SELECT id FROM records WHERE kind != 'cloud'`).pluck().all();
  const select = database.prepare<[number], Record<string, string>>('SELECT * FROM records WHERE id = ?');
  const update = database.prepare('UPDATE records SET spec = ?, result = ?, details = ? WHERE id = ?');
  for (const id of ids) {
    const row = select.get(id)!;
    const parsed = ['failure', 'spec', 'result', 'details'].map((field) => [
      field,
      JSON.parse(row[field] ?? 'null'),
    ]);
    const { spec, result, details } = upgradeRecord({
      kind: row.kind,
      ...Object.fromEntries(parsed),
    } as OldRecord);
    update.run(
      ...[spec, result, details].map((value) => (value === null ? null : JSON.stringify(value))),
      id,
    );
  }
}
