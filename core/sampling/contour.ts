/** A closed line: its last point repeats its first. */
export type Ring = [number, number][];

type Point = Ring[number];

const CELLS = 300;
const HALVINGS = 20;

/** The boundary of a plane set that lies in `box`, by marching squares. Parts thinner than a cell may be missed. */
export function traceContour(isInside: (point: Point) => boolean, box: Point[]): Ring[] {
  // The grid overhangs the box by half a cell, so that every line closes.
  const side = CELLS + 2;
  const pointOf = (node: number): Point =>
    [node % side, Math.floor(node / side)].map((step, axis) => {
      const [low, high] = box[axis];
      return low + ((step - 0.5) / CELLS) * (high - low);
    }) as Point;
  const holds = (point: Point): boolean =>
    point.every((value, axis) => value >= box[axis][0] && value <= box[axis][1]) && isInside(point);
  const inside = Array.from({ length: side * side }, (_, node) => holds(pointOf(node)));

  // A crossing is named by its two nodes, the inner one first. Each leads to the next around the set.
  const following = new Map<number, number>();
  for (let node = 0; node < side * (side - 1) - 1; node++) {
    const corners = [node, node + 1, node + side + 1, node + side];
    for (let from = 0; from < 4; from++) {
      const at = (step: number): number => corners[(from + step) % 4];
      if (!inside[at(0)] || inside[at(1)]) continue;
      let back = 2;
      while (!inside[at(back)]) back++;
      following.set(at(0) * inside.length + at(1), at(back) * inside.length + at(back - 1));
    }
  }

  const rings: Ring[] = [];
  for (const start of following.keys()) {
    const ring: Ring = [];
    for (let crossing = start; following.has(crossing);) {
      ring.push(
        boundaryBetween(
          holds,
          pointOf(Math.floor(crossing / inside.length)),
          pointOf(crossing % inside.length),
        ),
      );
      const next = following.get(crossing) as number;
      following.delete(crossing);
      crossing = next;
    }
    rings.push([...ring, ring[0]]);
  }
  return rings;
}

function boundaryBetween(holds: (point: Point) => boolean, inner: Point, outer: Point): Point {
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle: Point = [(inner[0] + outer[0]) / 2, (inner[1] + outer[1]) / 2];
    if (holds(middle)) inner = middle;
    else outer = middle;
  }
  return inner;
}

/** Andrew's monotone chain. */
export function convexHull(points: Point[]): Ring {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const halfOf = (ordered: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const [x, y] of ordered) {
      while (chain.length > 1) {
        const [[ax, ay], [bx, by]] = chain.slice(-2);
        if ((bx - ax) * (y - ay) > (by - ay) * (x - ax)) break;
        chain.pop();
      }
      chain.push([x, y]);
    }
    return chain;
  };
  return [...halfOf(sorted), ...halfOf(sorted.toReversed()).slice(1)];
}
