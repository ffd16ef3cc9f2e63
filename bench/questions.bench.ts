import { resampler, type Pool } from '../core/calibration/pool.ts';
import { DesignRuns } from '../core/selection/design-runs.ts';
import { observationsOf } from '../core/selection/observations.ts';
import { createRobust } from '../core/selection/procedures/robust/index.ts';
import type { Problem } from '../core/selection/types.ts';
import { problemOf } from '../core/spec/experiment.ts';
import { calibrateOn, modelExample, modelPools } from './calibration/models.ts';
import { QUESTION_CASES, repeatQuestion } from './calibration/question-cases.ts';
import type { Benchmark } from './measure.ts';

const REPEATS = 4000;
const ON_INVENTORY = ['cheapest-that-serves', 'over-budget', 'worst-costs', 'best-three', 'every-cost'];
const INVENTORY_REPEATS = 200;

/** The runs until the default procedure would stop, if every design got the same number. It looks as often. */
function runsWithEqualShares(problem: Problem, pools: Pool[], repeat: number): number {
  const simulate = resampler(pools, `equal shares ${repeat}`, true);
  const designs = pools.map(() => new DesignRuns(problem));
  const observed = observationsOf(problem, designs);
  for (let runs = 5; ; runs = Math.ceil(1.04 * runs)) {
    designs.forEach((kept, design) => {
      while (kept.runs < runs) kept.add(simulate(design, kept.runs));
    });
    if (createRobust(observed).nextBatch().length === 0) return runs * designs.length;
  }
}

/** Each kind of question, on cases with a known answer and on `inventory`. */
const questions: Benchmark = (report) => {
  for (const [kind, cases] of Object.entries(QUESTION_CASES)) {
    for (const item of cases) {
      for (const confidence of [0.9, 0.99]) {
        const { hits, meanRuns } = repeatQuestion(item, confidence, REPEATS);
        const name = `${kind}: ${item.name}, at ${confidence}, in ${Math.round(meanRuns)} runs`;
        report({ name, value: hits / REPEATS, unit: 'correct', atLeast: confidence });
      }
    }
  }
  const pools = modelPools(modelExample(`questions/${ON_INVENTORY[0]}`), 6000);
  for (const name of ON_INVENTORY) {
    const spec = modelExample(`questions/${name}`);
    const { correct, meanRuns } = calibrateOn(spec, pools, INVENTORY_REPEATS);
    let equal = 0;
    for (let repeat = 0; repeat < INVENTORY_REPEATS; repeat++)
      equal += runsWithEqualShares(problemOf(spec), pools, repeat) / INVENTORY_REPEATS;
    report({ name, value: correct, unit: 'correct', atLeast: 0.9 });
    report({
      name: `${name}, ${Math.round(meanRuns)} runs against ${Math.round(equal)} with equal shares`,
      value: meanRuns / equal,
      unit: '×',
      // An estimate needs every design, so there is little to save.
      atMost: spec.selection.goal === 'estimate' ? undefined : 0.5,
    });
  }
};

export default questions;
