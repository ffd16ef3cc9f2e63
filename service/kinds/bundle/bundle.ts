import { z } from 'zod';
import { countRuns, RUN_WIDTH } from '../../../core/simulation/packed-runs.ts';
import { nameField } from '../../../core/spec/fields.ts';
import type { Write } from '../../files/atomic-write.ts';
import { RECORD_KINDS, STATUSES, type SavedRecord } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';

export const BUNDLE_FORMAT = 'sigmabench-bundle';
export const BUNDLE_VERSION = 1;

/** A bundle is one JSON value, with each part on a line of its own so that a large one can be read in pieces. */
export const PARTS_OPENING = ',"parts":[';
export const PARTS_CLOSING = ']}';

const PART_SIZE = 2048;

const index = z.int().nonnegative();

export const recordSchema = z.object({
  kind: z.enum(RECORD_KINDS),
  name: nameField,
  notes: z.string(),
  status: z.enum(STATUSES),
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
  best: z.string().nullable(),
  confidence: z.number().nullable(),
  size: index,
  productVersion: z.string(),
  runtimeVersion: z.string(),
  streamsVersion: index,
  folder: z.string().nullable(),
  failure: z.object({ code: z.string(), message: z.string(), path: z.string().optional() }).nullable(),
  spec: z.unknown(),
  result: z.unknown(),
  details: z.unknown(),
});

export const partSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('runs'),
    design: index,
    first: index,
    /** Count, mean and squared deviations; for the tracker also track loss, tracked count and tracked squares. */
    runs: z.array(
      z.union([
        z.tuple([index, z.number(), z.number()]),
        z.tuple([index, z.number(), z.number(), z.number(), index, z.number()]),
      ]),
    ),
  }),
  z.object({
    type: z.literal('failed-try'),
    design: index,
    run: index,
    seed: index,
    reason: z.string(),
    errorOutput: z.string(),
  }),
  z.object({ type: z.literal('attachment'), name: z.string(), part: index, base64: z.base64() }),
]);

export type Part = z.output<typeof partSchema>;

export function designCount({ kind, spec }: Pick<SavedRecord, 'kind' | 'spec'>): number {
  return kind === 'experiment' || kind === 'calibration'
    ? (spec as { designs: unknown[] }).designs.length
    : 0;
}

export async function writeBundle(store: Store, record: SavedRecord, write: Write): Promise<void> {
  const head = { format: BUNDLE_FORMAT, version: BUNDLE_VERSION, record: recordSchema.parse(record) };
  await write(JSON.stringify(head).slice(0, -1) + PARTS_OPENING);
  let separator = '\n';
  for (const part of partsOf(store, record)) {
    await write(separator + JSON.stringify(part));
    separator = ',\n';
  }
  await write(`\n${PARTS_CLOSING}\n`);
}

function* partsOf(store: Store, record: SavedRecord): Generator<object> {
  const { id } = record;
  for (const { design, first, runs } of store.runs.readAll(id, designCount(record), PART_SIZE)) {
    const rows = Array.from({ length: countRuns(runs) }, (_, run) => {
      const start = run * RUN_WIDTH;
      return [...runs.subarray(start, start + (runs[start + 3] < 0 ? 3 : RUN_WIDTH))];
    });
    yield { type: 'runs', design, first, runs: rows };
  }
  for (const failedTry of store.runs.failedTries(id)) yield { type: 'failed-try', ...failedTry };
  for (const { name, part } of store.attachments.list(id)) {
    const base64 = Buffer.from(store.attachments.get(id, name, part)!.buffer).toString('base64');
    yield { type: 'attachment', name, part, base64 };
  }
}
