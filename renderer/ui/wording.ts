import type { CHECKS_FAILED } from '../../core/describe/cloud-status.ts';
import type { RecordKind, Status } from '../../service/store/record.ts';

export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad';

export const KIND_LABELS: Record<RecordKind, string> = {
  experiment: 'Experiment',
  calibration: 'Calibration',
  ranking: 'Ranking',
  cloud: 'Cloud',
};

export const STATUS_LOOKS: Record<Status | typeof CHECKS_FAILED, { label: string; tone: Tone }> = {
  running: { label: 'Running', tone: 'accent' },
  paused: { label: 'Paused', tone: 'neutral' },
  failed: { label: 'Failed', tone: 'bad' },
  finished: { label: 'Finished', tone: 'good' },
  confident: { label: 'Confident', tone: 'good' },
  'budget-spent': { label: 'Budget spent', tone: 'warn' },
  'checks-failed': { label: 'Checks failed', tone: 'bad' },
  tie: { label: 'Tie', tone: 'neutral' },
  infeasible: { label: 'Infeasible', tone: 'warn' },
  undecided: { label: 'Undecided', tone: 'warn' },
};

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function formatTime(iso: string): string {
  return TIME.format(new Date(iso));
}

/** A name that every file system takes. `ending` has no dot. */
export function fileNameOf(name: string, ending: string): string {
  const stem = [...name.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()].slice(0, 60).join('');
  return `${stem.trim().replaceAll(' ', '-') || 'sigmabench'}.${ending}`;
}
