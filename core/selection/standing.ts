import { byRatio, type SelectionSettings } from '../spec/selection.ts';

/**
 * What is known of one design. Every metric is the mean of one score a run: its mean square (`rms`),
 * its mean (`mean`), or what it adds to the pooled sum of squared deviations (`sd`).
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
  readonly tracking?: Tracking;
}

export interface Tracking {
  loss: number;
  /** The mean square while tracked and its standard error; null if every track was lost at once. */
  level: number | null;
  error: number;
}

/** Times a score, gives a number for which lower is better. */
export function signOf({ goal }: SelectionSettings): number {
  return goal === 'min' ? 1 : -1;
}

export { byRatio };

export function estimateOf(standing: Standing, settings: SelectionSettings): number | null {
  if (standing.scores === 0) return null;
  return byRatio(settings) ? Math.sqrt(standing.level) : standing.level;
}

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
