import { library } from './library.ts';

// Every result is rounded outward, so it holds the exact value for all operands. No operand may be empty.

export type Interval = readonly [low: number, high: number];
export type Box = Interval[];

export const EMPTY: Interval = [Infinity, -Infinity];
const WHOLE: Interval = [-Infinity, Infinity];
export const ZERO: Interval = [0, 0];
export const ONE: Interval = [1, 1];
export const NOT_NEGATIVE: Interval = [0, Infinity];
export const NOT_POSITIVE: Interval = [-Infinity, 0];

/** Engines round exp, log, sin, cos and powers to within a unit or so, but no standard says so. */
const LIBRARY_UNITS = 4;

function down(value: number, units = 1): number {
  if (value === Infinity) return Number.MAX_VALUE * (1 - units * Number.EPSILON);
  return value - units * (Math.abs(value) * Number.EPSILON + Number.MIN_VALUE);
}

function up(value: number, units = 1): number {
  return -down(-value, units);
}

export const exactly = (value: number): Interval => [value, value];
export const isEmpty = (a: Interval): boolean => !(a[0] <= a[1]);
export const holdsZero = (a: Interval): boolean => a[0] <= 0 && a[1] >= 0;
export const width = (a: Interval): number => a[1] - a[0];
export const middle = (a: Interval): number => a[0] / 2 + a[1] / 2;
export const magnitude = (a: Interval): number => Math.max(-a[0], a[1]);
export const clamp = (value: number, a: Interval): number => Math.min(a[1], Math.max(a[0], value));
export const negate = (a: Interval): Interval => [0 - a[1], 0 - a[0]];

/** `intersect` and `hull` also take empty intervals. */
export function intersect(a: Interval, b: Interval): Interval {
  if (b[0] <= a[0] && a[1] <= b[1]) return a;
  const both: Interval = [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
  return isEmpty(both) ? EMPTY : both;
}

export function hull(a: Interval, b: Interval): Interval {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/** Knuth's two-sum tells which way a sum was rounded, so exact sums stay exact. */
function sumDown(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  return a - (sum - part) + (b - part) >= 0 ? sum : down(sum);
}

export function add(a: Interval, b: Interval): Interval {
  return [sumDown(a[0], b[0]), 0 - sumDown(-a[1], -b[1])];
}

export function subtract(a: Interval, b: Interval): Interval {
  return [sumDown(a[0], -b[1]), 0 - sumDown(-a[1], b[0])];
}

function productDown(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return Math.abs(a) === 1 || Math.abs(b) === 1 ? Math.min(a * b, Number.MAX_VALUE) : down(a * b);
}

export function multiply(a: Interval, b: Interval): Interval {
  return [
    Math.min(
      productDown(a[0], b[0]),
      productDown(a[0], b[1]),
      productDown(a[1], b[0]),
      productDown(a[1], b[1]),
    ),
    0 -
      Math.min(
        productDown(-a[0], b[0]),
        productDown(-a[0], b[1]),
        productDown(-a[1], b[0]),
        productDown(-a[1], b[1]),
      ),
  ];
}

/** Over the part of `b` that is not 0. */
export function divide(a: Interval, b: Interval): Interval {
  if (b[0] === 0 && b[1] === 0) return EMPTY;
  if (b[0] < 0 && b[1] > 0) return multiply(a, WHOLE);
  if (b[0] < 0) return negate(divide(a, negate(b)));
  if (b[0] === 1 && b[1] === 1) return a;
  return multiply(a, [Math.max(0, down(1 / b[1])), b[0] === 0 ? Infinity : up(1 / b[0])]);
}

export function abs(a: Interval): Interval {
  return [Math.max(0, a[0], -a[1]), magnitude(a)];
}

export function exp(a: Interval): Interval {
  return [Math.max(0, down(library.exp(a[0]), LIBRARY_UNITS)), up(library.exp(a[1]), LIBRARY_UNITS)];
}

export function log(a: Interval): Interval {
  if (a[1] <= 0) return EMPTY;
  return [
    a[0] > 0 ? down(library.log(a[0]), LIBRARY_UNITS) : -Infinity,
    up(library.log(a[1]), LIBRARY_UNITS),
  ];
}

/** For an exponent above 0. A fractional one is defined only from 0 up. */
export function power(a: Interval, exponent: number): Interval {
  return overSigns(exponent % 2 === 0 ? abs(a) : a, exponent % 2 === 1, (size) =>
    exponent === 2
      ? [size * size, 1]
      : exponent === 0.5
        ? [Math.sqrt(size), 1]
        : [library.pow(size, exponent), LIBRARY_UNITS],
  );
}

/** The numbers whose power lies in `a`; for an even exponent, those from 0 up. */
export function root(a: Interval, exponent: number): Interval {
  return overSigns(a, exponent % 2 === 1, (size) => {
    if (exponent === 2) return [Math.sqrt(size), 1];
    const result = library.pow(size, 1 / exponent);
    // The rounding of 1/exponent is magnified by the result's logarithm.
    return [result, LIBRARY_UNITS + Math.min(750, Math.abs(library.log(result)))];
  });
}

/** The range of a rising function that keeps 0 and 1, and is either odd or defined only from 0 up. */
function overSigns(
  a: Interval,
  isOdd: boolean,
  rise: (size: number) => readonly [value: number, units: number],
): Interval {
  if (!isOdd && a[1] < 0) return EMPTY;
  const end = (x: number, isLow: boolean): number => {
    if (x < 0) return isOdd ? -end(-x, !isLow) : 0;
    if (x === 0 || x === 1) return x;
    const result = rise(x);
    return isLow ? Math.max(0, down(result[0], result[1])) : up(result[0], result[1]);
  };
  return [end(a[0], true), end(a[1], false)];
}

export const sin = (a: Interval): Interval => wave(a, library.sin, 0.25);
export const cos = (a: Interval): Interval => wave(a, library.cos, 0);

/** `crest` is where the wave is 1, in turns. */
function wave(a: Interval, at: (x: number) => number, crest: number): Interval {
  if (!(width(a) < 2 * Math.PI)) return [-1, 1];
  const [from, to] = [a[0] / (2 * Math.PI), a[1] / (2 * Math.PI)];
  const slack = 8 * Number.EPSILON * (1 + Math.abs(from));
  const passes = (turn: number): boolean => Math.floor(to - turn + slack) >= Math.ceil(from - turn - slack);
  const [first, last] = [at(a[0]), at(a[1])];
  return [
    passes(crest + 0.5) ? -1 : Math.max(-1, down(Math.min(first, last), LIBRARY_UNITS)),
    passes(crest) ? 1 : Math.min(1, up(Math.max(first, last), LIBRARY_UNITS)),
  ];
}

export function dot(a: readonly Interval[], b: readonly Interval[], length = a.length): Interval {
  let sum = ZERO;
  for (let index = 0; index < length; index++) sum = add(sum, multiply(a[index], b[index]));
  return sum;
}

export function logVolumeOf(box: Box): number {
  return box.reduce((sum, range) => sum + library.log(width(range)), 0);
}
