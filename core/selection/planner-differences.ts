/** Planning for means and shares: two designs, and run counts fixed beforehand. */
import { normalCdf, normalQuantile } from '../stats/distributions.ts';

/** Past this variance of a count, the normal curve is within 0.002 of the binomial law. */
const MOST_EXACT_VARIANCE = 2500;
const NEGLIGIBLE = 1e-13;

/** `correlation` is between two designs' runs with the same random numbers. */
export interface Noise {
  deviation: number;
  correlation: number;
}

/** The chance that the better of two normal designs, `gap` apart, has the better mean of its runs. */
export function chanceForMeans(runs: number, otherRuns: number, gap: number, noise: Noise): number {
  // The shared runs are the fewer, so the means' covariance is ρσ² · min / (runs · otherRuns).
  const variance = 1 / runs + 1 / otherRuns - (2 * noise.correlation) / Math.max(runs, otherRuns);
  return normalCdf(gap / (noise.deviation * Math.sqrt(variance)));
}

/** The runs that give a mean to within ± `margin`. */
export function runsForMean(margin: number, deviation: number, confidence: number): number {
  return Math.max(2, Math.ceil(((normalQuantile((1 + confidence) / 2) * deviation) / margin) ** 2));
}

/** The chance that the design with the `lower` share also counts the lower one, in independent runs. A tie counts half. */
export function chanceForShares(runs: number, otherRuns: number, lower: number, higher: number): number {
  const variances = [runs * lower * (1 - lower), otherRuns * higher * (1 - higher)];
  if (Math.min(...variances) > MOST_EXACT_VARIANCE)
    return normalCdf((higher - lower) / Math.sqrt(variances[0] / runs ** 2 + variances[1] / otherRuns ** 2));
  const [own, other] = [binomial(runs, lower), binomial(otherRuns, higher)];
  let chance = 0;
  let below = 0;
  let at = 0;
  other.chances.forEach((otherChance, step) => {
    const excess = (place: number): number => (own.first + place) * otherRuns - (other.first + step) * runs;
    while (at < own.chances.length && excess(at) < 0) below += own.chances[at++];
    chance += otherChance * (below + (at < own.chances.length && excess(at) === 0 ? own.chances[at] / 2 : 0));
  });
  return Math.min(1, chance);
}

/** The runs in which an event of that chance shows at least once. */
export function runsToSee(chance: number, confidence: number): number {
  return Math.max(1, Math.ceil(Math.log1p(-confidence) / Math.log1p(-chance) - 1e-9));
}

/** The chances of the counts from `first` on, outward from the likeliest for as long as they matter. */
function binomial(trials: number, share: number): { first: number; chances: number[] } {
  const mode = Math.min(trials, Math.floor((trials + 1) * share));
  const odds = share / (1 - share);
  const [down, up] = [[1], [1]];
  for (let count = mode; count > 0 && down.at(-1)! > NEGLIGIBLE; count--)
    down.push((down.at(-1)! * count) / (trials - count + 1) / odds);
  for (let count = mode; count < trials && up.at(-1)! > NEGLIGIBLE; count++)
    up.push((up.at(-1)! * (trials - count) * odds) / (count + 1));
  const weights = down.slice(1).reverse().concat(up);
  const total = weights.reduce((sum, weight) => sum + weight);
  return { first: mode - down.length + 1, chances: weights.map((weight) => weight / total) };
}
