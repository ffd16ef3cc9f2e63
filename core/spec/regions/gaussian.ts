import { z } from 'zod';
import { plural } from '../../format.ts';
import { LIMITS } from '../limits.ts';
import { matrixProblem } from './repair.ts';
import { LARGEST_LENGTH, listOf, pointField, refuse } from './shared.ts';

export interface GaussianSpec {
  kind: 'gaussian';
  mean: number[];
  covariance: number[][];
  /** Whether an invalid covariance gives way to the nearest valid one. */
  repair?: boolean;
  /** Whether the points' own mean and covariance are made equal to the given ones. */
  exact: boolean;
  /** The path of a table of points to correct, in place of drawn ones. */
  source?: string;
}

const LARGEST_VARIANCE = LARGEST_LENGTH ** 2;
const cellField = z.number().max(LARGEST_VARIANCE, 'is too large to square and sum; use larger units');

export const gaussianSchema = z
  .strictObject({
    kind: z.literal('gaussian'),
    mean: pointField().optional(),
    covariance: listOf(listOf(cellField, LIMITS.dimension), LIMITS.dimension),
    repair: z.boolean().optional(),
    exact: z.boolean().default(true),
    source: z.string().min(1, "must not be empty; give a file's path, or leave it out").optional(),
  })
  .transform((region, context): GaussianSpec => {
    const { kind, covariance, mean = covariance.map(() => 0), ...rest } = region;
    const problem = matrixProblem(region);
    if (problem) return refuse(context, ['covariance'], problem);
    if (mean.length !== covariance.length) {
      const message = `has ${plural(mean.length, 'number')}, but the covariance is ${covariance.length}×${covariance.length}; give both the same dimension`;
      return refuse(context, ['mean'], message);
    }
    if (region.source !== undefined && !region.exact) {
      return refuse(context, ['exact'], 'false would leave the points of "source" as they are; leave it out');
    }
    return { kind, mean, covariance, ...rest };
  });
