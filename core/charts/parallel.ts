/** Parallel coordinates: a line for each design, across its parameters and its outputs. */
import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import { dimensionsOf, type Dimension } from '../describe/parameters.ts';
import { formatFigure, quantitiesOf, type Quantity } from '../describe/quantities.ts';
import { ROLES, rolesOf, type Role } from '../describe/roles.ts';
import { formatCount, formatNumber, plural } from '../format.ts';
import type { RankedDesign, Ranking } from '../selection/types.ts';
import type { Chart, Look } from './chart.ts';
import { leadingNote } from './design-rows.ts';
import { designTooltip, MARKS, roleColor } from './marks.ts';
import { canvas, legend, legendRows } from './parts.ts';
import { noteOf, shorten } from './text.ts';

const MOST_LINES = 250;
/** More marks of one role would only hide each other. Its lines are then told by their dashes and width. */
const MOST_MARKED = 60;
const LEAST_AXIS_GAP = 36;
const MOST_LABELLED_LEVELS = 6;
const LINE_WIDTHS: Record<Role, number> = { pick: 3, contending: 1.75, other: 1, infeasible: 1, dropped: 1 };

/** One upright axis, on which everything lies from 0 to 1. */
interface Upright {
  name: string;
  /** By design; NaN where it has no value. */
  heights: number[];
  ticks: [height: number, label: string][];
}

export function parallelChart(ranking: Ranking, look: Look): Chart {
  const designs = ranking.designs.slice(0, MOST_LINES);
  const [dimensions, quantities] = [dimensionsOf(ranking.designs), quantitiesOf(ranking)];
  const room = Math.max(2, Math.floor(look.width / LEAST_AXIS_GAP));
  const shown = quantities.slice(0, Math.max(1, room - dimensions.length));
  const uprights = [
    ...dimensions.slice(0, room - 1).map(parameterUpright),
    ...shown.map((quantity) => quantityUpright(quantity, designs)),
  ];
  const lines = lineSeries(ranking, uprights, look);
  const names = lines.map(({ name }) => name as string);
  const gap = look.width / uprights.length;
  const isCrowded = gap < 70;
  const places = [...uprights.keys()];
  const missing = dimensions.length + quantities.length - uprights.length;
  const notes = [
    leadingNote(designs.length, ranking.designs.length),
    missing > 0 && `There is no room for ${formatCount(missing)} more of the table’s columns.`,
  ];
  return {
    title: 'All parameters',
    caption: 'Each line is a design, across its parameters and its results.',
    summary: `${plural(designs.length, 'design')} across ${uprights.map(({ name }) => name).join(', ')}.`,
    note: noteOf(notes),
    height: isCrowded ? 400 : 350,
    option: {
      ...canvas(look, { legendRows: legendRows(look, names) }),
      legend: legend(look, names),
      xAxis: {
        type: 'value',
        min: -0.4,
        max: uprights.length - 0.6,
        axisLine: { show: false, onZero: false },
        axisTick: { show: false, customValues: places },
        axisLabel: {
          color: look.palette.text,
          customValues: places,
          ...(isCrowded ? { rotate: 45 } : { width: gap - 12, overflow: 'break' as const }),
          formatter: (at: number) => shorten(uprights[at]?.name ?? '', isCrowded ? 22 : 40),
        },
        splitLine: { lineStyle: { color: look.palette.axis } },
      },
      yAxis: { type: 'value', min: -0.1, max: 1.1, show: false },
      tooltip: designTooltip(look, ranking, shown),
      series: [...lines, tickSeries(uprights, Math.floor(gap / 6), look)],
    },
  };
}

function parameterUpright({ name, levels, numbers, places }: Dimension): Upright {
  const values = numbers ?? [...levels.keys()];
  const heightOf = (place: number): number => (values[place] - values[0]) / (values.at(-1)! - values[0]);
  const labelled = levels.length <= MOST_LABELLED_LEVELS ? [...levels.keys()] : [0, levels.length - 1];
  return {
    name,
    heights: places.map(heightOf),
    ticks: labelled.map((place) => [heightOf(place), numbers ? formatNumber(numbers[place]) : levels[place]]),
  };
}

function quantityUpright(quantity: Quantity, designs: RankedDesign[]): Upright {
  const values = designs.map((design) => quantity.of(design).estimate ?? NaN);
  const known = values.filter(Number.isFinite);
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const heightOf = (value: number): number =>
    low === high && value === low ? 0.5 : (value - low) / (high - low);
  return {
    name: quantity.label,
    heights: values.map(heightOf),
    ticks: [...new Set(known.length > 0 ? [low, high] : [])].map((estimate) => [
      heightOf(estimate),
      formatFigure(quantity, { estimate, interval: [low, high] }),
    ]),
  };
}

/** One series a role, with a gap after each design. */
function lineSeries(ranking: Ranking, uprights: Upright[], look: Look): LineSeriesOption[] {
  const { of, labels } = rolesOf(ranking);
  const designs = [...ranking.designs.slice(0, MOST_LINES).keys()];
  return ROLES.flatMap((role, order) => {
    const own = designs.filter((design) => of(ranking.designs[design]) === role);
    if (own.length === 0) return [];
    const opacity = role === 'pick' ? 1 : Math.max(0.15, Math.min(0.8, 4 / Math.sqrt(own.length + 25)));
    return {
      type: 'line',
      name: labels[role],
      data: own.flatMap((design) => [
        ...uprights.map(({ heights }, at) => [at, heights[design], design]),
        [0, NaN, design],
      ]),
      color: roleColor(look, role),
      symbol: MARKS[role].symbol,
      symbolSize: MARKS[role].size * (role === 'pick' ? 0.9 : 0.65),
      showSymbol: own.length <= MOST_MARKED,
      showAllSymbol: true,
      lineStyle: {
        width: LINE_WIDTHS[role],
        opacity,
        type:
          role === 'infeasible'
            ? 'dashed'
            : role === 'other' && own.length > MOST_MARKED
              ? 'dotted'
              : 'solid',
      },
      emphasis: { disabled: true },
      z: 10 - order,
    };
  });
}

function tickSeries(uprights: Upright[], letters: number, { palette }: Look): ScatterSeriesOption {
  const ticks = uprights.flatMap(({ ticks: own }, at) => own.map(([height, text]) => ({ at, height, text })));
  return {
    type: 'scatter',
    silent: true,
    symbolSize: 14,
    itemStyle: { color: 'transparent', opacity: 1 },
    z: 11,
    data: ticks.map(({ at, height }) => ({
      value: [at, height],
      label: { position: height === 0 ? 'bottom' : height === 1 ? 'top' : 'left' },
    })),
    labelLayout: { hideOverlap: true },
    label: {
      show: true,
      distance: 2,
      fontSize: 11,
      color: palette.muted,
      backgroundColor: palette.surface,
      padding: [1, 2],
      formatter: ({ dataIndex }) => shorten(ticks[dataIndex].text, Math.max(6, letters)),
    },
  };
}
