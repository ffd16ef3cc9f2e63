import type {
  EChartsOption,
  LegendComponentOption,
  LineSeriesOption,
  MarkLineComponentOption,
  TooltipComponentOption,
  XAXisComponentOption,
  YAXisComponentOption,
} from 'echarts';
import { formatCount, formatNumber } from '../format.ts';
import type { Look } from './chart.ts';
import { shorten } from './text.ts';

export type Axis = XAXisComponentOption & YAXisComponentOption;
export type Point = [x: number, y: number];

export interface AxisSettings {
  log?: boolean;
  min?: number;
  max?: number;
  /** Whether it must reach zero, as under bars. */
  fromZero?: boolean;
  /** The least distance between ticks: 1 for counts. */
  leastStep?: number;
  /** The one distance between ticks. */
  step?: number;
  /** What the drawn values were divided by: see `unitFor`. */
  unit?: number;
  format?: (value: number) => string;
}

/** What every chart starts from. The margins grow where labels need more room. */
export function canvas({ palette }: Look, { legendRows = 0 } = {}): EChartsOption {
  return {
    animation: false,
    color: [...palette.series],
    textStyle: { color: palette.text, fontSize: 12 },
    grid: {
      left: 6,
      right: 18,
      top: 12 + 24 * legendRows,
      bottom: 4,
      outerBoundsMode: 'same',
      outerBoundsContain: 'all',
    },
  };
}

export function numberAxis({ palette }: Look, name: string, settings: AxisSettings = {}): Axis {
  const { log, min, max, fromZero, leastStep, step, unit = 1 } = settings;
  const { format = (value) => formatNumber(value * unit, 12) } = settings;
  const customValues = log && min && max ? logTicks(min, max) : undefined;
  return {
    type: log ? 'log' : 'value',
    name,
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: palette.muted },
    min,
    max,
    scale: !fromZero,
    minInterval: step ?? leastStep,
    maxInterval: step,
    axisLine: { show: false, onZero: false },
    axisTick: { show: false, customValues },
    // An end that was set by hand is seldom a round number.
    axisLabel: {
      color: palette.muted,
      hideOverlap: true,
      customValues,
      formatter: (value: number) =>
        !isRound(value) && (value === min || value === max) ? '' : format(value),
    },
    splitLine: {
      lineStyle: { color: palette.gridLine },
      showMinLine: Boolean(customValues) || isRound(min ?? 0),
      showMaxLine: Boolean(customValues) || isRound(max ?? 0),
    },
  } as Axis;
}

/** At 1, 2 and 5 in each decade, where ECharts' powers of ten would be too few to read a value from. */
function logTicks(min: number, max: number): number[] | undefined {
  if (max > 300 * min) return undefined;
  const first = Math.floor(Math.log10(min));
  return [0, 1, 2, 3]
    .flatMap((decade) => [1, 2, 5].map((digit) => Number(`${digit}e${first + decade}`)))
    .filter((tick) => tick >= min && tick <= max);
}

/** ECharts rounds ticks to 20 decimals, so values that are far smaller are drawn divided by a power of ten. */
export function unitFor(values: number[]): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest > 0 && largest < 1e-6 ? Number(`1e${Math.floor(Math.log10(largest))}`) : 1;
}

function isRound(value: number): boolean {
  return Number(value.toPrecision(1)) === value;
}

export function countAxis(look: Look, name: string, settings: AxisSettings = {}): Axis {
  return numberAxis(look, name, { fromZero: true, leastStep: 1, format: formatCount, ...settings });
}

/** For shares from 0 to 1. */
export function percentAxis(look: Look, name: string, settings: AxisSettings = {}): Axis {
  return numberAxis(look, name, { format: (share) => `${formatNumber(100 * share, 6)}%`, ...settings });
}

/** The series must have distinct names. */
export function legend({ palette, width }: Look, names?: string[]): LegendComponentOption {
  return {
    top: 0,
    left: 0,
    padding: [4, 6],
    itemWidth: 18,
    itemHeight: 10,
    itemGap: 14,
    ...(names && { data: names }),
    textStyle: { color: palette.text },
    inactiveColor: palette.axis,
    formatter: (name) => shorten(name, legendLetters(width)),
  };
}

const legendLetters = (width: number): number => Math.max(12, Math.min(64, Math.floor(width / 8) - 6));

/** How many rows `legend` takes, erring on the side of more. */
export function legendRows({ width }: Look, names: string[]): number {
  let rows = 1;
  let used = 0;
  for (const name of names) {
    const size = 43 + 6.4 * Math.min(name.length, legendLetters(width));
    if (used > 0 && used + size > width) [rows, used] = [rows + 1, 0];
    used += size;
  }
  return rows;
}

export interface Hovered {
  seriesIndex: number;
  seriesName: string;
  dataIndex: number;
  value: number[];
  color: string;
}

/** `describe` must build its markup with `tip`. Under the `item` trigger its list has one entry. */
export function tooltip(
  { palette }: Look,
  trigger: 'item' | 'axis',
  describe: (hovered: Hovered[]) => string,
  pointer: 'line' | 'shadow' = 'line',
): TooltipComponentOption {
  return {
    trigger,
    confine: true,
    className: 'chart-tip',
    transitionDuration: 0,
    backgroundColor: palette.surface,
    borderColor: palette.axis,
    textStyle: { color: palette.text, fontSize: 12 },
    axisPointer: {
      type: pointer,
      lineStyle: { color: palette.neutral },
      shadowStyle: { color: palette.neutral, opacity: 0.12 },
    },
    formatter: (hovered) => describe([hovered].flat() as unknown as Hovered[]),
  };
}

/** As paths, since the legend stretches ECharts' own shapes. */
export const DIAMOND = 'path://M5 0L10 5L5 10L0 5Z';
export const TRIANGLE = 'path://M5 0L10 9L0 9Z';
export const CROSS = 'path://M2 0L5 3L8 0L10 2L7 5L10 8L8 10L5 7L2 10L0 8L3 5L0 2Z';

/** ECharts lifts the pen at a point that is not a number. */
export const BREAK: Point = [NaN, NaN];

export function curve(
  name: string,
  data: Point[],
  color: string,
  lineStyle: LineSeriesOption['lineStyle'] = {},
): LineSeriesOption {
  return {
    type: 'line',
    name,
    data,
    color,
    symbol: data.length === 1 ? 'circle' : 'none',
    symbolSize: 7,
    // Else the legend would show a dot that the line does not have, and hide its dashes.
    itemStyle: { opacity: data.length === 1 ? 1 : 0 },
    lineStyle: { width: 2, ...lineStyle },
    emphasis: { disabled: true },
  };
}

/** A dashed line across the plot at a value of one axis. */
export function guide(
  { palette }: Look,
  at: { xAxis: number } | { yAxis: number },
  label: string,
): MarkLineComponentOption {
  return {
    silent: true,
    symbol: 'none',
    precision: -1,
    lineStyle: { color: palette.muted, type: 'dashed', width: 1 },
    label: {
      show: label !== '',
      position: 'yAxis' in at ? 'insideStartTop' : 'insideEndTop',
      color: palette.muted,
      fontSize: 11,
      backgroundColor: palette.surface,
      padding: [1, 3],
      formatter: () => label,
    },
    data: [at],
  };
}

/** At most `most` entries at even steps, with the first and the last. */
export function thin<Item>(items: readonly Item[], most: number): Item[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, at) => items[Math.round((at * (items.length - 1)) / (most - 1))]);
}
