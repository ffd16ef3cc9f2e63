import { axisVectors, dot, zeros } from '../vectors.ts';
import type { Cut } from './types.ts';

/** The solutions of some equations: origin + Σ yₖ·basisₖ, where the y are the coordinates that stay free. */
export interface Flat {
  origin: number[];
  basis: number[][];
}

/** A sum this small beside its terms is 0 but for rounding. */
const CANCELLATION = 1e-13;

/**
 * Gauss and Jordan's elimination. Any affine map keeps points uniform, and this one, unlike an orthonormal basis,
 * keeps fixed coordinates exact and unrelated ones apart. `widths` are the coordinates' scales. Null for a contradiction.
 */
export function flatOf(equations: Cut[], widths: number[]): Flat | null {
  const size = widths.length;
  const solved = new Map<number, number[]>();
  for (const { row, bound } of equations) {
    const cells = [...row, bound];
    const sizes = cells.map(Math.abs);
    for (const [axis, earlier] of solved) {
      const weight = cells[axis];
      for (const [j, cell] of earlier.entries()) {
        cells[j] -= weight * cell;
        sizes[j] += Math.abs(weight * cell);
      }
    }
    const left = cells.map((cell, j) => withoutNoise(cell, sizes[j]));
    const spans = widths.map((width, j) => Math.abs(left[j]) * (width || Number.EPSILON));
    if (spans.every((span) => span === 0)) {
      if (left[size] !== 0) return null;
      continue;
    }
    const pivot = spans.lastIndexOf(Math.max(...spans));
    const unit = left.map((cell) => cell / left[pivot]);
    for (const [axis, earlier] of solved) {
      const weight = earlier[pivot];
      solved.set(
        axis,
        earlier.map((cell, j) => withoutNoise(cell - weight * unit[j], Math.abs(cell))),
      );
    }
    solved.set(pivot, unit);
  }
  return {
    origin: zeros(size).map((_, axis) => solved.get(axis)?.[size] ?? 0),
    basis: axisVectors(size).flatMap((vector, free) =>
      solved.has(free) ? [] : [vector.map((cell, axis) => cell - (solved.get(axis)?.[free] ?? 0))],
    ),
  };
}

/** The cut in the free coordinates. Its row is all 0 where the equations settle it. */
export function cutWithin({ origin, basis }: Flat, { row, bound }: Cut): Cut {
  return {
    row: basis.map((vector) => withoutNoise(dot(row, vector), termsOf(row, vector))),
    bound: withoutNoise(bound - dot(row, origin), Math.abs(bound) + termsOf(row, origin)),
  };
}

/** Σ|aⱼ·bⱼ|, which the rounding of a · b is a share of. */
export function termsOf(a: number[], b: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += Math.abs(a[j] * b[j]);
  return sum;
}

function withoutNoise(sum: number, terms: number): number {
  return Math.abs(sum) <= CANCELLATION * terms ? 0 : sum;
}
