import { z } from 'zod';
import { plural } from '../../format.ts';
import { LIMITS } from '../limits.ts';
import { quote } from '../parse.ts';
import { radialLawSchema, type RadialLawSpec } from './radial-law.ts';
import {
  dimensionField,
  fieldField,
  lengthField,
  numbersPerCoordinate,
  onField,
  pointField,
  refuse,
  type Field,
  type Place,
} from './shared.ts';

export const BALL_METHODS = ['direct', 'rejection', 'recursive'] as const;

export interface BallSpec {
  kind: 'ball';
  dimension: number;
  p: number | 'inf';
  radius: number;
  /** One number per column, so `re1, im1, …` for a complex ball. */
  center: number[];
  field: Field;
  on: Place;
  radialLaw?: RadialLawSpec;
  method: (typeof BALL_METHODS)[number];
}

/** Below this, even the logarithm of the volume leaves the range of a double. */
const LEAST_P = 1e-300;

const pField = z
  .custom<number | 'inf'>((p) => p === 'inf' || (typeof p === 'number' && p > 0), {
    error: ({ input }) => `must be a number above 0, or "inf", got ${quote(input)}`,
  })
  .refine((p) => p === 'inf' || p >= LEAST_P, `is past the limit of ${LEAST_P}; raise it`)
  .transform((p) => (p === Infinity ? 'inf' : p));

export const ballSchema = z
  .strictObject({
    kind: z.literal('ball'),
    dimension: dimensionField.optional(),
    p: pField.default(2),
    radius: lengthField.default(1),
    center: pointField(2 * LIMITS.dimension).optional(),
    field: fieldField,
    on: onField,
    radialLaw: radialLawSchema.optional(),
    method: z.enum(BALL_METHODS).default('direct'),
  })
  .transform((region, context): BallSpec => {
    const { p, on, field, method } = region;
    const width = numbersPerCoordinate(field);
    const dimension = region.dimension ?? Math.ceil((region.center?.length ?? 0) / width);
    if (dimension === 0 || dimension > LIMITS.dimension) {
      return refuse(
        context,
        ['dimension'],
        `is missing; give a whole number up to the limit of ${LIMITS.dimension}`,
      );
    }
    const { center = new Array<number>(dimension * width).fill(0) } = region;
    if (center.length !== dimension * width) {
      const order = field === 'complex' ? ', as re1, im1, re2, …' : '';
      const message = `has ${plural(center.length, 'number')}, but the ${field} ball has dimension ${dimension}; give ${dimension * width}${order}`;
      return refuse(context, ['center'], message);
    }
    if (method === 'recursive' && p !== 2) {
      return refuse(context, ['method'], `"recursive" needs p = 2, got ${p}; use "direct"`);
    }
    if (on === 'surface' && p !== 'inf' && p < 1) {
      const message = `"surface" (uniform by area) needs p of at least 1, got ${p}; use "cone" for the boundary of this ball`;
      return refuse(context, ['on'], message);
    }
    if (region.radialLaw && on !== 'interior') {
      const message = `sets each point's distance from the centre, which "on": "${on}" fixes; leave out one of the two`;
      return refuse(context, ['radialLaw'], message);
    }
    return { ...region, dimension, center };
  });
