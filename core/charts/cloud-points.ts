import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import { formatWithin, shadowCaption, thinnedNote } from '../describe/cloud-view.ts';
import { formatCount, plural } from '../format.ts';
import type { Chart, Look } from './chart.ts';
import type { DrawnCloud, Shown } from '../describe/cloud-names.ts';
import { phraseOf, pick, type Line, type Outline } from './cloud-outline.ts';
import {
  BREAK,
  canvas,
  countAxis,
  curve,
  legend,
  legendRows,
  numberAxis,
  tooltip,
  type Point,
} from './parts.ts';
import { boundsOf, equalAxes, type Bounds } from './plane.ts';
import { tip } from './text.ts';

export interface ScatterSettings {
  height?: number;
  equalScales?: boolean;
  /** Given where two charts must share their axes. */
  bounds?: Bounds;
  color?: string;
}

const MOST_BINS = 60;

export function scatterBounds(...views: { shown: Shown; outline: Outline | null }[]): Bounds {
  return boundsOf(views.flatMap(({ shown, outline }) => shown.points.concat(outline?.lines.flat() ?? [])));
}

/** The points in two columns, inside the outline. */
export function scatterChart(
  { result }: DrawnCloud,
  shown: Shown,
  outline: Outline | null,
  look: Look,
  settings: ScatterSettings = {},
): Chart {
  const { palette } = look;
  const { height = 440, equalScales = true, color = palette.accent } = settings;
  const { bounds = scatterBounds({ shown, outline }) } = settings;
  const [across, up] = pick(result.columns, shown.axes);
  const strays = new Set(result.outliers?.map(({ index }) => index));
  const flagged = shown.indexes.flatMap((index, rank) => (strays.has(index) ? [rank] : []));
  const widths = [bounds.x, bounds.y].map(([low, high]) => high - low);
  const units = widths.map((width) => unitFor(equalScales ? Math.max(...widths) : width));
  const inUnits = (points: number[][]): number[][] => points.map(([x, y]) => [x / units[0], y / units[1]]);
  const frame = boundsOf(inUnits([0, 1].map((end) => [bounds.x[end], bounds.y[end]])));
  const names: [string, string] = [withUnit(across, units[0]), withUnit(up, units[1])];
  const series = [
    { ...dots(inUnits(shown.points), color, dotSize(shown.points.length, height)), name: 'Points' },
    ...(outline ? [outlineSeries({ ...outline, lines: outline.lines.map(inUnits) }, look)] : []),
    ...(flagged.length > 0 ? [rings(inUnits(pick(shown.points, flagged)), look)] : []),
  ];
  const rows = legendRows(
    look,
    series.map(({ name }) => String(name)),
  );
  const scales = equalScales
    ? 'Both axes have the same scale.'
    : 'Each axis has its own scale, so shapes are stretched.';
  return {
    title: `${up} against ${across}`,
    caption: result.dimension > 2 ? `${scales} ${shadowCaption(result)}` : scales,
    summary: `A scatter of ${plural(shown.points.length, 'point')}, ${up} against ${across}${outline ? `, with ${phraseOf(outline)}` : ''}.`,
    note: thinnedNote(result, shown),
    height,
    option: {
      ...canvas(look, { legendRows: rows }),
      ...(equalScales
        ? equalAxes(look, frame, { height, names, legendRows: rows })
        : {
            xAxis: numberAxis(look, names[0], padded(frame.x)),
            yAxis: numberAxis(look, names[1], padded(frame.y)),
          }),
      legend: legend(look),
      tooltip: tooltip(look, 'item', ([{ seriesIndex, dataIndex }]) => {
        const rank = seriesIndex === 0 ? dataIndex : flagged[dataIndex];
        return tip(
          `Point ${formatCount(shown.indexes[rank] + 1)}${seriesIndex === 0 ? '' : ', an outlier'}`,
          shown.points[rank].map((value, k) => [[across, up][k], formatWithin(value, widths[k])]),
        );
      }),
      series,
    },
  };
}

