import type { Row } from '../../../files/table/types.ts';
import type { Offer } from '../options.ts';
import type { Column } from './column-kinds.ts';
import { isNamed } from './headers.ts';
import type { RunsPlan } from './plan.ts';
import type { Survey } from './survey.ts';

/** A look at the columns that a row per run does not use. */
export interface Audit {
  survey: Survey;
  plan: RunsPlan;
  /** The sampled rows that are runs with a value. */
  rows: Row[];
  /** The unused columns that vary within a design. */
  varying: Column[];
  /** Whether the values plainly differ with it. */
  splits(column: Column): boolean;
  /** Whether most designs' values lie along a curve. */
  drifts(): boolean;
  /** Whether a design has one row for each of its values, as for a run's number. */
  labelsRuns(column: Column): boolean;
}

/** A column that is not accounted for. */
export interface Leftover {
  cause: string;
  offers: Offer[];
  /** Pooling over it changes the answer. */
  isPlain: boolean;
  /** The rows are not results of one kind. */
  isMixed?: boolean;
}

export function isStep({ name, kind }: Column): boolean {
  return isNamed('step', name) && ['setting', 'counter', 'index'].includes(kind);
}
