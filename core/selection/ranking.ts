import { VALUE } from '../simulation/run.ts';
import { DEFAULT_CONFIDENCE, toleranceOf, versionOf } from '../spec/selection.ts';
import { apcsOf } from './procedures/apcs.ts';
import { assess } from './procedures/legacy/assessment.ts';
import { contentionOf } from './procedures/legacy/contention.ts';
import { contestOf } from './procedures/legacy/contest.ts';
import { INTERVAL_LEVEL, intervalOf } from './procedures/legacy/interval.ts';
import type { Noise } from './procedures/legacy/noise.ts';
import type { Field, Procedure } from './procedure.ts';
import { runsToWatch } from './procedures/legacy/rare-runs.ts';
import { estimateOf, signOf, type Standing } from './standing.ts';
import { tiedDesigns } from './ties.ts';
import type { Problem, RankedDesign, Ranking, RankingStatus } from './types.ts';
import { verdictOf } from './verdict.ts';
import { warningsOf } from './warnings.ts';

export function rankingOf(field: Field, procedure: Procedure, status: RankingStatus): Ranking {
  const { problem, standings, paired } = field;
  const { settings } = problem;
  const { leader, confidence } = procedure.opinion();
  const contest = contestOf(problem, standings, leader, paired);
  const assessment = assess(contest);
  const order = bestFirst(field, leader);
  const tied = status === 'tie' ? tiedDesigns(standings, settings) : [];
  const isOpen = status === 'budget-spent' || status === 'undecided';
  const contention = isOpen ? contentionOf(field, procedure, contest, assessment, order) : undefined;
  const ranking: Ranking = {
    ...versionOf(settings.procedure),
    output: settings.output ?? problem.outputs?.default ?? VALUE,
    metric: settings.metric,
    goal: settings.goal,
    tolerance: toleranceOf(settings),
    status,
    verdict: '',
    best: standings[leader].scores > 0 ? problem.designs[leader] : null,
    confidence,
    targetConfidence: settings.confidence,
    apcs: apcsOf(standings, settings, leader),
    totalRuns: standings.reduce((sum, { runs, failedRuns }) => sum + runs + failedRuns, 0),
    intervalLevel: INTERVAL_LEVEL,
    designs: order.map((design) =>
      rankedDesign(problem, problem.designs[design], standings[design], contest.noises[design]),
    ),
    ...(contention && { contention }),
    warnings: warningsOf(field, { leader, confidence }, assessment.confidence),
  };
  ranking.verdict = verdictOf(
    { ...ranking, output: settings.output },
    tied.map((design) => problem.designs[design]),
    settings.procedure.startsWith('robust')
      ? runsToWatch(contest.overturningRates, contest.counts, settings.confidence ?? DEFAULT_CONFIDENCE)
      : 0,
  );
  return ranking;
}

function bestFirst({ problem, standings }: Field, leader: number): number[] {
  const levels = standings.map(({ scores, level }) =>
    scores > 0 ? signOf(problem.settings) * level : Number.MAX_VALUE,
  );
  const rivals = [...standings.keys()].filter((design) => design !== leader);
  return [leader, ...rivals.sort((a, b) => levels[a] - levels[b])];
}

function rankedDesign(problem: Problem, name: string, standing: Standing, noise: Noise): RankedDesign {
  const { runs, failedRuns, mean, variance, tracking } = standing;
  return {
    name,
    runs,
    failedRuns,
    estimate: estimateOf(standing, problem.settings),
    interval: intervalOf(problem, standing, noise),
    mean,
    variance,
    ...(tracking && {
      trackLoss: tracking.loss,
      rmsWhileTracked: tracking.level === null ? null : Math.sqrt(tracking.level),
    }),
  };
}
