import { digitsFor, formatConfidence, formatCount, formatPercent, plural } from '../format.ts';
import { DEFAULT_CONFIDENCE, isRelative, usesApcs } from '../spec/selection.ts';
import type { Observations } from './observations.ts';
import type { Findings } from './procedure.ts';
import type { Contention, Ranking } from './types.ts';
import { waitSentence } from './wait-wording.ts';
import {
  constraintPhrase,
  formatGap,
  formatOffer,
  formatTolerance,
  formatValue,
  listItems,
  listNames,
  measureName,
  superlative,
} from './wording.ts';

export function verdictOf(result: Ranking, observed: Observations, findings: Findings): string {
  // An output that the question does not name goes without saying.
  const { settings, outputs } = observed.problem;
  const ranking = { ...result, output: settings.output ?? outputs?.known[outputs.default]?.label };
  const failed = ranking.designs.reduce((sum, { failedRuns }) => sum + failedRuns, 0);
  const dropped = ranking.designs.filter((design) => design.dropped).map(({ name }) => name);
  const isPicked = ranking.status === 'confident' && ranking.best !== null;
  return [
    conclusion(ranking, observed, findings),
    waitSentence(ranking, findings.runsToWait, observed.isRecorded ?? false),
    isPicked &&
      observed.problem.sampled &&
      `That is the best of the ${plural(ranking.designs.length, 'candidate')}; the region may hold a better design that was not drawn.`,
    ranking.status === 'infeasible' &&
      observed.problem.sampled &&
      `That holds for the ${plural(ranking.designs.length, 'candidate')}; the region may hold a design that meets the constraints.`,
    dropped.length > 0 &&
      `${listNames(dropped)} kept failing and ${dropped.length === 1 ? 'was' : 'were'} dropped.`,
    failed > 0 &&
      `${plural(failed, 'run')} failed and ${failed === 1 ? 'is' : 'are'} left out, which can bias the result.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function conclusion(ranking: Ranking, { problem, designs }: Observations, { tied }: Findings): string {
  const { status, totalRuns, contention, best, goal, nearestMiss } = ranking;
  const runs = plural(totalRuns, 'run');
  if (ranking.designs.every(({ estimate }) => estimate === null) && status !== 'infeasible') {
    return status === 'running' ? 'No results yet.' : `None of the ${runs} gave a result.`;
  }
  if (designs.length === 0) {
    return status === 'infeasible'
      ? `No design meets the constraints: in ${runs}, none gave values for every output.`
      : `No design is left after ${runs}.`;
  }
  if (status === 'tie')
    return tie(
      ranking,
      tied.map((design) => problem.designs[design]),
    );
  if (status === 'running') {
    if (goal === 'estimate') return `After ${runs}, ${promise(ranking, false)}, ${sureness(ranking)} so far.`;
    return `${standing(ranking)} after ${runs}, ${sureness(ranking)} so far.${hint(ranking)}`;
  }
  if (designs.length === 1 && best !== null && !ranking.constraints)
    return `"${best}" is the only design left, after ${runs}.`;
  const miss = nearestMiss ? ` ${nearest(ranking, nearestMiss)}` : '';
  if (!contention)
    return `${promise(ranking, true)}, ${sureness(ranking)}, after ${runs}.${miss}${shortfall(ranking)}`;
  const opening =
    status === 'undecided' ? 'The data cannot decide' : `The budget of ${runs} ran out before a decision`;
  const state = goal === 'estimate' ? promise(ranking, false) : standing(ranking).replace(/^No/, 'no');
  return `${opening}: ${state}, ${sureness(ranking, 'only ')}.${miss} ${openQuestion(ranking, contention)}${hint(ranking)}`;
}

function standing({ best, bestSet = [] }: Ranking): string {
  if (best === null) return 'No design seems to meet the constraints';
  return bestSet.length > 1 ? `${listNames(bestSet)} lead` : `"${best}" leads`;
}

function promise(ranking: Ranking, opensSentence: boolean): string {
  const { best, bestSet = [], tolerance, procedure, goal, constraints, designs } = ranking;
  if (goal === 'estimate') {
    const within = `within ±${formatTolerance(ranking)}`;
    if (designs.length > 1)
      return `${opensSentence ? 'Every' : 'every'} design's ${measureName(ranking)} is estimated to ${within}`;
    const [{ name, estimate }] = designs;
    const digits = isRelative(ranking) ? digitsFor(1, tolerance) : digitsFor(estimate ?? 0, tolerance);
    return `${opensSentence ? 'The' : 'the'} ${measureName(ranking)} of "${name}" is ${formatValue(estimate, ranking, digits)} to ${within}`;
  }
  const bounds = constraints && `whose ${listItems(constraints.map(constraintPhrase))}`;
  if (best === null) return `There is no design ${bounds}`;
  const among = bounds ? ` among the designs ${bounds}` : '';
  const isExact = tolerance === 0 || usesApcs(procedure);
  if (bestSet.length > 1) {
    return `${listNames(bestSet)} have ${superlative(ranking)}${among}${isExact ? '' : `: none left out is better by more than ${formatTolerance(ranking)}`}`;
  }
  return `"${best}" has ${superlative(ranking)}${among}${isExact ? '' : `${among && ','} or is within ${formatTolerance(ranking)} of the best`}`;
}

