import { inputError } from '../../core/errors.ts';
import type { RecordKind, SavedRecord } from '../store/record.ts';
import type { Store } from '../store/store.ts';
import { calibrationKind } from './calibration/kind.ts';
import type { CalibrationRecord } from './calibration/types.ts';
import { cloudKind } from './cloud/kind.ts';
import type { CloudRecord } from './cloud/record.ts';
import { experimentKind } from './experiment/kind.ts';
import type { ExperimentRecord } from './experiment/types.ts';
import type { Kind } from './kind.ts';
import { rankingKind } from './ranking/kind.ts';
import type { RankingRecord } from './ranking/record.ts';

/** A saved record of any kind; its `kind` tells which. */
export type AnyRecord = ExperimentRecord | CalibrationRecord | RankingRecord | CloudRecord;

const KINDS: { [Name in RecordKind]: Kind<Extract<AnyRecord, { kind: Name }>> } = {
  experiment: experimentKind,
  calibration: calibrationKind,
  ranking: rankingKind,
  cloud: cloudKind,
};

export function kindOf({ kind }: { kind: RecordKind }): Kind<SavedRecord> {
  return KINDS[kind];
}

/** A saved record as hosts get it. */
export function presentRecord<Saved extends SavedRecord>(
  store: Store,
  saved: Saved,
  analysis?: number,
): Saved {
  const { present } = kindOf(saved);
  if (present) return present(store, saved, analysis) as Saved;
  if (analysis === undefined) return saved;
  throw inputError(
    `number ${saved.id} is a ${saved.kind}, and only an experiment has analyses; leave this out`,
    'analysis',
  );
}
