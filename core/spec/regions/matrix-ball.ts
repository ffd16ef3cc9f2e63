import { z } from 'zod';
import { formatCount } from '../../format.ts';
import { LIMITS } from '../limits.ts';
import { dimensionField, fieldField, lengthField } from './shared.ts';

export const matrixBallSchema = z
  .strictObject({
    kind: z.literal('matrix-ball'),
    rows: dimensionField,
    columns: dimensionField,
    radius: lengthField.default(1),
    field: fieldField,
  })
  .refine(({ rows, columns }) => rows * columns <= LIMITS.dimension, {
    path: ['columns'],
    error: `rows × columns is past the limit of ${formatCount(LIMITS.dimension)} dimensions; use a smaller matrix`,
  });

export type MatrixBallSpec = z.output<typeof matrixBallSchema>;
