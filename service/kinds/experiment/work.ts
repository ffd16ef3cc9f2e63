import { BAD_INPUT, SigmabenchError, toFailure, type Warning } from '../../../core/errors.ts';
import { foresee } from '../../../core/simulation/review.ts';
import type { Work } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import { WORKER_DIED } from '../../engine/threads.ts';
import { explainDatabaseError } from '../../store/database-errors.ts';
import type { Store } from '../../store/store.ts';
import { failingDesign, neverRan } from './failing-design.ts';
import { Recorder } from './recorder.ts';
import { relay } from './relay.ts';
import { reuseRule } from './reuse.ts';
import { liveSupply, type Session } from './supply.ts';
import type { Analysis, DriverEnd } from './types.ts';

const RESTARTS = 2;
const REMINDER_MS = 3000;

/** Works on an experiment's latest analysis, from wherever it stands. */
export function experimentWork(store: Store, placement: Placement): Work {
  return async (job) => {
    const { spec, size, details } = store.records.get<Analysis>(job.id);
    // Said early, while few runs have gone to what may be the wrong question. A quick result says it soon enough.
    const say = (warnings: Warning[] = []): void => warnings.forEach(({ message }) => job.notice(message));
    if (size === 0) say(foresee(spec));
    const reminder = setTimeout(say, REMINDER_MS, size === 0 ? details?.warnings : []);
    try {
      return await workWithRestarts(store, { job, placement });
    } catch (thrown) {
      const error = explainDatabaseError(thrown, store.path);
      if (!(error instanceof SigmabenchError)) throw error;
      // A full disk or a missing program can be mended. Once runs are stored it must not count as input to discard.
      const isKept = error.code === BAD_INPUT && store.runs.size(job.id).runs > 0;
      return { status: 'paused', failure: { ...toFailure(error), ...(isKept && { code: 'cannot-start' }) } };
    } finally {
      clearTimeout(reminder);
    }
  };
}

/** If the procedure's own thread dies, a new one replays the stored runs. */
async function workWithRestarts(store: Store, task: Pick<Session, 'job' | 'placement'>): ReturnType<Work> {
  for (let restarts = 0; ; restarts++) {
    const analysis = store.records.get<Analysis>(task.job.id);
    const recorder = new Recorder(store, analysis);
    const session = { ...task, analysis, recorder, reusable: reuseRule(store, analysis, recorder.program) };
    try {
      return conclude(session, await drive(store, session));
    } catch (error) {
      recorder.keepAll();
      if (toFailure(error).code !== WORKER_DIED || restarts === RESTARTS) throw error;
    }
  }
}

function drive(store: Store, session: Session): Promise<DriverEnd> {
  const { id, spec, details } = session.analysis;
  const stored = session.recorder.log.ends();
  const hasNeverRun = spec.simulator.kind === 'command' && store.runs.outputNames(id).length === 0;
  const start = {
    spec,
    stored,
    consumed: details?.consumed ?? stored.map(() => 0),
    failedSoFar: hasNeverRun ? store.runs.size(id).runs : undefined,
  };
  return relay(start, (channel) => liveSupply(session, stored, channel), session.job.signal);
}

function conclude(
  { recorder, analysis }: Session,
  { checkpoint, halt }: DriverEnd,
): Awaited<ReturnType<Work>> {
  switch (halt?.reason) {
    case undefined:
    case 'limit':
      recorder.save(checkpoint, halt ? { timedOut: true } : {});
      return { status: checkpoint.result.status };
    case 'stopped':
      recorder.save(checkpoint);
      return { status: 'paused', failure: null };
    case 'fatal':
      recorder.save(checkpoint, {});
      return { status: 'failed', failure: halt.failure };
    case 'failing':
    case 'never-ran': {
      recorder.save(checkpoint, { pausedAtFailures: true });
      const explain = halt.reason === 'failing' ? failingDesign : neverRan;
      return { status: 'paused', failure: explain(recorder.log, analysis.spec, halt, 'resume') };
    }
  }
}
