import type { Direction } from './quantities.ts';

/** The points that no other beats in both coordinates, by rising x. Equal points do not beat each other. */
export function unbeaten<Point extends { x: number; y: number }>(
  points: readonly Point[],
  across: Direction,
  up: Direction,
): Point[] {
  const [signX, signY] = [across, up].map((direction) => (direction === 'min' ? 1 : -1));
  const front: Point[] = [];
  for (const point of points.toSorted((a, b) => signX * (a.x - b.x) || signY * (a.y - b.y))) {
    const last = front.at(-1);
    if (!last || signY * point.y < signY * last.y || (point.x === last.x && point.y === last.y))
      front.push(point);
  }
  return signX > 0 ? front : front.reverse();
}
