import type { Warning } from '../errors.ts';
import type { Standing } from './standing.ts';
import type { Contention, Interval, Ranking, Request, TracePoint } from './types.ts';

export interface Decision {
  /** The first pick; or, where no design seems to meet the constraints, the nearest miss. */
  leader: number;
  /** The designs that it would keep, best first. None where none seems feasible, or none is asked for. */
  picks: readonly number[];
  confidence: number;
}

/** What a procedure adds to the estimates in a result. Designs are given by their index. */
export interface Findings extends Pick<Ranking, 'rareEvents' | 'sufficientTolerance'> {
  order: readonly number[];
  /** The last pick and the rivals whose runs never differed from its own, if nothing else is open; or else none. */
  tied: readonly number[];
  /** The runs that are missing from a wait for rare events. */
  runsToWait: number;
  contention?: Contention;
  /** In place of the metric's own. */
  intervals?: readonly (Interval | null)[];
  /** By design, then by constraint: whether it is met, or null while that is open. */
  met?: readonly (boolean | null)[][];
  nearestMiss?: number;
  warnings?: Warning[];
}

/** A rule for spending runs. The budget and failing designs are the selection's business, not the rule's. */
export interface Procedure {
  /** Called once after each batch, when every design has two runs. Empty means that the target is reached. */
  nextBatch(): Request[];
  /** Sees each run's score as it arrives; NaN where it gave none. */
  observe(design: number, score: number): void;
  /** The rest change nothing, and may be called at any time. */
  decision(): Decision;
  /** Whether the leading designs never differed, and nothing else is open. */
  isTie(): boolean;
  /** Why it has not ended, where its confidence does not show that. */
  progress?(): Pick<TracePoint, 'waitingRuns' | 'sufficientTolerance'>;
  /** `isOver` once no more runs will come. */
  findings(isOver: boolean): Findings;
  /** By design: where so many more runs would go if the estimates stayed as they are. */
  plan(runs: number): number[];
}

/** The allocation and the confidence of a procedure that picks one design by one metric. */
export interface Rule {
  nextBatch(): Request[];
  observe?(design: number, score: number): void;
  decision(): Omit<Decision, 'picks'>;
  moreRuns(confidence: number): number | null;
  /** By default, equal shares. */
  plan?(runs: number): number[];
  warnings?(): Warning[];
  /** By design: the chance that it is better than the leader, where the rule has its own measure of that. */
  doubts?(leader: number): number[];
}

export function toRequests(runsByDesign: readonly number[]): Request[] {
  const requests: Request[] = [];
  runsByDesign.forEach((runs, design) => runs > 0 && requests.push({ design, runs }));
  return requests;
}

/** One step towards `least` runs of every design, so that a small budget is shared evenly. Empty once there. */
export function startingRound(
  standings: readonly Pick<Standing, 'runs'>[],
  least: number,
  step = 1,
): Request[] {
  return toRequests(standings.map(({ runs }) => Math.min(step, least - runs)));
}

export function uniformRound(standings: readonly unknown[]): Request[] {
  return standings.map((_, design) => ({ design, runs: 1 }));
}
