import { z } from 'zod';
import { inputError } from '../../../core/errors.ts';
import { parseExperiment } from '../../../core/spec/experiment.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { PROCEDURES } from '../../../core/spec/selection.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import { checkLog } from '../experiment/imported.ts';
import type { Kind } from '../kind.ts';
import { count, interval, runCount, share, warnings } from '../result-schemas.ts';
import { writeCurveCsv } from './csv.ts';
import type { CalibrationRecord } from './types.ts';
import { verifyCalibration } from './verify.ts';

export const calibrationKind: Kind<CalibrationRecord> = {
  contents: {
    spec: parseExperiment,
    result: z.object({
      repeats: count,
      procedure: z.enum(PROCEDURES),
      targetConfidence: share.nullable(),
      trueBest: z.array(z.string()),
      correct: share,
      interval,
      meanRuns: z.number().nonnegative(),
      curve: z
        .array(z.object({ runs: runCount, correct: share, confidence: share, meanRuns: z.number() }))
        .min(1),
      verdict: z.string(),
      warnings,
    }),
    details: z.object({
      repeats: z.int().positive().max(LIMITS.repeats),
      pool: runCount.positive().nullable(),
    }),
  },
  checkImported(store, { id, spec, result, details }) {
    const pool = details?.pool ?? 0;
    checkLog(store, id, spec.designs.length, pool);
    if (result && store.runs.size(id).runs !== pool * spec.designs.length)
      throw inputError('Runs of its pool are missing.');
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
