import { termsOf } from '../polytope/flat.ts';
import { slackOf } from '../polytope/interior.ts';
import type { Cut } from '../polytope/types.ts';
import { BATCH, type Judge } from './evaluate.ts';
import { magnitude, type Box } from './interval.ts';

/** An equation holds when it misses by less than this share of the largest terms that it can have. */
const EQUATION_ROUNDING = 1e-11;

/** `equations` are given, even as none, for points that were not drawn from the box. */
export function countMisplaced(judge: Judge, box: Box, points: Float64Array, equations?: Cut[]): number {
  const dimension = box.length;
  const slacks = (equations ?? []).map(
    ({ row, bound }) => EQUATION_ROUNDING * (Math.abs(bound) + termsOf(row, box.map(magnitude))),
  );
  const isOutside = new Uint8Array(BATCH);
  let misplaced = 0;
  for (let first = 0; first * dimension < points.length; first += BATCH) {
    const count = Math.min(BATCH, points.length / dimension - first);
    isOutside.fill(0);
    for (const [axis, column] of judge.coordinates.entries()) {
      // Those are sums, which may round past the proved box.
      const room = equations ? EQUATION_ROUNDING * magnitude(box[axis]) : 0;
      const [low, high] = [box[axis][0] - room, box[axis][1] + room];
      for (let index = 0; index < count; index++) {
        const value = (column[index] = points[(first + index) * dimension + axis]);
        if (!(value >= low && value <= high)) isOutside[index] = 1;
      }
    }
    for (const [at, equation] of equations?.entries() ?? []) {
      for (let index = 0; index < count; index++) {
        const miss = slackOf(equation, points.subarray((first + index) * dimension));
        if (!(Math.abs(miss) <= slacks[at])) isOutside[index] = 1;
      }
    }
    const violations = judge.violations(count);
    for (let index = 0; index < count; index++) if (isOutside[index] || violations[index] > 0) misplaced++;
  }
  return misplaced;
}
