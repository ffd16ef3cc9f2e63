import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import { formatCount, formatNumber, plural } from '../format.ts';
import type { Replay, ReplayGate, ReplayScan } from '../tracking/replay.ts';
import type { Chart, Look } from './chart.ts';
import { canvas, curve, legend, legendRows, tooltip, type Point } from './parts.ts';
import { boundsOf, ellipseOutline, equalAxes, type Bounds } from './plane.ts';
import { shorten, tip } from './text.ts';

export interface ReplayView {
  /** An index into the replay's scans. */
  frame: number;
  /** The target to stay close to; null shows the whole scene. */
  follow: number | null;
  /** Whose gates and measurements to show; null shows every sensor's. */
  sensor: number | null;
}

const HEIGHT = 420;
/** ECharts lifts the pen at a point that is not a number. */
const BREAK: Point = [NaN, NaN];
/** A followed target keeps this many scans of its path in sight. */
const SCANS_IN_SIGHT = 4;
const MOST_LABELS = 12;

export const THINNED_REPLAY =
  'This run is thinned: some scans, or their gates and measurements, are left out.';

const outlineOf = ({ center, covariance, threshold }: ReplayGate): Point[] =>
  ellipseOutline(center, covariance, threshold, 48);

const isPoint = (point: Point | null): point is Point => point !== null;

export function replayChart(replay: Replay, { frame, follow, sensor }: ReplayView, look: Look): Chart {
  const { palette } = look;
  const now = replay.scans[frame];
  const past = replay.scans.slice(0, frame + 1);
  const updates = now.sensors.filter((_, at) => sensor === null || at === sensor);
  const gates = updates.flatMap((update) => update.gates);
  const measurements = updates.flatMap((update) => update.measurements);
  const clutter = measurements.filter(({ target }) => target === null).map(({ point }) => point);
  const detections = measurements.filter(({ target }) => target !== null).map(({ point }) => point);
  const paths = (of: 'truth' | 'estimates'): Point[] =>
    now.truth.flatMap((_, target) => [...past.map((scan) => scan[of][target] ?? BREAK), BREAK]);
  const lostAt = now.lost
    .map((isLost, target) =>
      isLost ? (past.findLast(({ estimates }) => estimates[target])?.estimates[target] ?? null) : null,
    )
    .filter(isPoint);
  const line = (name: string, data: Point[], color: string, width: number): LineSeriesOption => ({
    ...curve(name, data, color, { width }),
    silent: true,
  });
  const series = [
    line('Truth', paths('truth'), palette.text, 1.25),
    line('Estimate', paths('estimates'), palette.accent, 2),
    line(
      'Gate',
      gates.flatMap((gate) => [...outlineOf(gate), BREAK]),
      palette.series[2],
      1.25,
    ),
    marks('Detection', detections, palette.series[1], 'triangle', 8),
    marks('Clutter', clutter, palette.neutral, 'circle', 6),
    marks('Track lost', lostAt, palette.bad, 'diamond', 13),
    { ...marks('Truth', now.truth, palette.text, 'circle', 7), label: targetLabels(now, look) },
    marks(
      'Estimate',
      now.estimates.filter((_, target) => !now.lost[target]).filter(isPoint),
      palette.accent,
      'circle',
      7,
    ),
  ];
  const names = [...new Set(series.map(({ name }) => String(name)))];
  const bounds = follow === null ? wholeScene(replay) : around(replay, now, follow, gates);
  return {
    title: `Run ${replay.run}, scan ${now.scan} of ${formatCount(replay.totalScans)}`,
    caption: shorten(replay.design, 80),
    summary: `Scan ${now.scan}: ${plural(now.truth.length, 'target')}, ${now.lost.filter(Boolean).length} lost; ${plural(gates.length, 'gate')}, ${plural(detections.length, 'detection')} and ${plural(clutter.length, 'false measurement')}.`,
    ...(replay.thinned && { note: THINNED_REPLAY }),
    height: HEIGHT,
    option: {
      ...canvas(look),
      ...equalAxes(look, bounds, { height: HEIGHT, legendRows: legendRows(look, names) }),
      legend: legend(look),
      tooltip: tooltip(look, 'item', ([{ seriesName, value }]) =>
        tip(seriesName, [
          ['x', formatNumber(value[0], 6)],
          ['y', formatNumber(value[1], 6)],
        ]),
      ),
      series,
    },
  };
}

function marks(
  name: string,
  data: Point[],
  color: string,
  symbol: string,
  symbolSize: number,
): ScatterSeriesOption {
  return { type: 'scatter', name, data, color, symbol, symbolSize, z: 4, itemStyle: { opacity: 1 } };
}

function targetLabels({ truth }: ReplayScan, { palette }: Look): ScatterSeriesOption['label'] {
  return {
    show: truth.length <= MOST_LABELS,
    position: 'right',
    color: palette.text,
    fontWeight: 'bold',
    textBorderColor: palette.surface,
    textBorderWidth: 3,
    formatter: ({ dataIndex }) => String(dataIndex + 1),
  };
}

/** The same for every scan, so that the picture holds still during play. */
function wholeScene({ scans }: Replay): Bounds {
  return boundsOf(scans.flatMap(({ truth, estimates }) => [...truth, ...estimates.filter(isPoint)]));
}

/** Centred on the target at one scale, which widens only to hold a straying estimate or a grown gate. */
function around({ scans }: Replay, now: ReplayScan, target: number, gates: ReplayGate[]): Bounds {
  const path = scans.map(({ truth }) => truth[target]);
  const length = path
    .slice(1)
    .reduce((sum, [x, y], at) => sum + Math.hypot(x - path[at][0], y - path[at][1]), 0);
  const [x, y] = now.truth[target];
  const held = [now.estimates[target], ...gates.filter(({ track }) => track === target).flatMap(outlineOf)];
  const reach = held
    .filter(isPoint)
    .reduce(
      (most, point) => Math.max(most, Math.abs(point[0] - x), Math.abs(point[1] - y)),
      (SCANS_IN_SIGHT * length) / path.length / 2,
    );
  return { x: [x - reach, x + reach], y: [y - reach, y + reach] };
}
