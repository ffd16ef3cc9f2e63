/** One value as a program gave it. */
export type Value = number | boolean;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const NO_NUMBER = /^[+-]?(nan(\(\w*\))?|inf(inity)?|na|null|none|undefined)$/i;
const TRUTH = /^(?:np\.)?(?:(true)|false)_?$/i;

/** What NumPy, PyTorch and Node put before a value's brackets, and their notes after the value. */
const WRAPPER =
  /\b(?:(?:np|numpy)\.)?(?:array|matrix|tensor|float\d+|u?int\d+|longdouble)(?=\()|\b\w{1,10}Array\(\d+\) /g;
const NOTE = /\b(?:dtype=[\w.]+|shape=\([\d, ]*\))/g;

/** A word's number, NaN for "NaN" and its like, or undefined. */
function numberOf(word: string): number | undefined {
  if (NUMBER.test(word)) return Number(word.replace(/d/i, 'e'));
  return NO_NUMBER.test(word) ? NaN : undefined;
}

function valueOf(word: string): Value | undefined {
  const truth = TRUTH.exec(word);
  return truth ? truth[1] !== undefined : numberOf(word);
}

export function allOrNone<T>(items: (T | undefined)[]): T[] | undefined {
  return items.includes(undefined) ? undefined : (items as T[]);
}

/** The values of a text that holds only values, apart from these separators. */
export function valuesIn(text: string, separators = /\s+/): Value[] | undefined {
  return allOrNone(text.split(separators).filter(Boolean).map(valueOf));
}

/** The numbers of a line that holds nothing else, but for one pair of brackets round them. */
export function plainNumbers(line: string): number[] | undefined {
  const inner = /^[[(](.*)[\])]$/s.exec(line)?.[1].trim() ?? line;
  const words = inner === '' ? [] : inner.replace(/[,;]$/, '').split(/[\s,;]+/);
  return allOrNone(words.map(numberOf));
}

/** Whether a line, read by itself, may be an answer: an object, or plain numbers. */
export function standsAlone(line: string): boolean {
  const text = line.trim();
  return text.startsWith('{') || Boolean(plainNumbers(text)?.length);
}

/** Leaves the values and brackets of something like `array([1., 2.], dtype=float32)`. */
export function unwrap(text: string): string {
  return text.replace(NOTE, '').replace(WRAPPER, '');
}

export const BRACKETS_AND_COMMAS = /[\s,;[\]()]+/;
