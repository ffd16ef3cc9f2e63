import { formatConfidence, plural } from '../../../core/format.ts';
import type { Progress } from '../../engine/events.ts';
import type { ExperimentResult } from './types.ts';

/** An experiment ends at its budget or at its confidence, so the bar shows whichever is nearer. */
export function progressOf(result: ExperimentResult, maxRuns: number): Progress {
  const { totalRuns, best, confidence } = result;
  const lead = best === null ? '' : ` · ${formatConfidence(confidence)} sure of ${best}`;
  return {
    share: Math.min(1, Math.max(totalRuns / maxRuns, shareOfEvidence(result))),
    text: `${plural(totalRuns, 'run')}${lead}`,
  };
}

/** The logarithm of the doubt falls about evenly with the runs, from that of a blind guess. */
function shareOfEvidence({ confidence, targetConfidence, designs }: ExperimentResult): number {
  if (targetConfidence === null) return 0;
  const evidenceAt = (level: number): number => Math.log((1 - 1 / designs.length) / (1 - level));
  const needed = evidenceAt(targetConfidence);
  return needed > 0 ? evidenceAt(confidence) / needed : 0;
}
