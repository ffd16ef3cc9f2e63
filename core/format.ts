/** Numbers as people read them. The locale is fixed so that stored sentences match everywhere. */

export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatNumber(value: number | null | undefined, digits = 4): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 10 ** Math.max(7, digits))
    ? rounded.toExponential()
    : String(rounded);
}

/** Enough significant digits to show where `value` lies in an interval, even far from zero. */
export function digitsFor(value: number, width: number): number {
  const needed = Math.ceil(Math.log10(Math.abs(value) / width)) + 2;
  return Number.isFinite(needed) ? Math.min(15, Math.max(4, needed)) : 4;
}

/** To a tenth, or finer where that would give 0% or 100% for a share that is neither. */
export function formatPercent(share: number): string {
  const percent = share * 100;
  if (percent > 99.9 && percent < 100)
    return `${formatNumber(100 - Number((100 - percent).toPrecision(1)), 12)}%`;
  return `${percent !== 0 && Math.abs(percent) < 0.1 ? formatNumber(percent, 2) : Number(percent.toFixed(1))}%`;
}

/** Rounds down and never shows certainty, so that a confidence is never overstated. */
export function formatConfidence(confidence: number): string {
  const steps = confidence > 0.999 ? 10_000 : 1000;
  const floored = Math.min(steps - 1, Math.floor(confidence * steps + 1e-9));
  return `${floored / (steps / 100)}%`;
}
