import { nextRuns, planRuns, runsToReach } from './allocation.ts';
import { assess } from './assessment.ts';
import { contestOf, type Contest } from './contest.ts';
import type { PairedScores } from './pairing.ts';
import type { Observations } from '../../observations.ts';
import { startingRound, toRequests, type Rule } from '../../procedure.ts';
import { leaderOf } from '../../standing.ts';

const FIRST_RUNS = 8;

/**
 * Version 1 of the default procedure, frozen. It runs whichever designs hold the doubt up, until the evidence reaches the target
 * and a failure that could overturn the pick has had as great a chance to show itself.
 */
export function createRobust({ problem, standings }: Observations, paired: PairedScores | null): Rule {
  const { settings } = problem;
  const contest = (): Contest => contestOf(problem, standings, leaderOf(standings, settings), paired);
  let started = false;
  return {
    nextBatch() {
      const start = started ? [] : startingRound(standings, FIRST_RUNS, 2);
      if (start.length > 0) return start;
      started = true;
      const now = contest();
      const assessment = assess(now);
      const sure = Math.min(assessment.confidence, 1 - assessment.unseen);
      if (settings.confidence !== null && sure >= settings.confidence) return [];
      return toRequests(nextRuns(now.counts, assessment));
    },
    decision() {
      const now = contest();
      const { confidence, unseen } = assess(now);
      // It waits for rare failures only as long as the target needs, so it must not claim more than that wait bears out.
      const most = started && settings.confidence !== null ? Math.max(settings.confidence, 1 - unseen) : 1;
      return { leader: now.leader, confidence: Math.min(confidence, most) };
    },
    plan: (runs) => planRuns(contest(), runs),
    moreRuns: (confidence) => runsToReach(contest(), confidence),
  };
}
