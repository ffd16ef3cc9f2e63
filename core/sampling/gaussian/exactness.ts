import type { Warning } from '../../errors.ts';
import { formatNumber } from '../../format.ts';
import { matrixOf } from '../../spec/regions/repair.ts';
import type { Evidence } from '../types.ts';
import type { GaussianPlan } from './correction.ts';
import type { Square } from './factor.ts';

/** In standard deviations. Only points that are all but flat come near it; most clouds reach 1e-15. */
const TOLERANCE = 1e-8;
const NOTABLE_ERROR = 1e-9;

/** Compares the finished points' own moments with their target, in units of the target's standard deviations. */
export function judgeExactness(
  plan: GaussianPlan,
  mean: number[],
  covariance: Square,
): { evidence: Evidence; warnings: Warning[] } {
  const { region } = plan.spec;
  const target = plan.findings.reachable ?? matrixOf(region);
  const spreads = matrixOf(region).map((row, axis) => Math.sqrt(row[axis]) || 1);
  // Each point is rounded to the precision of its mean, and the running mean once more for each block.
  const blurs = spreads.map(
    (spread, axis) => ((plan.blocks + 2) * Number.EPSILON * Math.abs(region.mean[axis])) / spread,
  );
  let largest = 0;
  let passed = true;
  const compare = (gap: number, blur: number): void => {
    largest = Math.max(largest, Math.abs(gap));
    passed &&= Math.abs(gap) <= TOLERANCE + blur;
  };
  for (const [i, row] of covariance.entries()) {
    compare((mean[i] - region.mean[i]) / spreads[i], blurs[i]);
    for (let j = 0; j <= i; j++) {
      compare((row[j] - target[i][j]) / spreads[i] / spreads[j], blurs[i] + blurs[j] + blurs[i] * blurs[j]);
    }
  }
  const error = formatNumber(largest, 2);
  const goal = plan.findings.reachable ? 'the part of the target that the points can reach' : 'the target';
  const detail = `The mean and covariance differ from ${goal} by at most ${error}, in its standard deviations.`;
  const message = `Double precision holds these moments only to ${error} standard deviations, because the mean is far from 0 beside the spread, or the points are nearly flat. A mean nearer to 0 gives more digits.`;
  return {
    evidence: { name: 'moments', pValue: Number(passed), detail },
    warnings: passed && largest > NOTABLE_ERROR ? [{ code: 'precision', message }] : [],
  };
}
