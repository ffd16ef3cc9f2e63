import { z } from 'zod';
import type { Diagnosis } from '../../errors.ts';
import { plural } from '../../format.ts';
import { limited, pastLimit } from '../experiment-fields.ts';
import { LIMITS } from '../limits.ts';

export const PLACES = ['interior', 'surface', 'cone'] as const;
export const FIELDS = ['real', 'complex'] as const;

export type Place = (typeof PLACES)[number];
export type Field = (typeof FIELDS)[number];

/** Squares of lengths, summed over the largest cloud, must stay within the range of a double. */
export const LARGEST_LENGTH = 1e140;

export const PAST_DIMENSION_LIMIT = pastLimit(LIMITS.dimension, 'dimensions');
const PAST_LENGTH_LIMIT = `is past the limit of ${LARGEST_LENGTH} in size; use larger units`;

export const onField = z.enum(PLACES).default('interior');
export const fieldField = z.enum(FIELDS).default('real');
export const dimensionField = z
  .int()
  .min(1)
  .max(LIMITS.dimension, { error: PAST_DIMENSION_LIMIT, abort: true });

export const lengthField = z.number().positive().max(LARGEST_LENGTH, PAST_LENGTH_LIMIT);

export function listOf<Entry extends z.ZodType>(
  entry: Entry,
  most: number,
  tooLong = PAST_DIMENSION_LIMIT,
): z.ZodType<z.output<Entry>[], z.input<Entry>[]> {
  return limited(z.array(entry).min(1), most, tooLong);
}

export function pointField(most: number = LIMITS.dimension): z.ZodType<number[], number[]> {
  return listOf(
    z.number().min(-LARGEST_LENGTH, PAST_LENGTH_LIMIT).max(LARGEST_LENGTH, PAST_LENGTH_LIMIT),
    most,
  );
}

const rangeField = pointField().transform((range, context): [number, number] => {
  const [low, high] = range;
  if (range.length !== 2)
    return refuse(context, [], `must be [low, high], got ${plural(range.length, 'number')}`);
  return low < high
    ? [low, high]
    : refuse(context, [], `must be [low, high] with low below high, got [${low}, ${high}]`);
});

export const boundsField = listOf(rangeField, LIMITS.dimension);

/** Reports a problem at a field of the object being transformed. */
export function refuse(
  context: z.RefinementCtx,
  path: PropertyKey[],
  message: string,
  fault?: Diagnosis['fault'],
): never {
  context.addIssue({ code: 'custom', path, message, params: { fault } });
  return z.NEVER;
}

export function numbersPerCoordinate(field: Field): number {
  return field === 'complex' ? 2 : 1;
}
