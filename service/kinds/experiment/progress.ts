import { formatConfidence, formatNumber, plural } from '../../../core/format.ts';
import { progressPhrase } from '../../../core/selection/progress.ts';
import type { SelectionSettings } from '../../../core/spec/selection.ts';
import type { Progress } from '../../engine/events.ts';
import type { Checkpoint, ExperimentResult } from './types.ts';

export interface Pace {
  seconds: number;
  /** 0 while it is not known. */
  secondsPerRun: number;
}

const UNITS: [seconds: number, name: string][] = [
  [3600, 'h'],
  [60, 'min'],
  [1, 's'],
  [1e-3, 'ms'],
  [1e-6, 'µs'],
];

export function formatTime(seconds: number): string {
  const [size, name] = UNITS.find(([unit]) => seconds >= unit) ?? UNITS.at(-1)!;
  return `${formatNumber(Number((seconds / size).toPrecision(2)))} ${name}`;
}

/** An experiment ends at its budget, its time or its confidence, so the bar shows whichever is nearest. */
export function progressOf(
  { result, trace }: Checkpoint,
  selection: SelectionSettings,
  pace: Pace,
): Progress {
  const { totalRuns, best, confidence, rareEvents } = result;
  const { maxRuns, maxSeconds = Infinity } = selection;
  const waited = totalRuns / (totalRuns + (rareEvents?.runsLeft ?? 0)) || 0;
  const parts = [
    plural(totalRuns, 'run'),
    pace.secondsPerRun > 0 && `${formatTime(pace.secondsPerRun)} a run`,
    maxSeconds < Infinity && `at most ${formatTime(Math.max(1, maxSeconds - pace.seconds))} left`,
    trace.length > 0 && progressPhrase(trace.at(-1)!, selection),
    best !== null && `${formatConfidence(confidence)} sure of ${best}`,
  ];
  const shares = [totalRuns / maxRuns, pace.seconds / maxSeconds, Math.min(waited, shareOfEvidence(result))];
  return { share: Math.min(1, Math.max(...shares)), text: parts.filter(Boolean).join(' · ') };
}

/** The logarithm of the doubt falls about evenly with the runs, from that of a blind guess. */
function shareOfEvidence({ confidence, targetConfidence, designs }: ExperimentResult): number {
  if (targetConfidence === null) return 0;
  const evidenceAt = (level: number): number => Math.log((1 - 1 / Math.max(2, designs.length)) / (1 - level));
  const needed = evidenceAt(targetConfidence);
  return needed > 0 ? evidenceAt(confidence) / needed : 0;
}
