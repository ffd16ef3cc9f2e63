import { byRatio, DEFAULT_RARE_EVENTS, type Measure } from '../../../spec/selection.ts';
import { METRIC_TABLE } from '../../metrics/index.ts';
import { runsToSee } from '../../planner-differences.ts';
import type { Sample } from '../../sample.ts';
import { signOf, type Standing } from '../../standing.ts';
import type { Contest } from './contest.ts';

/** A design must run long enough to meet an event of this chance, with the risk of missing it shared among `tries`. */
interface Wait {
  design: number;
  chance: number;
  tries: number;
}

/** A shock lies this many of its design's deviations out, and this many times as far as any run of the design that waits. */
const SHOCK = { deviations: 3.5, ratio: 3 };
/** An estimate can also be off by its noise, which gets the other half of the risk. */
const ESTIMATE_TRIES = 2;

/** By design: the runs that it must have for rare events, whatever the evidence. */
export function waitsOf(contest: Contest, confidence: number): number[] {
  const { observed, counts, picks, rivals } = contest;
  const waits = counts.map(() => 0);
  for (const { design, chance, tries } of eventsOf(contest))
    waits[design] = Math.max(waits[design], runsToSee(chance, 1 - (1 - confidence) / tries));
  const [pick, closest] = [picks.at(-1), rivals.find(({ worse, misses }) => worse && misses.length === 0)];
  if (pick === undefined || !closest || closest.isTied || byRatio(observed.problem.settings)) return waits;
  // In a close race the evidence can err too, so each of the two waits on, up to as long again, as the other runs on.
  const [pickOver, rivalOver] = [pick, closest.design].map((design) =>
    Math.max(0, counts[design] - waits[design]),
  );
  waits[pick] += Math.min(waits[pick], rivalOver);
  waits[closest.design] += Math.min(waits[closest.design], pickOver);
  return waits;
}

/** The confidence that the runs so far bear out against rare events. */
export function borneOut(contest: Contest): number {
  return eventsOf(contest).reduce(
    (least, { design, chance, tries }) => Math.min(least, 1 - tries * (1 - chance) ** contest.counts[design]),
    1,
  );
}

/** No statistic sees an event that has not happened. These are the ones that could overturn the answer. */
function eventsOf({
  observed,
  estimators: [estimator],
  counts,
  picks,
  rivals,
  tolerance,
  bounds,
}: Contest): Wait[] {
  const { settings } = observed.problem;
  const { goal, constraints = [], rareEvents: { bad, good } = DEFAULT_RARE_EVENTS } = settings;
  const waits: Wait[] = [];
  const wait = (design: number, chance: number, tries = 1): void => {
    if (chance > 0) waits.push({ design, chance, tries });
  };
  if (goal === 'estimate') {
    if (isCounted(settings)) return waits;
    const sides = [1, -1].map((side) => triesOf(settings, observed.samples[0], side));
    for (const design of counts.keys()) {
      const tries = ESTIMATE_TRIES * Math.max(...sides.map((triesFor) => triesFor(design)));
      for (const chance of [bad, good]) wait(design, chance, tries);
    }
    return waits;
  }
  constraints.forEach((constraint, index) => {
    if (isCounted(constraint)) return;
    const triesFor = triesOf(
      constraint,
      observed.samples[index + 1],
      constraint.atMost === undefined ? -1 : 1,
    );
    for (const pick of picks) wait(pick, bad, triesFor(pick));
    if (byRatio(constraint) && constraint.atMost !== undefined) return;
    for (const { design } of rivals) if (!bounds[design][index].seemsMet) wait(design, good);
  });
  const compared = rivals.filter(({ worse }) => worse !== null);
  if (isCounted(settings) || compared.length === 0) return waits;
  const triesFor = triesOf(settings, observed.samples[0], signOf(settings));
  for (const pick of picks) wait(pick, bad, triesFor(pick));
  // A square cannot fall below 0, so no rare run can rescue the rival of a lowest one.
  if (!byRatio(settings) || goal === 'max') for (const { design } of compared) wait(design, good);
  // Whoever asks for less caution than the default gets no longer wait either.
  const [asked, usual] = goal === 'min' ? [bad, DEFAULT_RARE_EVENTS.bad] : [good, DEFAULT_RARE_EVENTS.good];
  const apart = compared.filter(({ isTied }) => !isTied);
  if (!estimator.overturningRate || apart.length === 0 || asked === 0 || asked > usual) return waits;
  const pairs =
    goal === 'min'
      ? picks.map((pick) => [pick, apart[0].design])
      : apart.map(({ design }) => [design, picks[picks.length - 1]]);
  for (const [low, high] of pairs) wait(low, estimator.overturningRate(low, high, tolerance));
  return waits;
}

/**
 * Once some design has met a shock on this side, all may be prone to one, and each could pass its wait by luck. So a
 * design that has met none shares the risk with them all. Mean squares already allow for each other's extremes.
 */
function triesOf(measure: Measure, samples: readonly Sample[], side: number): (design: number) => number {
  if (byRatio(measure)) return () => 1;
  const reachOf = ({ above, below }: Standing): number => (side > 0 ? above : below);
  const shock = samples.reduce(
    (most, { standing }) =>
      reachOf(standing) > SHOCK.deviations * standing.spread ? Math.max(most, reachOf(standing)) : most,
    0,
  );
  return (design) => (shock > SHOCK.ratio * reachOf(samples[design].standing) ? samples.length : 1);
}

function isCounted({ metric }: Measure): boolean {
  return METRIC_TABLE[metric].isCounted ?? false;
}
