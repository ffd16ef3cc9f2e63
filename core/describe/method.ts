/** How a result came about, in plain words: a paragraph an entry. */
import { formatCount, formatPercent } from '../format.ts';
import { formatTolerance, hasApcs, metricWords } from '../selection/wording.ts';
import type { ExperimentSpec, TrackerSpec } from '../spec/experiment.ts';
import {
  DEFAULT_RARE_EVENTS,
  KN_FIRST_RUNS,
  toleranceOf,
  usesApcs,
  type ProcedureName,
  type SelectionSettings,
} from '../spec/selection.ts';
import { trackerRun } from './tracker.ts';

const APCS =
  'APCS, the approximate probability of correct selection, is the published figure: the product of the leader’s chances against each rival. It assumes one Gaussian error a run and makes no allowance for stopping at a lucky moment, so it can be far from the true chance of a correct pick.';

interface ProcedureWords {
  /** Where the runs go. It follows the procedure's name. */
  rule(settings: SelectionSettings): string;
  /** What its confidence rests on, where it has one of its own. */
  footing?: string;
}

const PROCEDURE_WORDS: Record<ProcedureName, ProcedureWords> = {
  robust: {
    rule: (settings) => `(version 2) ${raceOf(settings)}`,
    footing:
      'It allows for looking after every run. Its tests are valid for normal scores; for others the whole rule is calibrated by experiment, not proved.',
  },
  'robust-1': {
    rule: () =>
      '(version 1 of “robust”) starts with a few runs of every design, then spends runs on the leader and on the rivals that could still overtake it, until a rare bad run has had the chance to show itself.',
    footing:
      'It allows for heavy tails, for a rare bad run that has not come yet, and for checking after every batch, but not for a rival’s rare good run. It rests on a normal approximation, so it is calibrated by experiment, not proved.',
  },
  ocba: {
    rule: ({ metric }) =>
      `is ${metric === 'mean' ? 'Chen and Lee’s' : 'Trailović and Pao’s'} optimized computing budget allocation: after an even start, it gives runs to the designs that decide the ranking.`,
  },
  ucba: { rule: () => 'gives every design the same number of runs.' },
  kn: {
    rule: () =>
      `is Kim and Nelson’s: after ${KN_FIRST_RUNS} runs of each design, every survivor gets one run a round, and a design drops out once it trails another by more than a shrinking margin.`,
    footing: 'That guarantee assumes normal scores, and holds only once a single design is left.',
  },
};

function raceOf({ goal, keep = 1, constraints }: SelectionSettings): string {
  if (goal === 'estimate') return 'gives runs to each design until its estimate is as exact as was asked.';
  const sides =
    keep > 1 ? 'each design that is kept with each that is left out' : 'the leader with each rival';
  const bounds = constraints ? ' A rival is out once it is shown to be worse, or shown to miss a bound.' : '';
  return `starts with a few runs of every design. It then compares ${sides} by a likelihood ratio, run by run where they share their random numbers, and runs the designs that hold most of the doubt.${bounds}`;
}

/** What must hold for the answer to be right. */
function promiseOf(settings: SelectionSettings): string {
  const { goal, keep = 1, constraints } = settings;
  const tolerance = formatTolerance(settings);
  if (goal === 'estimate') return `all the estimates lie within ${tolerance} of their true values, together`;
  const by = toleranceOf(settings) > 0 ? ` by more than ${tolerance}` : '';
  if (!constraints) {
    if (keep > 1) return `no design that is left out beats a kept one${by}`;
    return `the pick is the best design${by && `, or within ${tolerance} of it`}`;
  }
  const [subject, rival] = keep > 1 ? ['each kept design', 'design left out'] : ['the pick', 'design'];
  return `${subject} misses no bound by more than that bound’s tolerance, and no ${rival} that clears every bound by its tolerance beats it${by}. The answer “infeasible” is right if no design clears every bound by its tolerance`;
}

function meaningOf(settings: SelectionSettings): string[] {
  const { footing } = PROCEDURE_WORDS[settings.procedure];
  return [
    ...(usesApcs(settings.procedure)
      ? []
      : [`The confidence is the chance that ${promiseOf(settings)}. ${footing}`]),
    ...(hasApcs(settings) ? [APCS] : []),
  ];
}

function allocationOf(settings: SelectionSettings): string {
  const { procedure, confidence } = settings;
  const end =
    confidence === null
      ? 'It spends the whole budget.'
      : `It stops at ${formatPercent(confidence)}, or when the budget is spent.`;
  const wait = procedure === 'robust' && confidence !== null ? ` ${waitOf(settings)}` : '';
  return `The “${procedure}” procedure ${PROCEDURE_WORDS[procedure].rule(settings)} ${end}${wait}`;
}

function waitOf({ rareEvents: { bad, good } = DEFAULT_RARE_EVENTS }: SelectionSettings): string {
  if (bad === 0 && good === 0)
    return 'It was told to wait for no rare event, so one that has not come yet could overturn the answer.';
  const events = [
    bad > 0 && `a bad run that comes in ${formatPercent(bad)} of the runs`,
    good > 0 && `a good run that comes in ${formatPercent(good)} of them`,
  ];
  return `Before it stops, it waits until ${events.filter(Boolean).join(' or ')} has had its chance to show, wherever that could overturn the answer. Rarer events may go unseen.`;
}

function runOf(spec: ExperimentSpec): string {
  switch (spec.simulator.kind) {
    case 'tracker':
      return trackerRun(spec as TrackerSpec);
    case 'synthetic':
      return 'A run draws its values as the design’s mean plus its sigma times noise.';
    case 'command':
      return 'A run is one answer of the outside program, to the design’s parameters and a seed. Failed runs count against the budget and are left out of the estimates.';
  }
}

export function experimentMethod(spec: ExperimentSpec): string[] {
  const { selection } = spec;
  return [
    `${runOf(spec)} ${metricWords(selection).method}`,
    allocationOf(selection),
    ...meaningOf(selection),
  ];
}

export function rankingMethod(settings: SelectionSettings, isPaired = false): string[] {
  const runs = isPaired
    ? 'Runs with the same label or place are taken to share their random numbers, and are compared in pairs.'
    : 'They are taken to be independent runs.';
  return [
    `The results were recorded elsewhere. ${runs} ${metricWords(settings).method}`,
    ...meaningOf(settings),
  ];
}

export function calibrationMethod({ selection }: ExperimentSpec, pool: number | null): string[] {
  const truth =
    pool === null
      ? 'The designs are synthetic, so their true values are known exactly.'
      : `The repeats draw their runs from a pool of ${formatCount(pool)} simulated runs of each design, and the pool’s figures count as the true ones.`;
  return [
    `A calibration repeats the whole experiment with fresh random numbers, and counts how often ${promiseOf(selection)}. ${truth} A confidence is honest if that share is at least as high.`,
    allocationOf(selection),
  ];
}
