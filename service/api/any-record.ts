import type { CalibrationRecord } from '../calibration/types.ts';
import type { CloudRecord } from '../clouds/record.ts';
import type { ExperimentRecord } from '../experiments/types.ts';
import type { RankingRecord } from '../rank/record.ts';

/** A saved record of any kind; its `kind` tells which. */
export type AnyRecord = ExperimentRecord | CalibrationRecord | RankingRecord | CloudRecord;
