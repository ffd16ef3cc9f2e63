import type { Step, Tape } from './expression.ts';
import * as interval from './interval.ts';
import type { Box, Interval } from './interval.ts';

/** The range of every step over the part of the box where it is defined, or null if it is defined nowhere. */
export function rangesOf(tape: Tape, box: Box): Interval[] | null {
  const ranges: Interval[] = [];
  for (const step of tape) {
    const range = rangeOf(step, ranges, box);
    if (interval.isEmpty(range)) return null;
    ranges.push(range);
  }
  return ranges;
}

function rangeOf({ operation, value, left, right }: Step, ranges: Interval[], box: Box): Interval {
  switch (operation) {
    case 'number':
      return interval.exactly(value);
    case 'variable':
      return box[value];
    case 'power':
      return interval.power(ranges[left], value);
    case 'min':
    case 'max':
      return [
        Math[operation](ranges[left][0], ranges[right][0]),
        Math[operation](ranges[left][1], ranges[right][1]),
      ];
    case 'add':
      return interval.add(ranges[left], ranges[right]);
    case 'subtract':
      return interval.subtract(ranges[left], ranges[right]);
    case 'multiply':
      return interval.multiply(ranges[left], ranges[right]);
    case 'divide':
      return interval.divide(ranges[left], ranges[right]);
    default:
      return interval[operation](ranges[left]);
  }
}
