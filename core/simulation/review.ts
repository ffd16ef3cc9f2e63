import type { Warning } from '../errors.ts';
import type { Ranking } from '../selection/types.ts';
import { isKind, type ExperimentSpec } from '../spec/experiment.ts';
import { foreseeLosses } from '../tracking/foresight.ts';
import { reviewLosses } from '../tracking/review.ts';

// What a simulator knows of its own model that no procedure can.

/** What will spoil the answer, as far as it shows before any run. */
export function foresee(spec: ExperimentSpec): Warning[] {
  return isKind(spec, 'tracker') ? foreseeLosses(spec) : [];
}

/** The ranking with the simulator's own warnings, and without its verdict where that would mean nothing. */
export function reviewRanking<Result extends Ranking>(spec: ExperimentSpec, ranking: Result): Result {
  return isKind(spec, 'tracker') ? reviewLosses(spec, ranking) : ranking;
}
