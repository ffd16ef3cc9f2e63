import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import type { ExperimentSpec } from '../spec/experiment.ts';
import { resolveSensor, type Instrument } from '../spec/tracker-fields.ts';
import { geometryOf } from '../tracking/sensors/table.ts';
import type { Look } from './chart.ts';
import { BREAK, curve, thin, type Point } from './parts.ts';
import { ellipseOutline } from './plane.ts';

/** A mast under a wave, in a square of 12 about the origin. */
export const RADAR_SHAPE = 'M0-2L4.5 6H-4.5ZM-6-2.5A7 7 0 0 1 6-2.5L4.5-1.5A5.2 5.2 0 0 0-4.5-1.5Z';

const MOST_LABELS = 12;
const MOST_WAYPOINTS = 5000;

/** From a sensor's measurements to x and y. */
export function toPlane(sensor: Instrument): (point: Point) => Point {
  const { curved } = geometryOf(sensor);
  return curved ? (point) => curved.placeOf(point) : (point) => point;
}

/** A gate in x and y. A radar's is bent, and ends where the radar's cover does. */
export function gateOutline(
  sensor: Instrument,
  { center, covariance, threshold }: { center: Point; covariance: number[][]; threshold: number },
): Point[] {
  const { curved } = geometryOf(sensor);
  const outline = ellipseOutline(center, covariance, threshold, 48);
  if (!curved) return outline;
  const within = (value: number, least: number, most: number): number =>
    Math.min(most, Math.max(least, value));
  return outline.map(([range, bearing]) =>
    curved.placeOf([
      within(range, curved.least, curved.most),
      within(bearing, center[1] - curved.period / 2, center[1] + curved.period / 2),
    ]),
  );
}

export function radarPlaces(sensors: Instrument[]): Point[] {
  return sensors.flatMap((sensor) => (sensor.kind === 'radar' ? [sensor.position as Point] : []));
}

/** The radars, numbered by their places among `sensors`, and the limits of their ranges. */
export function radarSeries(
  sensors: (Instrument | null)[],
  { palette }: Look,
): (ScatterSeriesOption | LineSeriesOption)[] {
  const radars = sensors.flatMap((sensor, index) =>
    sensor?.kind === 'radar' ? { ...sensor, number: index + 1 } : [],
  );
  if (radars.length === 0) return [];
  const limits = radars.flatMap((radar) =>
    radar.maxRange
      ? [
          ...Array.from({ length: 361 }, (_, bearing): Point => [radar.maxRange!, bearing]).map(
            toPlane(radar),
          ),
          BREAK,
        ]
      : [],
  );
  const marks: ScatterSeriesOption = {
    type: 'scatter',
    name: 'Radar',
    data: radarPlaces(radars),
    color: palette.text,
    symbol: `path://${RADAR_SHAPE}`,
    symbolSize: 15,
    z: 5,
    itemStyle: { opacity: 1 },
    label: {
      show: radars.length <= MOST_LABELS,
      position: 'top',
      color: palette.text,
      textBorderColor: palette.surface,
      textBorderWidth: 3,
      formatter: ({ dataIndex }) => `radar ${radars[dataIndex].number}`,
    },
  };
  return limits.length > 0 ? [marks, guideLine('Range limit', limits, palette.muted, 'dashed')] : [marks];
}

export function guideLine(
  name: string,
  points: Point[],
  color: string,
  type: 'solid' | 'dashed' | 'dotted',
): LineSeriesOption {
  return { ...curve(name, points, color), lineStyle: { width: 1.25, type }, silent: true, z: 1 };
}

/** What every design of a tracker's experiment shares, to lie under a map: the routes, and the radars that stay put. */
export function sceneBackdrop(
  spec: ExperimentSpec,
  look: Look,
): { series: (ScatterSeriesOption | LineSeriesOption)[]; points: Point[] } | null {
  if (spec.simulator.kind !== 'tracker') return null;
  const designs = spec.designs.flatMap((design) => ('sensors' in design ? [design] : []));
  const lists = designs.map(({ sensors }) => sensors.map((sensor): Instrument => resolveSensor(sensor, {})));
  const placeOf = (sensor?: Instrument): string => String(sensor?.kind === 'radar' && sensor.position);
  const fixed = lists[0].map((sensor, at) =>
    lists.every((list) => placeOf(list[at]) === placeOf(sensor)) ? sensor : null,
  );
  const paths = spec.simulator.paths ?? [];
  const routes = paths.map((route) =>
    thin(route, 1 + Math.ceil(MOST_WAYPOINTS / paths.length)).map(([, x, y]): Point => [x, y]),
  );
  const line = guideLine(
    'Route',
    routes.flatMap((route) => [...route, BREAK]),
    look.palette.text,
    'solid',
  );
  return {
    series: [...(routes.length > 0 ? [line] : []), ...radarSeries(fixed, look)].map((series) => ({
      ...series,
      silent: true,
    })),
    points: [...routes.flat(), ...radarPlaces(fixed.filter((sensor) => sensor !== null))],
  };
}
