import { isDeepStrictEqual } from 'node:util';
import { inputError } from '../../../core/errors.ts';
import { plural } from '../../../core/format.ts';
import type { Watch } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import type { Store } from '../../store/store.ts';
import { permitSimulation } from '../experiment/permission.ts';
import { verifyRuns } from '../experiment/verify.ts';
import type { Permission, Verification } from '../kind.ts';
import { calibrate } from './repeats.ts';
import type { CalibrationRecord } from './types.ts';

/** A pool's runs are stored and can be compared. Synthetic repeats are not, so they are made again. */
export async function verifyCalibration(
  store: Store,
  saved: CalibrationRecord,
  placement: Permission & Placement,
  watch: Watch,
): Promise<Verification> {
  const record = permitSimulation(store, saved, placement);
  const { id, spec, result, details } = record;
  if (!result || !details)
    throw inputError(`Calibration ${id} did not finish, so there is nothing to verify. Start it again.`);
  const { pool, repeats } = details;
  if (pool !== null)
    return verifyRuns(
      store,
      record,
      spec.designs.map(() => pool),
      placement,
      watch,
    );
  const again = await calibrate({ spec, pools: null }, repeats, {
    workers: placement.workers,
    signal: watch.signal,
  });
  const matches = isDeepStrictEqual([again.correct, again.meanRuns], [result.correct, result.meanRuns]);
  const outcome = matches
    ? 'the result is the same'
    : `the result differs from the one saved by sigmabench ${record.productVersion}`;
  return { matches, checked: repeats, message: `Made ${plural(repeats, 'repeat')} again: ${outcome}.` };
}
