import type { Cell } from './types.ts';

export type Mark = '.' | ',';

/** What a cell's text means with each decimal mark; NaN where it cannot be read with that mark. */
export type Readings = Record<Mark, number>;

const LONGEST_NUMBER = 400;
const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const GROUPED = /^[-+]?[1-9]\d{0,2}(?:([.,'’\s])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})(?=$|[.,])/;

/** How programs, spreadsheets and people write that there is no result. */
const NO_RESULT =
  /^(?:[-+−]?(?:[qs]?nan(?:\(\w*\))?|inf(?:inity)?|∞|1[.,]#\w+)|<?n[/.]?a\.?>?|null|none|nil|missing|fail(?:ed|ure)?|err(?:or)?|crash(?:ed)?|time(?:d )?-?out|#(?:n\/[ad]|nv|[\p{L}¡¿/0]+[!?])|err:\d+|\*+|[-–—]{1,2}|[?.])$/iu;

export function isNoResult(cell: Cell): boolean {
  return typeof cell === 'string' && NO_RESULT.test(cell);
}

/** Digits with at most a decimal point and an exponent, which `Number` reads as it stands. */
export function isPlainNumber(text: string): boolean {
  return PLAIN.test(text);
}

/** Up to here the digits and the power of ten are exact doubles, so their quotient is rounded once, as by `Number`. */
const MOST_EXACT_DIGITS = 15;
const [MINUS, POINT, ZERO] = [...'-.0'].map((sign) => sign.charCodeAt(0));

/** NaN unless the text is a plain number. Short decimals, which fill most long tables, need no pattern. */
export function plainNumberIn(text: string): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let whole = 0;
  let divisor = 0;
  let at = start;
  for (const end = Math.min(text.length, start + MOST_EXACT_DIGITS); at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) {
      whole = 10 * whole + digit;
      divisor *= 10;
    } else if (digit === POINT - ZERO && divisor === 0 && at > start) divisor = 1;
    else break;
  }
  if (at === text.length && at > start) return (start ? -whole : whole) / (divisor || 1);
  return PLAIN.test(text) ? Number(text) : NaN;
}

export function isNumber(cell: Cell): boolean {
  if (typeof cell === 'number' || PLAIN.test(cell)) return true;
  const readings = readingsOf(cell);
  return !Number.isNaN(readings['.']) || !Number.isNaN(readings[',']);
}

export function isText(cell: Cell): boolean {
  return cell !== '' && !isNumber(cell) && !isNoResult(cell);
}

export function readingsOf(text: string): Readings {
  if (text.length > LONGEST_NUMBER || !/[\d０-９]/.test(text)) return { '.': NaN, ',': NaN };
  const spelt = /^-?[\d.,]*$/.test(text) ? text : respell(text);
  return { '.': readWith(spelt, '.'), ',': readWith(spelt, ',') };
}

function respell(text: string): string {
  return (
    text
      .replace(/\p{Cf}/gu, '')
      .replace(/[\uFF01-\uFF5E]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
      .replace(/[−–‐‑]/g, '-')
      .replace(/^'(?=[-+\d])/, '')
      // Accounts write a negative number in brackets, and some programs put the sign last.
      .replace(/^\(\s?([\d.,][^()]*?)\s?\)$|^([\d.,][^-]*?)\s?-$/, '-$1$2')
      // Fortran writes D or Q for E, and no letter at all before an exponent of three digits.
      .replace(/(?<=[\d.,])[dDqQ](?=[-+]?\d+$)/, 'e')
      .replace(/(?<=[.,]\d+)(?=[-+]\d{3}$)/, 'e')
      .replace(/\s?%$/, 'e-2')
  );
}

function readWith(text: string, mark: Mark): number {
  let plain = text;
  const grouped = GROUPED.exec(text)?.[0];
  if (grouped && !grouped.includes(mark))
    plain = grouped.replace(/[^-+\d]/g, '') + text.slice(grouped.length);
  else if (mark === ',' && text.includes('.')) return NaN;
  if (mark === ',') plain = plain.includes('.') ? '' : plain.replace(',', '.');
  return PLAIN.test(plain) ? Number(plain) : NaN;
}

/** A name without what cannot be seen, so that names that look the same are the same. */
export function cleanName(cell: Cell): string {
  return (
    String(cell)
      .normalize('NFC')
      // eslint-disable-next-line no-control-regex
      .replace(/\x1b\[[\d;]*m|[\0\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      // The guard that keeps a spreadsheet from taking a name for a formula.
      .replace(/^'(?=[-+=@])/, '')
  );
}

/** A header without its letter case, spacing, punctuation or unit: `Std. Dev (m)` gives `stddev`. */
export function keyOf(name: string): string {
  return name
    .slice(0, 200)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=.)[([][^()[\]]*[)\]]$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}
