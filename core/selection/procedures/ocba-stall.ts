import type { Warning } from '../../errors.ts';
import { formatCount, plural } from '../../format.ts';
import { DEFAULT_CONFIDENCE } from '../../spec/selection.ts';
import type { Observations } from '../observations.ts';
import { apcsOf, chanceWrong, publishedLeader } from './apcs.ts';

/** One of the closest two has had this many times the runs of the other. */
const LOPSIDED = 100;

/**
 * With very few runs, one more of a design can lower its chance in equation 15, so the published rule never
 * gives it that run, and spends the rest of the budget on its rival.
 */
export function stallWarnings({
  problem: { designs, settings },
  standings,
  isRecorded,
}: Observations): Warning[] {
  const leader = publishedLeader(standings, settings);
  if (isRecorded || apcsOf(standings, settings, leader) >= (settings.confidence ?? DEFAULT_CONFIDENCE))
    return [];
  const doubts = standings.map((rival, design) =>
    design === leader ? -1 : chanceWrong(settings, standings[leader], rival),
  );
  const closest = doubts.reduce((found, doubt, design) => (doubt > doubts[found] ? design : found), 0);
  const [starved, fed] = [leader, closest].sort((a, b) => standings[a].runs - standings[b].runs);
  const [few, many] = [standings[starved].runs, standings[fed].runs];
  if (few >= settings.initialRuns || many < LOPSIDED * Math.max(1, few)) return [];
  const message = `"ocba" has stalled: it gave "${designs[fed]}" ${plural(many, 'run')} and "${designs[starved]}" only ${formatCount(few)}, which is too few to compare them. That is the published rule, and a larger budget will not help; use the procedure "robust".`;
  return [{ code: 'stalled', message }];
}
