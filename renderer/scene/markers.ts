/** The things on the map that can be picked and moved. */
import type { Point } from '../../core/charts/parts.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { valueAt } from '../editor/paths.ts';
import { withoutWaypoint, withRadar, withWaypointAt } from './edits.ts';
import type { Scene, SceneRadar } from './scene.ts';

export type Marker = { id: string; label: string; place: Point | null } & (
  { kind: 'radar'; of: SceneRadar; color: string } | { kind: 'waypoint'; target: number; index: number }
);

/** With more of either, they are drawn but cannot be picked. */
export const MOST_MARKERS = 500;

export const waypointId = (target: number, index: number): string => `waypoint ${target} ${index}`;

export function hasTooManyWaypoints({ routes }: Scene): boolean {
  return routes.reduce((sum, route) => sum + route.length, 0) > MOST_MARKERS;
}

export function markersOf(scene: Scene): Marker[] {
  const radars = scene.radars.slice(0, MOST_MARKERS).map((of, at): Marker => ({
    kind: 'radar',
    id: formatPath(of.paths[0]),
    label: of.label,
    place: of.place,
    of,
    color: `var(--series-${1 + (at % 8)})`,
  }));
  const waypoints = (hasTooManyWaypoints(scene) ? [] : scene.routes).flatMap((route, target) =>
    route.map((waypoint, index): Marker => ({
      kind: 'waypoint',
      id: waypointId(target, index),
      label: `Route ${target + 1}, waypoint ${index + 1}`,
      place: waypoint && [waypoint[1], waypoint[2]],
      target,
      index,
    })),
  );
  return [...radars, ...waypoints];
}

export function withMarkerAt(file: unknown, scene: Scene, marker: Marker, place: Point): unknown {
  if (marker.kind === 'waypoint') return withWaypointAt(file, scene, marker.target, marker.index, place);
  return withRadar(file, marker.of, { ...(valueAt(file, marker.of.paths[0]) as object), position: place });
}

export function withoutMarker(file: unknown, scene: Scene, marker: Marker): unknown {
  if (marker.kind === 'waypoint') return withoutWaypoint(file, scene, marker.target, marker.index);
  return withRadar(file, marker.of, undefined);
}
