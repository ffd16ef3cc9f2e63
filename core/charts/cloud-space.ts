import type { ScatterSeriesOption } from 'echarts';
import { formatWithin, shadowCaption, thinnedNote } from '../describe/cloud-view.ts';
import { plural } from '../format.ts';
import type { Chart, Look } from './chart.ts';
import type { DrawnCloud, Shown } from '../describe/cloud-names.ts';
import { phraseOf, pick, type Line, type Outline } from './cloud-outline.ts';
import { dots, dotSize, strokes } from './cloud-points.ts';
import { canvas, type Point } from './parts.ts';

/** Where the eye is, in degrees: round the upright axis, and above the floor. */
export interface Viewpoint {
  turn: number;
  tilt: number;
}

export interface SpaceSettings {
  viewpoint?: Viewpoint;
  zoom?: number;
  height?: number;
  equalScales?: boolean;
  color?: string;
}

export const FIRST_VIEWPOINT: Viewpoint = { turn: 30, tilt: 30 };

/** Points are drawn in layers from the back, each darker and larger than the last. */
const LAYERS = 5;
/** In pixels: a label's line with its offset, and a character at its widest. */
const LABEL_HEIGHT = 20;
const LABEL_OFFSET = 8;
const CHARACTER = 7;
const LEAST_EDGE = 70;
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];

/** Gives [across, up, towards the eye]. Without perspective, so that equal lengths look equal at any depth. */
export function projector({ turn, tilt }: Viewpoint): (point: number[]) => number[] {
  const [[turnCos, turnSin], [tiltCos, tiltSin]] = [turn, tilt].map((degrees) => [
    Math.cos((degrees * Math.PI) / 180),
    Math.sin((degrees * Math.PI) / 180),
  ]);
  return ([x, y, z]) => {
    const near = x * turnSin - y * turnCos;
    return [x * turnCos + y * turnSin, z * tiltCos - near * tiltSin, near * tiltCos + z * tiltSin];
  };
}

/** The points in three columns, in their box. */
export function spaceChart(
  { result }: DrawnCloud,
  shown: Shown,
  outline: Outline | null,
  look: Look,
  { viewpoint = FIRST_VIEWPOINT, zoom = 1, height = 440, equalScales = true, color }: SpaceSettings = {},
): Chart {
  const { palette, width } = look;
  const names = pick(result.columns, shown.axes);
  const box = boxOf(shown.points.concat(outline?.lines.flat() ?? cornersOf(result, shown)));
  const project = projector(viewpoint);
  const toBall = ballFitter(box, equalScales);
  const place = (point: number[]): number[] => project(toBall(point));
  const corners = CORNERS.map((corner) => place(box.map((range, k) => range[(corner >> k) & 1])));
  const edges = [0, 1, 2].map((k) =>
    CORNERS.filter((corner) => !((corner >> k) & 1)).map((corner) => [
      corners[corner],
      corners[corner | (1 << k)],
    ]),
  );
  const texts = box.map(([low, high], k) => [
    formatWithin(low, high - low),
    names[k],
    formatWithin(high, high - low),
  ]);
  // A corner of the box may touch the ball's rim on any side, and its labels stand beyond that.
  const labelWidth = LABEL_OFFSET + CHARACTER * Math.max(...texts.flat().map(({ length }) => length));
  const unitsAPixel = 2 / zoom / Math.max(1, Math.min(width - 2 * labelWidth, height - 2 * LABEL_HEIGHT));
  const hiddenAxis = (pixels: number): object => ({
    show: false,
    min: (-pixels * unitsAPixel) / 2,
    max: (pixels * unitsAPixel) / 2,
  });
  const size = dotSize(shown.points.length, 0.7 * height);
  const wires = outline?.lines.map((line) => line.map(place)) ?? [];
  return {
    title: `${names[0]}, ${names[1]} and ${names[2]}`,
    caption: [
      equalScales
        ? 'All three axes have the same scale.'
        : 'Each axis has its own scale, so shapes are stretched.',
      'Nearer points are larger.',
      outline && `The wire model is ${phraseOf(outline)}.`,
      result.dimension > 3 && shadowCaption(result),
    ]
      .filter(Boolean)
      .join(' '),
    summary: `${plural(shown.points.length, 'point')} in three dimensions, turned ${Math.round(viewpoint.turn)}° and tilted ${Math.round(viewpoint.tilt)}°.`,
    note: thinnedNote(result, shown),
    height,
    option: {
      ...canvas(look),
      grid: { left: 0, right: 0, top: 0, bottom: 0, outerBoundsMode: 'none' },
      xAxis: hiddenAxis(width),
      yAxis: hiddenAxis(height),
      series: [
        { ...strokes('Box', edges.flat(), palette.axis, { width: 1 }), z: 1 },
        ...layersOf(shown.points.map(place)).map((points, layer) => {
          const nearness = layer / (LAYERS - 1);
          return {
            ...dots(points, color ?? palette.accent, size * (0.75 + 0.5 * nearness), 0.3 + 0.65 * nearness),
            silent: true,
          };
        }),
        strokes('Outline', wires, palette.text, {
          width: 1,
          opacity: 0.45,
          type: outline?.isEdge ? 'solid' : 'dashed',
        }),
        labels(edges, texts, unitsAPixel, look),
      ],
    },
  };
}

