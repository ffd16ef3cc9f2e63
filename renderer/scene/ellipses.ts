import type { Point } from '../../core/charts/parts.ts';
import { ellipseOutline, roundStep } from '../../core/charts/plane.ts';
import type { Radar } from '../../core/spec/tracker-fields.ts';
import type { Route } from '../../core/spec/tracker-paths.ts';
import { errorAt, sees } from '../../core/tracking/accuracy.ts';
import { placeAt } from '../../core/tracking/route.ts';
import { geometryOf } from '../../core/tracking/sensors/table.ts';

export interface ErrorEllipse {
  place: Point;
  covariance: number[][];
}

const MOST_ROUTES = 12;
const PLACES_A_ROUTE = 6;
/** The longest ellipse reaches at least this far. */
const PIXELS = 12;

/** One measurement's error at evenly timed places along the routes, where the radar reaches them. */
export function ellipsesOf(radar: Radar, routes: Route[]): ErrorEllipse[] {
  const geometry = geometryOf(radar);
  return routes.slice(0, MOST_ROUTES).flatMap((route) => {
    if (route.length < 2) return [];
    const [start, end] = [route[0][0], route.at(-1)![0]];
    const times = Array.from(
      { length: PLACES_A_ROUTE },
      (_, step) => start + ((end - start) * (step + 0.5)) / PLACES_A_ROUTE,
    );
    return times.flatMap((time) => {
      const place = placeAt(route, time);
      const covariance = sees(geometry, place) && errorAt(geometry, place);
      return covariance ? { place, covariance } : [];
    });
  });
}

/** A radar's error is far below a pixel on a map that holds the radar. This round factor brings it into sight. */
export function magnificationOf(ellipses: ErrorEllipse[], unitsAPixel: number): number {
  const longest = ellipses.reduce(
    (most, { covariance }) => Math.max(most, covariance[0][0] + covariance[1][1]),
    0,
  );
  return longest > 0 ? Math.max(1, roundStep((PIXELS * unitsAPixel) / Math.sqrt(longest))) : 1;
}

export function outlineOf({ place, covariance }: ErrorEllipse, magnification: number): Point[] {
  return ellipseOutline(place, covariance, magnification * magnification, 32);
}
