import type { SelectionSettings } from '../../spec/selection.ts';
import { apportion, sumOf } from '../apportion.ts';
import { publishedLeader, publishedLevel, publishedView } from './apcs.ts';
import type { Observations } from '../observations.ts';
import { startingRound, toRequests, type Rule } from '../procedure.ts';
import { byRatio, type Standing } from '../standing.ts';

const FIRST_RUNS = 10;
/** Each batch adds this share of the runs so far. */
const GROWTH = 0.02;

/** `ocba` for means: batches by Chen and Lee's allocation until the normal APCS reaches the target. */
export function createChenLee(observed: Observations): Rule {
  const { standings, problem } = observed;
  const { settings } = problem;
  const view = publishedView(observed);
  return {
    ...view,
    nextBatch() {
      const start = startingRound(standings, Math.min(FIRST_RUNS, settings.initialRuns));
      if (start.length > 0) return start;
      if (settings.confidence !== null && view.decision().confidence >= settings.confidence) return [];
      const size = Math.ceil(GROWTH * sumOf(standings.map(({ runs }) => runs)));
      return toRequests(planChenLee(standings, settings, size));
    },
  };
}

/** Brings the run counts as near to the optimal shares as `runs` more can; no design gives runs back. */
export function planChenLee(
  standings: readonly Standing[],
  settings: SelectionSettings,
  runs: number,
): number[] {
  const weights = optimalWeights(standings, settings);
  const fullness = (design: number): number => standings[design].runs / weights[design];
  const neediest = [...weights.keys()].filter((design) => weights[design] > 0);
  neediest.sort((a, b) => fullness(a) - fullness(b));
  let budget = runs;
  let weight = 0;
  for (const design of neediest) {
    if (weight > 0 && fullness(design) >= budget / weight) break;
    budget += standings[design].runs;
    weight += weights[design];
  }
  const shortfalls = standings.map((standing, design) =>
    weight > 0 ? Math.max(0, (weights[design] / weight) * budget - standing.runs) : 0,
  );
  return apportion(shortfalls, runs);
}

/**
 * A rival's weight is (spread / gap)², and the leader's is its spread × √Σ (weight / spread)².
 * The logarithm of a variance is a mean with one spread for all, so the rule also serves large plans for those.
 */
function optimalWeights(standings: readonly Standing[], settings: SelectionSettings): number[] {
  const leader = publishedLeader(standings, settings);
  const relative = byRatio(settings);
  const best = publishedLevel(standings[leader], settings);
  const spreads = standings.map(({ spread }) => (relative ? 1 : spread));
  const closeness = standings.map((standing, design) => {
    const level = publishedLevel(standing, settings);
    const gap = level === best ? 0 : Math.abs(relative ? Math.log(level / best) : level - best);
    // An exact tie would take every run; a billionth of the spread is as good as one.
    return design === leader || spreads[design] === 0 ? 0 : Math.min(1e9, spreads[design] / gap);
  });
  const weights = closeness.map((ratio) => ratio * ratio);
  const terms = weights.map((weight, design) =>
    weight > 0 ? Math.min(1e100, (weight * spreads[leader]) / spreads[design]) ** 2 : 0,
  );
  weights[leader] = sumOf(weights) > 0 ? Math.sqrt(sumOf(terms)) : spreads[leader];
  return weights;
}
