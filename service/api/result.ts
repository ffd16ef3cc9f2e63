import { failsChecks } from '../../core/describe/cloud-status.ts';
import type { Failure } from '../../core/errors.ts';
import type { SavedRecord } from '../store/record.ts';

export type PrintedResult<Saved extends SavedRecord> = Pick<Saved, 'id' | 'kind' | 'name' | 'status'> &
  Partial<Omit<NonNullable<Saved['result']>, 'status'>> & {
    seed?: string;
    failure?: Failure;
    checksFailed?: boolean;
  };

/** A record as `--json` prints it: who it is, then its result. */
export function printedResult<Saved extends SavedRecord>(record: Saved): PrintedResult<Saved> {
  const { id, kind, name, status, failure } = record;
  const { seed } = record.spec as { seed?: string };
  const identity = { id, kind, name, seed, status };
  // First for the order of the keys, and last because the record's name and status are the newer.
  return {
    ...identity,
    ...(record.result as object),
    ...identity,
    ...(failsChecks(record) && { checksFailed: true }),
    ...(failure && { failure }),
  } as PrintedResult<Saved>;
}
