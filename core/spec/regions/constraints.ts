import { z } from 'zod';
import { SigmabenchError } from '../../errors.ts';
import { formatCount, plural } from '../../format.ts';
import { parseConstraint } from '../../sampling/constraints/parse.ts';
import { LIMITS } from '../limits.ts';
import { boundsField, dimensionField, listOf, refuse } from './shared.ts';

/** Without `bounds` the region is sought this far from the origin, and one that gets there is unbounded. */
export const SEARCH_LIMIT = 1e9;

const MOST_CONSTRAINTS = 10_000;
const MOST_CHARACTERS = 500_000;

export interface ConstraintsSpec {
  kind: 'constraints';
  dimension: number;
  constraints: string[];
  /** They clip the region. */
  bounds?: [number, number][];
  method: 'rejection';
}

export const constraintsSchema = z
  .strictObject({
    kind: z.literal('constraints'),
    dimension: dimensionField,
    constraints: listOf(
      z.string(),
      MOST_CONSTRAINTS,
      `is past the limit of ${formatCount(MOST_CONSTRAINTS)} constraints; use fewer`,
    ),
    bounds: boundsField.optional(),
    method: z.literal('rejection').default('rejection'),
  })
  .transform((region, context): ConstraintsSpec => {
    const { dimension, constraints, bounds } = region;
    if (bounds && bounds.length !== dimension) {
      const message = `has ${plural(bounds.length, 'range')}, but the dimension is ${dimension}; give one [low, high] per coordinate`;
      return refuse(context, ['bounds'], message);
    }
    let characters = 0;
    for (const [index, text] of constraints.entries()) {
      try {
        parseConstraint(text, dimension);
      } catch (error) {
        if (!(error instanceof SigmabenchError)) throw error;
        refuse(context, ['constraints', index], error.message);
      }
      characters += Math.min(text.length, LIMITS.constraintCharacters);
      if (characters > MOST_CHARACTERS) {
        const message = `are past the limit of ${formatCount(MOST_CHARACTERS)} characters in all; use fewer`;
        return refuse(context, ['constraints'], message);
      }
    }
    return region;
  });
