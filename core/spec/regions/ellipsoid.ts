import { z } from 'zod';
import { plural } from '../../format.ts';
import { probability } from '../fields.ts';
import { LIMITS } from '../limits.ts';
import { matrixProblem } from './repair.ts';
import { listOf, onField, pointField, refuse, type Place } from './shared.ts';

export const ELLIPSOID_METHODS = ['direct', 'rejection', 'ho-farooq'] as const;

/** (x − center)ᵀ·shape·(x − center) ≤ threshold. It has one of the two matrices, and one of the two sizes. */
export interface EllipsoidSpec {
  kind: 'ellipsoid';
  center: number[];
  covariance?: number[][];
  shape?: number[][];
  probability?: number;
  threshold?: number;
  /** Whether an invalid matrix gives way to the nearest valid one. */
  repair?: boolean;
  on: Place;
  method: (typeof ELLIPSOID_METHODS)[number];
}

const matrixField = listOf(listOf(z.number(), LIMITS.dimension), LIMITS.dimension);

export const ellipsoidSchema = z
  .strictObject({
    kind: z.literal('ellipsoid'),
    center: pointField().optional(),
    covariance: matrixField.optional(),
    shape: matrixField.optional(),
    probability: probability('a probability').optional(),
    threshold: z.number().positive().optional(),
    repair: z.boolean().optional(),
    on: onField,
    method: z.enum(ELLIPSOID_METHODS).default('direct'),
  })
  .transform((region, context): EllipsoidSpec => {
    const matrix = region.covariance ?? region.shape;
    const key = region.covariance ? 'covariance' : 'shape';
    if (!matrix)
      return refuse(context, ['covariance'], 'is missing; give a covariance, or its inverse as "shape"');
    if (region.covariance && region.shape) {
      return refuse(
        context,
        ['shape'],
        'is the inverse of "covariance"; give only one of the two',
        'stray-key',
      );
    }
    if (region.probability === undefined && region.threshold === undefined) {
      return refuse(
        context,
        ['probability'],
        'is missing; give the gate\'s probability, such as 0.99, or its "threshold"',
      );
    }
    if (region.probability !== undefined && region.threshold !== undefined) {
      return refuse(
        context,
        ['threshold'],
        'follows from "probability"; give only one of the two',
        'stray-key',
      );
    }
    if (region.method === 'ho-farooq' && region.on !== 'interior') {
      return refuse(
        context,
        ['method'],
        `"ho-farooq" draws only the interior; use "direct" for the ${region.on}`,
      );
    }
    const { kind, center = matrix.map(() => 0), ...rest } = region;
    const problem = matrixProblem(region);
    if (problem) {
      const named = problem.replace('a covariance', 'a shape').replace('the variance', 'the number');
      return refuse(context, [key], key === 'shape' ? named : problem);
    }
    if (center.length !== matrix.length) {
      const message = `has ${plural(center.length, 'number')}, but the ${key} is ${matrix.length}×${matrix.length}; give both the same dimension`;
      return refuse(context, ['center'], message);
    }
    return { kind, center, ...rest };
  });
