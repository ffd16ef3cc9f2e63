/** The schemas speak of a file's keys and brackets. The form has labels and fields instead. */
import type { Failure } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';
import { SETTING_LABELS } from './settings.ts';

const REWORDINGS: [pattern: RegExp, words: string][] = [
  [/a sensor is a variance, a 2×2 covariance, or \{.*/, 'give its variance, as a number above 0'],
  [/must list at least one sensor.*/, 'add at least one sensor'],
  [/(?<=sensors: )is missing; give a list in \[ \]/, 'add at least one sensor'],
  [/(?<=^designs: )is missing.*/, 'add at least 2 designs'],
  [/(?<=^simulator: )is missing.*/, 'choose a simulator'],
  [/must be a list of designs, or give "allOrders".*/, 'choose what to vary'],
  [/must be a list in \[ \] with at least one value to try/, 'give at least one value to try'],
  [/must be a number, got null$/, 'needs a number'],
  [/must be one variance, or a 4×4.*|must be a variance or a 2×2 covariance/, 'needs a number'],
  [/warmupScans (\(\d+\)) must be below scans/, 'Warm-up scans $1 must be fewer than scans'],
  [/lower warmupScans or raise scans/, 'lower the one or raise the other'],
  [/(?<= a |set )clutterDensity/g, 'clutter density'],
  [/"kn"/, 'Kim–Nelson'],
];

export function inFormWords(failure: Failure): Failure {
  const message = REWORDINGS.reduce(
    (text, [pattern, words]) => text.replace(pattern, words),
    failure.message,
  );
  return { ...failure, message };
}

/** A path in words, such as "Design 2, sensor 1". */
export function placeOf({ path }: Pick<Failure, 'path'>): string {
  const place = (index: string): string => formatCount(Number(index) + 1);
  const words = (path ?? 'the file')
    .replace(/^designs\.allOrders/, 'sensors')
    .replace(/^designs\.base/, 'every design')
    .replace(/^designs\.grid\.sensors\[(\d+)\]/, (_, index) => `grid.sensor list ${place(index)}.sensors`)
    .replace(/^designs\.grid(\.[^[]+)\[(\d+)\]/, (_, key, index) => `grid${key}.value ${place(index)}`)
    .replace(/^designs\.(?=grid)|^(simulator|selection)\.(?!kind$)/, '')
    .replace(/\b(design|sensor)s\[(\d+)\]/g, (_, noun, index) => `${noun} ${place(index)}`)
    .replace(/\[(\d+)\]\[(\d+)\]/, (_, row, column) => `.cell (${place(row)}, ${place(column)})`)
    .replace(/\[(\d+)\]/g, (_, index) => ` ${place(index)}`)
    .split('.')
    .map((key) => SETTING_LABELS.get(key)?.replace(/^./, (letter) => letter.toLowerCase()) ?? key)
    .join(', ');
  return words.replace(/^./, (letter) => letter.toUpperCase());
}
