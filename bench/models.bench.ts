import type { Pool } from '../core/calibration/index.ts';
import type { Calibration } from '../core/selection/types.ts';
import type { SelectionInput } from '../core/spec/selection.ts';
import { caseOf } from './calibration/families.ts';
import { repeatCase } from './calibration/measure.ts';
import { calibrateOn, GAMBLES, modelExample, modelPools, SMOOTH_MODELS } from './calibration/models.ts';
import type { Benchmark, Report } from './measure.ts';

type Calibrate = (selection?: SelectionInput) => Calibration;

const REPEATS = 1000;
const POOL = 6000;
/** The runs of the pick and of each rival that the default waits take at 0.9. */
const WAIT = { pick: 114, rival: 45 };

function holds(report: Report, name: string, { correct, meanRuns }: Calibration, atLeast?: number): void {
  report({ name: `${name}, in ${Math.round(meanRuns)} runs`, value: correct, unit: 'correct', atLeast });
}

function fixedBudgets(report: Report, model: string, designs: number, calibrate: Calibrate): void {
  for (const each of [3, 10, 20, 30]) {
    const budget = { confidence: null, maxRuns: each * designs };
    const [ours, equal] = [calibrate(budget).correct, calibrate({ ...budget, procedure: 'ucba' }).correct];
    const noise = 2.5 * Math.sqrt((ours * (1 - ours) + equal * (1 - equal)) / REPEATS);
    const name = `${model}, ${each} runs a design, where ucba has ${equal}`;
    report({ name, value: ours, unit: 'correct', atLeast: Number((equal - noise).toFixed(3)) });
  }
}

/** Returns its runs without the waits, over those of `kn`. */
function measureModel(report: Report, model: string): number {
  const pools: Pool[] = modelPools(modelExample(`models/${model}`), POOL);
  const calibrate: Calibrate = (selection) =>
    calibrateOn(modelExample(`models/${model}`, selection), pools, REPEATS);
  const isSmooth = SMOOTH_MODELS.includes(model);
  const [usual, hasty, kn] = [calibrate(), calibrate({ rareEvents: 0 }), calibrate({ procedure: 'kn' })];
  holds(report, `${model} at 0.9`, usual, 0.9);
  holds(report, `${model} at 0.99`, calibrate({ confidence: 0.99 }), 0.99);
  holds(report, `${model}, rareEvents 0`, hasty, isSmooth ? 0.9 : undefined);
  holds(report, `${model}, kn`, kn);
  const ratio = hasty.meanRuns / kn.meanRuns;
  if (!isSmooth) return ratio;
  const least = Math.max(kn.meanRuns, WAIT.pick + WAIT.rival * (pools.length - 1));
  report({ name: `${model}, over kn or the waits`, value: usual.meanRuns / least, unit: '×', atMost: 1.2 });
  report({ name: `${model}, rareEvents 0 over kn`, value: ratio, unit: '×', atMost: 1.1 });
  fixedBudgets(report, model, pools.length, calibrate);
  return ratio;
}

function thousandDesigns(report: Report): void {
  const item = caseOf({
    metric: 'mean',
    count: 1000,
    layout: 'steps',
    gap: 0.05,
    tolerance: 0.1,
    noise: 'normal',
  });
  const [ours, kn] = [{ rareEvents: 0 }, { procedure: 'kn' } as const].map((more) =>
    repeatCase({ ...item, selection: { ...item.selection, ...more } }, 0.9, 20),
  );
  report({
    name: `1,000 spread designs, ${Math.round(ours.meanRuns)} runs against kn's ${Math.round(kn.meanRuns)}`,
    value: ours.meanRuns / kn.meanRuns,
    unit: '×',
    atMost: 1,
  });
}

/** The default procedure on the textbook models of `examples/models`, ranked by their mean. */
const models: Benchmark = (report) => {
  const ratios = SMOOTH_MODELS.map((model) => measureModel(report, model));
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  report({ name: 'rareEvents 0 over kn, geometric mean', value: mean, unit: '×', atMost: 0.7 });
  for (const model of GAMBLES) measureModel(report, model);
  thousandDesigns(report);
};

export default models;
