/** A quantity over two parameters: a heat map where the designs form a grid, and else a coloured scatter. */
import type { HeatmapSeriesOption, SeriesOption } from 'echarts';
import { formsGrid, type Dimension } from '../describe/parameters.ts';
import { betterNote, formatFigure, type Quantity } from '../describe/quantities.ts';
import { rolesOf } from '../describe/roles.ts';
import type { Ranking } from '../selection/types.ts';
import type { ExperimentSpec } from '../spec/experiment.ts';
import type { Chart, Look } from './chart.ts';
import { colorScale } from './color-scale.ts';
import { spoken } from './design-rows.ts';
import { designTooltip, MARKS, markSeries, type Scale, type Spot } from './marks.ts';
import { levelScale, parameterScale } from './parameter-scale.ts';
import { canvas, legend, legendRows } from './parts.ts';
import { boundsOf, equalAxes, type PlaneSettings } from './plane.ts';
import { sceneBackdrop } from './scene.ts';

type Shaded = Required<Spot>;

/** About what the axes and the colour scale take of the width. */
const MARGINS = 170;
const SCALE_WIDTH = 84;
/** For coordinates of five digits and a sign. */
const LABEL_ROOM = 14;

export function parameterMapChart(
  ranking: Ranking,
  quantity: Quantity,
  [across, up]: [Dimension, Dimension],
  look: Look,
  spec?: ExperimentSpec,
): Chart {
  const { designs } = ranking;
  const scene = spec && isPosition(across, up) ? sceneBackdrop(spec, look) : null;
  const isGrid = !scene && formsGrid([across, up]);
  const [x, y] = [across, up].map((dimension): Scale => {
    const scale = (isGrid ? levelScale : parameterScale)(look, dimension);
    return scene ? { ...scale, at: (place) => dimension.numbers![place] } : scale;
  });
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
  const keys = [...names, ...(scene?.series.map(({ name }) => name as string) ?? [])];
  const keyRows = legendRows(look, keys);
  const frame = canvas(look, { legendRows: keyRows });
  const height = isGrid ? Math.max(240, Math.round(90 + rowHeight * up.levels.length)) : scene ? 460 : 380;
  const axes = scene
    ? mapAxes(look, [...scene.points, ...spots.map((spot) => [spot.x, spot.y])], {
        height,
        legendRows: keyRows,
      })
    : { grid: { ...frame.grid, right: SCALE_WIDTH }, xAxis: x.axis, yAxis: y.axis };
  const place = ({ design }: Spot): string =>
    [across, up].map(({ name, levels, places }) => `${name} ${levels[places[design]]}`).join(', ');
  return {
    title: `${quantity.label} over ${scene ? `the places of radar ${Number(across.name.match(/\d+/)) + 1}` : `${across.name} and ${up.name}`}`,
    caption: `Each ${isGrid ? 'cell' : 'mark'} is a design. ${betterNote(quantity)}`.trim(),
    summary: `${quantity.label} at ${spoken(all, (spot) => `${place(spot)}: ${formatFigure(quantity, quantity.of(designs[spot.design]))}`)}`,
    ...(spots.length < all.length && {
      note: 'Where designs share a place, it shows the one that stands highest in the table.',
    }),
    height,
    option: {
      ...frame,
      ...axes,
      legend: legend(look, keys),
      visualMap: colorScale(
        look,
        quantity,
        spots.map(({ shade }) => shade),
        shaded,
      ),
      tooltip: designTooltip(look, ranking, [quantity]),
      series: [...series, ...(scene?.series ?? []).map((layer) => ({ ...layer, z: 11 }))],
    },
  };
}

/** Equal scales, with room beside them for the colours. */
function mapAxes(look: Look, points: number[][], settings: PlaneSettings): ReturnType<typeof equalAxes> {
  const axes = equalAxes(
    { ...look, width: look.width - SCALE_WIDTH - LABEL_ROOM },
    boundsOf(points),
    settings,
  );
  const grid = axes.grid as { left: number; right: number };
  return { ...axes, grid: { ...grid, left: grid.left + LABEL_ROOM, right: grid.right + SCALE_WIDTH } };
}

/** Whether they are the x and y of one radar, so that the picture is a map of the tracker's scene. */
export function isPosition(across: Dimension, up?: Dimension): boolean {
  return /\.position\.0$/.test(across.name) && up?.name === across.name.replace(/0$/, '1');
}

interface Layers {
  series: SeriesOption[];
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
  const isBeside = height >= 18 && width >= textWidth + 48;
  const isBelow = !isBeside && height >= 40 && width >= textWidth + 6;
  const heat: HeatmapSeriesOption = {
    type: 'heatmap',
    progressive: 0,
    data: spots
      .filter(({ shade }) => !Number.isNaN(shade))
      .map(({ x, y, design, shade }) => [x, y, design, shade]),
    itemStyle: { borderColor: surface, borderWidth: Math.min(width, height) > 12 ? 2 : 0 },
    emphasis: { itemStyle: { borderColor: text, borderWidth: 1 } },
    label: {
      show: isBeside || isBelow,
      offset: [0, isBelow ? 9 : 0],
      fontSize: 12,
      formatter: ({ value }) => textOf((value as number[])[2]),
    },
  };
  const { of } = rolesOf(ranking);
  const marked = spots.filter(({ design }) => of(designs[design]) !== 'other');
  const marks = markSeries(look, ranking, marked, (role) => ({
    symbolSize: role === 'pick' ? MARKS.pick.size : Math.min(MARKS[role].size + 2, 0.8 * width, 0.8 * height),
    symbolOffset: [isBeside ? -textWidth / 2 - 12 : 0, isBelow ? -9 : 0],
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
