import { VALUE } from '../simulation/run.ts';
import { isRelative, toleranceOf, versionOf } from '../spec/selection.ts';
import { differenceOf } from './differences.ts';
import { estimatorsOf, type Observations } from './observations.ts';
import { INTERVAL_LEVEL, type Estimator } from './metrics/metric.ts';
import type { Findings, Decision, Procedure } from './procedure.ts';
import { apcsOf } from './procedures/apcs.ts';
import type { Problem, RankedDesign, Ranking, RankingStatus } from './types.ts';
import { verdictOf } from './verdict.ts';
import { warningsOf } from './warnings.ts';
import { hasApcs } from './wording.ts';

/** Why a design does not compete: it kept failing, or its runs give no value for an output. */
export type Absence = 'dropped' | 'empty';

/** All designs, which of them the procedure sees, and why it does not see the others. */
export interface Entry {
  whole: Observations;
  entrants: readonly number[];
  absences: ReadonlyMap<number, Absence>;
}

/** How it ends when no more runs come; null if the question is still open. */
export function statusOf(
  { problem }: Observations,
  procedure: Procedure,
  isSure: boolean,
): RankingStatus | null {
  if (procedure.isTie()) return 'tie';
  if (!isSure) return null;
  return problem.settings.constraints && procedure.decision().picks.length === 0 ? 'infeasible' : 'confident';
}

/** APCS measures one pick by one mean score. For any other question the confidence stands in. */
export function apcsFor(
  { problem: { settings }, standings }: Observations,
  { leader, confidence }: Decision,
): number {
  return hasApcs(settings) && standings.length > 0 ? apcsOf(standings, settings, leader) : confidence;
}

export function rankingOf(
  observed: Observations,
  procedure: Procedure,
  status: RankingStatus,
  entry: Entry = { whole: observed, entrants: [...observed.designs.keys()], absences: new Map() },
): Ranking {
  const { settings, designs: names } = observed.problem;
  const decision = procedure.decision();
  const findings = procedure.findings(status === 'budget-spent' || status === 'undecided');
  const { contention, rareEvents, sufficientTolerance, nearestMiss } = findings;
  const picks = decision.picks.map((design) => names[design]);
  const ranking: Ranking = {
    ...questionOf(observed.problem),
    status,
    verdict: '',
    best: picks[0] ?? null,
    ...(settings.keep !== undefined && { bestSet: picks }),
    ...(nearestMiss !== undefined && {
      nearestMiss: { design: names[decision.leader], constraint: nearestMiss },
    }),
    confidence: decision.confidence,
    targetConfidence: settings.confidence,
    apcs: apcsFor(observed, decision),
    totalRuns: entry.whole.designs.reduce((sum, { runs, failedRuns }) => sum + runs + failedRuns, 0),
    intervalLevel: INTERVAL_LEVEL,
    designs: [...entrantRows(observed, entry, decision, findings), ...absentRows(entry)],
    ...(contention && { contention }),
    ...(rareEvents && { rareEvents }),
    ...(sufficientTolerance !== undefined && { sufficientTolerance }),
    warnings: [],
  };
  ranking.warnings = warningsOf(ranking, observed, decision, findings);
  ranking.verdict = verdictOf(ranking, observed, findings);
  return ranking;
}

function questionOf({
  settings,
  outputs,
}: Problem): Pick<Ranking, 'procedure' | 'metric' | 'goal' | 'tolerance'> & Partial<Ranking> {
  const { metric, goal, above, below, level, constraints, keep } = settings;
  const output = settings.output ?? outputs?.default ?? VALUE;
  const given = { unit: outputs?.known[output]?.unit, above, below, level, constraints, keep };
  return {
    ...versionOf(settings.procedure),
    output,
    metric,
    goal,
    tolerance: toleranceOf(settings),
    relativeTolerance: isRelative(settings),
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
}

function entrantRows(
  observed: Observations,
  { whole, entrants }: Entry,
  { picks }: Decision,
  findings: Findings,
): RankedDesign[] {
  const estimators = estimatorsOf(observed);
  const open = findings.contention && new Set(findings.contention.designs);
  const kept = new Set(picks);
  return findings.order.map((design) => {
    const row = rowOf(
      observed,
      estimators,
      design,
      whole.problem.parameters?.[entrants[design]],
      findings.met?.[design],
    );
    if (findings.intervals) row.interval = findings.intervals[design];
    if (picks.length === 0) return row;
    const { difference, contending } = differenceOf(observed, estimators[0], picks[0], design);
    const last = picks[picks.length - 1];
    const mayBeat =
      last === picks[0] ? contending : differenceOf(observed, estimators[0], last, design).contending;
    return {
      ...row,
      ...(difference && { difference }),
      contending:
        kept.has(design) || (open ? open.has(row.name) : mayBeat === true && row.feasible !== false),
    };
  });
}

function absentRows({ whole, absences }: Entry): RankedDesign[] {
  if (absences.size === 0) return [];
  const estimators = estimatorsOf(whole);
  const { constraints } = whole.problem.settings;
  return [...absences].map(([design, absence]) => ({
    ...rowOf(whole, estimators, design, whole.problem.parameters?.[design]),
    contending: false,
    ...(absence === 'dropped' ? { dropped: true } : constraints && { feasible: false }),
  }));
}

function rowOf(
  { problem, designs, standings }: Observations,
  [estimator, ...ofConstraints]: Estimator[],
  design: number,
  parameters: RankedDesign['parameters'],
  met: readonly (boolean | null)[] = [],
): RankedDesign {
  const { runs, failedRuns, outputs, tracking } = designs[design];
  const { mean, variance } = standings[design];
  const constraints = ofConstraints.map((each, index) => ({
    estimate: each.estimate(design),
    interval: each.interval(design),
    met: met[index] ?? null,
  }));
  const feasible = met.includes(false) ? false : constraints.every((each) => each.met) ? true : null;
  return {
    name: problem.designs[design],
    runs,
    failedRuns,
    estimate: estimator.estimate(design),
    interval: estimator.interval(design),
    mean,
    variance,
    ...tracking.fields(),
    ...(parameters && { parameters }),
    outputs: outputs.estimates(),
    ...(constraints.length > 0 && { feasible, constraints }),
  };
}
