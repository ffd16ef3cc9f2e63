import { BAD_INPUT, SigmabenchError, toFailure } from '../../../core/errors.ts';
import type { Store } from '../../store/store.ts';
import type { Job, Work } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import { explainDatabaseError } from '../../store/database-errors.ts';
import { WORKER_DIED } from '../../engine/threads.ts';
import { failingDesign } from './failing-design.ts';
import { Recorder } from './recorder.ts';
import { relay, type Session } from './relay.ts';
import type { DriverEnd, ExperimentRecord } from './types.ts';

const RESTARTS = 2;

/** Runs a saved experiment from wherever it stands. */
export function experimentWork(store: Store, placement: Placement): Work {
  return async (job: Job) => {
    const record = store.records.get<ExperimentRecord>(job.id);
    const session = { store, job, record, placement, recorder: new Recorder(store, record) };
    try {
      const { checkpoint, halt } = await relayWithRestarts(session);
      const isCurrent = session.recorder.save(checkpoint, { isFinal: halt?.reason !== 'stopped' });
      if (isCurrent) session.recorder.dropUnused(checkpoint);
      if (!halt) return { status: checkpoint.result.status };
      if (halt.reason === 'fatal') return { status: 'failed', failure: halt.failure };
      return {
        status: 'paused',
        failure: halt.reason === 'failing' ? failingDesign(store, record, halt, 'resume') : null,
      };
    } catch (thrown) {
      const error = explainDatabaseError(thrown, store.path);
      if (!(error instanceof SigmabenchError)) throw error;
      // A full disk or a missing program can be mended. Once runs are stored it must not count as input to discard.
      const hasRuns = record.spec.designs.some((_, design) => store.runs.end(job.id, design) > 0);
      return {
        status: 'paused',
        failure: {
          ...toFailure(error),
          ...(hasRuns && error.code === BAD_INPUT && { code: 'cannot-start' }),
        },
      };
    }
  };
}

/** If the procedure's own thread dies, a new one replays the stored runs. */
async function relayWithRestarts(session: Session): Promise<DriverEnd> {
  for (let restarts = 0; ; restarts++) {
    try {
      return await relay(session);
    } catch (error) {
      if (toFailure(error).code !== WORKER_DIED || restarts === RESTARTS) throw error;
    }
  }
}
