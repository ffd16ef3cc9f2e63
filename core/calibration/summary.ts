import type { Warning } from '../errors.ts';
import { formatCount, formatPercent, plural } from '../format.ts';
import type { Calibration } from '../selection/types.ts';
import { formatTolerance } from '../selection/wording.ts';
import { problemOf, type ExperimentSpec } from '../spec/experiment.ts';
import { versionOf, type SelectionSettings } from '../spec/selection.ts';
import { shareInterval } from '../stats/distributions.ts';
import { budgetGrid, type RepeatTally } from './repeats.ts';
import type { Truth } from './truth.ts';

export function summariseCalibration(
  spec: ExperimentSpec,
  truth: Truth,
  tallies: readonly RepeatTally[],
): Calibration {
  const problem = problemOf(spec);
  const { settings } = problem;
  const total = (part: (tally: RepeatTally) => number): number =>
    tallies.reduce((sum, tally) => sum + part(tally), 0);
  const repeats = total((tally) => tally.repeats);
  const longest = tallies.reduce((most, tally) => Math.max(most, tally.longest), 0);
  const budgets = budgetGrid(problem);
  const hitsAt = (index: number): number => total(({ points }) => points[index].hits);
  const last = budgets.findIndex((runs) => runs >= longest);
  const curve = budgets.slice(0, last + 1).map((runs, index) => ({
    runs: Math.min(runs, longest),
    correct: hitsAt(index) / repeats,
    confidence: total(({ points }) => points[index].confidenceBillionths) / 1e9 / repeats,
    meanRuns: total(({ points }) => points[index].runs) / repeats,
  }));
  const figures = {
    repeats,
    ...versionOf(settings.procedure),
    targetConfidence: settings.confidence,
    trueBest: truth.best.map((design) => problem.designs[design]),
    correct: curve[last].correct,
    interval: shareInterval(hitsAt(last), repeats),
    meanRuns: curve[last].meanRuns,
    curve,
  };
  const cutShort = settings.confidence === null ? 0 : total((tally) => tally.cutShort);
  return {
    ...figures,
    verdict: verdictOf(figures, settings, cutShort),
    warnings: [...truth.warnings, ...warningsOf(truth, settings, repeats, cutShort)],
  };
}

function verdictOf(
  {
    repeats,
    correct,
    interval,
    meanRuns,
    trueBest,
  }: Pick<Calibration, 'trueBest' | 'repeats' | 'correct' | 'interval' | 'meanRuns'>,
  settings: SelectionSettings,
  cutShort: number,
): string {
  const { confidence } = settings;
  const finding = `"${settings.procedure}" ${achievement(settings, trueBest)} in ${formatPercent(correct)} of ${plural(repeats, 'repeat')}, with ${plural(Math.round(meanRuns), 'run')} on average.`;
  if (confidence === null) return finding;
  const target = `the ${formatPercent(confidence)} asked for`;
  if (interval[0] >= confidence) return `${finding} That bears out ${target}.`;
  if (interval[1] >= confidence) return `${finding} That is within sampling error of ${target}.`;
  const cause = cutShort > repeats / 10 ? 'the budget is too small' : 'its confidence cannot be trusted here';
  return `${finding} That falls short of ${target}: ${cause}.`;
}

function achievement(settings: SelectionSettings, trueBest: readonly string[]): string {
  const { goal, constraints, tolerance, keep = 1 } = settings;
  const size = formatTolerance(settings);
  if (goal === 'estimate') return `estimated every design to within ±${size}`;
  if (constraints && trueBest.length === 0) return 'found that no design meets the constraints';
  const designs = `${constraints ? 'feasible ' : ''}design`;
  if (keep > 1) return `kept the best ${plural(keep, designs)}${tolerance ? `, to within ${size},` : ''}`;
  return `picked the best ${designs}${tolerance ? `, or one within ${size} of it,` : ''}`;
}

function warningsOf(
  { best, values }: Truth,
  { keep = 1 }: SelectionSettings,
  repeats: number,
  cutShort: number,
): Warning[] {
  const warnings: Warning[] = [];
  if (best.length === values.length && keep === 1) {
    const message = 'Every design is within the tolerance of the best, so no pick can be wrong.';
    warnings.push({ code: 'all-good', message });
  }
  if (cutShort > 0) {
    const message = `${formatCount(cutShort)} of ${plural(repeats, 'repeat')} spent the whole budget without reaching the confidence. Their picks count too.`;
    warnings.push({ code: 'budget-spent', message });
  }
  return warnings;
}
