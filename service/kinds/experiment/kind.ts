import { z } from 'zod';
import { parseExperiment } from '../../../core/spec/experiment.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import type { Kind } from '../kind.ts';
import { count, ranking, runCount, share, warnings } from '../result-schemas.ts';
import { presentAnalysis } from './analyses.ts';
import { checkAnalyses } from './imported.ts';
import { writeRunsCsv } from './runs-csv.ts';
import type { ExperimentRecord } from './types.ts';
import { verifyExperiment } from './verify.ts';

const tracePoint = z.object({
  runs: runCount,
  confidence: share,
  apcs: z.number(),
  leader: z.int().min(-1),
  waitingRuns: count.optional(),
  sufficientTolerance: z.number().optional(),
});

export const experimentKind: Kind<ExperimentRecord> = {
  contents: {
    spec: parseExperiment,
    result: ranking,
    details: z.object({
      trace: z.array(tracePoint),
      consumed: z.array(runCount),
      logged: z.array(count).optional(),
      asOf: count.optional(),
      pausedAtFailures: z.boolean().optional(),
      seconds: z.number().nonnegative().optional(),
      unreviewed: z.boolean().optional(),
      timedOut: z.boolean().optional(),
      warnings: warnings.optional(),
    }),
  },
  present: presentAnalysis,
  checkImported: checkAnalyses,
  verify: verifyExperiment,
  data: {
    endings: ['.csv'],
    holds: 'a table',
    write: (store, record, path, signal) =>
      writeAtomically(path, (write) => writeRunsCsv(store, record, write), signal),
  },
  report: () => import('./report.ts'),
};
