import type { SeriesOption } from 'echarts';
import { formatCount, formatNumber } from '../format.ts';
import type { Ranking } from '../selection/types.ts';
import { metricWords } from '../selection/wording.ts';
import type { Chart, Look } from './chart.ts';
import { designRows, leadingNote, plainColors, spoken } from './design-rows.ts';
import { numberAxis, unitFor } from './parts.ts';
import { noteOf } from './text.ts';

export interface Spread {
  design: string;
  /** How many of the design's `runs` the figures come from. */
  sampled: number;
  runs: number;
  /** At the levels of `QUANTILES`. */
  quantiles: number[];
}

const QUANTILES = [
  'Least',
  '5th percentile',
  'Lower quartile',
  'Median',
  'Upper quartile',
  '95th percentile',
  'Greatest',
];

/** Scores that span more than this ratio get a logarithmic axis, or lost tracks would flatten the boxes. */
const WIDE = 6;

export function spreadChart(spreads: Spread[], ranking: Ranking, look: Look): Chart {
  const names = spreads.map(({ design }) => design);
  const unit = unitFor(spreads.flatMap(({ quantiles }) => quantiles));
  const drawn = spreads.map(({ quantiles }) => quantiles.map((score) => score / unit));
  const least = Math.min(...drawn.map((scores) => scores[0]));
  const greatest = Math.max(...drawn.map((scores) => scores[6]));
  const boxEnd = Math.max(...drawn.map((scores) => scores[4]));
  const log = least > 0 && greatest > WIDE * least && greatest < 1000 * least && greatest > 2 * boxEnd;
  const sampled = spreads.find(({ sampled, runs }) => sampled < runs)?.sampled;
  const notes = [
    leadingNote(spreads.length, ranking.designs.filter(({ runs }) => runs > 0).length),
    sampled && `Thinned to each design’s first ${formatCount(sampled)} runs.`,
  ];
  return {
    title: 'Spread of run scores',
    caption: 'Box: half of the runs. Line: 90%. Dots: the extremes.',
    summary: `Run scores of ${spoken(spreads, ({ design, quantiles }) => `${design}: median ${formatNumber(quantiles[3])}, from ${formatNumber(quantiles[0])} to ${formatNumber(quantiles[6])}`)}`,
    note: noteOf(notes),
    ...designRows(look, {
      names,
      axis: numberAxis(
        look,
        metricWords(ranking).score + (log ? ' (log scale)' : ''),
        log ? { unit, log, min: least / 1.2, max: greatest * 1.2 } : { unit },
      ),
      series: [boxes(drawn, plainColors(look, ranking, names), look)],
      describe: (row) => QUANTILES.map((label, at) => [label, formatNumber(spreads[row].quantiles[at])]),
    }),
  };
}

function boxes(drawn: number[][], colors: string[], look: Look): SeriesOption {
  return {
    type: 'custom',
    data: drawn.map((scores, row) => [row, ...scores]),
    encode: { y: 0, x: [1, 7] },
    renderItem: ({ dataIndex: row }, { coord }) => {
      const points = drawn[row].map((score) => coord([score, row]));
      const [least, low, lower, median, upper, high, greatest] = points.map(([x]) => x);
      const y = points[0][1];
      const color = colors[row];
      const dot = (cx: number) =>
        ({ type: 'circle', shape: { cx, cy: y, r: 2.5 }, style: { fill: color } }) as const;
      return {
        type: 'group',
        emphasisDisabled: true,
        children: [
          {
            type: 'line',
            shape: { x1: low, y1: y, x2: high, y2: y },
            style: { stroke: color, lineWidth: 1.5 },
          },
          {
            type: 'rect',
            shape: { x: lower, y: y - 6, width: Math.max(1, upper - lower), height: 12, r: 2 },
            style: { fill: color },
          },
          {
            type: 'line',
            shape: { x1: median, y1: y - 7, x2: median, y2: y + 7 },
            style: { stroke: look.palette.text, lineWidth: 1.5 },
          },
          dot(least),
          dot(greatest),
        ],
      };
    },
  };
}
