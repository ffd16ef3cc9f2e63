import { z } from 'zod';
import { parse } from '../../../core/spec/parse.ts';
import { selectionSchema } from '../../../core/spec/selection.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import type { Kind } from '../kind.ts';
import { ranking } from '../result-schemas.ts';
import { writeRankingCsv } from './csv.ts';
import type { RankingRecord } from './record.ts';
import { verifyRanking } from './verify.ts';

const rankingSpec = z.object({
  selection: selectionSchema,
  designs: z.array(z.object({ name: z.string() })).min(1),
});

export const rankingKind: Kind<RankingRecord> = {
  contents: {
    spec: (input) => parse(rankingSpec, input) && input,
    result: ranking.extend({
      source: z.object({ file: z.string(), shape: z.string(), columns: z.object({}) }),
    }),
    details: z.null(),
  },
  verify: (store, record, _, { signal }) => verifyRanking(store, record, signal),
  data: {
    endings: ['.csv'],
    holds: 'a table',
    write: (store, record, path, signal) =>
      writeAtomically(path, (write) => writeRankingCsv(store, record.id, write), signal),
  },
  report: () => import('./report.ts'),
};
