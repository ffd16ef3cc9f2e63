import { plural } from '../../../core/format.ts';
import type { Ranking } from '../../../core/selection/types.ts';
import type { Store } from '../../store/store.ts';
import { withThreads } from '../../engine/threads.ts';
import { recordedDesigns, type RankingRecord } from './record.ts';

export interface RankingVerification {
  matches: boolean;
  /** Runs ranked again. */
  checked: number;
  /** Designs whose runs or estimate differ from the saved result. */
  differing: number;
  /** Of the saved values. */
  fingerprint: string;
  /** The verdict in a sentence. */
  message: string;
}

/** Ranks the saved values again, and compares the outcome with the saved result. */
export async function verifyRanking(
  store: Store,
  { id, spec, result }: RankingRecord,
  signal: AbortSignal,
): Promise<RankingVerification> {
  const input = { designs: recordedDesigns(store, id), selection: spec.selection };
  const again = await withThreads({ workers: 1, signal }, (threads) =>
    threads.run('rank', 'rankDesigns', input),
  );
  const saved = new Map(result?.designs.map((design) => [design.name, design]));
  const differing = again.designs.filter(({ name, runs, failedRuns, estimate }) => {
    const before = saved.get(name);
    return before?.runs !== runs || before.failedRuns !== failedRuns || !isClose(before.estimate, estimate);
  }).length;
  const faults = [
    again.fingerprint !== result?.fingerprint && 'the fingerprint differs',
    differing > 0 && `${plural(differing, 'design')} came out differently`,
    !(result && agree(result, again)) && 'the verdict or its confidence differs',
  ].filter(Boolean);
  const message = `Ranked ${plural(again.totalRuns, 'saved run')} again: ${faults.join(', and ') || 'the result is the same'}.`;
  return {
    matches: faults.length === 0,
    checked: again.totalRuns,
    differing,
    fingerprint: again.fingerprint,
    message,
  };
}

function agree(saved: Ranking, again: Ranking): boolean {
  return (
    saved.best === again.best &&
    saved.status === again.status &&
    isClose(saved.confidence, again.confidence) &&
    isClose(saved.apcs, again.apcs)
  );
}

/** Another runtime may round a logarithm differently. */
function isClose(saved: number | null, again: number | null): boolean {
  return (
    saved === again || (saved !== null && again !== null && Math.abs(saved - again) <= 1e-9 * Math.abs(saved))
  );
}
