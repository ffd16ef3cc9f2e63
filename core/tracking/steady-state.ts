import type { NoiseModel } from '../spec/tracker-fields.ts';
import { motionOf } from './motion.ts';

interface SteadyModel {
  dt: number;
  q: number;
  filterQ: number;
  noiseModel: NoiseModel;
}

/**
 * The RMS distance at which the filter settles when every sensor sees its target and nothing else.
 * The sensors then act as one, and along that one's principal axes the filter is two α–β filters.
 * `noises` are their covariances in x and y. `filterQ` must be above 0.
 */
export function steadyRms(model: SteadyModel, noises: number[][][]): number {
  const [first, second] = fusedVariances(noises);
  return Math.sqrt(steadyVariance(model, first) + steadyVariance(model, second));
}

/** The eigenvalues of (Σ R⁻¹)⁻¹. */
function fusedVariances(noises: number[][][]): [number, number] {
  let [xx, xy, yy] = [0, 0, 0];
  for (const noise of noises) {
    const determinant = noise[0][0] * noise[1][1] - noise[0][1] * noise[0][1];
    // Rounding has hidden its thin axis.
    if (!(determinant > 0)) continue;
    xx += noise[1][1] / determinant;
    xy -= noise[0][1] / determinant;
    yy += noise[0][0] / determinant;
  }
  const largest = (xx + yy + Math.sqrt((xx - yy) * (xx - yy) + 4 * xy * xy)) / 2;
  return [1 / largest, largest / Math.max(xx * yy - xy * xy, Number.EPSILON * xx * yy)];
}

/**
 * With u = √(1 − α) and β = index·u, the Riccati equation is α² + αβ − 2β + cβ² = 0: a quadratic in u + 1/u.
 * A matched filter's variance is α·r. Its share from process noise grows with q/filterQ.
 */
function steadyVariance({ dt, q, filterQ, noiseModel }: SteadyModel, variance: number): number {
  const c = noiseModel === 'discrete' ? 1 / 4 : 1 / 6;
  const index = dt * Math.sqrt(motionOf(dt, filterQ, noiseModel).kickVariance / variance);
  const bend = index * index * (1 - 4 * c);
  const root = Math.sqrt(bend + 16);
  const excess = (index + bend / (root + 4)) / 2;
  const difference = Math.sqrt(excess) * Math.sqrt(excess + 4);
  const u = 2 / (2 + excess + difference);
  const alpha = u * difference;
  const beta = index * u;
  const fromProcess = Math.max(0, (u * (alpha * alpha - c * beta * beta)) / (alpha * root));
  return variance * (alpha + (q / filterQ - 1) * fromProcess);
}
