/** The frame of the charts that give each design a row, best on top. */
import type { EChartsOption, SeriesOption } from 'echarts';
import { formatCount } from '../format.ts';
import type { Chart, Look } from './chart.ts';
import { canvas, tooltip, type Axis } from './parts.ts';
import { shorten, tip, type TipRow } from './text.ts';

export const MOST_ROWS = 20;

export interface Rows {
  names: string[];
  axis: Axis;
  series: SeriesOption[];
  describe(row: number): TipRow[];
}

export function rowColor({ palette }: Look, row: number): string {
  return row === 0 ? palette.accent : palette.neutral;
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
  { names, axis, series, describe }: Rows,
): Pick<Chart, 'height' | 'option'> {
  const option: EChartsOption = {
    ...canvas(look),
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
  return { height: 62 + names.length * (names.length > 12 ? 18 : names.length > 8 ? 24 : 32), option };
}

/** A bar for each row, with its value at the end. */
export function bars(
  look: Look,
  values: number[],
  format: (value: number) => string,
  colorOf = (row: number): string => rowColor(look, row),
): SeriesOption {
  return {
    type: 'bar',
    barMaxWidth: 16,
    barCategoryGap: '30%',
    emphasis: { disabled: true },
    data: values.map((value, row) => ({
      value,
      itemStyle: { color: colorOf(row), borderRadius: [0, 3, 3, 0] },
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
