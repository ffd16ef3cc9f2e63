import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import { formatCount, plural } from '../format.ts';
import type { Replay, ReplayScan } from '../tracking/replay.ts';
import type { Chart, Look } from './chart.ts';
import { BREAK, canvas, CROSS, curve, DIAMOND, legend, legendRows, TRIANGLE, type Point } from './parts.ts';
import { boundsOf, equalAxes, positionTooltip, type Bounds } from './plane.ts';
import { gateOutline, guideLine, radarPlaces, radarSeries, toPlane } from './scene.ts';
import { shorten } from './text.ts';

export interface ReplayView {
  /** An index into the replay's scans. */
  frame: number;
  /** The target to stay close to; null shows the whole scene. */
  follow: number | null;
  /** Whose gates and measurements to show; null shows every sensor's. */
  sensor: number | null;
  height?: number;
}

/** So many scans before the present one stay in sight, faded, since a track is lost over several. */
const TRAIL = 4;
const FADED = 0.3;
const MOST_LABELS = 12;

export const THINNED_REPLAY =
  'This run is thinned: some scans, or their gates and measurements, are left out.';

/** A gate in x and y. `sight` leads to it from its radar, if it has one. */
interface DrawnGate {
  track: number;
  outline: Point[];
  sight: Point[];
}

const outlines = (gates: DrawnGate[]): Point[] => gates.flatMap(({ outline }) => [...outline, BREAK]);

const isPoint = (point: Point | null): point is Point => point !== null;

function sightings(
  { sensors }: Replay,
  scans: ReplayScan[],
  shown: number | null,
): { gates: DrawnGate[]; detections: Point[]; clutter: Point[] } {
  const updates = scans.flatMap((scan) =>
    scan.sensors.flatMap((update, at) =>
      shown === null || at === shown ? { ...update, sensor: sensors[at], placeOf: toPlane(sensors[at]) } : [],
    ),
  );
  const measured = (isClutter: boolean): Point[] =>
    updates.flatMap(({ measurements, placeOf }) =>
      measurements.filter(({ target }) => (target === null) === isClutter).map(({ point }) => placeOf(point)),
    );
  const gates = updates.flatMap(({ gates: opened, sensor, placeOf }) =>
    opened.map((gate) => ({
      track: gate.track,
      outline: gateOutline(sensor, gate),
      sight: radarPlaces([sensor]).flatMap((place) => [place, placeOf(gate.center), BREAK]),
    })),
  );
  return { gates, detections: measured(false), clutter: measured(true) };
}

export function replayChart(replay: Replay, view: ReplayView, look: Look): Chart {
  const { frame, follow, sensor, height = 420 } = view;
  const { palette } = look;
  const now = replay.scans[frame];
  const past = replay.scans.slice(0, frame + 1);
  const recent = past.slice(-1 - TRAIL);
  const { gates, detections, clutter } = sightings(replay, [now], sensor);
  const earlier = sightings(replay, recent.slice(0, -1), sensor);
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
  const sights = gates
    .filter(({ track }) => follow === null || track === follow)
    .flatMap(({ sight }) => sight);
  const series = [
    line('Truth', paths('truth'), palette.text, 1.25),
    line('Estimate', paths('estimates'), palette.accent, 2),
    line('Gate', outlines(gates), palette.series[2], 1.25),
    marks('Detection', detections, palette.series[1], TRIANGLE, 9),
    marks('Clutter', clutter, palette.muted, CROSS, 9),
    marks('Track lost', lostAt, palette.bad, DIAMOND, 14),
    {
      ...line('Gate', outlines(earlier.gates), palette.series[2], 1),
      lineStyle: { width: 1, opacity: FADED },
    },
    faded(marks('Detection', earlier.detections, palette.series[1], TRIANGLE, 8)),
    faded(marks('Clutter', earlier.clutter, palette.muted, CROSS, 8)),
    { ...marks('Truth', now.truth, palette.text, 'circle', 7), label: targetLabels(now, look) },
    marks(
      'Estimate',
      now.estimates.filter((_, target) => !now.lost[target]).filter(isPoint),
      palette.accent,
      'circle',
      7,
    ),
    ...radarSeries(replay.sensors, look),
    ...(radarPlaces(replay.sensors).length > 0
      ? [guideLine('Line of sight', sights, palette.muted, 'dotted')]
      : []),
  ];
  const names = [...new Set(series.map(({ name }) => String(name)))];
  const bounds = follow === null ? wholeScene(replay) : around(replay, recent, follow, gates);
  return {
    title: `Run ${replay.run}, scan ${now.scan} of ${formatCount(replay.totalScans)}`,
    caption: shorten(replay.design, 80),
    summary: `Scan ${now.scan}: ${plural(now.truth.length, 'target')}, ${now.lost.filter(Boolean).length} lost; ${plural(gates.length, 'gate')}, ${plural(detections.length, 'detection')} and ${plural(clutter.length, 'false measurement')}.`,
    note: `Faded marks are from the scans just before.${replay.thinned ? ` ${THINNED_REPLAY}` : ''}`,
    height,
    option: {
      ...canvas(look),
      ...equalAxes(look, bounds, { height, legendRows: legendRows(look, names) }),
      legend: legend(look),
      tooltip: positionTooltip(look),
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

function faded(series: ScatterSeriesOption): ScatterSeriesOption {
  return { ...series, z: 1, itemStyle: { opacity: 1.5 * FADED } };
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
function wholeScene({ scans, sensors }: Replay): Bounds {
  const tracks = scans.flatMap(({ truth, estimates }) => [...truth, ...estimates.filter(isPoint)]);
  return boundsOf([...tracks, ...radarPlaces(sensors)]);
}

/** Centred on the target's trail at one scale, which widens only to hold a straying estimate or a grown gate. */
function around({ scans }: Replay, recent: ReplayScan[], target: number, gates: DrawnGate[]): Bounds {
  const now = recent.at(-1)!;
  const path = scans.map(({ truth }) => truth[target]);
  const length = path
    .slice(1)
    .reduce((sum, [x, y], at) => sum + Math.hypot(x - path[at][0], y - path[at][1]), 0);
  const [x, y] = [0, 1].map((axis) => (recent[0].truth[target][axis] + now.truth[target][axis]) / 2);
  const held = [
    now.truth[target],
    now.estimates[target],
    ...gates.filter(({ track }) => track === target).flatMap(({ outline }) => outline),
  ];
  const reach = held
    .filter(isPoint)
    .reduce(
      (most, point) => Math.max(most, Math.abs(point[0] - x), Math.abs(point[1] - y)),
      (TRAIL * length) / path.length / 2,
    );
  return { x: [x - reach, x + reach], y: [y - reach, y + reach] };
}
