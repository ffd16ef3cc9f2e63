import { z } from 'zod';
import { SigmabenchError } from '../../errors.ts';
import { formatCount, plural } from '../../format.ts';
import { toTape } from '../../sampling/constraints/expression.ts';
import { parseComparisons } from '../../sampling/constraints/parse.ts';
import { degreesOf } from '../../sampling/constraints/shape.ts';
import { pastLimit } from '../experiment-fields.ts';
import { LIMITS } from '../limits.ts';
import { boundsField, dimensionField, listOf, refuse } from './shared.ts';

/** Without `bounds` the region is sought this far from the origin, and one that gets there is unbounded. */
export const SEARCH_LIMIT = 1e9;

/** An envelope takes some linear programs for each dimension. */
export const ENVELOPE_DIMENSIONS = 100;

export const CONSTRAINTS_METHODS = ['rejection', 'envelope', 'hit-and-run'] as const;

export type ConstraintsMethod = (typeof CONSTRAINTS_METHODS)[number];

const MOST_CONSTRAINTS = 10_000;
const MOST_CHARACTERS = 500_000;

export interface ConstraintsSpec {
  kind: 'constraints';
  dimension: number;
  constraints: string[];
  /** They clip the region. */
  bounds?: [number, number][];
  /** Without one, the survey chooses between the two exact ones. */
  method?: ConstraintsMethod;
}

export const constraintsSchema = z
  .strictObject({
    kind: z.literal('constraints'),
    dimension: dimensionField,
    constraints: listOf(z.string(), MOST_CONSTRAINTS, pastLimit(MOST_CONSTRAINTS, 'constraints')),
    bounds: boundsField.optional(),
    method: z.enum(CONSTRAINTS_METHODS).optional(),
  })
  .transform((region, context): ConstraintsSpec => {
    const { dimension, constraints, bounds, method } = region;
    if (bounds && bounds.length !== dimension) {
      const message = `has ${plural(bounds.length, 'range')}, but the dimension is ${dimension}; give one [low, high] per coordinate`;
      return refuse(context, ['bounds'], message);
    }
    let characters = 0;
    let hasEquations = false;
    for (const [index, text] of constraints.entries()) {
      try {
        for (const { expression, relation } of parseComparisons(text, dimension)) {
          if (relation !== '=') continue;
          hasEquations = true;
          if (degreesOf(toTape(expression)).at(-1)! <= 1) continue;
          const message =
            'is an equality that is not linear; allow a small range with <= and >=, or for a sphere or an ellipsoid use that "kind" with "on": "surface"';
          refuse(context, ['constraints', index], message);
        }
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
    if (hasEquations && method === 'rejection') {
      return refuse(context, ['method'], '"rejection" never meets an equality; use "envelope"');
    }
    if (dimension > ENVELOPE_DIMENSIONS && (hasEquations || (method ?? 'rejection') !== 'rejection')) {
      const what = hasEquations ? 'equalities' : `"${method}"`;
      return refuse(
        context,
        ['dimension'],
        `is past the limit of ${ENVELOPE_DIMENSIONS} dimensions for ${what}; use fewer`,
      );
    }
    return region;
  });
