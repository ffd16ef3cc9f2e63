import type { Warning } from '../../../core/errors.ts';
import { plural } from '../../../core/format.ts';
import { listNames } from '../../../core/selection/wording.ts';
import { readAt } from '../../../core/spec/designs-paths.ts';
import { isKind, type ExperimentSpec } from '../../../core/spec/experiment.ts';
import { changedFiles } from '../../engine/pool/program-files.ts';
import { formatTime } from './progress.ts';

// What the user should know about how an analysis came about, which no procedure can see in its runs.

export const METRIC_ASSUMED = 'metric-assumed';

/** Of an experiment as it was written. */
export function statesMetric(input: unknown): boolean {
  return readAt(input, ['selection', 'metric']) !== undefined;
}

/** What the user should hear before any run is made. */
export function openingWarnings(spec: ExperimentSpec, isMetricStated: boolean): Warning[] {
  if (!isKind(spec, 'command') || isMetricStated) return [];
  const outcome = {
    min: ': the design nearest to 0 wins',
    max: ': the design farthest from 0 wins',
    estimate: '',
  }[spec.selection.goal];
  const message = `No metric was given, so the program's numbers are taken for errors and measured by their RMS, which ignores their sign${outcome}. For a profit, a cost or a score, give the metric "mean" and the goal "max" or "min".`;
  return [{ code: METRIC_ASSUMED, message }];
}

/** `programs` made the runs that were used, and `present` stands in the folder now. */
export function programChanged(programs: string[], present: string): Warning[] {
  const files = changedFiles([...programs, present]);
  if (files.length === 0) return [];
  const effect =
    changedFiles(programs).length > 0
      ? 'between runs, so this result mixes runs from before and after'
      : 'after these runs were made, so this result is about the program as it was';
  const message = `${listNames(files)} changed ${effect}. That is sound only if the change left the earlier runs' outputs as they were. Verify the experiment to find out, or run it anew.`;
  return [{ code: 'program-changed', message }];
}

export function timeSpent({ spec }: { spec: ExperimentSpec }, runs: number): Warning {
  const message = `The time limit of ${formatTime(spec.selection.maxSeconds ?? 0)} was up after ${plural(runs, 'run')}, and those count as the budget. Ask again with more time to go on.`;
  return { code: 'time-spent', message };
}
