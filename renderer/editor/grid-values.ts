/** The values of a grid as people type them: `30 50 70`, `30, 50, 70`, `[30, 50, 70]` or `10:10:50`. */
import { openRange, rangeSchema, type Range } from '../../core/spec/designs-range.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { readNumber } from '../ui/number-entry.ts';
import { readValue, valueText } from './values.ts';

export const GRID_HELP = 'Such as 30 50 70, or 10:10:50 for 10 to 50 in steps of 10.';

/** A range that stands alone stays a range. */
export function readGridValues(text: string): unknown[] | Range {
  const words = wordsOf(ungrouped(unbracketed(text)));
  const ranges = words.map(rangeOf);
  if (words.length === 1 && ranges[0]) return ranges[0];
  return words.flatMap((word, at) =>
    ranges[at] ? spelledOut(ranges[at], word) : [numberOf(word) ?? readValue(word)],
  );
}

export function gridValuesText(values: unknown): string {
  const range = rangeSchema.safeParse(values).data;
  if (range) return [range.from, range.step, range.to].join(':');
  const list = Array.isArray(values) ? values : values === undefined ? [] : [values];
  const texts = [list.map(valueText), list.map((value) => JSON.stringify(value))].map((words) =>
    words.join(', '),
  );
  const readsBack = (text: string): boolean => JSON.stringify(readGridValues(text)) === JSON.stringify(list);
  // The comma marks a lone list as one value.
  return texts.find(readsBack) ?? `${texts[1]},`;
}

/** Brackets round the whole text, as Python and MATLAB write a list of numbers. */
function unbracketed(text: string): string {
  return /^\s*\[([-+\d\s.,:e]+)\]\s*$/i.exec(text)?.[1] ?? text;
}

/** No list has a value "000", so beside "2,000" every such comma marks thousands. */
function ungrouped(text: string): string {
  const grouped = /(?<![^\s;:])-?[1-9]\d{0,2}(,\d{3})+(?!,?\d)/g;
  const hasThousands = !/["[{]/.test(text) && text.match(grouped)?.some((word) => word.includes(',000'));
  return hasThousands ? text.replace(grouped, (word) => word.replaceAll(',', '')) : text;
}

/** Where commas or semicolons divide the values, one may hold spaces, unless it is all numbers. */
function wordsOf(text: string): string[] {
  const spaced = (part: string): string[] =>
    split(
      part.replace(/^[^"]*$/, (bare) => bare.replace(/\s*:\s*/g, ':')),
      /\s/,
    );
  const isNumeric = (word: string): boolean => numberOf(word) !== undefined || rangeOf(word) !== undefined;
  // "0,5 1,5" has decimal commas.
  const words = split(text, /[\s;]/);
  if (words.length > 1 && words.every((word) => !/^,|,$/.test(word) && isNumeric(word))) return words;
  if (split(`_${text}_`, /[,;]/).length === 1) return spaced(text);
  return split(text, /[,;]/).flatMap((part) => (spaced(part).every(isNumeric) ? spaced(part) : [part]));
}

/** A divider in quotes or brackets belongs to its value. */
function split(text: string, divider: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(/"(?:[^"\\]|\\.)*"|[^]/g)) {
    if (piece === '[' || piece === '{') depth++;
    if (piece === ']' || piece === '}') depth--;
    if (piece.length === 1 && divider.test(piece) && depth <= 0) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** "007" and the parts of "08:30" may well be labels. */
function numberOf(word: string): number | undefined {
  const number = /^0\d/.test(word) ? undefined : readNumber(word);
  return typeof number === 'number' ? number : undefined;
}

function rangeOf(word: string): Range | undefined {
  const ends = word.split(':').map(numberOf);
  if (ends.length < 2 || ends.length > 3 || ends.includes(undefined)) return undefined;
  return { from: ends[0]!, to: ends.at(-1)!, step: ends.length === 3 ? ends[1]! : 1 };
}

/** Past the limit, one value too many is enough to be refused. */
function spelledOut(range: Range, word: string): unknown[] {
  const valid = rangeSchema.safeParse(range).data;
  if (!valid) return [word];
  const { count, valueAt } = openRange(valid);
  return Array.from({ length: Math.min(count, LIMITS.designs + 1) }, (_, index) => valueAt(index));
}
