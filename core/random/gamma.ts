import { exp, log } from '../portable-math.ts';
import type { Stream } from './stream.ts';

/** A gamma variate of unit scale, by Marsaglia and Tsang's squeeze (2000). */
export function gamma(stream: Stream, shape: number): number {
  if (shape < 1) return exp(logOfGamma(stream, shape));
  const mode = shape - 1 / 3;
  const spread = 1 / Math.sqrt(9 * mode);
  for (;;) {
    const normal = stream.normal();
    const root = 1 + spread * normal;
    if (root <= 0) continue;
    const cube = root * root * root;
    const square = normal * normal;
    const uniform = stream.uniform();
    if (uniform < 1 - 0.0331 * square * square) return mode * cube;
    if (log(uniform) < square / 2 + mode * (1 - cube + log(cube))) return mode * cube;
  }
}

/** The logarithm of a gamma variate, which stays finite for shapes whose variate underflows. */
export function logOfGamma(stream: Stream, shape: number): number {
  if (shape >= 1) return log(gamma(stream, shape));
  return log(gamma(stream, shape + 1)) - stream.exponential() / shape;
}
