/** Between the scene's units and the map's pixels. A unit is as long across as up. */
import type { Point } from '../../core/charts/parts.ts';
import { boundsOf, roundStep } from '../../core/charts/plane.ts';

export interface View {
  center: Point;
  unitsAPixel: number;
  width: number;
  height: number;
}

const MARGIN_PIXELS = 56;
const PIXELS_A_TICK = 70;

export function viewOf(points: Point[], width: number, height: number): View {
  const { x, y } = boundsOf(points);
  const room = (pixels: number): number => Math.max(1, pixels - 2 * MARGIN_PIXELS);
  const unitsAPixel = Math.max((x[1] - x[0]) / room(width), (y[1] - y[0]) / room(height)) || 1;
  return { center: [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2], unitsAPixel, width, height };
}

export function toPixels({ center, unitsAPixel, width, height }: View, [x, y]: readonly number[]): Point {
  return [width / 2 + (x - center[0]) / unitsAPixel, height / 2 - (y - center[1]) / unitsAPixel];
}

export function toUnits({ center, unitsAPixel, width, height }: View, [across, down]: Point): Point {
  return [center[0] + (across - width / 2) * unitsAPixel, center[1] - (down - height / 2) * unitsAPixel];
}

export function isInSight(view: View, place: Point): boolean {
  const [across, down] = toPixels(view, place);
  return across >= 0 && across <= view.width && down >= 0 && down <= view.height;
}

/** To the round step that is next above `least`, so that a file gets numbers that a person would type. */
export function snapped(place: Point, least: number): Point {
  const step = roundStep(least);
  return place.map((value) => Number((Math.round(value / step) * step).toPrecision(12)) + 0) as Point;
}

/** The grid lines across (axis 0) or up (axis 1). */
export function ticksOf(view: View, axis: 0 | 1): { value: number; pixel: number }[] {
  const step = roundStep(PIXELS_A_TICK * view.unitsAPixel);
  const pixels = axis === 0 ? view.width : view.height;
  const first = Math.ceil((view.center[axis] - (pixels * view.unitsAPixel) / 2) / step);
  return Array.from({ length: Math.ceil(pixels / PIXELS_A_TICK) + 1 }, (_, index) => {
    const value = (first + index) * step;
    return { value, pixel: toPixels(view, [value, value])[axis] };
  }).filter(({ pixel }) => pixel >= 0 && pixel <= pixels);
}

/** An SVG path through the points. */
export function lineThrough(view: View, points: readonly Point[]): string {
  return points
    .map(
      (point, index) => `${index === 0 ? 'M' : 'L'}${toPixels(view, point).map((pixel) => pixel.toFixed(1))}`,
    )
    .join('');
}
