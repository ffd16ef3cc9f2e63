/** Each change that the map can make, from one file to the next, so that it is one step to undo. */
import type { Point } from '../../core/charts/parts.ts';
import { boundsOf } from '../../core/charts/plane.ts';
import { REPLACED_BY_PATHS, type Radar } from '../../core/spec/tracker-fields.ts';
import type { Route, Waypoint } from '../../core/spec/tracker-paths.ts';
import { withoutStaleName } from '../editor/designs.ts';
import { listOr, valueAt, withValue, type Steps } from '../editor/paths.ts';
import { linesOf, pointsOf, type Scene, type SceneRadar } from './scene.ts';
import { snapped } from './view.ts';

/** What a first radar gets. Its range noise and its clutter are scaled to the scene's size from those at this size. */
const TYPICAL = { size: 30_000, rangeSigma: 30, bearingSigma: 0.2, clutterDensity: 1e-5 };

const oneDigit = (value: number): number => Number(value.toPrecision(1));

function changed(file: unknown, path: Steps, value: unknown): unknown {
  return withoutStaleName(file, withValue(file, path, value), path);
}

function sizeOf(points: Point[]): number {
  const { x, y } = boundsOf(points);
  return Math.max(x[1] - x[0], y[1] - y[0]) || 1;
}

/** Like the scene's last radar, if it has one. Without a place, it stands below the scene, clear of the others. */
export function newRadar(scene: Scene, place?: Point): Radar {
  const size = sizeOf(linesOf(scene).flat());
  const { x, y } = boundsOf(linesOf(scene).flat());
  const position = place ?? snapped([x[0] + (scene.radars.length * size) / 2, y[0] - size / 3], size / 100);
  const last = scene.radars.findLast(({ radar }) => radar)?.radar;
  if (last) return { ...last, position };
  const scale = size / TYPICAL.size;
  const [rangeSigma, clutterDensity] = [TYPICAL.rangeSigma * scale, TYPICAL.clutterDensity / scale].map(
    oneDigit,
  );
  return { kind: 'radar', position, rangeSigma, bearingSigma: TYPICAL.bearingSigma, clutterDensity };
}

export function withRadarAdded(file: unknown, scene: Scene, place?: Point): unknown {
  const radar = newRadar(scene, place);
  return scene.lists.reduce(
    (next, { path }) => changed(next, path, [...listOr(valueAt(next, path)), radar]),
    file,
  );
}

/** Undefined removes the radar. */
export function withRadar(file: unknown, { paths }: SceneRadar, radar: unknown): unknown {
  return paths.reduce((next, path) => {
    if (radar !== undefined) return changed(next, path, radar);
    const list = path.slice(0, -1);
    return changed(next, list, listOr(valueAt(next, list)).toSpliced(Number(path.at(-1)), 1));
  }, file);
}

/** With none left, the targets go by the layout again. */
export function withRoutes(file: unknown, { routesPath }: Scene, routes: unknown[]): unknown {
  if (routes.length === 0) return changed(file, routesPath, undefined);
  const cleared = REPLACED_BY_PATHS.reduce(
    (next, key) => changed(next, [...routesPath.slice(0, -1), key], undefined),
    file,
  );
  return changed(cleared, routesPath, routes);
}

const routesIn = (file: unknown, { routesPath }: Scene): unknown[] => listOr(valueAt(file, routesPath));

/** The first time, the layout's targets become routes. After that, a new one runs beside the last. */
export function withRouteAdded(file: unknown, scene: Scene): unknown {
  const size = sizeOf(pointsOf(scene));
  const rounded = ([time, x, y]: Waypoint): Waypoint => [
    Number(time.toPrecision(12)),
    ...snapped([x, y], size / 10_000),
  ];
  if (scene.courses.length > 0)
    return withRoutes(
      file,
      scene,
      scene.courses.map((course) => course.map(rounded)),
    );
  const last = scene.routes.at(-1)?.filter((waypoint) => waypoint !== null) ?? [];
  const ends: Route =
    last.length > 1
      ? [last[0], last.at(-1)!]
      : [
          [0, 0, 0],
          [50, size, 0],
        ];
  const route = ends.map(([time, x, y]): Waypoint => [time, ...snapped([x, y + size / 5], size / 1000)]);
  return withRoutes(file, scene, [...routesIn(file, scene), route]);
}

/**
 * After the waypoint at `index`: halfway to the next in time, or past the end at the last leg's speed.
 * Without a place it stays on the route's line.
 */
export function withWaypointAdded(
  file: unknown,
  scene: Scene,
  target: number,
  index: number,
  place?: Point,
): unknown {
  const route = scene.routes[target];
  const [before, from, next] = [route[index - 1], route[index], route[index + 1]];
  const other = next ?? before;
  if (!from || !other) return file;
  const share = next ? 1 / 2 : -1 / 2;
  let [time, x, y] = from.map((value, axis) => value + share * (other[axis] - value));
  const apart = (a: Point, [, toX, toY]: Waypoint): number => Math.hypot(a[0] - toX, a[1] - toY);
  if (place) {
    const [flown, leg] = [apart(place, from), apart([from[1], from[2]], other)];
    const part = next ? flown / (flown + apart(place, next)) : -flown / leg;
    if (Number.isFinite(part) && part !== 0 && part !== 1) time = from[0] + part * (other[0] - from[0]);
    [x, y] = place;
  }
  const waypoint = [snapped([time, 0], Math.abs(time - from[0]) / 100)[0], x, y];
  const path = [...scene.routesPath, target];
  return changed(file, path, listOr(valueAt(file, path)).toSpliced(index + 1, 0, waypoint));
}

export function withWaypointAt(
  file: unknown,
  scene: Scene,
  target: number,
  index: number,
  place: Point,
): unknown {
  return changed(file, [...scene.routesPath, target, index], [scene.routes[target][index]![0], ...place]);
}

/** A route of two waypoints goes as a whole. One that loses its start keeps its starting time. */
export function withoutWaypoint(file: unknown, scene: Scene, target: number, index: number): unknown {
  const routes = routesIn(file, scene);
  const route = listOr(routes[target]);
  if (route.length <= 2) return withoutRoute(file, scene, target);
  const rest = route.toSpliced(index, 1);
  return withRoutes(file, scene, routes.with(target, withValue(rest, [0, 0], valueAt(route, [0, 0]))));
}

export function withoutRoute(file: unknown, scene: Scene, target: number): unknown {
  return withRoutes(file, scene, routesIn(file, scene).toSpliced(target, 1));
}
