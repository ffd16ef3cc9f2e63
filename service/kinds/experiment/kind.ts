import { z } from 'zod';
import { parseExperiment } from '../../../core/spec/experiment.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import type { Kind } from '../kind.ts';
import { ranking } from '../result-schemas.ts';
import { permitSimulation } from './permission.ts';
import { writeRunsCsv } from './runs-csv.ts';
import type { ExperimentRecord } from './types.ts';
import { verifyRuns } from './verify.ts';

export const experimentKind: Kind<ExperimentRecord> = {
  contents: {
    spec: parseExperiment,
    result: ranking,
    details: z.object({
      trace: z.array(z.object({ runs: z.int(), confidence: z.number(), apcs: z.number(), leader: z.int() })),
      consumed: z.array(z.int().nonnegative()),
    }),
  },
  verify: (store, record, options, watch) =>
    verifyRuns(
      store,
      permitSimulation(store, record, options),
      record.details?.consumed ?? [],
      options,
      watch,
    ),
  data: {
    endings: ['.csv'],
    holds: 'a table',
    write: (store, record, path, signal) =>
      writeAtomically(path, (write) => writeRunsCsv(store, record, write), signal),
  },
  report: () => import('./report.ts'),
};
