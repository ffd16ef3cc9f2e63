import type { Step, Tape } from './expression.ts';
import type { Interval } from './interval.ts';

// Bits, so that what a sum keeps is the AND of its terms.
const UNKNOWN = 0;
const CONVEX = 1;
const CONCAVE = 2;
const AFFINE = CONVEX | CONCAVE;

const flip = (bend: number): number => ((bend & CONVEX) << 1) | ((bend & CONCAVE) >> 1);

/** Each step's degree as a polynomial, or Infinity when it is none. */
export function degreesOf(tape: Tape): number[] {
  const degrees: number[] = [];
  for (const { operation, value, left, right } of tape) {
    if (left < 0) degrees.push(operation === 'number' ? 0 : 1);
    else if (operation === 'add' || operation === 'subtract')
      degrees.push(Math.max(degrees[left], degrees[right]));
    else if (operation === 'multiply') degrees.push(degrees[left] + degrees[right]);
    else if (operation === 'divide' && degrees[right] === 0) degrees.push(degrees[left]);
    else degrees.push(operation === 'power' && Number.isInteger(value) ? degrees[left] * value : Infinity);
  }
  return degrees;
}

/** Whether the rules of composition show that the expression is convex in the box that gave `ranges`. */
export function isPlainlyConvex(tape: Tape, ranges: Interval[], knowsNorms = false): boolean {
  const bends: number[] = [];
  const areSquares: boolean[] = [];
  for (const step of tape) {
    const isNorm = knowsNorms && step.operation === 'power' && step.value === 0.5 && areSquares[step.left];
    areSquares.push(isSumOfSquares(step, tape, bends, areSquares));
    bends.push(step.left < 0 ? AFFINE : isNorm ? CONVEX : bendOf(step, tape, bends, ranges));
  }
  return (bends[tape.length - 1] & CONVEX) !== 0;
}

/** Of linear terms, with weights of at least 0. */
function isSumOfSquares(
  { operation, value, left, right }: Step,
  tape: Tape,
  bends: number[],
  known: boolean[],
): boolean {
  if (operation === 'number') return value >= 0;
  if (operation === 'power') return value === 2 && bends[left] === AFFINE;
  const isNumber = (step: number): boolean => tape[step]?.operation === 'number';
  const isScaling =
    operation === 'multiply' ? isNumber(left) || isNumber(right) : operation === 'divide' && isNumber(right);
  return (operation === 'add' || isScaling) && known[left] && known[right];
}

function bendOf(
  { operation, value, left, right }: Step,
  tape: Tape,
  bends: number[],
  ranges: Interval[],
): number {
  const [a, b] = [bends[left], bends[right]];
  const isNumber = (step: number): boolean => tape[step].operation === 'number';
  const scaled = (bend: number, by: number): number => (tape[by].value < 0 ? flip(bend) : bend);
  const [low, high] = ranges[left];
  const sizeBend =
    a === AFFINE || (a === CONVEX && low >= 0) || (a === CONCAVE && high <= 0) ? CONVEX : UNKNOWN;
  switch (operation) {
    case 'add':
      return a & b;
    case 'subtract':
      return a & flip(b);
    case 'multiply':
      return isNumber(left) ? scaled(b, left) : isNumber(right) ? scaled(a, right) : UNKNOWN;
    case 'divide':
      if (isNumber(right)) return scaled(a, right);
      return isNumber(left) && b & CONCAVE && ranges[right][0] >= 0 ? scaled(CONVEX, left) : UNKNOWN;
    case 'max':
      return a & b & CONVEX;
    case 'min':
      return a & b & CONCAVE;
    case 'exp':
      return a & CONVEX;
    case 'log':
      return a & CONCAVE;
    case 'abs':
      return sizeBend;
    case 'power':
      if (value < 1) return a & CONCAVE;
      if (value % 2 === 0) return sizeBend;
      return low >= 0 || (a === AFFINE && value % 1 !== 0) ? a & CONVEX : UNKNOWN;
    default:
      return UNKNOWN;
  }
}
