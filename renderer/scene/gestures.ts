import type { Point } from '../../core/charts/parts.ts';
import { roundStep } from '../../core/charts/plane.ts';
import { snapped, toUnits, type View } from './view.ts';

/** A press that strays less than this is a click. */
const STILL_PIXELS = 3;
const STEP_PIXELS = 2;
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Tells how far the pointer has come, in the scene's units, until it is let go. A cancelled drag ends with null. */
export function followDrag(
  down: PointerEvent,
  { unitsAPixel }: View,
  moved: (shift: Point) => void,
  ended: (shift: Point | null) => void = () => {},
): void {
  const dragging = new AbortController();
  const { signal } = dragging;
  let shift: Point | null = null;
  const end = (last: Point | null): void => {
    dragging.abort();
    ended(last);
  };
  window.addEventListener(
    'pointermove',
    ({ clientX, clientY }) => {
      const [across, up] = [clientX - down.clientX, down.clientY - clientY];
      if (shift || Math.hypot(across, up) >= STILL_PIXELS)
        moved((shift = [across * unitsAPixel, up * unitsAPixel]));
    },
    { signal },
  );
  window.addEventListener('pointerup', () => end(shift), { signal });
  window.addEventListener('pointercancel', () => end(null), { signal });
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(null), { signal });
}

export function shifted({ unitsAPixel }: View, [x, y]: Point, shift: Point): Point {
  return snapped([x + shift[0], y + shift[1]], unitsAPixel);
}

/** Where an arrow key takes a place: one round step, or ten with Shift. Null for any other key. */
export function stepped({ unitsAPixel }: View, place: Point, { key, shiftKey }: KeyboardEvent): Point | null {
  if (!Object.hasOwn(ARROWS, key)) return null;
  const step = roundStep(STEP_PIXELS * unitsAPixel) * (shiftKey ? 10 : 1);
  return place.map((value, axis) => Number((value + step * ARROWS[key][axis]).toPrecision(12))) as Point;
}

export function placeUnder(view: View, event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  return snapped(toUnits(view, [event.clientX - left, event.clientY - top]), view.unitsAPixel);
}
