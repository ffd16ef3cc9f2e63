import { byRatio, type SelectionSettings } from '../spec/selection.ts';

/**
 * What is known of one design. Each run gives one score, such as its mean or its mean square; see `Scoring`.
 */
export interface Standing {
  readonly runs: number;
  readonly failedRuns: number;
  /** How many values the runs gave in all. */
  readonly values: number;
  /** As many as `runs`, but for `sd` a first run of one value gives none. */
  readonly scores: number;
  /** The mean score: a mean square, a variance or a mean. */
  readonly level: number;
  /** The standard deviation of the scores. */
  readonly spread: number;
  /** How far the extreme scores lie above and below `level`. */
  readonly above: number;
  readonly below: number;
  /** The score that every run gave, or null once two differ. */
  readonly constant: number | null;
  /** Of the pooled values. */
  readonly mean: number | null;
  readonly variance: number | null;
}

/** Times a score, gives a number for which lower is better. */
export function signOf({ goal }: SelectionSettings): number {
  return goal === 'max' ? -1 : 1;
}

export { byRatio };

/** The first design with the best level; 0 while none has a score. */
export function leaderOf(
  standings: readonly Standing[],
  settings: SelectionSettings,
  levelOf: (standing: Standing) => number = ({ level }) => level,
): number {
  const sign = signOf(settings);
  let leader = 0;
  let best = Infinity;
  for (let design = 0; design < standings.length; design++) {
    const level = standings[design].scores > 0 ? sign * levelOf(standings[design]) : Infinity;
    if (level < best) {
      leader = design;
      best = level;
    }
  }
  return leader;
}
