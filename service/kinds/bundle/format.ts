import { z } from 'zod';
import { nameField } from '../../../core/spec/fields.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { RECORD_KINDS, STATUSES } from '../../store/record.ts';
import { count, runCount, share } from '../result-schemas.ts';

export const BUNDLE_FORMAT = 'sigmabench-bundle';
export const BUNDLE_VERSION = 2;

/** A bundle is one JSON value, with each part on a line of its own so that a large one can be read in pieces. */
export const PARTS_OPENING = ',"parts":[';
export const PARTS_CLOSING = ']}';

/** What belongs to one analysis. Its kind checks the last three. */
const stateSchema = z.object({
  status: z.enum(STATUSES),
  updatedAt: z.iso.datetime(),
  best: z.string().nullable(),
  confidence: share.nullable(),
  size: count,
  failure: z.looseObject({ code: z.string(), message: z.string(), path: z.string().optional() }).nullable(),
  spec: z.unknown(),
  result: z.unknown(),
  details: z.unknown(),
});

/** With the latest analysis. */
export const recordSchema = z.object({
  kind: z.enum(RECORD_KINDS),
  name: nameField,
  notes: z.string(),
  createdAt: z.iso.datetime(),
  productVersion: z.string(),
  runtimeVersion: z.string(),
  streamsVersion: count,
  folder: z.string().nullable(),
  ...stateSchema.shape,
});

const design = count.max(LIMITS.runs);

const hashes = z.string().refine((text) => {
  try {
    return z.record(z.string(), z.string()).safeParse(JSON.parse(text)).success;
  } catch {
    return false;
  }
}, 'must be a JSON map of files to their hashes');

export const partSchema = z.discriminatedUnion('type', [
  /** An earlier one. They come oldest first. */
  stateSchema.extend({ type: z.literal('analysis') }),
  z.object({
    type: z.literal('runs'),
    design,
    first: runCount,
    /** Absent in format 1, whose rows `upgradeRuns` reads. */
    outputs: z.array(z.string()).optional(),
    program: hashes.optional(),
    /** A row a run: the count, mean and squared deviations of each output. */
    runs: z.array(z.array(z.number())).min(1),
  }),
  z.object({
    type: z.literal('failed-try'),
    design,
    run: runCount,
    seed: count,
    reason: z.string(),
    errorOutput: z.string(),
  }),
  z.object({ type: z.literal('attachment'), name: z.string(), part: count, base64: z.base64() }),
]);

export type Part = z.output<typeof partSchema>;
