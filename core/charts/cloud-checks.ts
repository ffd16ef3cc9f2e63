import { gapOf, largestGap, reachOfChance } from '../describe/cloud-checks.ts';
import { formatNumber, formatPercent } from '../format.ts';
import type { CloudResult, NestedShare } from '../sampling/types.ts';
import type { Chart, Look } from './chart.ts';
import {
  BREAK,
  canvas,
  countAxis,
  curve,
  legend,
  legendRows,
  numberAxis,
  percentAxis,
  tooltip,
  type Point,
} from './parts.ts';
import { unitFor, withUnit } from './cloud-points.ts';
import { tip, type TipRow } from './text.ts';

/** Their names differ. One without a nested curve is left out, and the others keep their colours. */
export type NamedResults = [name: string, result: CloudResult][];

const HEIGHT = 290;
const MOST_BARS = 12;

export function nestedChart(clouds: NamedResults, look: Look): Chart {
  const diagonal = [0, 1].map((share): Point => [share, share]);
  return {
    title: 'Nested regions',
    caption: 'Each of ever larger regions should hold its share of the points, as on the dashed line.',
    ...sharesChart(
      clouds,
      look,
      ({ observed }) => observed,
      ['Theory', diagonal],
      percentAxis(look, 'Share found', { min: 0, max: 1 }),
    ),
  };
}

/** The same curve less the diagonal, where a small fault can be seen. */
export function nestedGapChart(clouds: NamedResults, look: Look): Chart {
  const reach = Math.max(...curved(clouds).map(({ result }) => reachOfChance(result)));
  const band = [-reach, reach].flatMap((gap): Point[] => [[0, gap], [1, gap], BREAK]);
  return {
    title: 'Gap from theory',
    caption:
      'The share found less the share expected. Chance alone keeps a correct cloud between the dashed lines.',
    ...sharesChart(clouds, look, gapOf, ['Reach of chance', band], percentAxis(look, 'Gap')),
  };
}

function curved(
  clouds: NamedResults,
): { name: string; result: CloudResult; nestedCurve: NestedShare[]; at: number }[] {
  return clouds.flatMap(([name, result], at) =>
    result.nestedCurve ? [{ name, result, nestedCurve: result.nestedCurve, at }] : [],
  );
}

function sharesChart(
  all: NamedResults,
  look: Look,
  heightOf: (share: NestedShare) => number,
  [guideName, guideLine]: [string, Point[]],
  yAxis: ReturnType<typeof percentAxis>,
): Omit<Chart, 'title'> {
  const { palette } = look;
  const clouds = curved(all);
  return {
    summary: clouds
      .map(({ name, result }) => `${name}: at most ${formatPercent(largestGap(result))} from theory.`)
      .join(' '),
    height: HEIGHT,
    option: {
      ...canvas(look, { legendRows: legendRows(look, [...clouds.map(({ name }) => name), guideName]) }),
      legend: legend(look),
      xAxis: percentAxis(look, 'Share expected', { min: 0, max: 1 }),
      yAxis,
      tooltip: tooltip(look, 'axis', ([{ value }]) =>
        tip(
          `Expected ${formatPercent(value[0])}`,
          clouds.map(({ name, nestedCurve, at }): TipRow => {
            const distance = (share: NestedShare): number => Math.abs(share.expected - value[0]);
            const nearest = nestedCurve.reduce((best, share) =>
              distance(share) < distance(best) ? share : best,
            );
            return [name, `${formatNumber(100 * nearest.observed)}%`, palette.series[at]];
          }),
        ),
      ),
      series: [
        ...clouds.map(({ name, nestedCurve, at }) =>
          curve(
            name,
            nestedCurve.map((share) => [share.expected, heightOf(share)]),
            palette.series[at],
          ),
        ),
        curve(guideName, guideLine, palette.muted, { type: 'dashed', width: 1 }),
      ],
    },
  };
}

/** For a cloud whose moments were corrected. */
export function eigenvalueChart({ before, after }: CloudResult, look: Look): Chart {
  const { palette } = look;
  const stages = [
    { name: 'Before', values: before?.eigenvalues ?? [], color: palette.series[1] },
    { name: 'After', values: after?.eigenvalues ?? [], color: palette.accent },
  ];
  const ranks = stages[0].values.map((_, at) => at + 1);
  const unit = unitFor(Math.max(0, ...stages.flatMap(({ values }) => values)));
  const isFew = ranks.length <= MOST_BARS;
  const axis = countAxis(look, 'Principal axis, longest first', { min: 1, max: ranks.length });
  return {
    title: 'Eigenvalues before and after the correction',
    caption: 'The variance of the points along each of their principal axes.',
    summary: stages
      .map(
        ({ name, values }) =>
          `${name}: from ${formatNumber(values[0])} down to ${formatNumber(values.at(-1))}.`,
      )
      .join(' '),
    height: HEIGHT,
    option: {
      ...canvas(look, { legendRows: 1 }),
      legend: legend(look),
      xAxis: isFew
        ? {
            ...axis,
            type: 'category',
            data: ranks,
            min: undefined,
            max: undefined,
            axisLabel: { color: palette.muted },
          }
        : axis,
      yAxis: numberAxis(look, withUnit('Variance', unit), { fromZero: true }),
      tooltip: tooltip(
        look,
        'axis',
        ([{ dataIndex }]) =>
          tip(
            `Principal axis ${dataIndex + 1}`,
            stages.map(({ name, values, color }) => [name, formatNumber(values[dataIndex], 7), color]),
          ),
        isFew ? 'shadow' : 'line',
      ),
      series: stages.map(({ name, values, color }) =>
        isFew
          ? { type: 'bar', name, data: values.map((value) => value / unit), color, barMaxWidth: 36 }
          : curve(
              name,
              values.map((value, at) => [at + 1, value / unit]),
              color,
            ),
      ),
    } as Chart['option'],
  };
}
