/** How a result came about, in plain words: a paragraph an entry. */
import { formatCount, formatNumber, formatPercent } from '../format.ts';
import { formatGap } from '../selection/wording.ts';
import type { ExperimentSpec } from '../spec/experiment.ts';
import { KN_FIRST_RUNS, type Metric, type SelectionSettings } from '../spec/selection.ts';

const METRICS: Record<Metric, string> = {
  rms: 'A design’s RMS is the root of the mean, over its runs, of each run’s mean square.',
  sd: 'A design’s standard deviation is the spread of all its values about their own mean.',
  mean: 'A design’s estimate is the mean of its runs’ means.',
};

const APCS =
  'APCS, the approximate probability of correct selection, is the published figure: the product of the leader’s chances against each rival. It assumes one Gaussian error a run and makes no allowance for stopping at a lucky moment, so it can be far from the true chance of a correct pick.';

function promiseOf({ tolerance, metric }: SelectionSettings): string {
  const near = tolerance > 0 ? `, or within ${formatGap(tolerance, metric)} of it` : '';
  return `The confidence is the chance that the pick is the best design${near}.`;
}

function meaningOf(settings: SelectionSettings): string[] {
  const promises = {
    robust: `${promiseOf(settings)} It allows for heavy tails, for a rare bad run that has not come yet, and for checking after every batch. It rests on a normal approximation, so it is calibrated by experiment, not proved.`,
    kn: `${promiseOf(settings)} That guarantee assumes normal scores, and holds only once a single design is left.`,
    ocba: '',
    ucba: '',
  };
  return [promises[settings.procedure], APCS].filter(Boolean);
}

function allocationOf({ procedure, metric, confidence }: SelectionSettings): string {
  const rules = {
    robust:
      'The “robust” procedure starts with a few runs of every design, then spends runs on the leader and on the rivals that could still overtake it.',
    ocba: `The “ocba” procedure is ${metric === 'mean' ? 'Chen and Lee’s' : 'Trailović and Pao’s'} optimized computing budget allocation: after an even start, it gives runs to the designs that decide the ranking.`,
    ucba: 'The “ucba” procedure gives every design the same number of runs.',
    kn: `The “kn” procedure is Kim and Nelson’s: after ${KN_FIRST_RUNS} runs of each design, every survivor gets one run a round, and a design drops out once it trails another by more than a shrinking margin.`,
  };
  const end =
    confidence === null
      ? 'It spends the whole budget.'
      : `It stops at ${formatPercent(confidence)}${procedure === 'robust' ? ' once a rare bad run has had the chance to show itself' : ''}, or when the budget is spent.`;
  return `${rules[procedure]} ${end}`;
}

function runOf({ simulator }: ExperimentSpec): string {
  switch (simulator.kind) {
    case 'tracker':
      return `A run follows moving targets through clutter with a joint probabilistic data association filter, which takes the sensors one after another. Its values are the distances between truth and estimate after the warm-up. A track that strays past ${formatNumber(simulator.lossDistance)}, or whose gate fills with clutter, is lost: it is not dropped, but scores that distance for the rest of the run.`;
    case 'synthetic':
      return 'A run draws its values as the design’s mean plus its sigma times noise.';
    case 'command':
      return 'A run is one answer of the outside program, to the design’s parameters and a seed. Failed runs count against the budget and are left out of the estimates.';
  }
}

export function experimentMethod(spec: ExperimentSpec): string[] {
  const { selection } = spec;
  return [`${runOf(spec)} ${METRICS[selection.metric]}`, allocationOf(selection), ...meaningOf(selection)];
}

export function rankingMethod(settings: SelectionSettings): string[] {
  return [
    `The results were recorded elsewhere, and are taken to be independent runs. ${METRICS[settings.metric]}`,
    ...meaningOf(settings),
  ];
}

export function calibrationMethod(spec: ExperimentSpec, pool: number | null): string[] {
  const truth =
    pool === null
      ? 'The designs are synthetic, so the true best is known exactly.'
      : `The repeats draw their runs from a pool of ${formatCount(pool)} simulated runs of each design, and the pool’s best counts as the true best.`;
  return [
    `A calibration repeats the whole experiment with fresh random numbers, and counts how often the pick is the true best design or within the tolerance of it. ${truth} A confidence is honest if that share is at least as high.`,
    allocationOf(spec.selection),
  ];
}
