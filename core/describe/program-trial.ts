import { formatCount, formatNumber } from '../format.ts';

type Given = number | boolean | null | (number | boolean | null)[];

const MOST_SHOWN = 6;

/** An output of a trial run. JSON has turned NaN into null. */
export function describeGiven(given: Given): string {
  if (!Array.isArray(given)) {
    if (typeof given === 'boolean') return `${given}, which counts as ${Number(given)}`;
    return given === null || Number.isNaN(given) ? 'not a number' : formatNumber(given, 7);
  }
  const shown = given.slice(0, MOST_SHOWN).map((value) => formatNumber(value === null ? NaN : Number(value)));
  const list = `${shown.join(', ')}${given.length > MOST_SHOWN ? ', …' : ''}`;
  return given.length === 1 ? list : `${formatCount(given.length)} values${list && `: ${list}`}`;
}

/** A short bare list is often several quantities, such as [cost, service]. */
export function poolingNote(outputs: Record<string, Given>): string | null {
  const { value, ...others } = outputs;
  if (!Array.isArray(value) || value.length < 2 || value.length > 10 || Object.keys(others).length > 0)
    return null;
  return `These ${value.length} values count as samples of one quantity, and are pooled into one score. If they are different quantities, print them by name, as in {"cost": 12.3, "service": 0.97}.`;
}

export function describeSeconds(seconds: number): string {
  return `${formatNumber(seconds, seconds < 10 ? 2 : 4)} s, with the program’s start-up`;
}

export function describeRepeatable(repeatable: boolean): string {
  return repeatable ? 'Yes: the same seed gave the same result.' : 'No: the same seed gave another result.';
}
