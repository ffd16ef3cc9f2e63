/** What a number field holds: a number, nothing, or text that is no number. */
export type NumberEntry = number | string | undefined;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const THOUSANDS = /^[+-]?[1-9]\d{0,2}([,\s]\d{3})+$/;

/** "0,5" is a half. "1,500" could be either of two numbers, so only a field of whole numbers takes it. */
export function readNumber(text: string, whole = false): NumberEntry {
  const typed = text.trim().replaceAll('−', '-');
  if (typed === '') return undefined;
  if (THOUSANDS.test(typed)) return whole ? Number(typed.replace(/[,\s]/g, '')) : text;
  const plain = typed.replace(',', '.');
  return DECIMAL.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : text;
}

export function entryText(value: unknown): string {
  if (value === undefined || value === null || Number.isNaN(value)) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export function percentText(share: unknown): string {
  return typeof share === 'number' ? entryText(Number((100 * share).toPrecision(12))) : entryText(share);
}

/**
 * The share that "95" or "95%" means. Where a high one is expected, a bare "0.95" is far more likely a slip than
 * 0.95%, so it stays text, as does all that is no percentage.
 */
export function readPercent(text: string, expectsHigh = false): NumberEntry {
  const bare = text.replace(/\s*%\s*$/, '');
  const percent = readNumber(bare);
  if (typeof percent !== 'number') return text.trim() ? text : undefined;
  const isSlip = expectsHigh && percent <= 1 && bare === text;
  return isSlip || percent < 0 || percent > 100 ? text : Number((percent / 100).toPrecision(12));
}
