import type { Sample } from '../sample.ts';

const remembered = new WeakMap<Sample, { read: number; values: Float64Array }>();

/** A sample's scores in ascending order. New ones are merged in, so that a call costs no fresh sort. */
export function sortedScores(sample: Sample): Float64Array {
  const { read = 0, values = new Float64Array(0) } = remembered.get(sample) ?? {};
  if (read === sample.length) return values;
  const added = sample.scores
    .subarray(read, sample.length)
    .filter((score) => !Number.isNaN(score))
    .sort();
  const merged = new Float64Array(values.length + added.length);
  for (let old = 0, fresh = 0; old + fresh < merged.length;) {
    const place = old + fresh;
    merged[place] =
      fresh === added.length || (old < values.length && values[old] <= added[fresh])
        ? values[old++]
        : added[fresh++];
  }
  remembered.set(sample, { read: sample.length, values: merged });
  return merged;
}

/** How many of the ascending values are below `limit`. */
export function countBelow(values: ArrayLike<number>, limit: number): number {
  return countWhile(values, (value) => value < limit);
}

export function countUpTo(values: ArrayLike<number>, limit: number): number {
  return countWhile(values, (value) => value <= limit);
}

function countWhile(values: ArrayLike<number>, holds: (value: number) => boolean): number {
  let [from, to] = [0, values.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (holds(values[middle])) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Between the two nearest of the ascending values, as R, NumPy and spreadsheets have it. */
export function quantileOf(values: ArrayLike<number>, level: number): number {
  const place = (values.length - 1) * level;
  const below = Math.floor(place);
  return values[below] + (place - below) * (values[Math.ceil(place)] - values[below]);
}
