import { axesOf, type Tape } from './expression.ts';
import {
  add,
  divide,
  dot,
  exactly,
  intersect,
  isEmpty,
  middle,
  multiply,
  negate,
  ONE,
  power,
  subtract,
  ZERO,
  type Box,
  type Interval,
} from './interval.ts';
import { slopesOf } from './slopes.ts';

// Intervals alone cannot bound x1^2 + x1*x2 + x2^2 <= 1, because each coordinate appears twice. Completing the square can.

/** Slopes of a quadratic change in proportion to the step, and a long step drowns the rounding of its linear terms. */
const STEP = 2 ** 60;

/** The curved part of a convex quadratic, whose Hessian is L·Lᵀ. */
export interface Bowl {
  axes: number[];
  /** The columns of L⁻¹. */
  inverse: Interval[][];
  /** False when some coordinate appears only in a linear term, as in a paraboloid. */
  isClosed: boolean;
}

/** For an expression of degree 2. Null unless its curved part is proved positive definite. */
export function bowlOf(tape: Tape, dimension: number): Bowl | null {
  const origin = Array.from({ length: dimension }, () => ZERO);
  const used = axesOf(tape);
  const base = slopesOf(tape, origin);
  const rows = new Map<number, Interval[]>();
  for (const axis of used) {
    const moved = slopesOf(tape, origin.with(axis, exactly(STEP)));
    if (!base || !moved) return null;
    if (isCurved(tape, axis))
      rows.set(
        axis,
        moved.slopes.map((slope, other) => divide(subtract(slope, base.slopes[other]), exactly(STEP))),
      );
  }
  const axes = [...rows.keys()];
  const lower = cholesky(axes.map((axis) => axes.map((other) => rows.get(axis)![other])));
  return (
    lower && {
      axes,
      inverse: axes.map((_, column) => inverseColumn(lower, column)),
      isClosed: axes.length === used.length,
    }
  );
}

/**
 * Narrows `box` to a closed bowl's ellipsoid, and gives the points where that touches its box. Null when they miss.
 * The first pass finds the centre roughly; the second starts there, where nothing cancels.
 */
export function fitEllipsoid(tape: Tape, { axes, inverse }: Bowl, box: Box): number[][] | null {
  const centre = box.map(middle);
  let reach = 0;
  for (let pass = 0; pass < 3; pass++) {
    const here = slopesOf(tape, centre.map(exactly));
    if (!here) return [];
    const gradient = axes.map((axis) => here.slopes[axis]);
    const whitened = axes.map((_, row) =>
      dot(
        inverse.map((column) => column[row]),
        gradient,
      ),
    );
    const radius = power(subtract(dot(whitened, whitened), multiply(exactly(2), here.range)), 0.5);
    if (isEmpty(radius)) return null;
    reach = radius[1];
    for (const [index, axis] of axes.entries()) {
      const at = subtract(exactly(centre[axis]), dot(inverse[index], whitened));
      const half = multiply(radius, lengthOf(inverse[index]))[1];
      box[axis] = intersect(box[axis], add(at, [-half, half]));
      if (isEmpty(box[axis])) return null;
      if (!Number.isFinite(middle(at))) return [];
      centre[axis] = middle(at);
    }
  }
  const touches = inverse.flatMap((column) =>
    [-reach, reach].map((signed) => {
      const point = [...centre];
      const scale = signed / middle(lengthOf(column));
      for (const [index, axis] of axes.entries()) point[axis] += scale * middle(dot(inverse[index], column));
      return point;
    }),
  );
  return [centre, ...touches];
}

function lengthOf(vector: Interval[]): Interval {
  return power(dot(vector, vector), 0.5);
}

/** Whether the coordinate enters a product of two varying factors. */
function isCurved(tape: Tape, axis: number): boolean {
  const depends: boolean[] = [];
  return tape.some(({ operation, value, left, right }, index) => {
    depends[index] =
      operation === 'variable' ? value === axis : [left, right].some((step) => step >= 0 && depends[step]);
    const isProduct =
      operation === 'multiply' && [left, right].every((step) => tape[step].operation !== 'number');
    return depends[index] && (operation === 'power' || isProduct);
  });
}

/** In intervals, which ml-matrix lacks: reaching the end proves that the matrix is positive definite. */
function cholesky(matrix: Interval[][]): Interval[][] | null {
  const lower: Interval[][] = [];
  for (const [i, cells] of matrix.entries()) {
    const row: Interval[] = [];
    for (let j = 0; j < i; j++) row.push(divide(subtract(cells[j], dot(row, lower[j])), lower[j][j]));
    const pivot = subtract(cells[i], dot(row, row));
    if (!(pivot[0] > 0)) return null;
    lower.push([...row, power(pivot, 0.5)]);
  }
  return lower;
}

function inverseColumn(lower: Interval[][], column: number): Interval[] {
  const solved: Interval[] = [];
  for (const [i, row] of lower.entries()) {
    solved.push(i < column ? ZERO : divide(i === column ? ONE : negate(dot(solved, row)), row[i]));
  }
  return solved;
}
