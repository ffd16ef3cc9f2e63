import { BudgetedSelection } from '../selection/selection.ts';
import type { Problem } from '../selection/types.ts';
import type { Simulator } from '../simulation/run.ts';
import { createSimulator } from '../simulation/simulators.ts';
import { problemOf, type ExperimentSpec } from '../spec/experiment.ts';
import { LEAST_RUNS } from '../spec/selection.ts';
import { resampler, type Pool } from './pool.ts';
import { estimatesHold, picksHold, type TrueValues } from './promises.ts';
import { poolValues, syntheticValues } from './true-values.ts';

/** Sums over some repeats. All are whole numbers, so that the order of adding tallies cannot matter. */
export interface RepeatTally {
  repeats: number;
  longest: number;
  /** How many repeats ended because their budget did. */
  cutShort: number;
  /** One entry for each budget of `budgetGrid`. `hits` counts the repeats whose promise held. */
  points: { hits: number; runs: number; confidenceBillionths: number }[];
}

const STEPS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

/** Round numbers, ten to a decade, from the least budget that starts up to the experiment's own. */
export function budgetGrid({ designs, settings: { maxRuns } }: Problem): number[] {
  const budgets = new Set<number>();
  for (let decade = 1; decade < maxRuns; decade *= 10) {
    for (const step of STEPS) budgets.add(Math.round(step * decade));
  }
  return [...[...budgets].filter((runs) => runs >= LEAST_RUNS * designs.length && runs < maxRuns), maxRuns];
}

/** Repeats number `firstRepeat` onwards: simulated afresh, or resampled from `pools` (by design). */
export function runRepeats(
  spec: ExperimentSpec,
  pools: readonly Pool[] | null,
  firstRepeat: number,
  count: number,
): RepeatTally {
  const problem = problemOf(spec);
  const truth = pools ? poolValues(pools, problem) : syntheticValues(spec);
  return tallyRepeats(problem, truth, firstRepeat, count, (repeat) => {
    const seed = `${spec.seed}/repeat ${repeat}`;
    return pools ? resampler(pools, seed, problem.paired ?? false) : createSimulator({ ...spec, seed });
  });
}

export function tallyRepeats(
  problem: Problem,
  truth: TrueValues,
  firstRepeat: number,
  count: number,
  simulatorFor: (repeat: number) => Simulator,
): RepeatTally {
  const budgets = budgetGrid(problem);
  const points = budgets.map(() => ({ hits: 0, runs: 0, confidenceBillionths: 0 }));
  const tally: RepeatTally = { repeats: count, longest: 0, cutShort: 0, points };
  for (let repeat = firstRepeat; repeat < firstRepeat + count; repeat++) {
    addRepeat(tally, problem, truth, budgets, simulatorFor(repeat));
  }
  return tally;
}

function addRepeat(
  tally: RepeatTally,
  problem: Problem,
  truth: TrueValues,
  budgets: number[],
  simulate: Simulator,
): void {
  const selection = new BudgetedSelection(problem);
  const counts = new Int32Array(problem.designs.length);
  let next = 0;
  const record = (until: number): void => {
    const { picks, leader, confidence } = selection.decision();
    const { goal, constraints } = problem.settings;
    const holds =
      goal === 'estimate'
        ? estimatesHold(truth[0], selection.estimates(), problem.settings)
        : picksHold(truth, constraints || picks.length > 0 ? picks : [leader], problem.settings);
    for (; next < until; next++) {
      const point = tally.points[next];
      point.hits += Number(holds);
      point.runs += selection.totalRuns;
      point.confidenceBillionths += Math.round(confidence * 1e9);
    }
  };
  while (selection.status === 'running') {
    for (const { design, runs } of selection.ask()) {
      for (let run = 0; run < runs; run++) {
        selection.tell(design, simulate(design, counts[design]++));
        if (selection.totalRuns === budgets[next]) record(next + 1);
      }
    }
  }
  record(budgets.length);
  tally.longest = Math.max(tally.longest, selection.totalRuns);
  if (selection.status === 'budget-spent') tally.cutShort++;
}
