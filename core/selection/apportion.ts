/** Estimates past this are no use to anyone. */
export const MOST_PROJECTED_RUNS = 1e10;

/** Rounded up to two significant digits. */
export function roughly(runs: number | null): number | null {
  if (runs === null) return null;
  const step = 10 ** Math.max(0, Math.floor(Math.log10(runs)) - 1);
  return Math.max(1, Math.ceil(runs / step) * step);
}

/** Whole numbers in proportion to the weights that sum to `total`, by largest remainder. */
export function apportion(weights: readonly number[], total: number): number[] {
  const sum = sumOf(weights);
  const exact = weights.map((weight) => (sum > 0 ? weight / sum : 1 / weights.length) * total);
  const whole = exact.map(Math.floor);
  const order = exact.map((_, index) => index).sort((a, b) => exact[b] - whole[b] - (exact[a] - whole[a]));
  for (const index of order.slice(0, total - sumOf(whole))) whole[index]++;
  return whole;
}

export function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}
