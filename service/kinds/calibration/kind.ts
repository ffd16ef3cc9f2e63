import { z } from 'zod';
import { parseExperiment } from '../../../core/spec/experiment.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import type { Kind } from '../kind.ts';
import { interval, warnings } from '../result-schemas.ts';
import { writeCurveCsv } from './csv.ts';
import type { CalibrationRecord } from './types.ts';
import { verifyCalibration } from './verify.ts';

export const calibrationKind: Kind<CalibrationRecord> = {
  contents: {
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
  verify: verifyCalibration,
  data: {
    endings: ['.csv'],
    holds: 'a table',
    write: (_, record, path, signal) =>
      writeAtomically(path, (write) => writeCurveCsv(record, write), signal),
  },
  report: () => import('./report.ts'),
};
