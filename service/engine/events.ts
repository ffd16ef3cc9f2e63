import type { Failure } from '../../core/errors.ts';
import type { RecordKind, Status } from '../store/record.ts';

export interface Progress {
  /** How far along the job is, from 0 to 1. */
  share: number;
  /** Such as "1,200 runs · best last leads · 83% sure". */
  text: string;
}

export interface JobEnd {
  status: Status;
  failure: Failure | null;
}

/** After `progress` or `ended`, `record.get` gives the newest result. */
export type ServiceEvent =
  | ({ type: 'progress'; id: number; kind: RecordKind } & Progress)
  | ({ type: 'ended'; id: number; kind: RecordKind } & JobEnd)
  | ({ type: 'verifying'; id: number; kind: RecordKind } & Progress)
  // Work on no record: a table that is being read, or the database on its way to a newer format.
  | ({ type: 'reading' | 'upgrading' } & Progress)
  | { type: 'notice'; id: number; message: string }
  | { type: 'history' };
