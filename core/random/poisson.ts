import gammaln from '@stdlib/math-base-special-gammaln';
import { exp, log } from '../portable-math.ts';
import type { Stream } from './stream.ts';

/** An exact Poisson variate at any mean. */
export function poisson(stream: Stream, mean: number): number {
  return mean < 10 ? byInversion(stream, mean) : byTransformedRejection(stream, mean);
}

/** Takes one uniform whatever the mean, so that designs on common random numbers stay in step. */
function byInversion(stream: Stream, mean: number): number {
  let remaining = stream.uniform();
  // exp(−mean) ≥ 1 − mean, so most draws at a small mean need no exponential.
  if (remaining <= 1 - mean) return 0;
  let count = 0;
  for (let mass = exp(-mean); remaining > mass && mass > 1e-18; mass *= mean / count) {
    remaining -= mass;
    count++;
  }
  return count;
}

/** Hörmann's PTRS (1993), valid from a mean of 10. */
function byTransformedRejection(stream: Stream, mean: number): number {
  const width = 0.931 + 2.53 * Math.sqrt(mean);
  const tail = -0.059 + 0.02483 * width;
  const squeeze = 0.9277 - 3.6224 / (width - 2);
  const hatArea = 1.1239 + 1.1328 / (width - 3.4);
  for (;;) {
    const offset = stream.uniform() - 0.5;
    const height = stream.uniform();
    const margin = 0.5 - Math.abs(offset);
    const count = Math.floor(((2 * tail) / margin + width) * offset + mean + 0.43);
    if (margin >= 0.07 && height <= squeeze) return count;
    if (count < 0 || (margin < 0.013 && height > margin)) continue;
    const logHat = log((height * hatArea) / (tail / (margin * margin) + width));
    if (logHat <= count * log(mean) - mean - gammaln(count + 1)) return count;
  }
}