function shortfall({ bestSet = [], keep = 0, constraints }: Ranking): string {
  const isShort = constraints && bestSet.length > 0 && bestSet.length < keep;
  return isShort
    ? ` No other design meets the constraints, so fewer than ${formatCount(keep)} are kept.`
    : '';
}

function nearest(
  { constraints = [], designs }: Ranking,
  { design, constraint }: NonNullable<Ranking['nearestMiss']>,
): string {
  const estimate = designs.find(({ name }) => name === design)?.constraints?.[constraint].estimate ?? null;
  return `The nearest miss is "${design}", whose ${measureName(constraints[constraint])} is ${formatValue(estimate, constraints[constraint])}.`;
}

function tie(ranking: Ranking, tied: readonly string[]): string {
  const claim = `${listNames(tied)} tie for ${superlative(ranking)}: their runs never differed.`;
  if (ranking.procedure === 'robust' && ranking.procedureVersion === 1) return claim;
  const names = new Set(tied);
  const runs = ranking.designs.reduce(
    (least, design) => (names.has(design.name) ? Math.min(least, design.runs) : least),
    Infinity,
  );
  const confidence = ranking.targetConfidence ?? DEFAULT_CONFIDENCE;
  const bound = Number((1 - (1 - confidence) ** (1 / runs)).toPrecision(2));
  return `${claim} They may still differ in rare runs: after ${plural(runs, 'run')} of each, in at most ${formatPercent(bound)} of all runs, with ${formatPercent(confidence)} confidence.`;
}

function sureness({ procedure, confidence }: Ranking, qualifier = ''): string {
  const figure = qualifier + formatConfidence(confidence);
  return usesApcs(procedure) ? `with ${figure} by the published measure (APCS)` : `with ${figure} confidence`;
}

function openQuestion(ranking: Ranking, contention: Contention): string {
  const { targetConfidence, designs, procedureVersion } = ranking;
  const { moreRuns } = contention;
  const open = whatIsOpen(ranking, contention);
  const target = formatPercent(targetConfidence ?? DEFAULT_CONFIDENCE);
  if (moreRuns !== null)
    return `${open} Reaching ${target} would take roughly ${formatCount(moreRuns)} more run${moreRuns === 1 ? '' : 's'}.`;
  if (designs.some(({ interval, dropped }) => interval === null && !dropped))
    return `${open} Some designs have too few results to say more.`;
  if (procedureVersion !== 1) return `${open} More runs are unlikely to reach ${target} at this tolerance.`;
  return `${open} They are so close that more runs are unlikely to reach ${target}; the "robust" procedure with a wider tolerance would accept either.`;
}

function whatIsOpen(ranking: Ranking, { designs, gap }: Contention): string {
  const { best, goal, bestSet = best === null ? [] : [best] } = ranking;
  const rivals = designs.filter((name) => !bestSet.includes(name));
  const subject = `${listNames(rivals)} ${rivals.length === 1 ? 'is' : 'are'}`;
  if (goal === 'estimate') return `${subject} not yet known that well.`;
  if (best === null) return `${subject} not yet ruled out.`;
  const unproved = ranking.designs
    .filter(({ name, feasible }) => bestSet.includes(name) && feasible === null)
    .map(({ name }) => name);
  const distance = gap ? ` and may be up to ${formatGap(gap, ranking)} better` : '';
  return [
    rivals.length > 0 && `${subject} still in contention${distance}.`,
    (unproved.length > 0 || rivals.length === 0) &&
      `${listNames(unproved.length > 0 ? unproved : bestSet)} may yet miss a bound.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function hint(ranking: Ranking): string {
  const { sufficientTolerance, status } = ranking;
  if (sufficientTolerance === undefined) return '';
  return ` A tolerance of ${formatOffer(sufficientTolerance, ranking)} would ${status === 'running' ? 'end it now' : 'settle it on these runs'}.`;
}
