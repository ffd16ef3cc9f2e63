import { digitsFor, formatConfidence, formatCount, formatPercent, plural } from '../format.ts';
import { boundOf, DEFAULT_CONFIDENCE, isRelative, usesApcs } from '../spec/selection.ts';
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
  const equals = tied.map((design) => problem.designs[design]);
  if (status === 'tie') return tie(ranking, equals);
  if (status === 'running') {
    if (goal === 'estimate') return `After ${runs}, ${promise(ranking, false)}, ${sureness(ranking)} so far.`;
    return `${standing(ranking)} after ${runs}, ${sureness(ranking)} so far.${hint(ranking)}`;
  }
  if (designs.length === 1 && best !== null && !ranking.constraints)
    return `"${best}" is the only design left, after ${runs}.`;
  const miss = nearestMiss ? ` ${nearest(ranking, nearestMiss)}` : '';
  if (!contention) {
    const lastPlace = equals.length > 0 ? ` ${tie(ranking, equals)}` : '';
    return `${promise(ranking, true)}, ${sureness(ranking)}, after ${runs}.${miss}${shortfall(ranking)}${leeway(ranking)}${lastPlace}`;
  }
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
  const { best, bestSet = [], tolerance, procedure, goal, constraints = [], designs } = ranking;
  if (goal === 'estimate') {
    const within = `within ±${formatTolerance(ranking)}`;
    if (designs.length > 1)
      return `${opensSentence ? 'Every' : 'every'} design's ${measureName(ranking)} is estimated to ${within}`;
    const [{ name, estimate }] = designs;
    const digits = isRelative(ranking) ? digitsFor(1, tolerance) : digitsFor(estimate ?? 0, tolerance);
    return `${opensSentence ? 'The' : 'the'} ${measureName(ranking)} of "${name}" is ${formatValue(estimate, ranking, digits)} to ${within}`;
  }
  if (best === null) return `There is no design whose ${listItems(constraints.map(constraintPhrase))}`;
  const field = among(ranking);
  const isExact = tolerance === 0 || usesApcs(procedure);
  if (bestSet.length > 1) {
    return `${listNames(bestSet)} have ${superlative(ranking)}${field}${isExact ? '' : `: none left out is better by more than ${formatTolerance(ranking)}`}`;
  }
  return `"${best}" has ${superlative(ranking)}${field}${isExact ? '' : `${field && ','} or is within ${formatTolerance(ranking)} of the best`}`;
}

function among({ constraints }: Ranking): string {
  return constraints ? ` among the designs whose ${listItems(constraints.map(constraintPhrase))}` : '';
}

/** Of these designs, those that are not yet shown to meet the constraints. */
function unprovedOf({ designs }: Ranking, names: readonly string[]): string[] {
  return designs
    .filter(({ name, feasible }) => feasible === null && names.includes(name))
    .map(({ name }) => name);
}

function shortfall({ bestSet = [], keep = 0, constraints }: Ranking): string {
  const isShort = constraints && bestSet.length > 0 && bestSet.length < keep;
  return isShort
    ? ` No other design meets the constraints, so fewer than ${formatCount(keep)} are kept.`
    : '';
}

/** Names the tolerance of each bound that a design was kept or put out on, though its interval holds that bound. */
function leeway({ constraints = [], designs, best, bestSet }: Ranking): string {
  const judged = designs.filter(
    ({ name, feasible }) => feasible === false || name === best || bestSet?.includes(name),
  );
  const close = constraints.filter((constraint, index) => {
    const bound = boundOf(constraint);
    const intervals = judged.map((design) => design.constraints?.[index].interval);
    return constraint.tolerance > 0 && intervals.some((ends) => ends && ends[0] < bound && bound < ends[1]);
  });
  const parts = close.map((bound) => `${formatValue(bound.tolerance, bound)} for the ${measureName(bound)}`);
  return parts.length > 0 ? ` Bounds are judged to within their tolerance: ${listItems(parts)}.` : '';
}

function nearest(
  { constraints = [], designs }: Ranking,
  { design, constraint }: NonNullable<Ranking['nearestMiss']>,
): string {
  const estimate = designs.find(({ name }) => name === design)?.constraints?.[constraint].estimate ?? null;
  return `The nearest miss is "${design}", whose ${measureName(constraints[constraint])} is ${formatValue(estimate, constraints[constraint])}.`;
}

function tie(ranking: Ranking, tied: readonly string[]): string {
  const place = (ranking.keep ?? 1) > 1 ? 'the last place kept' : superlative(ranking) + among(ranking);
  const claim = `${listNames(tied)} tie for ${place}: their runs never differed.`;
  if (ranking.procedure === 'robust' && ranking.procedureVersion === 1) return claim;
  const names = new Set(tied);
  const runs = ranking.designs.reduce(
    (least, design) => (names.has(design.name) ? Math.min(least, design.runs) : least),
    Infinity,
  );
  const confidence = ranking.targetConfidence ?? DEFAULT_CONFIDENCE;
  const bound = Number((1 - (1 - confidence) ** (1 / runs)).toPrecision(2));
  const unproved = unprovedOf(ranking, tied);
  const doubt = unproved.length > 0 ? ` ${listNames(unproved)} may yet miss a bound.` : '';
  return `${claim} They may still differ in rare runs: after ${plural(runs, 'run')} of each, in at most ${formatPercent(bound)} of all runs, with ${formatPercent(confidence)} confidence.${doubt}`;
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
  const unproved = unprovedOf(ranking, bestSet);
  const size = gap && (isRelative(ranking) ? formatPercent(gap) : formatGap(gap, ranking));
  const distance = size ? ` and may be up to ${size} better` : '';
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
