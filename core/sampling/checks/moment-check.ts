import { plural } from '../../format.ts';
import { meanPValue } from '../../stats/goodness-of-fit.ts';
import type { CloudMoments } from '../moments.ts';
import type { Evidence } from '../types.ts';

/** What theory says of one coordinate. */
export interface CoordinateLaw {
  mean: number;
  /** The standard deviation; only a bound on it when no correlations are given. */
  spread: number;
  /** The fourth central moment in spreads, or a bound on it. */
  kurtosis: number;
  /** In spreads: no point of any cloud lies further from the mean, but for a chance near 1e-18 a number. */
  reach: number;
}

export interface MomentLaw {
  coordinates: CoordinateLaw[];
  /** Absent where theory gives only the mean. */
  correlation?: (i: number, j: number) => number;
}

export interface MomentVerdict {
  evidence: Evidence;
  /** The rounding error, in spreads, of the coordinate that has least. */
  doubt: number;
}

/** Below this, a spread's square underflows. */
const LEAST_SPREAD = 1e-150;

export const UNCORRELATED = (i: number, j: number): number => (i === j ? 1 : 0);

/** Tests every mean and every second moment. The running mean is rounded once for each of the `blocks`. */
export function judgeMoments(
  { coordinates, correlation }: MomentLaw,
  moments: CloudMoments,
  blocks: number,
): MomentVerdict {
  const { count, mean, scatter } = moments;
  const blurs = coordinates.map(
    ({ mean, spread }) => 1e-9 + ((blocks + 2) * Number.EPSILON * Math.abs(mean) + LEAST_SPREAD) / spread,
  );
  const axes = [...coordinates.keys()].filter(
    (axis) => blurs[axis] < 1 && Number.isFinite(coordinates[axis].reach ** 2),
  );
  const gaps = coordinates.map((law, axis) => (mean[axis] - law.mean) / law.spread);
  let pValue = 1;
  let tests = 0;

  const test = (gap: number, blur: number, variance: number, reach: number): void => {
    tests++;

    pValue = Math.min(pValue, meanPValue(Math.abs(gap) - blur, count, variance, reach));
  };
  for (const [rank, i] of axes.entries()) {
    const one = coordinates[i];
    test(gaps[i], blurs[i], 1, one.reach);
    if (!correlation) continue;
    for (const j of axes.slice(0, rank + 1)) {
      const other = coordinates[j];
      const expected = correlation(i, j);
      const product = scatter[i * mean.length + j] / count / one.spread / other.spread + gaps[i] * gaps[j];
      // By Cauchy and Schwarz. The floor serves a coordinate of two values, whose square never varies.
      const variance = Math.max(1e-6, Math.sqrt(one.kurtosis) * Math.sqrt(other.kurtosis) - expected ** 2);
      const blur = blurs[i] * other.reach + blurs[j] * one.reach + blurs[i] * blurs[j];
      test(product - expected, blur, variance, one.reach * other.reach + Math.abs(expected));
    }
  }
  const detail = `The ${correlation ? 'mean and covariance were' : 'mean was'} compared with theory, in ${plural(tests, 'test')}.`;
  return {
    evidence: { name: 'moments', pValue: Math.min(1, pValue * tests), detail },
    doubt: Math.min(1, ...axes.map((axis) => blurs[axis])),
  };
}
