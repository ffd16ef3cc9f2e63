import { lengthOf, sin } from '../portable-math.ts';
import type { Layout } from '../spec/tracker-fields.ts';
import { TIME_ROUNDING, type Route } from '../spec/tracker-paths.ts';

/** Where a target truly is, and how it moves. */
export interface State {
  x: number;
  y: number;
  vx: number;
  vy: number;
}

/** The leg that is flown at this time, searched from `first` on. At a waypoint it is the one that ends there, but for time 0. */
export function legAt(route: Route, time: number, first = 0): number {
  let leg = first;
  const isOver = (end: number): boolean => end <= 0 || end < time * (1 - TIME_ROUNDING);
  while (leg < route.length - 2 && isOver(route[leg + 1][0])) leg++;
  return leg;
}

export function placeOnLeg(route: Route, leg: number, time: number, state: State): State {
  const from = route[leg];
  const to = route[leg + 1];
  state.vx = (to[1] - from[1]) / (to[0] - from[0]);
  state.vy = (to[2] - from[2]) / (to[0] - from[0]);
  state.x = from[1] + state.vx * (time - from[0]);
  state.y = from[2] + state.vy * (time - from[0]);
  return state;
}

/** The largest change of velocity at a waypoint. */
export function sharpestTurn(route: Route): number {
  const legs = route.slice(1).map((_, leg) => placeOnLeg(route, leg, 0, { x: 0, y: 0, vx: 0, vy: 0 }));
  return legs
    .slice(1)
    .reduce((most, { vx, vy }, leg) => Math.max(most, lengthOf([vx - legs[leg].vx, vy - legs[leg].vy])), 0);
}

/** The starting velocity of a target that has no route. */
export function headingOf(layout: Layout, targets: number, index: number): [vx: number, vy: number] {
  if (layout === 'parallel' || targets === 1) return [1, 1];
  const turn = Math.PI / 2 / (targets - 1);
  return [Math.SQRT2 * sin(turn * (targets - 1 - index)), Math.SQRT2 * sin(turn * index)];
}

interface Course {
  paths?: Route[];
  layout: Layout;
  targets: number;
  spacing: number;
  scans: number;
  dt: number;
}

/** A target's route, or the line that it would follow without process noise. */
export function routeOf({ paths, layout, targets, spacing, scans, dt }: Course, index: number): Route {
  if (paths) return paths[index];
  const [vx, vy] = headingOf(layout, targets, index);
  const meeting = Math.ceil(scans / 2) * dt;
  const [x, y] = layout === 'parallel' ? [index * spacing, 0] : [-vx * meeting, -vy * meeting];
  const end = scans * dt;
  return [
    [0, x, y],
    [end, x + vx * end, y + vy * end],
  ];
}

/** The least distance from a place to the route, between time 0 and `end`. */
export function nearestApproach(route: Route, [x, y]: readonly number[], end: number): number {
  const state = { x: 0, y: 0, vx: 0, vy: 0 };
  let nearest = Infinity;
  for (let leg = legAt(route, 0); leg < route.length - 1 && route[leg][0] < end; leg++) {
    const [from, to] = [Math.max(0, route[leg][0]), Math.min(end, route[leg + 1][0])];
    const { vx, vy } = placeOnLeg(route, leg, from, state);
    const wait = ((x - state.x) * vx + (y - state.y) * vy) / (vx * vx + vy * vy) || 0;
    placeOnLeg(route, leg, Math.min(to, from + Math.max(0, wait)), state);
    nearest = Math.min(nearest, lengthOf([x - state.x, y - state.y]));
  }
  return nearest;
}

export function placeAt(route: Route, time: number): [x: number, y: number] {
  // By halving, since a recorded route is long.
  let [low, high] = [0, route.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (route[middle][0] < time) low = middle;
    else high = middle - 1;
  }
  const { x, y } = placeOnLeg(route, low, time, { x: 0, y: 0, vx: 0, vy: 0 });
  return [x, y];
}
