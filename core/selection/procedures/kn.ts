import { KN_FIRST_RUNS, toleranceOf } from '../../spec/selection.ts';
import type { Observations } from '../observations.ts';
import { startingRound, type Rule } from '../procedure.ts';
import { signOf } from '../standing.ts';

/** With more survivors than this, only the best so many eliminate others, which keeps a round's cost linear. */
const MOST_JUDGES = 100;

/**
 * Kim and Nelson's fully sequential procedure: every survivor gets one run a round, and a design drops out
 * once it trails another by more than a margin that shrinks to zero.
 */
export function createKn(
  { problem, standings }: Observations,
  confidenceIn: (leader: number) => number,
): Rule {
  const { settings } = problem;
  const tolerance = toleranceOf(settings);
  const target = settings.confidence ?? 0;
  const degrees = KN_FIRST_RUNS - 1;
  const hSquared = degrees * (((2 * (1 - target)) / (standings.length - 1)) ** (-2 / degrees) - 1);
  const firstScores = standings.map((): number[] => []);
  let survivors = [...standings.keys()];
  let started = false;

  const levelOf = (design: number): number =>
    standings[design].scores > 0 ? signOf(settings) * standings[design].level : Number.MAX_VALUE;
  const bestFirst = (): number[] => survivors.toSorted((a, b) => levelOf(a) - levelOf(b));
  /** The round at which the pair's margin reaches zero. */
  const lastRound = (a: number, b: number): number =>
    hSquared * (spreadOfDifferences(firstScores[a], firstScores[b]) / tolerance) ** 2;

  function beats(judge: number, design: number): boolean {
    const round = Math.min(standings[judge].runs, standings[design].runs);
    const margin = (tolerance / 2) * (lastRound(judge, design) / round - 1);
    return margin <= 0 || levelOf(design) - levelOf(judge) > margin;
  }

  return {
    observe(design, score) {
      if (!Number.isNaN(score) && firstScores[design].length < KN_FIRST_RUNS) firstScores[design].push(score);
    },
    nextBatch() {
      const start = started ? [] : startingRound(standings, KN_FIRST_RUNS);
      if (start.length > 0) return start;
      started = true;
      const order = bestFirst();
      const judges = order.slice(0, MOST_JUDGES);
      const kept = order.filter(
        (design, place) => !judges.some((judge, rank) => rank < place && beats(judge, design)),
      );
      survivors = kept.sort((a, b) => a - b);
      return survivors.length > 1 ? survivors.map((design) => ({ design, runs: 1 })) : [];
    },
    decision() {
      const [leader] = bestFirst();
      if (survivors.length === 1) return { leader, confidence: target };
      // The guarantee holds only at the end, so until then another procedure's figure stands in, below it.
      return { leader, confidence: confidenceIn(leader) * target };
    },
    moreRuns() {
      const [leader, ...rivals] = bestFirst();
      if (!started) return null;
      const rounds = rivals.map((rival) => {
        const needed = lastRound(leader, rival) / (1 + (2 * (levelOf(rival) - levelOf(leader))) / tolerance);
        return Math.max(1, Math.ceil(needed) - standings[rival].runs);
      });
      const more = rounds.reduce((sum, runs) => sum + runs, Math.max(0, ...rounds));
      return Number.isFinite(more) ? more : null;
    },
  };
}

function spreadOfDifferences(first: number[], second: number[]): number {
  let mean = 0;
  for (let run = 0; run < first.length; run++) mean += (first[run] - second[run]) / first.length;
  let squares = 0;
  for (let run = 0; run < first.length; run++) squares += (first[run] - second[run] - mean) ** 2;
  return Math.sqrt(squares / (first.length - 1));
}
