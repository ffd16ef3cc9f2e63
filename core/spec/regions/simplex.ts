import { z } from 'zod';
import { plural } from '../../format.ts';
import { LIMITS } from '../limits.ts';
import { dimensionField, listOf, onField, pointField, refuse, type Place } from './shared.ts';

export const SIMPLEX_METHODS = ['exponential', 'order-statistics'] as const;

/** Without `vertices`, they are the unit vectors and then, for the interior, the origin. */
export interface SimplexSpec {
  kind: 'simplex';
  dimension: number;
  vertices?: number[][];
  on: Place;
  alpha?: number[];
  method: (typeof SIMPLEX_METHODS)[number];
}

export const simplexSchema = z
  .strictObject({
    kind: z.literal('simplex'),
    dimension: dimensionField.optional(),
    vertices: listOf(pointField(), LIMITS.dimension + 1).optional(),
    on: onField,
    alpha: listOf(z.number().positive().min(1e-100).max(1e6), LIMITS.dimension + 1).optional(),
    method: z.enum(SIMPLEX_METHODS).default('exponential'),
  })
  .transform((region, context): SimplexSpec => {
    const { vertices, alpha } = region;
    const dimension = region.dimension ?? vertices?.[0].length;
    if (dimension === undefined)
      return refuse(context, ['dimension'], 'is missing; give a dimension, or "vertices"');
    const simplex = { ...region, dimension };
    const odd = vertices?.findIndex((vertex) => vertex.length !== dimension) ?? -1;
    if (vertices && odd >= 0) {
      const message = `has ${plural(vertices[odd].length, 'number')}, but the dimension is ${dimension}; give every vertex ${dimension}`;
      return refuse(context, ['vertices', odd], message);
    }
    if (vertices && (vertices.length < 2 || vertices.length > dimension + 1)) {
      const message = `a simplex in ${plural(dimension, 'dimension')} has at least 2 vertices and at most ${dimension + 1}, got ${vertices.length}`;
      return refuse(context, ['vertices'], message);
    }
    if (alpha && isWholeBoundary(simplex)) {
      return refuse(
        context,
        ['alpha'],
        'cannot weight the whole boundary; list the vertices of one face instead',
      );
    }
    if (alpha && alpha.length !== vertexCount(simplex)) {
      const origin = !vertices && region.on === 'interior' ? ', the last for the origin' : '';
      const message = `has ${plural(alpha.length, 'weight')}; give one per vertex, which makes ${vertexCount(simplex)}${origin}`;
      return refuse(context, ['alpha'], message);
    }
    if (region.method === 'order-statistics' && !isUniform(simplex)) {
      return refuse(
        context,
        ['method'],
        '"order-statistics" draws only uniform points; use "exponential" with "alpha"',
      );
    }
    return simplex;
  });

export function vertexCount({ vertices, dimension, on }: SimplexSpec): number {
  return vertices?.length ?? (on === 'interior' ? dimension + 1 : dimension);
}

/** Given vertices single out no face, so their surface is all faces. Fewer vertices span a face already. */
export function isWholeBoundary({ vertices, dimension, on }: SimplexSpec): boolean {
  return on !== 'interior' && vertices?.length === dimension + 1;
}

export function isUniform({ alpha }: SimplexSpec): boolean {
  return alpha?.every((weight) => weight === 1) ?? true;
}
