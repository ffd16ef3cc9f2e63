import { byRatio, DEFAULT_RARE_EVENTS, type Measure } from '../../../spec/selection.ts';
import { METRIC_TABLE } from '../../metrics/index.ts';
import { runsToSee } from '../../planner-differences.ts';
import type { Contest } from './contest.ts';

/** By design: the runs that it must have for rare events, whatever the evidence. */
export function waitsOf(contest: Contest, confidence: number): number[] {
  const { observed, counts, picks, rivals } = contest;
  const waits = raritiesOf(contest).map((chance) => (chance > 0 ? runsToSee(chance, confidence) : 0));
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

/**
 * No statistic sees an event that has not happened. By design: the rarest event that it must run long enough to meet,
 * because it could overturn the answer; 0 for none.
 */
export function raritiesOf({
  observed,
  estimators: [estimator],
  counts,
  picks,
  rivals,
  tolerance,
  bounds,
}: Contest): number[] {
  const { settings } = observed.problem;
  const { goal, constraints = [], rareEvents: { bad, good } = DEFAULT_RARE_EVENTS } = settings;
  const rarities = counts.map(() => 0);
  const wait = (design: number, chance: number): void => {
    if (chance > 0 && (rarities[design] === 0 || chance < rarities[design])) rarities[design] = chance;
  };
  if (goal === 'estimate') {
    if (!isCounted(settings))
      for (const design of counts.keys()) [bad, good].forEach((chance) => wait(design, chance));
    return rarities;
  }
  constraints.forEach((constraint, index) => {
    if (isCounted(constraint)) return;
    for (const pick of picks) wait(pick, bad);
    if (byRatio(constraint) && constraint.atMost !== undefined) return;
    for (const { design } of rivals) if (!bounds[design][index].seemsMet) wait(design, good);
  });
  const compared = rivals.filter(({ worse }) => worse !== null);
  if (isCounted(settings) || compared.length === 0) return rarities;
  for (const pick of picks) wait(pick, bad);
  // A square cannot fall below 0, so no rare run can rescue the rival of a lowest one.
  if (!byRatio(settings) || goal === 'max') for (const { design } of compared) wait(design, good);
  // Whoever asks for less caution than the default gets no longer wait either.
  const [asked, usual] = goal === 'min' ? [bad, DEFAULT_RARE_EVENTS.bad] : [good, DEFAULT_RARE_EVENTS.good];
  const apart = compared.filter(({ isTied }) => !isTied);
  if (!estimator.overturningRate || apart.length === 0 || asked === 0 || asked > usual) return rarities;
  const pairs =
    goal === 'min'
      ? picks.map((pick) => [pick, apart[0].design])
      : apart.map(({ design }) => [design, picks[picks.length - 1]]);
  for (const [low, high] of pairs) wait(low, estimator.overturningRate(low, high, tolerance));
  return rarities;
}

function isCounted({ metric }: Measure): boolean {
  return METRIC_TABLE[metric].isCounted ?? false;
}
