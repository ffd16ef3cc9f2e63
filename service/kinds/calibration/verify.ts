import { inputError } from '../../../core/errors.ts';
import { plural } from '../../../core/format.ts';
import { listItems } from '../../../core/selection/wording.ts';
import type { PackedRuns } from '../../../core/simulation/blocks.ts';
import type { Watch } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import type { Store } from '../../store/store.ts';
import { differencesIn } from '../differences.ts';
import { fingerprintedOutputs } from '../experiment/fingerprint.ts';
import { Log } from '../experiment/log.ts';
import { permitSimulation } from '../experiment/permission.ts';
import { resimulate } from '../experiment/resimulate.ts';
import type { Permission, Verification } from '../kind.ts';
import { allocatePools, fillPool } from './pools.ts';
import { calibrate } from './repeats.ts';
import type { CalibrationRecord } from './types.ts';

/** Simulates the pool again, where there is one, and makes the repeats again from what is stored. */
export async function verifyCalibration(
  store: Store,
  saved: CalibrationRecord,
  options: Permission & Placement,
  watch: Watch,
): Promise<Verification> {
  const record = permitSimulation(store, saved, options);
  const { id, spec, result, details } = record;
  if (!result || !details)
    throw inputError(`Calibration ${id} did not finish, so there is nothing to verify. Start it again.`);
  const { pool, repeats } = details;
  const log = new Log(store, record);
  const outputs = fingerprintedOutputs(spec);
  const designs = spec.designs.map((_, design) => ({ design, counted: pool ?? 0, end: pool ?? 0, outputs }));
  const runs = pool === null ? null : await resimulate(record, [{ spec, log, designs }], options, watch);

  const pools = pool === null ? null : readPools(log, allocatePools(spec, pool), pool);
  const again = await calibrate({ spec, pools }, repeats, {
    workers: options.workers,
    signal: watch.signal,
    onProgress: (done) =>
      watch.progress({ share: done / repeats, text: `${plural(done, 'repeat')} made again` }),
  });
  const { verdict, warnings, ...figures } = result;
  // Early files of format 1 state a slightly higher confidence along the curve than the released procedure does.
  const curve =
    spec.selection.procedure === 'robust-1'
      ? figures.curve.map(({ confidence, ...point }) => point)
      : figures.curve;
  const differing = [
    ...differencesIn({ ...figures, curve }, again),
    ...differencesIn(
      { best: record.best, confidence: record.confidence },
      { best: again.trueBest[0] ?? null, confidence: again.correct },
    ),
  ];
  const outcome =
    differing.length === 0 ? 'the result is the same' : `the saved result differs in ${listItems(differing)}`;
  return {
    checked: repeats,
    ...runs,
    matches: differing.length === 0 && (runs?.matches ?? true),
    message: `${runs ? `${runs.message} ` : ''}Made ${plural(repeats, 'repeat')} again: ${outcome}.`,
  };
}

function readPools(log: Log, pools: PackedRuns[], size: number): PackedRuns[] {
  pools.forEach((pool, design) => {
    for (const block of log.blocks(design, size)) fillPool(pool, block);
  });
  return pools;
}
