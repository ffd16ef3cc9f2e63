import type { Failure } from '../../core/errors.ts';

export const RECORD_KINDS = ['experiment', 'calibration', 'ranking', 'cloud'] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];

/** Clouds and calibrations end as `finished`; the others with their ranking's status. */
export const STATUSES = [
  'running',
  'paused',
  'failed',
  'finished',
  'confident',
  'budget-spent',
  'tie',
  'undecided',
  'infeasible',
] as const;
export type Status = (typeof STATUSES)[number];

/** A line of the history. */
export interface RecordSummary {
  id: number;
  kind: RecordKind;
  name: string;
  status: Status;
  createdAt: string;
  updatedAt: string;
  best: string | null;
  /** A ranking's confidence, or a calibration's share of correct picks. */
  confidence: number | null;
  /** Runs, repeats or points, by kind. */
  size: number;
  notes: string;
  /** Only in the history, for a cloud. */
  checksFailed?: boolean;
}

export interface SavedRecord<
  Kind extends RecordKind = RecordKind,
  Spec = unknown,
  Result = unknown,
  Details = unknown,
> extends RecordSummary {
  kind: Kind;
  productVersion: string;
  runtimeVersion: string;
  streamsVersion: number;
  /** Where an outside program runs. */
  folder: string | null;
  /** False after an import, until the user allows the record's command. */
  trusted: boolean;
  /** Why it failed or paused. */
  failure: Failure | null;
  spec: Spec;
  /** What `--json` prints, after the id, name, seed and status. */
  result: Result | null;
  /** Whatever else the kind keeps, such as a trace or a cloud's plan. */
  details: Details | null;
}

export type NewRecord = Pick<SavedRecord, 'kind' | 'name' | 'spec'> & Partial<Omit<SavedRecord, 'id'>>;

export type RecordChanges = Partial<Omit<SavedRecord, 'id' | 'kind'>>;
