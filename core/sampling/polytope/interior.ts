import { lengthOf } from '../../portable-math.ts';
import {
  addMultiple,
  axisVectors,
  combination,
  dot,
  orthonormalise,
  scaled,
  times,
  zeros,
} from '../vectors.ts';
import { termsOf } from './flat.ts';
import { deepestPoint } from './programs.ts';
import type { Cut, Defect } from './types.ts';

const ROUNDS = 12;
/** In units of rounding. */
const LEAST_DEPTH = 32;
/** A cut that the point lies on counts as this far away, so that it does not drown all others. */
const NEAREST = 1e6;

export function slackOf({ row, bound }: Cut, point: ArrayLike<number>): number {
  return bound - dot(row, point);
}

/** How far rounding may move a slack. */
export function noiseOf({ row, bound }: Cut, point: ArrayLike<number>): number {
  return Number.EPSILON * (Math.abs(bound) + termsOf(row, point));
}

/** A point well inside every cut. The program is posed again around its last answer, so any thinness is resolved. */
export function interiorOf(cuts: Cut[]): number[] | Defect {
  const point = zeros(cuts[0].row.length);
  for (let round = 0; round < ROUNDS; round++) {
    if (cuts.every((cut) => slackOf(cut, point) > LEAST_DEPTH * noiseOf(cut, point))) return point;
    const basis = basisAt(cuts, point);
    const step = deepestPoint(
      cuts.map((cut) => {
        const row = times(basis, cut.row);
        const length = lengthOf(row);
        const room = slackOf(cut, point) - 2 * LEAST_DEPTH * noiseOf(cut, point);
        return { row: scaled(row, 1 / length), bound: room / length };
      }),
    );
    if (!step) break;
    addMultiple(point, combination(basis, step), 1);
  }
  return cuts.some((cut) => slackOf(cut, point) < -1e6 * noiseOf(cut, point) - 1e-30) ? 'empty' : 'flat';
}

/** Axes in which the cuts that lie nearest to the point meet squarely, whatever their units and angles. */
function basisAt(cuts: Cut[], point: number[]): number[][] {
  const shares = cuts.map((cut) => {
    const distance = Math.abs(slackOf(cut, point)) + NEAREST * noiseOf(cut, point);
    return scaled(cut.row, 1 / (distance || lengthOf(cut.row)));
  });
  const basis = axisVectors(point.length);
  // The second pass mends what the first lost to rounding.
  for (let pass = 0; pass < 2; pass++)
    orthonormalise(
      basis.map((vector) => times(shares, vector)),
      basis,
    );
  return basis;
}
