/**
 * Trailović and Pao's Figures 1 to 5 for any gap, and the runs that a gap needs. Their figures take the F distribution's
 * degrees of freedom in the opposite order to their tables. These charts follow the tables, as APCS does, so the
 * curves are theirs with leader and rival exchanged.
 */
import type { EChartsOption } from 'echarts';
import { formatCount, formatNumber, formatPercent, plural } from '../format.ts';
import {
  initialRunsFor,
  limitingProbability,
  pairwiseProbability,
  runsForGap,
} from '../selection/planner.ts';
import { LEAST_RUNS } from '../spec/selection.ts';
import type { Chart, Look } from './chart.ts';
import type { Fact } from '../describe/facts.ts';
import {
  canvas,
  countAxis,
  curve,
  guide,
  legend,
  legendRows,
  percentAxis,
  tooltip,
  type Axis,
  type Point,
} from './parts.ts';
import { tip } from './text.ts';

const CELLS = 50;
const GAPS = Array.from({ length: 41 }, (_, step) => 0.01 * 100 ** (step / 40));

const formatChance = (chance: number): string => `${Math.min(99.99, 100 * chance).toFixed(2)}%`;
const formatGap = (gap: number): string => `${formatNumber(100 * gap, 3)}%`;

/** Whole run counts from 2 to `most`: at even steps, or at even ratios to show what the first few do. */
function runCounts(most: number, steps: number, spacing: 'even' | 'ratio'): number[] {
  const counts = Array.from({ length: steps }, (_, step) =>
    spacing === 'even'
      ? (most * (step + 1)) / steps
      : LEAST_RUNS * (most / LEAST_RUNS) ** (step / (steps - 1)),
  );
  return [...new Set(counts.map((count) => Math.max(LEAST_RUNS, Math.round(count))))];
}

export interface RunCounts {
  leaderRuns: number;
  rivalRuns: number;
}

export function plannerFigures(
  gap: number,
  confidence: number,
  { leaderRuns, rivalRuns }: RunCounts,
): Fact[] {
  const count = (runs: number | null): string => (runs === null ? 'over a billion' : formatCount(runs));
  return [
    { label: 'Runs needed', value: count(runsForGap(1 + gap, confidence)), detail: 'of each design' },
    {
      label: 'Chance that the leader is better',
      value: formatChance(pairwiseProbability(leaderRuns, rivalRuns, 1 + gap)),
      detail: `at ${formatCount(leaderRuns)} and ${formatCount(rivalRuns)} runs`,
    },
    {
      label: 'N_init',
      value: count(initialRunsFor(1 + gap)),
      detail: 'first runs of each design, for “ocba”',
    },
  ];
}

interface Curve {
  name: string;
  points: Point[];
  mark?: ReturnType<typeof guide>;
}

function family(
  look: Look,
  curves: Curve[],
  axes: [Axis, Axis],
  words: [(x: number) => string, (y: number) => string],
): EChartsOption {
  return {
    ...canvas(look, {
      legendRows: legendRows(
        look,
        curves.map(({ name }) => name),
      ),
    }),
    legend: legend(look),
    xAxis: axes[0],
    yAxis: axes[1],
    tooltip: tooltip(look, 'axis', (hovered) =>
      tip(
        words[0](hovered[0].value[0]),
        hovered.map(({ seriesName, value, color }) => [seriesName, words[1](value[1]), color]),
      ),
    ),
    series: curves.map(({ name, points, mark }, at) => ({
      ...curve(name, points, look.palette.series[at]),
      markLine: mark,
    })),
  };
}

export function probabilityMap(gap: number, mostRuns: number, look: Look): Chart {
  const counts = runCounts(mostRuns, CELLS, 'even');
  const cells = counts.flatMap((leader, x) =>
    counts.map((rival, y) => [x, y, pairwiseProbability(leader, rival, 1 + gap)]),
  );
  const chances = cells.map(([, , chance]) => chance);
  const [least, greatest] = [Math.min(...chances), Math.max(...chances)];
  const axis = (name: string): Axis =>
    ({
      ...countAxis(look, name),
      type: 'category',
      data: counts,
      splitLine: { show: false },
      axisLabel: {
        color: look.palette.muted,
        interval: (at: number) => (counts.length - 1 - at) % 10 === 0,
        formatter: (count: string) => formatCount(Number(count)),
      },
    }) as Axis;
  const base = canvas(look);
  return {
    title: 'Both run counts',
    caption: `The leader’s chance at a gap of ${formatGap(gap)} (Figures 1 and 2).`,
    summary: `With up to ${formatCount(mostRuns)} runs of each design, the chance runs from ${formatChance(least)} to ${formatChance(greatest)}.`,
    ...(counts.length < mostRuns - 1 && { note: `Thinned to ${counts.length} run counts on each axis.` }),
    height: 330,
    option: {
      ...base,
      grid: { ...base.grid, right: 72 },
      xAxis: axis('Runs of the leader'),
      yAxis: axis('Runs of the rival'),
      visualMap: {
        min: least,
        max: Math.max(greatest, least + 1e-9),
        right: 0,
        top: 4,
        itemWidth: 12,
        itemHeight: 220,
        hoverLink: false,
        text: [formatPercent(greatest), formatPercent(least)],
        textStyle: { color: look.palette.muted },
        inRange: { color: [...look.palette.ramp] },
      },
      tooltip: tooltip(
        look,
        'item',
        ([
          {
            value: [x, y, chance],
          },
        ]) =>
          tip(formatChance(chance), [
            ['Runs of the leader', formatCount(counts[x])],
            ['Runs of the rival', formatCount(counts[y])],
          ]),
      ),
      series: [{ type: 'heatmap', data: cells, progressive: 0, emphasis: { disabled: true } }],
    },
  };
}

