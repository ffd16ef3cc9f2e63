import { fromFailure } from '../../../core/errors.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { givesAll, type PackedRuns } from '../../../core/simulation/blocks.ts';
import { outputTableOf } from '../../../core/spec/experiment.ts';
import { requiredOutputs } from '../../../core/spec/selection.ts';
import { Log } from '../experiment/log.ts';
import { failingDesign } from '../experiment/failing-design.ts';
import type { Job, Work } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import { simulateAll } from '../../engine/pool/simulate-all.ts';
import type { Store } from '../../store/store.ts';
import { allocatePools, fillPool } from './pools.ts';
import { calibrate } from './repeats.ts';
import type { CalibrationRecord } from './types.ts';

/** A design that starts with this many failed runs would fill its pool with nothing else. */
const HOPELESS_FAILURES = 10;

export function calibrationWork(store: Store, placement: Placement): Work {
  return async (job) => {
    const record = store.records.get<CalibrationRecord>(job.id);
    const { repeats, pool } = record.details!;
    const pools = pool === null ? null : await simulatePools(store, job, record, pool, placement);
    const result = await calibrate({ spec: record.spec, pools }, repeats, {
      workers: placement.workers,
      signal: job.signal,
      onProgress: (done) =>
        job.progress({ share: done / repeats, text: `${formatCount(done)} of ${plural(repeats, 'repeat')}` }),
    });
    return {
      status: 'finished',
      result,
      best: result.trueBest[0] ?? null,
      confidence: result.correct,
      size: repeats,
    };
  };
}

async function simulatePools(
  store: Store,
  job: Job,
  record: CalibrationRecord,
  size: number,
  placement: Placement,
): Promise<PackedRuns[]> {
  const { spec } = record;
  const { designs } = spec;
  const log = new Log(store, record);
  const required = requiredOutputs(spec.selection, outputTableOf(spec));
  const pools = allocatePools(spec, size);
  const spans = designs.map((_, design) => ({ design, first: 0, count: size }));
  const goodRuns = designs.map(() => 0);
  const failedRuns = designs.map(() => 0);
  await simulateAll(record, placement, spans, {
    signal: job.signal,
    notice: job.notice,
    block(block, done, total) {
      const { design, first } = block;
      fillPool(pools[design], block);
      store.transaction(() => log.add(block));
      // Only an outside program fails for good, and its blocks hold one run.
      (spec.simulator.kind !== 'command' || givesAll(block, 0, required) ? goodRuns : failedRuns)[design]++;
      if (goodRuns[design] === 0 && failedRuns[design] >= HOPELESS_FAILURES) {
        throw fromFailure(
          failingDesign(log, spec, { design, run: first, streak: failedRuns[design] }, 'calibrate again'),
        );
      }
      job.progress({ share: done / total, text: `pool: ${formatCount(done)} of ${plural(total, 'run')}` });
    },
  });
  return pools;
}
