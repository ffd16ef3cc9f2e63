/** Twice the log-likelihood ratio of one cell of a table of counts. Summed over its cells, it is the deviate squared. */
export function cell(count: number, expected: number): number {
  return count > 0 ? 2 * count * Math.log(count / Math.max(0, expected)) : 0;
}

export function binomialDeviance(hits: number, trials: number, chance: number): number {
  return Math.max(0, cell(hits, trials * chance) + cell(trials - hits, trials * (1 - chance)));
}

/** A deviate this large settles anything, and its square is still safe in an exponent's place. */
export const CERTAIN = 1000;

export function signedRoot(sign: number, deviance: number): number {
  return Math.sign(sign) * Math.min(CERTAIN, Math.sqrt(Math.max(0, deviance)));
}

/** Against a difference of two shares, from the paired runs in which only the first hit or only the second (Tango, 1998). */
export function pairedDeviance(
  onlyHigh: number,
  onlyLow: number,
  trials: number,
  difference: number,
): number {
  const linear = (2 * trials - onlyHigh + onlyLow) * difference - onlyHigh - onlyLow;
  const root = Math.sqrt(Math.max(0, linear ** 2 + 8 * trials * onlyLow * difference * (1 - difference)));
  const chance = (root - linear) / (4 * trials);
  return (
    cell(onlyHigh, trials * (chance + difference)) +
    cell(onlyLow, trials * chance) +
    cell(trials - onlyHigh - onlyLow, trials * (1 - 2 * chance - difference))
  );
}

export interface Count {
  hits: number;
  trials: number;
}

/** The likeliest share of `low`, if that of `high` is this much more and their runs are independent. */
export function likeliestShare(low: Count, high: Count, difference: number): number {
  const slope = ({ hits, trials }: Count, chance: number): number =>
    (hits - trials * chance) / (chance * (1 - chance));
  let [from, to] = [Math.max(0, -difference), Math.min(1, 1 - difference)];
  for (let step = 0; step < 36; step++) {
    const middle = (from + to) / 2;
    if (slope(low, middle) + slope(high, middle + difference) > 0) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}
