import type { ScatterSeriesOption } from 'echarts';
import type { Chart, Look } from '../../core/charts/chart.ts';
import { BREAK, canvas, curve, legend, legendRows, thin, type Point } from '../../core/charts/parts.ts';
import { boundsOf, ellipseOutline, equalAxes, positionTooltip } from '../../core/charts/plane.ts';
import { radarPlaces, radarSeries, toPlane } from '../../core/charts/scene.ts';
import { formatCount, plural } from '../../core/format.ts';
import { resolveSensor } from '../../core/spec/tracker-fields.ts';
import type { TrackResult } from '../../core/tracking/track-file.ts';
import type { Estimate } from '../../core/tracking/track.ts';
import type { TrackInput } from './store.ts';

const HEIGHT = 340;
const MOST_POINTS = 3000;
const MOST_LABELS = 20;

const placeOf = ({ mean: [x, , y] }: Estimate): Point => [x, y];

function outlineOf(track: Estimate): Point[] {
  const covariance = [0, 2].map((i) => [0, 2].map((j) => track.covariance[i][j]));
  return [...ellipseOutline(placeOf(track), covariance, 1, 48), BREAK];
}

export function trackChart(input: TrackInput, { tracks, scans }: TrackResult, look: Look): Chart {
  const { palette } = look;
  const sensors = input.sensors.map((sensor) => resolveSensor(sensor, {}));
  const placers = sensors.map(toPlane);
  const updates = input.scans.flatMap((scan, index) =>
    scan.flatMap((points, at) =>
      points && (index + 1) % (sensors[at].every ?? 1) === 0 ? [(points as Point[]).map(placers[at])] : [],
    ),
  );
  const earlier = updates.slice(0, -1).flat();
  const last = updates.at(-1) ?? [];
  const count = earlier.length + last.length;
  const [shownEarlier, shownLast] = [earlier, last].map((points) => thin(points, MOST_POINTS));
  const shown = shownEarlier.length + shownLast.length;
  const outlines = tracks.flatMap(outlineOf);
  const starts = input.tracks.map(placeOf);
  const steps = thin(scans, 1 + Math.ceil(MOST_POINTS / tracks.length));
  const trails = starts.flatMap((start, index) => [
    start,
    ...steps.map((step) => placeOf(step.tracks[index])),
    BREAK,
  ]);

  const marks = (name: string, data: Point[], color: string, symbol: string): ScatterSeriesOption => ({
    type: 'scatter',
    name,
    data,
    color,
    symbol,
    symbolSize: 8,
  });
  const numbered = (series: ScatterSeriesOption, total: number, prefix: string): ScatterSeriesOption => ({
    ...series,
    z: 4,
    itemStyle: { opacity: 1 },
    label: {
      show: total <= MOST_LABELS,
      position: 'right',
      color: palette.text,
      textBorderColor: palette.surface,
      textBorderWidth: 3,
      formatter: ({ dataIndex }) => `${prefix} ${dataIndex + 1}`,
    },
    labelLayout: { hideOverlap: true },
  });
  const series = [
    { ...marks('Earlier measurements', shownEarlier, palette.neutral, 'circle'), symbolSize: 6 },
    numbered(marks('Last update', shownLast, palette.series[1], 'triangle'), last.length, 'no.'),
    numbered(marks('Start', starts, palette.series[2], 'rect'), tracks.length, 'track'),
    numbered(marks('Estimate', tracks.map(placeOf), palette.accent, 'circle'), tracks.length, 'track'),
    { ...curve('Estimate', outlines, palette.accent, { width: 1.25 }), silent: true },
    { ...curve('Estimate', trails, palette.accent, { width: 1.25 }), silent: true },
    ...radarSeries(sensors, look),
  ];
  const names = [...new Set(series.map(({ name }) => String(name)))];
  const bounds = boundsOf(
    [shownEarlier, shownLast, trails, outlines, radarPlaces(sensors)].flat().filter(([x]) => !isNaN(x)),
  );
  return {
    title: 'Measurements and tracks',
    caption: 'A line joins each track’s estimates. The last stands in the ellipse of one standard deviation.',
    summary: `${plural(tracks.length, 'track')} and ${plural(count, 'measurement')} over ${plural(input.scans.length, 'scan')}.`,
    ...(shown < count && { note: `Thinned to ${formatCount(shown)} of ${plural(count, 'measurement')}.` }),
    height: HEIGHT,
    option: {
      ...canvas(look),
      ...equalAxes(look, bounds, { height: HEIGHT, legendRows: legendRows(look, names) }),
      legend: legend(look),
      tooltip: positionTooltip(look),
      series,
    },
  };
}
