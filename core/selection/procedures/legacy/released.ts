import { DEFAULT_CONFIDENCE } from '../../../spec/selection.ts';
import { apportion } from '../../apportion.ts';
import type { Observations } from '../../observations.ts';
import { uniformRound, type Findings, type Procedure, type Rule } from '../../procedure.ts';
import { signOf } from '../../standing.ts';
import { assess } from './assessment.ts';
import { contentionOf } from './contention.ts';
import { contestOf } from './contest.ts';
import { intervalOf } from './interval.ts';
import { PairedScores } from './pairing.ts';
import { runsToWatch } from './rare-runs.ts';
import { tieBreakingRound, tiedDesigns } from './ties.ts';

/** `confidenceIn` is the confidence of version 1 of `robust` in a leader. */
type RuleMaker = (
  observed: Observations,
  confidenceIn: (leader: number) => number,
  paired: PairedScores | null,
) => Rule;

/** Makes a whole procedure of a rule, as the first release did. */
export function asReleased(createRule: RuleMaker): (observed: Observations) => Procedure {
  return (observed) => {
    const { problem, standings } = observed;
    const { settings } = problem;
    const paired = problem.paired ? new PairedScores(standings.length) : null;
    if (observed.isRecorded) {
      for (const [design, { scores, length }] of observed.samples[0].entries()) {
        for (let run = 0; run < length; run++) paired?.add(design, scores[run]);
      }
    }
    const rule = createRule(
      observed,
      (leader) => assess(contestOf(problem, standings, leader, paired)).confidence,
      paired,
    );
    const constant = new Set([...standings.keys()].filter((design) => standings[design].constant !== null));
    const tied = (): number[] => (constant.size > 1 ? tiedDesigns(standings, settings) : []);
    return {
      observe(design, score) {
        if (standings[design].constant === null) constant.delete(design);
        else constant.add(design);
        paired?.add(design, score);
        rule.observe?.(design, score);
      },
      nextBatch() {
        const leaders = tied();
        if (leaders.length === 0) return rule.nextBatch();
        const round = tieBreakingRound(standings, leaders);
        return round.length === 0 && settings.confidence === null ? uniformRound(standings) : round;
      },
      decision() {
        const { leader, confidence } = rule.decision();
        return { leader, confidence, picks: standings[leader].scores > 0 ? [leader] : [] };
      },
      isTie: () => tied().length > 0,
      findings: (isOver) => findingsOf(observed, rule, paired, tied(), isOver),
      plan: (runs) =>
        rule.plan?.(runs) ??
        apportion(
          standings.map(() => 1),
          runs,
        ),
    };
  };
}

function findingsOf(
  observed: Observations,
  rule: Rule,
  paired: PairedScores | null,
  tied: number[],
  isOver: boolean,
): Findings {
  const { problem, standings } = observed;
  const { procedure, confidence } = problem.settings;
  const { leader } = rule.decision();
  const contest = contestOf(problem, standings, leader, paired);
  const order = bestFirst(observed, leader);
  return {
    order,
    tied,
    runsToWait:
      procedure === 'robust-1'
        ? runsToWatch(contest.overturningRates, contest.counts, confidence ?? DEFAULT_CONFIDENCE)
        : 0,
    contention:
      isOver && tied.length === 0 ? contentionOf(observed, rule, contest, assess(contest), order) : undefined,
    intervals: standings.map((standing, design) => intervalOf(problem, standing, contest.noises[design])),
    warnings: rule.warnings?.(),
  };
}

function bestFirst({ problem, standings }: Observations, leader: number): number[] {
  const levels = standings.map(({ scores, level }) =>
    scores > 0 ? signOf(problem.settings) * level : Number.MAX_VALUE,
  );
  const rivals = [...standings.keys()].filter((design) => design !== leader);
  return [leader, ...rivals.sort((a, b) => levels[a] - levels[b])];
}
