import type { Write } from '../../files/atomic-write.ts';
import { csvLines } from '../../files/csv.ts';
import type { CalibrationRecord } from './types.ts';

export function writeCurveCsv({ result }: CalibrationRecord, write: Write): Promise<void> {
  const rows = (result?.curve ?? []).map(({ runs, correct, confidence, meanRuns }) => [
    runs,
    correct,
    confidence,
    meanRuns,
  ]);
  return write(csvLines([['runs', 'correct', 'confidence', 'meanRuns'], ...rows]));
}
