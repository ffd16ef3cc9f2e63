import type { Step, Tape } from './expression.ts';
import {
  add,
  divide,
  EMPTY,
  exp,
  holdsZero,
  hull,
  intersect,
  isEmpty,
  log,
  multiply,
  negate,
  NOT_NEGATIVE,
  NOT_POSITIVE,
  root,
  subtract,
  type Box,
  type Interval,
} from './interval.ts';
import { rangesOf } from './ranges.ts';

/**
 * Works back from "the whole is at most 0" to the range that each step must then lie in, and narrows `box` in place
 * to match. No point that satisfies the inequality is lost. Null when there is none.
 */
export function contract(tape: Tape, box: Box): Interval[] | null {
  const ranges = rangesOf(tape, box);
  if (!ranges) return null;
  ranges[tape.length - 1] = intersect(ranges[tape.length - 1], NOT_POSITIVE);
  for (let index = tape.length - 1; index >= 0; index--) {
    const step = tape[index];
    if (isEmpty(ranges[index])) return null;
    if (step.operation === 'variable') box[step.value] = ranges[index];
    if (step.left < 0) continue;
    ranges[step.left] = intersect(ranges[step.left], leftOperand(step, ranges[index], ranges));
    if (isEmpty(ranges[step.left])) return null;
    if (step.right < 0) continue;
    ranges[step.right] = intersect(ranges[step.right], rightOperand(step, ranges[index], ranges));
    if (isEmpty(ranges[step.right])) return null;
  }
  return ranges;
}

function leftOperand(
  { operation, value, left, right }: Step,
  result: Interval,
  ranges: Interval[],
): Interval {
  const own = ranges[left];
  switch (operation) {
    case 'add':
      return subtract(result, ranges[right]);
    case 'subtract':
      return add(result, ranges[right]);
    case 'multiply':
      return factor(result, ranges[right], own);
    case 'divide':
      return multiply(result, ranges[right]);
    case 'min':
    case 'max':
      return contender(operation, result, ranges[right]);
    case 'abs':
      return eitherSign(result, own);
    case 'exp':
      return log(result);
    case 'log':
      return exp(result);
    case 'power':
      return value % 2 === 0 ? eitherSign(root(result, value), own) : root(result, value);
    default:
      return own;
  }
}

function rightOperand({ operation, left, right }: Step, result: Interval, ranges: Interval[]): Interval {
  switch (operation) {
    case 'add':
      return subtract(result, ranges[left]);
    case 'subtract':
      return subtract(ranges[left], result);
    case 'multiply':
      return factor(result, ranges[left], ranges[right]);
    case 'divide':
      return factor(ranges[left], result, ranges[right]);
    default:
      return contender(operation as 'min' | 'max', result, ranges[left]);
  }
}

/** The part of `own` that gives `product` with some number of `other`. Each sign apart, to keep the gap between. */
function factor(product: Interval, other: Interval, own: Interval): Interval {
  if (!holdsZero(other)) return divide(product, other);
  if (holdsZero(product)) return own;
  return [NOT_NEGATIVE, NOT_POSITIVE]
    .map((sign) => intersect(own, divide(product, intersect(other, sign))))
    .reduce(hull, EMPTY);
}

function eitherSign(size: Interval, own: Interval): Interval {
  return hull(intersect(own, size), intersect(own, negate(size)));
}

/** An operand is the result itself once the other cannot be. */
function contender(operation: 'min' | 'max', result: Interval, other: Interval): Interval {
  if (isEmpty(intersect(other, result))) return result;
  return operation === 'min' ? [result[0], Infinity] : [-Infinity, result[1]];
}
