import betainc from '@stdlib/math-base-special-betainc';
import betaincinv from '@stdlib/math-base-special-betaincinv';
import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaincinv from '@stdlib/math-base-special-gammaincinv';

export function normalCdf(x: number): number {
  return erfc(-x / Math.SQRT2) / 2;
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

export function chiSquareCdf(x: number, degrees: number): number {
  return x <= 0 ? 0 : x === Infinity ? 1 : gammainc(x / 2, degrees / 2);
}

export function chiSquareQuantile(probability: number, degrees: number): number {
  return probability >= 1 ? Infinity : 2 * gammaincinv(probability, degrees / 2);
}

export function fCdf(x: number, numeratorDegrees: number, denominatorDegrees: number): number {
  if (x <= 0) return 0;
  const share = 1 / (1 + denominatorDegrees / (numeratorDegrees * x));
  return betainc(share, numeratorDegrees / 2, denominatorDegrees / 2);
}

export function studentQuantile(probability: number, degrees: number): number {
  const share = betaincinv(Math.abs(2 * probability - 1), 0.5, degrees / 2);
  return Math.sign(probability - 0.5) * Math.sqrt((degrees * share) / (1 - share));
}

/** Clopper and Pearson's exact interval for a share. */
export function shareInterval(hits: number, trials: number, level = 0.95): [number, number] {
  const tail = (1 - level) / 2;
  return [
    hits === 0 ? 0 : betaincinv(tail, hits, trials - hits + 1),
    hits === trials ? 1 : betaincinv(1 - tail, hits + 1, trials - hits),
  ];
}

/** The chance of at least this many hits. */
export function binomialTail(hits: number, trials: number, chance: number): number {
  return hits <= 0 ? 1 : betainc(chance, hits, trials - hits + 1);
}
