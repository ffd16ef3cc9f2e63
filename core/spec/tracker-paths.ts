import { z } from 'zod';
import { pastLimit } from './experiment-fields.ts';
import { quote, type Path } from './parse.ts';
import { TRACKER_LIMITS } from './tracker-fields.ts';

export type Waypoint = [time: number, x: number, y: number];
/** One target's waypoints, in order of time, joined by straight lines. */
export type Route = Waypoint[];

/** A scan's time is a product, which may miss a waypoint's by this share. */
export const TIME_ROUNDING = 1e-12;

const EXAMPLE = 'such as [[[0, 0, 0], [60, 9000, 0]]] for one target';

interface Problem {
  path: Path;
  message: string;
}

// Checked by hand: a schema would copy every waypoint, and list a fault for each bad one.
export const pathsField = z.custom<Route[]>().superRefine((paths: unknown, context) => {
  const problem = pathsProblem(paths);
  if (problem) context.addIssue({ code: 'custom', message: problem.message, path: [...problem.path] });
});

function pathsProblem(paths: unknown): Problem | undefined {
  const refuse = (message: string): Problem => ({ path: [], message });
  if (typeof paths === 'string') {
    return refuse(`the table ${quote(paths)} has not been read; give its routes as lists, ${EXAMPLE}`);
  }
  if (!Array.isArray(paths) || paths.length === 0) {
    return refuse(`must be a table's path, or a list of [time, x, y] waypoints for each target, ${EXAMPLE}`);
  }
  if (paths.length > TRACKER_LIMITS.targets) return refuse(pastLimit(TRACKER_LIMITS.targets, 'targets'));
  if (typeof paths[0]?.[0] === 'number')
    return refuse(`needs one more pair of [ ] round each route, ${EXAMPLE}`);
  let waypoints = 0;
  for (const [target, route] of paths.entries()) {
    waypoints += Array.isArray(route) ? route.length : 0;
    if (waypoints > TRACKER_LIMITS.waypoints) return refuse(pastLimit(TRACKER_LIMITS.waypoints, 'waypoints'));
    const problem = routeProblem(route);
    if (problem) return { path: [target, ...problem.path], message: problem.message };
  }
  return undefined;
}

/** What is wrong with one route, and at which waypoint. */
export function routeProblem(route: unknown): Problem | undefined {
  if (!Array.isArray(route) || route.length < 2) {
    return { path: [], message: 'a route needs at least 2 waypoints [time, x, y]; add where it ends' };
  }
  for (const [index, waypoint] of route.entries()) {
    const message = waypointProblem(waypoint, route[index - 1]);
    if (message) return { path: [index], message };
  }
  return undefined;
}

function waypointProblem(waypoint: unknown, before?: Waypoint): string | undefined {
  const { scale } = TRACKER_LIMITS;
  const isNumber = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= scale;
  if (!Array.isArray(waypoint) || waypoint.length !== 3 || ![...waypoint].every(isNumber)) {
    return `a waypoint is [time, x, y]: three numbers within ±${scale}`;
  }
  const [time] = waypoint;
  if (!before && time > 0) {
    return `the route starts at time ${time}, but every track starts at time 0; count time from the start, or add a waypoint at 0`;
  }
  if (before && !(time - before[0] >= 1 / scale)) {
    return `its time, ${time}, must be later than that of the waypoint before, ${before[0]}`;
  }
  return undefined;
}

/** When the first route ends, and which that is. */
export function firstEnd(paths: Route[]): { time: number; target: number } {
  let target = 0;
  const endOf = (route: Route): number => route[route.length - 1][0];
  for (let other = 1; other < paths.length; other++)
    if (endOf(paths[other]) < endOf(paths[target])) target = other;
  return { time: endOf(paths[target]), target };
}

/** How many scans lie on every route. */
export function scansAlong(paths: Route[], dt: number): number {
  return Math.max(0, Math.floor((firstEnd(paths).time / dt) * (1 + TIME_ROUNDING)));
}