/** How many points fall in each stretch of one column. */
export function histogramChart(
  { result }: DrawnCloud,
  shown: Shown,
  look: Look,
  { height = 340, bounds = boundsOf(shown.points), color = look.palette.accent }: ScatterSettings = {},
): Chart {
  const [axis] = shown.axes;
  const name = result.columns[axis];
  const box = result.boundingBox?.[axis];
  // In many dimensions the points keep to a sliver of the box.
  const [low, high] = box && result.dimension === 1 && box[0] < box[1] ? box : widened(bounds.x);
  const bins = Math.max(5, Math.min(MOST_BINS, Math.round(2 * Math.cbrt(shown.points.length))));
  const counts = new Array<number>(bins).fill(0);
  for (const [value] of shown.points) {
    counts[Math.max(0, Math.min(bins - 1, Math.floor(((value - low) / (high - low)) * bins)))]++;
  }
  const unit = unitFor(high - low);
  const edge = (bin: number): number => low + ((high - low) * bin) / bins;
  const stretch = (from: number, to: number): string =>
    [from, to].map((end) => formatWithin(end, high - low)).join(' to ');
  return {
    title: `Points along ${name}`,
    caption: `How many points fall in each of ${bins} equal stretches.${box ? ` The region reaches from ${stretch(...box)}.` : ''}`,
    summary: `A histogram of ${plural(shown.points.length, 'point')} along ${name}, from ${stretch(low, high)}.`,
    note: thinnedNote(result, shown),
    height,
    option: {
      ...canvas(look),
      // The bars have an unseen axis of their own, so that they fill their stretches exactly.
      xAxis: [
        numberAxis(look, withUnit(name, unit), { min: low / unit, max: high / unit }),
        { type: 'category', show: false, data: [...counts.keys()] },
      ],
      yAxis: countAxis(look, 'Points'),
      tooltip: tooltip(look, 'item', ([{ dataIndex: bin }]) =>
        tip(`${name} from ${stretch(edge(bin), edge(bin + 1))}`, [['Points', formatCount(counts[bin])]]),
      ),
      series: [
        { type: 'bar', xAxisIndex: 1, data: counts, barCategoryGap: '8%', color },
        // An axis without a series has no labels.
        { ...dots([[low / unit, 0]], color, 0), silent: true },
      ],
    },
  };
}

/** One path for all points, which keeps thousands quick to draw and small in a file. */
export function dots(points: number[][], color: string, size: number, opacity = 0.75): ScatterSeriesOption {
  return {
    type: 'scatter',
    data: points,
    large: true,
    largeThreshold: 500,
    progressive: 0,
    // ECharts draws a square in place of a dot below 4 pixels, which shows from 3.
    symbolSize: size < 4 ? Math.min(size, 2.6) : size,
    itemStyle: { color, opacity },
    emphasis: { disabled: true },
  };
}

export function dotSize(count: number, height: number): number {
  return Math.max(1.5, Math.min(7, (0.45 * height) / Math.sqrt(count + 1)));
}

/** Many lines as one series, with gaps between them. */
export function strokes(
  name: string,
  lines: Line[],
  color: string,
  style: LineSeriesOption['lineStyle'],
): LineSeriesOption {
  const data = lines.flatMap((line) => [...line, BREAK]) as Point[];
  return { ...curve(name, data, color, style), silent: true, clip: false };
}

function outlineSeries({ name, lines, isEdge }: Outline, { palette }: Look): LineSeriesOption {
  return strokes(name, lines, palette.text, { width: 1.25, type: isEdge ? 'solid' : 'dashed' });
}

function rings(points: number[][], { palette }: Look): ScatterSeriesOption {
  return { ...dots(points, palette.bad, 12, 1), name: 'Outliers', symbol: 'emptyCircle', z: 1 };
}

/** ECharts cannot place ticks at a very small scale, and labels grow long at either extreme. */
export function unitFor(width: number): number {
  return width > 0 && (width < 1e-4 || width > 1e7) ? Number(`1e${Math.floor(Math.log10(width))}`) : 1;
}

export function withUnit(name: string, unit: number): string {
  return unit === 1 ? name : `${name}, in units of ${unit.toExponential()}`;
}

function widened([low, high]: Point): Point {
  const room = low < high ? 0 : Math.abs(low) / 2 || 1;
  return [low - room, high + room];
}

function padded(range: Point): { min: number; max: number } {
  const [low, high] = widened(range);
  return { min: low - (high - low) / 20, max: high + (high - low) / 20 };
}
