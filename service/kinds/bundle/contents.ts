import { z } from 'zod';
import { parseCloud } from '../../../core/spec/cloud.ts';
import { parseExperiment } from '../../../core/spec/experiment.ts';
import { parse } from '../../../core/spec/parse.ts';
import { GOALS, METRICS, PROCEDURES, selectionSchema } from '../../../core/spec/selection.ts';
import type { RecordKind, SavedRecord } from '../../store/record.ts';

const figure = z.number().nullable();
const interval = z.tuple([z.number(), z.number()]);
const warnings = z.array(z.object({ code: z.string(), message: z.string() }));

const ranking = z.object({
  procedure: z.enum(PROCEDURES),
  metric: z.enum(METRICS),
  goal: z.enum(GOALS),
  verdict: z.string(),
  confidence: z.number(),
  apcs: z.number(),
  totalRuns: z.int(),
  designs: z.array(
    z.object({
      name: z.string(),
      runs: z.int(),
      failedRuns: z.int(),
      estimate: figure,
      interval: interval.nullable(),
    }),
  ),
  warnings,
  fingerprint: z.string(),
});

const rankingSpec = z.object({
  selection: selectionSchema,
  designs: z.array(z.object({ name: z.string() })).min(1),
});

interface Contents {
  spec(input: unknown): unknown;
  result: z.ZodType;
  details: z.ZodType;
}

/** What every screen and command relies on. Whether the numbers are true is for `verify` to say. */
const CONTENTS: Record<RecordKind, Contents> = {
  experiment: {
    spec: parseExperiment,
    result: ranking,
    details: z.object({
      trace: z.array(z.object({ runs: z.int(), confidence: z.number(), apcs: z.number(), leader: z.int() })),
      consumed: z.array(z.int().nonnegative()),
    }),
  },
  calibration: {
    spec: parseExperiment,
    result: z.object({
      repeats: z.int(),
      trueBest: z.array(z.string()),
      correct: z.number(),
      interval,
      meanRuns: z.number(),
      curve: z.array(z.object({ runs: z.number(), correct: z.number(), confidence: z.number() })),
      verdict: z.string(),
      warnings,
    }),
    details: z.object({ repeats: z.int().positive(), pool: z.int().positive().nullable() }),
  },
  ranking: {
    spec: (input) => parse(rankingSpec, input) && input,
    result: ranking.extend({
      source: z.object({ file: z.string(), shape: z.string(), columns: z.object({}) }),
    }),
    details: z.null(),
  },
  cloud: {
    spec: parseCloud,
    result: z.object({
      count: z.int(),
      dimension: z.int(),
      checks: z.array(z.object({ name: z.string(), passed: z.boolean() })),
      warnings,
      fingerprint: z.string(),
    }),
    details: z.object({
      plan: z.object({ count: z.int(), blocks: z.int(), columns: z.array(z.string()) }),
      stored: z.boolean(),
    }),
  },
};

/** Checks an imported record's contents, which are then stored as they came. Gives its spec. */
export function checkContents({
  kind,
  spec,
  result,
  details,
}: Pick<SavedRecord, 'kind' | 'spec' | 'result' | 'details'>): unknown {
  const contents = CONTENTS[kind];
  parse(contents.result.nullable(), result, ['record', 'result']);
  parse(contents.details.nullable(), details, ['record', 'details']);
  return contents.spec(spec);
}
