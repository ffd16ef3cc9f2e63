import type { CalibrationRecord } from './calibration/types.ts';
import type { CloudRecord } from './cloud/record.ts';
import type { ExperimentRecord } from './experiment/types.ts';
import type { RankingRecord } from './ranking/record.ts';

/** A saved record of any kind; its `kind` tells which. */
export type AnyRecord = ExperimentRecord | CalibrationRecord | RankingRecord | CloudRecord;
