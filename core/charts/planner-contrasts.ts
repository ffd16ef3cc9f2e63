/** What the planner's charts need to know of a metric. */
import type { Fact } from '../describe/facts.ts';
import { formatCount, formatNumber } from '../format.ts';
import {
  chanceForMeans,
  chanceForShares,
  runsForMean,
  runsToSee,
  type Noise,
} from '../selection/planner-differences.ts';
import { initialRunsFor, leastRuns, pairwiseProbability } from '../selection/planner.ts';

export interface RunCounts {
  leaderRuns: number;
  rivalRuns: number;
}

export interface Contrast {
  gapName: string;
  formatGap(gap: number): string;
  /** The gaps that a chart of the runs needed spans, around the user's. */
  span(gap: number): [least: number, most: number];
  mostGap?: number;
  chanceName: string;
  chance(leaderRuns: number, rivalRuns: number, gap: number): number;
  /** The figure that only this metric has. */
  figure(gap: number, confidence: number): Fact;
}

export const formatChance = (chance: number): string => `${Math.min(99.99, 100 * chance).toFixed(2)}%`;

const inPercent = (gap: number): string => `${formatNumber(100 * gap, 3)}%`;
const formatRuns = (runs: number | null): string =>
  runs === null || runs > 2 ** 30 ? 'over a billion' : formatCount(runs);

export const RMS: Contrast = {
  gapName: 'Gap in RMS',
  formatGap: inPercent,
  span: () => [0.01, 1],
  chanceName: 'Chance that the leader is better',
  chance: (leaderRuns, rivalRuns, gap) => pairwiseProbability(leaderRuns, rivalRuns, 1 + gap),
  figure: (gap) => ({
    label: 'N_init',
    value: formatRuns(initialRunsFor(1 + gap)),
    detail: 'first runs of each design, for “ocba”',
  }),
};

export function means(noise: Noise): Contrast {
  return {
    gapName: 'Gap in means',
    formatGap: (gap) => formatNumber(gap, 3),
    span: (gap) => [gap / 10, gap * 10],
    chanceName: 'Chance of a right pick',
    chance: (leaderRuns, rivalRuns, gap) => chanceForMeans(leaderRuns, rivalRuns, gap, noise),
    figure: (gap, confidence) => ({
      label: 'Runs to estimate one mean',
      value: formatRuns(runsForMean(gap, noise.deviation, confidence)),
      detail: `to within ±${formatNumber(gap)}`,
    }),
  };
}

/** `lower` is the lower of the two designs' shares, which the charts give to the leader. */
export function shares(lower: number): Contrast {
  return {
    gapName: 'Gap in shares',
    formatGap: inPercent,
    span: (gap) => [gap / 10, Math.min(1 - lower, gap * 10)],
    mostGap: 1 - lower,
    chanceName: 'Chance of a right pick',
    chance: (leaderRuns, rivalRuns, gap) =>
      chanceForShares(leaderRuns, rivalRuns, lower, Math.min(1, lower + gap)),
    figure(gap, confidence) {
      const share = lower || gap;
      return {
        label: 'Runs to see it once',
        value: formatRuns(runsToSee(share, confidence)),
        detail: `at a share of ${formatNumber(100 * share)}%`,
      };
    },
  };
}

/** Of each of two designs; null past a billion. */
export function runsNeeded(contrast: Contrast, gap: number, confidence: number): number | null {
  return leastRuns((runs) => contrast.chance(runs, runs, gap) >= confidence);
}

export function plannerFigures(
  contrast: Contrast,
  gap: number,
  confidence: number,
  { leaderRuns, rivalRuns }: RunCounts,
): Fact[] {
  return [
    {
      label: 'Runs needed',
      value: formatRuns(runsNeeded(contrast, gap, confidence)),
      detail: 'of each design',
    },
    {
      label: contrast.chanceName,
      value: formatChance(contrast.chance(leaderRuns, rivalRuns, gap)),
      detail: `at ${formatCount(leaderRuns)} and ${formatCount(rivalRuns)} runs`,
    },
    contrast.figure(gap, confidence),
  ];
}