/** Two opposite corners of the region's own box, whose ends are rounder than those of the points. */
function cornersOf({ boundingBox, dimension }: DrawnCloud['result'], { axes }: Shown): number[][] {
  // In more dimensions the points keep to a sliver of the box.
  return boundingBox && dimension === 3
    ? [0, 1].map((end) => axes.map((axis) => boundingBox[axis][end]))
    : [];
}

function boxOf(points: number[][]): Point[] {
  return [0, 1, 2].map((k): Point => {
    let [low, high] = [Infinity, -Infinity];
    for (const point of points) {
      low = Math.min(low, point[k]);
      high = Math.max(high, point[k]);
    }
    return low <= high ? [low, high] : [-1, 1];
  });
}

/** Moves the box into the unit ball, which looks the same from every side, so that turning never rescales. */
function ballFitter(box: Point[], equalScales: boolean): (point: number[]) => number[] {
  const halves = box.map(([low, high]) => (high - low) / 2);
  const units = halves.map((half) => (equalScales ? Math.hypot(...halves) : half * Math.sqrt(3)) || 1);
  return (point) => point.map((value, k) => (value - box[k][0] - halves[k]) / units[k]);
}

function layersOf(placed: number[][]): number[][][] {
  const reach = placed.reduce((most, point) => Math.max(most, Math.abs(point[2])), 1e-3);
  const layers = Array.from({ length: LAYERS }, (): number[][] => []);
  for (const [across, up, near] of placed) {
    layers[Math.min(LAYERS - 1, Math.floor(((near / reach + 1) / 2) * LAYERS))].push([across, up]);
  }
  return layers;
}

/**
 * Each axis has its low end, its name and its high end beside an outer edge of the box: the lowest for the floor's
 * two, and the leftmost for the upright. An edge that is seen end on has room for its name alone.
 */
function labels(
  edges: Line[][],
  texts: string[][],
  unitsAPixel: number,
  { palette }: Look,
): ScatterSeriesOption {
  const marks = edges.flatMap((parallel, k) => {
    const by = k === 2 ? 0 : 1;
    const [from, to] = parallel.reduce((least, edge) =>
      edge[0][by] + edge[1][by] < least[0][by] + least[1][by] ? edge : least,
    );
    const along = (share: number): number[] =>
      [0, 1].map((side) => from[side] + share * (to[side] - from[side]));
    const align = k === 2 || along(0.5)[0] < 0 ? ('right' as const) : ('left' as const);
    const offset = [align === 'right' ? -LABEL_OFFSET : LABEL_OFFSET, k === 2 ? 0 : 10];
    const hasRoom = Math.hypot(to[0] - from[0], to[1] - from[1]) > LEAST_EDGE * unitsAPixel;
    return (hasRoom ? [0, 1, 2] : [1]).map((place) => ({
      value: along([0.06, 0.5, 0.94][place]),
      label: {
        align,
        offset,
        formatter: () => texts[k][place],
        ...(place === 1 ? { color: palette.text, fontWeight: 600 } : { color: palette.muted, fontSize: 11 }),
      },
    }));
  });
  return {
    type: 'scatter',
    data: marks,
    silent: true,
    symbolSize: 0,
    itemStyle: { opacity: 1 },
    label: { show: true },
  };
}
