import { z } from 'zod';
import { formatCount } from '../../format.ts';
import { LARGEST_LENGTH, lengthField, listOf } from './shared.ts';

const MOST_QUANTILES = 100_000;

const distanceField = z.number().nonnegative().max(LARGEST_LENGTH);
const scaleField = lengthField.default(1);
const shapeField = z.number().min(0.001).max(1e6);

/** The law of a point's distance from the centre, in the ball's own norm and in units of its radius. */
export const radialLawSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('gamma'), shape: shapeField, scale: scaleField }),
  z.strictObject({ kind: z.literal('exponential'), scale: scaleField }),
  z.strictObject({ kind: z.literal('chi'), degrees: shapeField, scale: scaleField }),
  z.strictObject({ kind: z.literal('rayleigh'), scale: scaleField }),
  z.strictObject({ kind: z.literal('weibull'), shape: shapeField, scale: scaleField }),
  z.strictObject({
    kind: z.literal('lognormal'),
    mu: z.number().default(0),
    sigma: z.number().positive().default(1),
  }),
  z.strictObject({ kind: z.literal('beta'), alpha: shapeField, beta: shapeField }),
  z
    .strictObject({ kind: z.literal('uniform'), low: distanceField.default(0), high: lengthField.default(1) })
    .refine(({ low, high }) => low < high, { path: ['high'], error: 'must be above "low"' }),
  z.strictObject({
    kind: z.literal('quantiles'),
    values: listOf(
      distanceField,
      MOST_QUANTILES,
      `is past the limit of ${formatCount(MOST_QUANTILES)} quantiles; use fewer`,
    ).superRefine((values, context) => {
      if (values.length < 2)
        context.addIssue('needs at least 2 entries: the least distance and the greatest');
      if (values.at(-1) === 0) context.addIssue('the greatest distance must be above 0');
      const fall = values.findIndex((value, index) => value < values[index - 1]);
      if (fall < 0) return;
      const message = `quantiles never fall, but ${values[fall]} follows ${values[fall - 1]}; sort them`;
      context.addIssue({ code: 'custom', path: [fall], message });
    }),
  }),
]);

export type RadialLawSpec = z.output<typeof radialLawSchema>;
