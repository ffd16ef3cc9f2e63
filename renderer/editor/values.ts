/** Free values, such as a program's parameters, as text that reads back as the same value. */
import { readNumber } from '../ui/number-entry.ts';

/** A number, true, false, null, or JSON in quotes or brackets; anything else is text. */
export function readValue(text: string): unknown {
  const typed = text.trim();
  try {
    return JSON.parse(typed, (_, value: unknown) => {
      if (value === Infinity || value === -Infinity) throw new RangeError('The number is too large.');
      return value;
    });
  } catch {
    // ".5" is a number to anyone, but "007" and "1,5" may well be labels.
    return /^[+-]?\.\d|^\+\d|\d\.$/.test(typed) ? (readNumber(typed) ?? typed) : typed;
  }
}

export function valueText(value: unknown): string {
  const isBare = typeof value === 'string' && /^[^,"[\]{}\n]+$/.test(value) && readValue(value) === value;
  return isBare ? value : JSON.stringify(value);
}
