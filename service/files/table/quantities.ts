import { isNumber } from './cells.ts';
import type { Cell } from './types.ts';

const PREFIXES = { p: 1e-12, n: 1e-9, u: 1e-6, μ: 1e-6, m: 1e-3, '': 1, k: 1e3, M: 1e6, G: 1e9 };
const TIME_WORDS = { nano: 1e-9, micro: 1e-6, milli: 1e-3, '': 1 };
const LONG_TIMES = { sec: 1, min: 60, minute: 60, h: 3600, hr: 3600, hour: 3600, d: 86_400, day: 86_400 };

type Size = [base: string, size: number];

const sized = (
  base: string,
  sizes: Record<string, number>,
  spell: (key: string) => string[],
): [string, Size][] =>
  Object.entries(sizes).flatMap(([key, size]) =>
    spell(key).map((unit): [string, Size] => [unit, [base, size]]),
  );

const UNITS = new Map<string, Size>([
  ...['s', 'm', 'g', 'Hz', 'W', 'Wh', 'J', 'V', 'Pa', 'bit', 'bps', 'ops', 'op'].flatMap((base) =>
    sized(base, PREFIXES, (prefix) => [prefix + base]),
  ),
  ...sized('s', TIME_WORDS, (prefix) => [`${prefix}second`, `${prefix}seconds`]),
  ...sized('s', { n: 1e-9, u: 1e-6, m: 1e-3 }, (prefix) => [`${prefix}sec`]),
  ...sized('s', LONG_TIMES, (word) => (word.length > 1 ? [word, `${word}s`] : [word])),
  ...sized('B', { '': 1, k: 1e3, K: 1e3, M: 1e6, G: 1e9 }, (prefix) => [`${prefix}B`]),
  ...sized('B', { Ki: 2 ** 10, Mi: 2 ** 20, Gi: 2 ** 30 }, (prefix) => [`${prefix}B`]),
  ['bytes', ['B', 1]],
  ['cm', ['m', 0.01]],
]);

/** Words may have capitals, but the first letter of `MBit` says mega, not milli. */
function sizeOfWord(word: string): Size | undefined {
  return UNITS.get(word[0] + word.slice(1).toLowerCase()) ?? UNITS.get(word.toLowerCase());
}

/** What a unit such as `ms` or `ops/s` measures, and its size. Nothing where no part of it is known. */
export function sizeOf(unit: string): Size | undefined {
  // NFKC makes the micro sign the Greek letter.
  const parts = unit
    .normalize('NFKC')
    .split('/', 3)
    .map((part) => part.trim());
  const sizes = parts.map((part) => UNITS.get(part) ?? (part.length > 2 ? sizeOfWord(part) : undefined));
  if (!sizes.some(Boolean)) return undefined;
  const [above, ...below] = sizes.map((size) => size?.[1] ?? 1);
  return [
    parts.map((part, at) => sizes[at]?.[0] ?? part).join('/'),
    below.reduce((size, divisor) => size / divisor, above),
  ];
}

let currencies: Set<string> | undefined;

export function isCurrency(unit: string): boolean {
  return /^\p{Sc}$/u.test(unit) || (currencies ??= new Set(Intl.supportedValuesOf('currency'))).has(unit);
}

/** `1:02:03`, `2:03.5`, and the forms of pandas, Python and Slurm with days. `1:30` alone could be hours or minutes. */
const CLOCK = /^(-)?(?:(\d+)(?: days?,? |-))?(?:(\d+):([0-5]\d):|(\d+):(?=\d\d[.,]))([0-5]\d(?:[.,]\d+)?)$/;

/** `1m 20s` and `1h2m3.5s`, as Go, Nextflow and the shell's `time` write them. `5m` alone could be metres. */
const IN_PARTS = /^(?=\d+[dhm] ?\d)(?:(\d+)d ?)?(?:(\d+)h ?)?(?:(\d+)m ?)?(?:(\d+(?:[.,]\d+)?)s)?$/;

export function isInParts(cell: Cell): boolean {
  return typeof cell === 'string' && IN_PARTS.test(cell);
}

/** NaN for any other text. */
export function secondsIn(text: string): number {
  const parts = IN_PARTS.exec(text);
  if (parts) {
    return [86_400, 3600, 60, 1].reduce(
      (sum, size, at) => sum + size * Number(parts[at + 1]?.replace(',', '.') ?? 0),
      0,
    );
  }
  const match = CLOCK.exec(text);
  if (!match) return NaN;
  const [, sign, days = 0, hours = 0, minutes, onlyMinutes, seconds] = match;
  const whole = 60 * (60 * (24 * Number(days) + Number(hours)) + Number(minutes ?? onlyMinutes));
  return (sign ? -1 : 1) * (whole + Number(seconds.replace(',', '.')));
}

/** The two parts of a cell such as `1.5 ms`. */
export function splitQuantity(text: string): [number: string, unit: string] | undefined {
  if (text.length > 60) return undefined;
  const match = /^(.*\d)\s*(\p{L}[\p{L}/]*)$/u.exec(text);
  return match && sizeOf(match[2]) && isNumber(match[1]) ? [match[1], match[2]] : undefined;
}

/** A number with its unit, or a duration. */
export function isQuantity(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    /^[-+−.\d]/.test(cell) &&
    (CLOCK.test(cell) || isInParts(cell) || !!splitQuantity(cell))
  );
}

/** The entries of a cell such as `[1.5, 2, NaN]`, also from lists within the list. */
export function listIn(cell: Cell | undefined): string[] | undefined {
  if (typeof cell !== 'string' || cell[0] !== '[' || !cell.endsWith(']')) return undefined;
  const entries = cell.match(/[^\s,[\]"]+/g) ?? [];
  return entries.every((entry) => /^(?:[-+]?(?:[\d.]|inf)|nan$|null$|none$)/i.test(entry))
    ? entries
    : undefined;
}
