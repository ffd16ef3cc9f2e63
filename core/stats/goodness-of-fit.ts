import betainc from '@stdlib/math-base-special-betainc';

// Every p-value here is a bound that holds at any sample size, not a large-sample approximation.

/** The least and the greatest value that something may have. */
export type Range = readonly [low: number, high: number];

/** Of `trials` independent tries, `hits` fell in a cell, and `unsure` more may have. */
export interface CellCount {
  hits: number;
  unsure: number;
  trials: number;
  chance: Range;
}

/** Two-sided, from the exact binomial tails. */
export function cellPValue({ hits, unsure, trials, chance: [low, high] }: CellCount): number {
  const most = hits + unsure;
  if (hits > trials * high) return Math.min(1, 2 * betainc(Math.max(0, high), hits, trials - hits + 1));
  if (most < trials * low)
    return Math.min(1, 2 * betainc(Math.min(1, low), most + 1, trials - most, true, true));
  return 1;
}

/** For the least of several p-values, by Bonferroni's inequality. */
export function jointPValue(pValues: number[]): number {
  return Math.min(1, pValues.length * Math.min(...pValues));
}

/** For the largest gap between an empirical distribution function and the true one: Dvoretzky, Kiefer, Wolfowitz and Massart. */
export function gapPValue(gap: number, count: number): number {
  return Math.min(1, 2 * Math.exp(-2 * count * gap * gap));
}

/** Bennett's two-sided bound for a mean that is `gap` from its expectation, when no value is further from it than `reach`. */
export function meanPValue(gap: number, count: number, variance: number, reach: number): number {
  if (gap <= 0) return 1;
  const ratio = (reach * gap) / variance;
  const shape = ratio < 1e-4 ? ratio / (2 + ratio) : (1 + 1 / ratio) * Math.log1p(ratio) - 1;
  return Math.min(1, 2 * Math.exp((-count * gap * shape) / reach));
}

/** A positive number at which `cdf` is near `share`, or else just past where it jumps over it. */
export function roughQuantile(cdf: (value: number) => number, share: number): number {
  let low = -700;
  let high = 700;
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    const reached = cdf(Math.exp(middle));
    if (Math.abs(reached - share) < 0.001) return Math.exp(middle);
    if (reached < share) low = middle;
    else high = middle;
  }
  return Math.exp(high + 1e-9);
}

/** How many of the sorted numbers are at most `value`. */
export function countUpTo(sorted: number[], value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
