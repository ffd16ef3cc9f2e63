/** A quantity over two parameters: a heat map where the designs form a grid, and else a coloured scatter. */
import type { EChartsOption, HeatmapSeriesOption, VisualMapComponentOption } from 'echarts';
import { formsGrid, type Dimension } from '../describe/parameters.ts';
import { betterNote, formatFigure, type Quantity } from '../describe/quantities.ts';
import { rolesOf } from '../describe/roles.ts';
import type { Ranking } from '../selection/types.ts';
import type { Chart, Look } from './chart.ts';
import { spoken } from './design-rows.ts';
import { designTooltip, MARKS, markSeries, type Spot } from './marks.ts';
import { levelScale, parameterScale } from './parameter-scale.ts';
import { canvas, legend, legendRows } from './parts.ts';

type Shaded = Required<Spot>;

/** About what the axes and the colour scale take of the width. */
const MARGINS = 170;
const SCALE_WIDTH = 84;

export function parameterMapChart(
  ranking: Ranking,
  quantity: Quantity,
  [across, up]: [Dimension, Dimension],
  look: Look,
): Chart {
  const { designs } = ranking;
  const isGrid = formsGrid([across, up]);
  const [x, y] = [across, up].map((dimension) => (isGrid ? levelScale : parameterScale)(look, dimension));
  const all = designs.flatMap((ranked, design): Shaded[] => {
    const [{ estimate }, column, row] = [quantity.of(ranked), across.places[design], up.places[design]];
    if (column < 0 || row < 0 || (estimate === null && !ranked.dropped)) return [];
    return [{ design, x: x.at(column), y: y.at(row), shade: estimate ?? NaN }];
  });
  const spots = [...new Map(all.toReversed().map((spot) => [`${spot.x} ${spot.y}`, spot])).values()];
  const rowHeight = Math.max(400 / Math.max(9, up.levels.length), 1);
  const cell = { width: (look.width - MARGINS) / across.levels.length, height: rowHeight };
  const { series, names, shaded } = isGrid
    ? cells(ranking, quantity, spots, cell, look)
    : dots(ranking, spots, look);
  const frame = canvas(look, { legendRows: legendRows(look, names) });
  const place = ({ design }: Spot): string =>
    [across, up].map(({ name, levels, places }) => `${name} ${levels[places[design]]}`).join(', ');
  return {
    title: `${quantity.label} over ${across.name} and ${up.name}`,
    caption: `Each ${isGrid ? 'cell' : 'mark'} is a design. ${betterNote(quantity)}`.trim(),
    summary: `${quantity.label} at ${spoken(all, (spot) => `${place(spot)}: ${formatFigure(quantity, quantity.of(designs[spot.design]))}`)}`,
    ...(spots.length < all.length && {
      note: 'Where designs share a place, it shows the one that stands highest in the table.',
    }),
    height: isGrid ? Math.max(240, Math.round(90 + rowHeight * up.levels.length)) : 380,
    option: {
      ...frame,
      grid: { ...frame.grid, right: SCALE_WIDTH },
      legend: legend(look, names),
      xAxis: x.axis,
      yAxis: y.axis,
      visualMap: colorScale(look, quantity, spots, shaded),
      tooltip: designTooltip(look, ranking, [quantity]),
      series,
    },
  };
}

interface Layers {
  series: EChartsOption['series'];
  names: string[];
  /** The indexes of the series that the colour scale paints. */
  shaded: number[];
}

function cells(
  ranking: Ranking,
  quantity: Quantity,
  spots: Shaded[],
  { width, height }: { width: number; height: number },
  look: Look,
): Layers {
  const { designs } = ranking;
  const { text, surface } = look.palette;
  const textOf = (design: number): string => formatFigure(quantity, quantity.of(designs[design]));
  const textWidth = 7 * spots.reduce((most, { design }) => Math.max(most, textOf(design).length), 0);
  const hasText = height >= 18 && width >= textWidth + 48;
  const heat: HeatmapSeriesOption = {
    type: 'heatmap',
    progressive: 0,
    data: spots
      .filter(({ shade }) => !Number.isNaN(shade))
      .map(({ x, y, design, shade }) => [x, y, design, shade]),
    itemStyle: { borderColor: surface, borderWidth: Math.min(width, height) > 12 ? 2 : 0 },
    emphasis: { itemStyle: { borderColor: text, borderWidth: 1 } },
    label: { show: hasText, fontSize: 12, formatter: ({ value }) => textOf((value as number[])[2]) },
  };
  const { of } = rolesOf(ranking);
  const marked = spots.filter(({ design }) => of(designs[design]) !== 'other');
  const marks = markSeries(look, ranking, marked, (role) => ({
    symbolSize: role === 'pick' ? MARKS.pick.size : Math.min(MARKS[role].size + 2, 0.8 * width, 0.8 * height),
    symbolOffset: [hasText ? -textWidth / 2 - 12 : 0, 0],
    // Light with a dark rim, to show on any cell.
    itemStyle: { color: '#ffffff', borderColor: '#1a2030', borderWidth: 1.25, opacity: 1 },
  }));
  return { series: [heat, ...marks], names: marks.map(({ name }) => name), shaded: [0] };
}

function dots(ranking: Ranking, spots: Shaded[], look: Look): Layers {
  const { text, muted, neutral } = look.palette;
  const marks = markSeries(look, ranking, spots, (role) => ({
    symbolSize: MARKS[role].size + (role === 'pick' ? 6 : spots.length > 500 ? -2 : 3),
    itemStyle: {
      color: neutral,
      borderColor: role === 'other' ? muted : text,
      borderWidth: role === 'pick' ? 2 : 1,
      opacity: 1,
    },
  }));
  return { series: marks, names: marks.map(({ name }) => name), shaded: [...marks.keys()] };
}

/** It ends at Tukey's fence on the worse side, or a few bad designs would leave all good ones one colour. */
function colorScale(
  { palette }: Look,
  quantity: Quantity,
  spots: Shaded[],
  shaded: number[],
): VisualMapComponentOption {
  const sorted = Float64Array.from(spots.map(({ shade }) => shade).filter(Number.isFinite)).sort();
  const [least, lower, upper, greatest] = [0, 0.25, 0.75, 1].map(
    (share) => sorted[Math.round(share * (sorted.length - 1))] ?? 0,
  );
  const reach = 1.5 * (upper - lower) || Infinity;
  const min = quantity.better === 'max' ? Math.max(least, lower - reach) : least;
  const max = quantity.better === 'min' ? Math.min(greatest, upper + reach) : greatest;
  const label = (estimate: number): string => formatFigure(quantity, { estimate, interval: [min, max] });
  return {
    type: 'continuous',
    seriesIndex: shaded,
    dimension: 3,
    min,
    max: max > min ? max : min + (Math.abs(min) || 1),
    text: [(max < greatest ? '≥ ' : '') + label(max), (min > least ? '≤ ' : '') + label(min)],
    textStyle: { color: palette.muted, fontSize: 11 },
    inRange: { color: [...palette.ramp] },
    hoverLink: false,
    right: 0,
    top: 'middle',
    itemWidth: 12,
    itemHeight: 120,
  };
}
