/**
 * Trailović and Pao's Figures 1 to 5 for any gap. Their figures take the F distribution's
 * degrees of freedom in the opposite order to their tables. These charts follow the tables, as APCS does, so the
 * curves are theirs with leader and rival exchanged.
 */
import { formatCount, formatPercent, plural } from '../format.ts';
import { initialRunsFor, limitingProbability, pairwiseProbability } from '../selection/planner.ts';
import { LEAST_RUNS } from '../spec/selection.ts';
import type { Chart, Look } from './chart.ts';
import { canvas, countAxis, guide, percentAxis, tooltip, type Axis, type Point } from './parts.ts';
import { formatChance, RMS } from './planner-contrasts.ts';
import { family } from './planner.ts';
import { tip } from './text.ts';

const CELLS = 50;

const { formatGap } = RMS;

/** Whole run counts from 2 to `most`: at even steps, or at even ratios to show what the first few do. */
function runCounts(most: number, steps: number, spacing: 'even' | 'ratio'): number[] {
  const counts = Array.from({ length: steps }, (_, step) =>
    spacing === 'even'
      ? (most * (step + 1)) / steps
      : LEAST_RUNS * (most / LEAST_RUNS) ** (step / (steps - 1)),
  );
  return [...new Set(counts.map((count) => Math.max(LEAST_RUNS, Math.round(count))))];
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
