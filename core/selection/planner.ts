import { inputError } from '../errors.ts';
import { chiSquareCdf, fCdf } from '../stats/distributions.ts';

/** The planner looks no further than this many runs a design. */
const MOST_RUNS = 2 ** 30;

/**
 * The chance that a leader truly has the smaller RMS, when its rival's measured RMS is `ratio` times its own
 * (Trailović and Pao, equation 15). It assumes one Gaussian error a run, and run counts fixed beforehand.
 */
export function pairwiseProbability(leaderRuns: number, rivalRuns: number, ratio: number): number {
  checkRuns(leaderRuns, 'leaderRuns');
  checkRuns(rivalRuns, 'rivalRuns');
  checkRatio(ratio, 0);
  return fCdf(ratio * ratio, rivalRuns - 1, leaderRuns - 1);
}

/** The same chance against a rival with endless runs (equation 40). */
export function limitingProbability(leaderRuns: number, ratio: number): number {
  checkRuns(leaderRuns, 'leaderRuns');
  checkRatio(ratio, 0);
  return chiSquareCdf(ratio * ratio * (leaderRuns - 1), leaderRuns - 1);
}

/** N_init: where equation 40's curve is lowest, so that from there on every run of the leader helps. */
export function initialRunsFor(ratio: number): number | null {
  checkRatio(ratio, 1);
  // For large counts one run moves the curve by less than its rounding, so compare evenly either side.
  return leastRuns((runs) => {
    const step = Math.floor(runs / 1000);
    return limitingProbability(runs + 1 + step, ratio) >= limitingProbability(runs - step, ratio);
  });
}

/** The runs of each of two designs at which that ratio gives that pairwise probability; null past a billion. */
export function runsForGap(ratio: number, confidence: number): number | null {
  checkRatio(ratio, 1);
  if (!(confidence > 0 && confidence < 1)) {
    throw inputError(`must be above 0 and below 1, such as 0.9, got ${confidence}`, 'confidence');
  }
  return leastRuns((runs) => pairwiseProbability(runs, runs, ratio) >= confidence);
}

/** The least count from 2 on that is enough, if more always are; null past a billion. */
export function leastRuns(isEnough: (runs: number) => boolean): number | null {
  let high = 2;
  while (!isEnough(high)) if ((high *= 2) > MOST_RUNS) return null;
  let low = high / 2;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  return high;
}

function checkRuns(runs: number, name: string): void {
  if (!(runs >= 2 && runs <= 2 * MOST_RUNS))
    throw inputError(`must be from 2 to 2 billion, got ${runs}`, name);
}

function checkRatio(ratio: number, above: number): void {
  if (!(ratio > above && ratio < 1e100)) {
    throw inputError(`must be a number above ${above}, such as 1.05 for 5% apart, got ${ratio}`, 'ratio');
  }
}
