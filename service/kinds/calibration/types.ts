import type { Calibration } from '../../../core/selection/types.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { SavedRecord } from '../../store/record.ts';

export interface CalibrationDetails {
  repeats: number;
  /** Runs of each design that are resampled; null for the synthetic simulator, whose truth is known. */
  pool: number | null;
}

export type CalibrationRecord = SavedRecord<'calibration', ExperimentSpec, Calibration, CalibrationDetails>;
