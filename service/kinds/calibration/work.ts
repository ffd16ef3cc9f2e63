import { fromFailure } from '../../../core/errors.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { RUN_WIDTH } from '../../../core/simulation/packed-runs.ts';
import { failingDesign } from '../experiment/failing-design.ts';
import type { Job, Work } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import { simulateAll } from '../../engine/pool/simulate-all.ts';
import type { Store } from '../../store/store.ts';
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
      best: result.trueBest[0],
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
): Promise<Float64Array[]> {
  const { designs } = record.spec;
  const length = size * RUN_WIDTH;
  const all = new Float64Array(
    new SharedArrayBuffer(designs.length * length * Float64Array.BYTES_PER_ELEMENT),
  );
  const pools = designs.map((_, design) => all.subarray(design * length, (design + 1) * length));
  const spans = designs.map((_, design) => ({ design, first: 0, count: size }));
  const goodRuns = designs.map(() => 0);
  const failedRuns = designs.map(() => 0);
  await simulateAll(record, placement, spans, {
    signal: job.signal,
    notice: job.notice,
    block(block, done, total) {
      const { design, first, runs } = block;
      pools[design].set(runs, first * RUN_WIDTH);
      store.transaction(() => store.runs.add(job.id, block));
      // Only an outside program can fail, and its blocks hold one run.
      (runs[0] === 0 ? failedRuns : goodRuns)[design]++;
      if (goodRuns[design] === 0 && failedRuns[design] >= HOPELESS_FAILURES) {
        throw fromFailure(
          failingDesign(store, record, { design, run: first, streak: failedRuns[design] }, 'calibrate again'),
        );
      }
      job.progress({ share: done / total, text: `pool: ${formatCount(done)} of ${plural(total, 'run')}` });
    },
  });
  return pools;
}
