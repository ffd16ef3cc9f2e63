import { lengthOf } from '../../portable-math.ts';
import { addMultiple, dot, scaled, zeros } from '../vectors.ts';
import { termsOf } from './flat.ts';
import { deepestPoint } from './programs.ts';
import type { Cut, Defect } from './types.ts';

/** Each round gains about eight digits. */
const ROUNDS = 6;
const BALANCINGS = 12;
/** In units of rounding. */
const LEAST_DEPTH = 32;

export function slackOf({ row, bound }: Cut, point: ArrayLike<number>): number {
  return bound - dot(row, point);
}

/** How far rounding may move a slack. */
export function noiseOf({ row, bound }: Cut, point: ArrayLike<number>): number {
  return Number.EPSILON * (Math.abs(bound) + termsOf(row, point));
}

/** A point well inside every cut. The program is posed again around its last answer, so any thinness is resolved. */
export function interiorOf(cuts: Cut[]): number[] | Defect {
  const units = unitsOf(cuts);
  const point = zeros(units.length);
  for (let round = 0; round < ROUNDS; round++) {
    if (cuts.every((cut) => slackOf(cut, point) > LEAST_DEPTH * noiseOf(cut, point))) return point;
    const step = deepestPoint(
      cuts.map((cut) => {
        const row = cut.row.map((cell, axis) => cell * units[axis]);
        const length = lengthOf(row);
        const room = slackOf(cut, point) - 2 * LEAST_DEPTH * noiseOf(cut, point);
        return { row: scaled(row, 1 / length), bound: room / length };
      }),
    );
    if (!step) break;
    addMultiple(
      point,
      step.map((cell, axis) => cell * units[axis]),
      1,
    );
  }
  return cuts.some((cut) => slackOf(cut, point) < -1e6 * noiseOf(cut, point) - 1e-30) ? 'empty' : 'flat';
}

/** Ruiz's balancing: a unit for each coordinate, in which its largest coefficient is like the others'. */
function unitsOf(cuts: Cut[]): number[] {
  const joint = cuts.map(({ row }) => row).filter((row) => row.filter(Boolean).length > 1);
  let units = cuts[0].row.map(() => 1);
  for (let round = 0; round < BALANCINGS; round++) {
    const peaks = zeros(units.length);
    for (const row of joint) {
      const sizes = row.map((cell, axis) => Math.abs(cell) * units[axis]);
      const largest = Math.max(...sizes);
      for (const [axis, size] of sizes.entries()) peaks[axis] = Math.max(peaks[axis], size / largest);
    }
    if (peaks.every((peak) => peak === 0 || peak > 0.1)) break;
    units = units.map((unit, axis) => unit / Math.sqrt(peaks[axis] || 1));
  }
  return units;
}