/** The chance against the runs of one side, for a few fixed counts of the other. */
export function sideChart(side: 'leader' | 'rival', gap: number, mostRuns: number, look: Look): Chart {
  const other = side === 'leader' ? 'Rival' : 'Leader';
  const fixed = new Set(
    [0.05, 0.1, 0.3, 1].map((share) => Math.max(LEAST_RUNS, Math.round(share * mostRuns))),
  );
  const curves = [...fixed].map((held) => ({
    name: `${other} ${formatCount(held)}`,
    points: runCounts(mostRuns, 120, 'ratio').map((runs): Point => [
      runs,
      side === 'leader' ? pairwiseProbability(runs, held, 1 + gap) : pairwiseProbability(held, runs, 1 + gap),
    ]),
  }));
  return {
    title: `More runs of the ${side}`,
    caption:
      side === 'leader'
        ? 'They always help, but alone they never bring certainty (Figure 3).'
        : 'At a small gap the first of them can lower the chance (Figure 4).',
    summary: curves
      .map(
        ({ name, points }) =>
          `${name}: from ${formatChance(points[0][1])} to ${formatChance(points.at(-1)![1])}.`,
      )
      .join(' '),
    height: 280,
    option: family(
      look,
      curves,
      [countAxis(look, `Runs of the ${side}`, { max: mostRuns }), percentAxis(look, '')],
      [(runs) => `${plural(runs, 'run')} of the ${side}`, formatChance],
    ),
  };
}

/** The chance against the ratio of the two RMS values, at the given run counts and at multiples of them. */
export function gapChart(gap: number, { leaderRuns, rivalRuns }: RunCounts, look: Look): Chart {
  const gaps = Array.from({ length: 81 }, (_, step) => (step * gap) / 20);
  const curves = [1, 4, 16].map((times) => ({
    name: `${formatCount(times * leaderRuns)} and ${formatCount(times * rivalRuns)} runs`,
    points: gaps.map((shown): Point => [
      shown,
      pairwiseProbability(times * leaderRuns, times * rivalRuns, 1 + shown),
    ]),
    ...(times === 1 && { mark: guide(look, { xAxis: gap }, '') }),
  }));
  return {
    title: 'A wider or narrower gap',
    caption: 'The leader’s chance at your run counts, and at more.',
    summary: curves
      .map(({ name, points }) => `${name}: ${formatChance(points[20][1])} at a gap of ${formatGap(gap)}.`)
      .join(' '),
    height: 280,
    option: family(
      look,
      curves,
      [percentAxis(look, 'Gap in RMS', { min: 0, max: gaps.at(-1) }), percentAxis(look, '', { max: 1 })],
      [(shown) => `${formatGap(shown)} apart, a ratio of ${formatNumber(1 + shown, 6)}`, formatChance],
    ),
  };
}

/** With twice the gap beside it, so that 1% gives the paper's two curves. */
export function initialRunsChart(gap: number, look: Look): Chart {
  const lowest = initialRunsFor(1 + gap) ?? LEAST_RUNS;
  const most = Math.max(20, 3 * lowest);
  const curves = [gap, 2 * gap].map((shown) => ({
    name: `${formatGap(shown)} apart`,
    points: runCounts(most, 160, 'ratio').map((runs): Point => [runs, limitingProbability(runs, 1 + shown)]),
    ...(shown === gap && { mark: guide(look, { xAxis: lowest }, `N_init = ${formatCount(lowest)}`) }),
  }));
  return {
    title: 'If the leader had endless runs',
    caption: 'Past the lowest point, N_init, every run of the rival helps (Figure 5).',
    summary: `For designs ${formatGap(gap)} apart the curve is lowest at ${plural(lowest, 'run')}.`,
    height: 280,
    option: family(
      look,
      curves,
      [countAxis(look, 'Runs of the rival', { max: most }), percentAxis(look, '')],
      [(runs) => `${plural(runs, 'run')} of the rival`, formatChance],
    ),
  };
}

export function runsForGapChart(gap: number, confidence: number, look: Look): Chart {
  const gaps = [...new Set([...GAPS, gap])].sort((a, b) => a - b);
  const curves = [...new Set([confidence, 0.8, 0.9, 0.99])].map((level) => ({
    name: `${formatNumber(100 * level, 6)}% sure`,
    points: gaps.map((shown): Point => [shown, runsForGap(1 + shown, level) ?? NaN]),
    ...(level === confidence && { mark: guide(look, { xAxis: gap }, `${formatGap(gap)} apart`) }),
  }));
  const needed = runsForGap(1 + gap, confidence);
  return {
    title: 'Runs that a gap needs',
    caption: 'For each of two designs. Half the gap takes about 4 times the runs.',
    summary: `A gap of ${formatGap(gap)} needs ${needed === null ? 'over a billion runs' : plural(needed, 'run')} of each design.`,
    height: 330,
    option: family(
      look,
      curves,
      [
        percentAxis(look, 'Gap in RMS', { log: true, min: gaps[0], max: gaps.at(-1) }),
        countAxis(look, '', { log: true }),
      ],
      [
        (shown) => `${formatGap(shown)} apart`,
        (runs) => (Number.isNaN(runs) ? 'over a billion runs' : plural(runs, 'run')),
      ],
    ),
  };
}
