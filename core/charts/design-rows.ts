/** The frame of the charts that give each design a row, best on top. */
import type { EChartsOption, SeriesOption } from 'echarts';
import { picksOf } from '../describe/roles.ts';
import { formatCount } from '../format.ts';
import type { Ranking } from '../selection/types.ts';
import type { Chart, Look } from './chart.ts';
import { canvas, legend, legendRows, tooltip, type Axis } from './parts.ts';
import { shorten, tip, type TipRow } from './text.ts';

export const MOST_ROWS = 20;
const SPOKEN_ROWS = 5;

export interface Rows {
  names: string[];
  axis: Axis;
  /** The first has an entry for every row. */
  series: SeriesOption[];
  legend?: string[];
  /** In pixels, where a row holds more than one mark. */
  rowHeight?: number;
  describe(row: number): TipRow[];
}

/** For charts with no legend, which set only the picks apart. */
export function plainColors({ palette }: Look, ranking: Ranking, names: string[]): string[] {
  const picks = new Set(picksOf(ranking));
  return names.map((name) => (picks.has(name) ? palette.accent : palette.neutral));
}

export function spoken<Row>(rows: Row[], describe: (row: Row) => string): string {
  const more = rows.length > SPOKEN_ROWS ? `; and ${rows.length - SPOKEN_ROWS} more` : '';
  return `${rows.slice(0, SPOKEN_ROWS).map(describe).join('; ')}${more}.`;
}

export function leadingNote(shown: number, all: number): string | undefined {
  return all > shown ? `The ${shown} leading designs of ${formatCount(all)}.` : undefined;
}

/** At most about half of the chart's width, also in scripts whose letters are twice as wide. */
function labelOf(name: string, { width }: Look): string {
  const wideShare = (name.match(/[MW\u2e80-\uffff]/g)?.length ?? 0) / Math.max(1, name.length);
  return shorten(name, Math.max(10, Math.floor(width / 14 / (1 + wideShare))));
}

export function designRows(
  look: Look,
  { names, axis, series, describe, legend: keys = [], rowHeight }: Rows,
): Pick<Chart, 'height' | 'option'> {
  const keyRows = keys.length > 0 ? legendRows(look, keys) : 0;
  const option: EChartsOption = {
    ...canvas(look, { legendRows: keyRows }),
    ...(keyRows > 0 && { legend: legend(look, keys) }),
    xAxis: { ...axis, splitNumber: Math.max(2, Math.min(6, Math.floor(look.width / 130))) } as Axis,
    yAxis: {
      type: 'category',
      // Numbers, since ECharts would merge or misread some names.
      data: names.map((_, row) => String(row)),
      inverse: true,
      axisTick: { show: false },
      axisLine: { onZero: false, lineStyle: { color: look.palette.axis } },
      axisLabel: {
        color: look.palette.text,
        interval: 0,
        formatter: (row) => labelOf(names[Number(row)], look),
      },
    },
    tooltip: tooltip(look, 'axis', ([{ dataIndex }]) => tip(names[dataIndex], describe(dataIndex)), 'shadow'),
    series,
  };
  const each = rowHeight ?? (names.length > 12 ? 18 : names.length > 8 ? 24 : 32);
  return { height: 62 + 24 * keyRows + names.length * each, option };
}

/** A line with end caps for each row that has an interval, `shift` pixels below the row's middle. */
export function intervalSeries(
  intervals: (number[] | undefined)[],
  colorOf: (row: number) => string,
  shift = 0,
): SeriesOption {
  return {
    type: 'custom',
    data: intervals.map((interval, row) => [row, ...(interval ?? [NaN, NaN])]),
    encode: { y: 0, x: [1, 2] },
    renderItem: ({ dataIndex: row }, { coord }) => {
      if (!intervals[row]) return undefined;
      const [[low, middle], [high]] = intervals[row].map((value) => coord([value, row]));
      const y = middle + shift;
      const line = (x1: number, y1: number, x2: number, y2: number) =>
        ({ type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke: colorOf(row), lineWidth: 2 } }) as const;
      return {
        type: 'group',
        emphasisDisabled: true,
        children: [line(low, y, high, y), line(low, y - 4, low, y + 4), line(high, y - 4, high, y + 4)],
      };
    },
  };
}

/** A bar for each row, with its value at the end. */
export function bars(
  look: Look,
  values: number[],
  format: (value: number) => string,
  colors: string[],
): SeriesOption {
  return {
    type: 'bar',
    barMaxWidth: 16,
    barCategoryGap: '30%',
    emphasis: { disabled: true },
    data: values.map((value, row) => ({
      value,
      itemStyle: { color: colors[row], borderRadius: [0, 3, 3, 0] },
    })),
    label: {
      show: true,
      position: 'right',
      color: look.palette.muted,
      fontSize: 11,
      formatter: ({ value }) => format(value as number),
    },
  };
}

/** Leaves room after the longest bar for its label. */
export function barEnd(values: number[], least: number): number {
  return 1.1801 * Math.max(least, ...values);
}
