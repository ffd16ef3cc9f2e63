import type { PairedScores } from './procedures/legacy/pairing.ts';
import type { Standing } from './standing.ts';
import type { Problem, Request } from './types.ts';

/** The runs so far. The selection that owns it keeps it up to date. */
export interface Field {
  problem: Problem;
  standings: readonly Standing[];
  /** Null unless the runs share their random numbers. */
  paired: PairedScores | null;
  /** The standings come from summaries, which say nothing about the tails. */
  isSummary?: boolean;
}

export interface Opinion {
  leader: number;
  confidence: number;
}

/** A rule for spending runs. The budget, ties and failed runs are the selection's business, not the rule's. */
export interface Procedure {
  /** Called once after each batch, when every design has two runs. Empty means that the target is reached. */
  nextBatch(): Request[];
  /** Sees each score as it arrives. */
  observe?(design: number, score: number): void;
  /** These two change nothing, and may be called at any time. */
  opinion(): Opinion;
  moreRuns(confidence: number): number | null;
}

export function toRequests(runsByDesign: readonly number[]): Request[] {
  const requests: Request[] = [];
  runsByDesign.forEach((runs, design) => runs > 0 && requests.push({ design, runs }));
  return requests;
}

/** One step towards `least` runs of every design, so that a small budget is shared evenly. Empty once there. */
export function startingRound(standings: readonly Standing[], least: number, step = 1): Request[] {
  return toRequests(standings.map(({ runs }) => Math.min(step, least - runs)));
}

export function uniformRound(standings: readonly Standing[]): Request[] {
  return standings.map((_, design) => ({ design, runs: 1 }));
}
