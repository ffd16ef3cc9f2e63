import { z } from 'zod';
import { nameField } from '../../../core/spec/fields.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { parse } from '../../../core/spec/parse.ts';
import { LEAST_RUNS, selectionSchema } from '../../../core/spec/selection.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import type { Kind } from '../kind.ts';
import { ranking, runCount } from '../result-schemas.ts';
import { checkRanking } from './consistency.ts';
import { writeRankingCsv } from './csv.ts';
import { SHAPES } from './options.ts';
import type { RankingRecord } from './record.ts';
import { verifyRanking } from './verify.ts';

const named = { name: nameField, parameters: z.record(z.string(), z.json()).optional() };
const summary = { ...named, runs: z.int().min(LEAST_RUNS) };
const size = z.number().nonnegative();
const design = z.union([
  z.strictObject(named),
  z.strictObject({ ...summary, rms: size }),
  z.strictObject({ ...summary, mean: z.number(), variance: size }),
]);

const rankingSpec = z.object({
  selection: selectionSchema,
  next: runCount.optional(),
  paired: z.boolean().optional(),
  unit: z.string().optional(),
  designs: z.array(design).min(1).max(LIMITS.designs),
});

const source = z.object({
  file: z.string(),
  sheet: z.string().optional(),
  tool: z.string().optional(),
  shape: z.enum(SHAPES),
  columns: z.record(z.string(), z.union([z.string(), z.array(z.string())])),
  where: z.array(z.string()).optional(),
  last: z.boolean().optional(),
  paired: z.boolean().optional(),
});

export const rankingKind: Kind<RankingRecord> = {
  contents: {
    spec: (input) => parse(rankingSpec, input),
    result: ranking.extend({ source }),
    details: z.null(),
  },
  checkImported: checkRanking,
  verify: (store, record, _, { signal }) => verifyRanking(store, record, signal),
  data: {
    endings: ['.csv'],
    holds: 'a table',
    write: (store, record, path, signal) =>
      writeAtomically(path, (write) => writeRankingCsv(store, record, write), signal),
  },
  report: () => import('./report.ts'),
};
