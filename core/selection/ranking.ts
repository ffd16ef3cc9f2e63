import { VALUE } from '../simulation/run.ts';
import { isRelative, toleranceOf, versionOf } from '../spec/selection.ts';
import { differenceOf } from './differences.ts';
import { surveysOf, type Field } from './field.ts';
import { INTERVAL_LEVEL, type Survey } from './metrics/metric.ts';
import type { Findings, Opinion, Procedure } from './procedure.ts';
import { apcsOf } from './procedures/apcs.ts';
import type { Problem, RankedDesign, Ranking, RankingStatus } from './types.ts';
import { verdictOf } from './verdict.ts';
import { warningsOf } from './warnings.ts';
import { hasApcs } from './wording.ts';

/** Why a design does not compete: it kept failing, or its runs give no value for an output. */
export type Absence = 'dropped' | 'empty';

/** All designs, which of them the procedure sees, and why it does not see the others. */
export interface Entry {
  whole: Field;
  entrants: readonly number[];
  absences: ReadonlyMap<number, Absence>;
}

/** How it ends when no more runs come; null if the question is still open. */
export function statusOf({ problem }: Field, procedure: Procedure, isSure: boolean): RankingStatus | null {
  if (procedure.isTie()) return 'tie';
  if (!isSure) return null;
  return problem.settings.constraints && procedure.opinion().picks.length === 0 ? 'infeasible' : 'confident';
}

/** APCS measures one pick by one mean score. For any other question the confidence stands in. */
export function apcsFor(
  { problem: { settings }, standings }: Field,
  { leader, confidence }: Opinion,
): number {
  return hasApcs(settings) && standings.length > 0 ? apcsOf(standings, settings, leader) : confidence;
}

export function rankingOf(
  field: Field,
  procedure: Procedure,
  status: RankingStatus,
  entry: Entry = { whole: field, entrants: [...field.designs.keys()], absences: new Map() },
): Ranking {
  const { settings, designs: names } = field.problem;
  const opinion = procedure.opinion();
  const findings = procedure.findings(status === 'budget-spent' || status === 'undecided');
  const { contention, rareEvents, sufficientTolerance, nearestMiss } = findings;
  const picks = opinion.picks.map((design) => names[design]);
  const ranking: Ranking = {
    ...questionOf(field.problem),
    status,
    verdict: '',
    best: picks[0] ?? null,
    ...(settings.keep !== undefined && { bestSet: picks }),
    ...(nearestMiss !== undefined && {
      nearestMiss: { design: names[opinion.leader], constraint: nearestMiss },
    }),
    confidence: opinion.confidence,
    targetConfidence: settings.confidence,
    apcs: apcsFor(field, opinion),
    totalRuns: entry.whole.designs.reduce((sum, { runs, failedRuns }) => sum + runs + failedRuns, 0),
    intervalLevel: INTERVAL_LEVEL,
    designs: [...entrantRows(field, entry, opinion, findings), ...absentRows(entry)],
    ...(contention && { contention }),
    ...(rareEvents && { rareEvents }),
    ...(sufficientTolerance !== undefined && { sufficientTolerance }),
    warnings: [],
  };
  ranking.warnings = warningsOf(ranking, field, opinion, findings);
  ranking.verdict = verdictOf(ranking, field, findings);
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
  field: Field,
  { whole, entrants }: Entry,
  { picks }: Opinion,
  findings: Findings,
): RankedDesign[] {
  const surveys = surveysOf(field);
  const open = findings.contention && new Set(findings.contention.designs);
  const kept = new Set(picks);
  return findings.order.map((design) => {
    const row = rowOf(
      field,
      surveys,
      design,
      whole.problem.parameters?.[entrants[design]],
      findings.met?.[design],
    );
    if (findings.intervals) row.interval = findings.intervals[design];
    if (picks.length === 0) return row;
    const { difference, contending } = differenceOf(field, surveys[0], picks[0], design);
    const last = picks[picks.length - 1];
    const mayBeat = last === picks[0] ? contending : differenceOf(field, surveys[0], last, design).contending;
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
  const surveys = surveysOf(whole);
  const { constraints } = whole.problem.settings;
  return [...absences].map(([design, absence]) => ({
    ...rowOf(whole, surveys, design, whole.problem.parameters?.[design]),
    contending: false,
    ...(absence === 'dropped' ? { dropped: true } : constraints && { feasible: false }),
  }));
}

function rowOf(
  { problem, designs, standings }: Field,
  [survey, ...ofConstraints]: Survey[],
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
    estimate: survey.estimate(design),
    interval: survey.interval(design),
    mean,
    variance,
    ...tracking.fields(),
    ...(parameters && { parameters }),
    outputs: outputs.estimates(),
    ...(constraints.length > 0 && { feasible, constraints }),
  };
}
