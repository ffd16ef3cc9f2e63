import { isDeepStrictEqual } from 'node:util';
import { inputError } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import type { AnyRecord } from './any-record.ts';
import type { Context } from '../api/context.ts';
import { calibrate } from './calibration/repeats.ts';
import type { CalibrationRecord } from './calibration/types.ts';
import { verifyCloud } from './cloud/verify.ts';
import { permitSimulation, type Permission } from './experiment/permission.ts';
import { verifyRuns } from './experiment/verify.ts';
import { verifyRanking } from './ranking/verify.ts';
import type { Placement } from '../engine/pool/lanes.ts';

export interface Verification {
  matches: boolean;
  /** Runs, repeats or points, by kind. */
  checked: number;
  message: string;
}

/** Makes again what a record holds, and compares the two. */
export function verifyRecord(
  context: Context,
  record: AnyRecord,
  options: Permission & Placement,
): Promise<Verification> {
  if (record.status === 'running')
    throw inputError(`Number ${record.id} is still running. Verify it once it has stopped.`);
  switch (record.kind) {
    case 'experiment':
      return verifyRuns(
        context,
        permitSimulation(context.store, record, options),
        record.details?.consumed ?? [],
        options,
      );
    case 'calibration':
      return verifyCalibration(context, permitSimulation(context.store, record, options), options);
    case 'ranking':
      return verifyRanking(context, record.id);
    case 'cloud':
      return verifyCloud(context, record.id, options.workers);
  }
}

/** A pool's runs are stored and can be compared. Synthetic repeats are not, so they are made again. */
async function verifyCalibration(
  context: Context,
  record: CalibrationRecord,
  placement: Placement,
): Promise<Verification> {
  const { id, spec, result, details } = record;
  if (!result || !details)
    throw inputError(`Calibration ${id} did not finish, so there is nothing to verify. Start it again.`);
  const { pool, repeats } = details;
  if (pool !== null)
    return verifyRuns(
      context,
      record,
      spec.designs.map(() => pool),
      placement,
    );
  const again = await calibrate({ spec, pools: null }, repeats, {
    workers: placement.workers,
    signal: context.signal,
  });
  const matches = isDeepStrictEqual([again.correct, again.meanRuns], [result.correct, result.meanRuns]);
  const outcome = matches
    ? 'the result is the same'
    : `the result differs from the one saved by sigmabench ${record.productVersion}`;
  return { matches, checked: repeats, message: `Made ${plural(repeats, 'repeat')} again: ${outcome}.` };
}
