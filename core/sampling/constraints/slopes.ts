import type { Cut } from '../polytope/types.ts';
import type { Step, Tape } from './expression.ts';
import {
  add,
  cos,
  divide,
  exactly,
  exp,
  holdsZero,
  log,
  magnitude,
  middle,
  multiply,
  negate,
  ONE,
  power,
  sin,
  subtract,
  ZERO,
  type Box,
  type Interval,
} from './interval.ts';
import { rangesOf } from './ranges.ts';

export interface Slopes {
  range: Interval;
  /** Every partial derivative in the box, for each axis. At a kink, all slopes between its two sides. */
  slopes: Interval[];
}

/** Null unless the expression is defined, with finite slopes, in the whole box. */
export function slopesOf(tape: Tape, box: Box): Slopes | null {
  const ranges = rangesOf(tape, box);
  if (!ranges) return null;
  const slopes = box.map(() => ZERO);
  const weights = tape.map((_, index) => (index === tape.length - 1 ? ONE : ZERO));
  for (let index = tape.length - 1; index >= 0; index--) {
    const step = tape[index];
    if (step.operation === 'variable') slopes[step.value] = weights[index];
    if (step.left < 0) continue;
    const partials = partialsOf(step, ranges[index], ranges);
    if (!partials) return null;
    weights[step.left] = add(weights[step.left], multiply(weights[index], partials[0]));
    if (step.right >= 0)
      weights[step.right] = add(weights[step.right], multiply(weights[index], partials[1]));
  }
  return slopes.every((slope) => magnitude(slope) < Infinity)
    ? { range: ranges[tape.length - 1], slopes }
    : null;
}

/** From g(x) ≥ g(point) + slopes · (x − point): true of a convex g's slopes at the point, or any g's over the box. */
export function cutAt(point: number[], { range, slopes }: Slopes, box: Box): Cut | null {
  const row = slopes.map(middle);
  let bound = exactly(-range[0]);
  for (const [axis, slope] of slopes.entries()) {
    if (slope === ZERO) continue;
    const [rounded, at] = [exactly(row[axis]), exactly(point[axis])];
    bound = add(
      bound,
      subtract(multiply(rounded, at), multiply(subtract(slope, rounded), subtract(box[axis], at))),
    );
  }
  return Number.isFinite(range[0]) && Number.isFinite(bound[1]) ? { row, bound: bound[1] } : null;
}

const SUM = [ONE, ONE];
const DIFFERENCE = [ONE, negate(ONE)];

function partialsOf(
  { operation, value, left, right }: Step,
  result: Interval,
  ranges: Interval[],
): Interval[] | null {
  const a = ranges[left];
  const b = right < 0 ? a : ranges[right];
  switch (operation) {
    case 'add':
      return SUM;
    case 'subtract':
      return DIFFERENCE;
    case 'multiply':
      return [b, a];
    case 'divide':
      return holdsZero(b) ? null : [divide(ONE, b), negate(divide(result, b))];
    case 'min':
      return choice(a[1] < b[0], b[1] < a[0]);
    case 'max':
      return choice(a[0] > b[1], b[0] > a[1]);
    case 'abs':
      return [[a[0] > 0 ? 1 : -1, a[1] < 0 ? -1 : 1]];
    case 'exp':
      return [result];
    case 'log':
      return a[0] > 0 ? [divide(ONE, a)] : null;
    case 'sin':
      return [cos(a)];
    case 'cos':
      return [negate(sin(a))];
    default:
      return powerPartial(a, value);
  }
}

function choice(isLeft: boolean, isRight: boolean): Interval[] {
  return [
    [Number(isLeft), Number(!isRight)],
    [Number(isRight), Number(!isLeft)],
  ];
}

function powerPartial(base: Interval, exponent: number): Interval[] | null {
  const factor = exactly(exponent);
  if (exponent === 2) return [multiply(factor, base)];
  if (exponent > Number.MAX_SAFE_INTEGER || (exponent % 1 !== 0 && base[0] < 0)) return null;
  // Above 1, subtracting 1 is exact.
  if (exponent > 1) return [multiply(factor, power(base, exponent - 1))];
  return base[0] > 0 ? [multiply(factor, exp(multiply(subtract(factor, ONE), log(base))))] : null;
}
