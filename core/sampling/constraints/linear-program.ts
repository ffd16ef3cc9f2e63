import type { Cut } from '../polytope/types.ts';
import { dot } from '../vectors.ts';
import {
  add,
  clamp,
  divide,
  exactly,
  intersect,
  isEmpty,
  holdsZero,
  middle,
  multiply,
  subtract,
  width,
  ZERO,
  type Box,
} from './interval.ts';
import { library } from './library.ts';

export interface Optimum {
  /** The corner of the cuts that lies furthest out. */
  point: number[];
  /** The cuts that meet there. */
  active: Cut[];
  /** Multiplications spent. */
  work: number;
  /** Narrowed with proof. Null when the cuts leave nothing of it. */
  box: Box | null;
}

/** Sizes below this, in a box scaled to ±1, are rounding. */
const SLACK = 1e-11;
/** A slight lean of the objective along the other axes, which keeps the simplex method from cycling. */
const LEAN = 1e-9;

/**
 * How far the cuts let `direction × x[axis]` go within the box, by the dual simplex method.
 * Points that are rejected from the box follow its last bit, so another solver here would change every such cloud.
 * Its rounding cannot harm: it only chooses weights for the cuts, and their weighted sum is then applied in intervals.
 */
export function maximise(cuts: Cut[], box: Box, axis: number, direction: number): Optimum {
  const size = box.length;
  const centre = box.map(middle);
  const halves = box.map((range) => width(range) / 2);
  const scaled = cuts.map(({ row, bound }) => {
    const stretched = row.map((cell, j) => cell * halves[j]);
    const norm = stretched.reduce((most, cell) => Math.max(most, Math.abs(cell)), 1e-300);
    return { row: stretched.map((cell) => cell / norm), bound: (bound - dot(row, centre)) / norm, norm };
  });
  // The corner starts at a vertex of the box. Leaving the k-th face or cut of the basis moves it along −edges[k].
  const corner = box.map((_, j) => (j === axis ? direction : j % 2 ? 1 : -1));
  const edges = corner.map((sign, k) => corner.map((_, j) => (j === k ? sign : 0)));
  const basis = box.map(() => -1);
  let weights = box.map((_, j) => (j === axis ? 1 : LEAN * (1 + library.sin(j + 1) / 2)));
  let ray: [cut: number, weight: number][] = [];
  let pivots = 0;
  for (; pivots < 20 + 10 * size; pivots++) {
    const { cut, row, excess } = mostViolated(scaled, corner);
    if (!(excess > SLACK)) break;
    const shares = edges.map((edge) => dot(edge, row));
    const leaving = leastRatio(weights, shares);
    if (leaving < 0) {
      // Nothing can make way for this cut, so it contradicts the basis.
      weights = shares.map((share) => -share);
      ray = [[cut, 1]];
      break;
    }
    const [edge, pivot] = [edges[leaving], shares[leaving]];
    const entering = weights[leaving] / pivot;
    for (let j = 0; j < size; j++) corner[j] -= excess * (edge[j] /= pivot);
    for (let k = 0; k < size; k++) {
      if (k === leaving) continue;
      weights[k] = Math.max(0, weights[k] - entering * shares[k]);
      for (let j = 0; j < size; j++) edges[k][j] -= shares[k] * edge[j];
    }
    weights[leaving] = entering;
    basis[leaving] = cut;
  }
  const terms = [...ray, ...basis.map((cut, k) => [cut, weights[k]])]
    .filter(([cut, weight]) => cut >= 0 && weight > 0 && Number.isFinite(weight / scaled[cut].norm))
    .map(([cut, weight]): [Cut, number] => [cuts[cut], weight / scaled[cut].norm]);
  return {
    point: corner.map((at, j) => clamp(centre[j] + halves[j] * (at || 0), box[j])),
    active: basis.filter((cut) => cut >= 0).map((cut) => cuts[cut]),
    work: (pivots + 4) * size * (cuts.length + 2 * size),
    box: applySum(terms, box),
  };
}

/** `cut` is -1 for a face of the box. */
function mostViolated(cuts: Cut[], corner: number[]): { cut: number; row: number[]; excess: number } {
  let face = 0;
  for (let j = 1; j < corner.length; j++) if (Math.abs(corner[j]) > Math.abs(corner[face])) face = j;
  let excess = Math.abs(corner[face]) - 1;
  let cut = -1;
  for (let index = 0; index < cuts.length; index++) {
    const over = dot(cuts[index].row, corner) - cuts[index].bound;
    if (over > excess) [cut, excess] = [index, over];
  }
  return {
    cut,
    excess,
    row: cut < 0 ? corner.map((at, j) => (j === face ? Math.sign(at) : 0)) : cuts[cut].row,
  };
}

function leastRatio(weights: number[], shares: number[]): number {
  let best = -1;
  for (let k = 0; k < shares.length; k++) {
    if (shares[k] > SLACK && (best < 0 || weights[k] * shares[best] < weights[best] * shares[k])) best = k;
  }
  return best;
}

function applySum(terms: [Cut, number][], box: Box): Box | null {
  const row = box.map(() => ZERO);
  let bound = ZERO;
  for (const [cut, weight] of terms) {
    const factor = exactly(weight);
    bound = add(bound, multiply(factor, exactly(cut.bound)));
    for (const [j, cell] of cut.row.entries())
      if (cell !== 0) row[j] = add(row[j], multiply(factor, exactly(cell)));
  }
  const least = box.map((range, j) => multiply(row[j], range)[0]);
  if (!least.every(Number.isFinite)) return box;
  const room = least.reduce((left, part) => subtract(left, exactly(part)), bound);
  if (room[1] < 0) return null;
  const narrowed = box.map((range, j) =>
    holdsZero(row[j])
      ? range
      : intersect(range, divide([-Infinity, add(room, exactly(least[j]))[1]], row[j])),
  );
  return narrowed.some(isEmpty) ? null : narrowed;
}
