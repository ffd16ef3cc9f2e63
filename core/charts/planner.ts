/** The planner's charts that serve every metric. */
import type { EChartsOption } from 'echarts';
import { formatCount, formatNumber, plural } from '../format.ts';
import type { Chart, Look } from './chart.ts';
import {
  canvas,
  countAxis,
  curve,
  guide,
  legend,
  legendRows,
  numberAxis,
  percentAxis,
  tooltip,
  type Axis,
  type Point,
} from './parts.ts';
import { formatChance, RMS, runsNeeded, type RunCounts } from './planner-contrasts.ts';
import { tip } from './text.ts';

const STEPS = 40;

interface Curve {
  name: string;
  points: Point[];
  mark?: ReturnType<typeof guide>;
}

export function family(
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

/** The chance against the gap, at the given run counts and at multiples of them. */
export function gapChart(
  gap: number,
  { leaderRuns, rivalRuns }: RunCounts,
  look: Look,
  contrast = RMS,
): Chart {
  const { chance, formatGap, gapName, mostGap = Infinity } = contrast;
  const most = Math.min(4 * gap, mostGap);
  const gaps = Array.from({ length: 2 * STEPS + 1 }, (_, step) => (step * most) / (2 * STEPS));
  const curves = [1, 4, 16].map((times) => ({
    name: `${formatCount(times * leaderRuns)} and ${formatCount(times * rivalRuns)} runs`,
    points: gaps.map((shown): Point => [shown, chance(times * leaderRuns, times * rivalRuns, shown)]),
    atGap: chance(times * leaderRuns, times * rivalRuns, gap),
    ...(times === 1 && { mark: guide(look, { xAxis: gap }, '') }),
  }));
  return {
    title: 'A wider or narrower gap',
    caption: 'The leader’s chance at your run counts, and at more.',
    summary: curves
      .map(({ name, atGap }) => `${name}: ${formatChance(atGap)} at a gap of ${formatGap(gap)}.`)
      .join(' '),
    height: 280,
    option: family(
      look,
      curves,
      [
        numberAxis(look, gapName, { min: 0, max: most, format: formatGap }),
        percentAxis(look, '', { max: 1 }),
      ],
      [(shown) => `${formatGap(shown)} apart`, formatChance],
    ),
  };
}

export function runsForGapChart(gap: number, confidence: number, look: Look, contrast = RMS): Chart {
  const { formatGap, gapName } = contrast;
  const [least, most] = contrast.span(gap);
  const spread = Array.from({ length: STEPS + 1 }, (_, step) => least * (most / least) ** (step / STEPS));
  const gaps = [...new Set([...spread, gap])].sort((a, b) => a - b);
  const curves = [...new Set([confidence, 0.8, 0.9, 0.99])].map((level) => ({
    name: `${formatNumber(100 * level, 6)}% sure`,
    points: gaps.map((shown): Point => [shown, runsNeeded(contrast, shown, level) ?? NaN]),
    ...(level === confidence && { mark: guide(look, { xAxis: gap }, `${formatGap(gap)} apart`) }),
  }));
  const formatRuns = (runs: number): string =>
    Number.isNaN(runs) ? 'over a billion runs' : plural(runs, 'run');
  return {
    title: 'Runs that a gap needs',
    caption: 'For each of two designs. Half the gap takes up to 4 times the runs.',
    summary: `A gap of ${formatGap(gap)} needs ${formatRuns(runsNeeded(contrast, gap, confidence) ?? NaN)} of each design.`,
    height: 330,
    option: family(
      look,
      curves,
      [
        numberAxis(look, gapName, { log: true, min: gaps[0], max: gaps.at(-1), format: formatGap }),
        countAxis(look, '', { log: true }),
      ],
      [(shown) => `${formatGap(shown)} apart`, formatRuns],
    ),
  };
}
