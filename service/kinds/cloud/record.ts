import { inputError, SigmabenchError } from '../../../core/errors.ts';
import { blockRange } from '../../../core/sampling/plan.ts';
import type { CloudPlan, CloudResult } from '../../../core/sampling/types.ts';
import type { CloudSpec } from '../../../core/spec/cloud.ts';
import type { SavedRecord } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';

export interface CloudDetails {
  /** With the record's spec, this is the recipe. */
  plan: Omit<CloudPlan, 'spec'>;
  /** False for a cloud too large to keep, whose points are drawn again when needed. */
  stored: boolean;
}

export type CloudRecord = SavedRecord<'cloud', CloudSpec, CloudResult, CloudDetails>;

/** The names of a cloud's attachments. Each has a part per block. */
export const POINTS = 'points';
export const SOURCE = 'source';

export interface SavedCloud {
  plan: CloudPlan;
  result: CloudResult;
  fingerprint: string;
  stored: boolean;
  /** A block of the points. A missing or cut block gives null. */
  points(block: number): Float64Array | null;
  /** A block of the user's own points, for a cloud that corrects them. */
  source(block: number): Float64Array | undefined;
}

export function loadCloud(store: Store, id: number): SavedCloud {
  const { spec, result, details } = store.records.get<CloudRecord>(id, 'cloud');
  if (!result || !details) {
    throw inputError(
      `Cloud ${id} has no points, because it has not finished. Wait for it, or draw it again.`,
    );
  }
  const plan = { ...details.plan, spec };
  const read = (name: string, block: number): Float64Array | null => {
    const numbers = store.attachments.get(id, name, block);
    return numbers?.length === blockRange(plan, block).size * plan.columns.length ? numbers : null;
  };
  return {
    plan,
    result,
    fingerprint: result.fingerprint,
    stored: details.stored,
    points: (block) => read(POINTS, block),
    source: (block) => (plan.fromSource ? intact(id, read(SOURCE, block)) : undefined),
  };
}

export function intact(id: number, block: Float64Array | null): Float64Array {
  if (block) return block;
  throw new SigmabenchError(
    'damaged-record',
    `Some saved points of cloud ${id} are missing. Draw it again, or restore the database from a backup.`,
  );
}
