import { plural } from '../../../core/format.ts';
import { procedureNameOf } from '../../../core/spec/selection.ts';
import { withThreads } from '../../engine/threads.ts';
import type { Store } from '../../store/store.ts';
import { differencesIn, subjectOf } from '../differences.ts';
import { summaryFault } from './consistency.ts';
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

/** Ranks the saved values again, and compares the outcome with every figure of the saved result. */
export async function verifyRanking(
  store: Store,
  record: RankingRecord,
  signal: AbortSignal,
): Promise<RankingVerification> {
  const { spec, result } = record;
  const isRobust = result?.procedure === 'robust' && spec.selection.procedure === 'robust';
  const selection = isRobust ? { ...spec.selection, procedure: procedureNameOf(result) } : spec.selection;
  const input = { ...spec, selection, designs: recordedDesigns(store, record) };
  const again = await withThreads({ workers: 1, signal }, (threads) =>
    threads.run('rank', 'rankDesigns', input),
  );
  const { designs = [], fingerprint, verdict = '', source, warnings, contention, ...figures } = result ?? {};
  const saved = new Map(designs.map((design) => [design.name, design]));
  const differing = again.designs.filter(
    ({ name, runs, failedRuns, estimate }) =>
      differencesIn({ runs, failedRuns, estimate }, saved.get(name)).length > 0,
  ).length;
  const isSameAnswer =
    !summaryFault(record) &&
    differencesIn({ ...figures, designs }, again).length === 0 &&
    subjectOf(verdict) === subjectOf(again.verdict);
  const faults = [
    again.fingerprint !== fingerprint && 'the fingerprint differs',
    differing > 0 && `${plural(differing, 'design')} came out differently`,
    !isSameAnswer && 'the verdict or a figure behind it differs',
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
