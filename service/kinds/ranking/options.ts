import { z } from 'zod';
import { GOALS, METRICS, PROCEDURES } from '../../../core/spec/selection.ts';

/** A row per run, a column per design, or a row of statistics per design. */
export const SHAPES = ['runs', 'columns', 'summary'] as const;
export type Shape = (typeof SHAPES)[number];

/** How to read a table. Each is found from the file when it is left out. */
export const readingFields = {
  shape: z.enum(SHAPES).optional(),
  /** A column's name in any letter case, or its position from 1. */
  design: z.string().optional(),
  value: z.string().optional(),
  sheet: z.string().optional(),
  header: z.int().nonnegative().optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  delimiter: z.string().optional(),
  encoding: z.string().optional(),
};

/** The selection schema fills in the defaults and checks the ranges. */
export const rankingFields = {
  metric: z.enum(METRICS).optional(),
  goal: z.enum(GOALS).optional(),
  procedure: z.enum(PROCEDURES).optional(),
  confidence: z.number().nullable().optional(),
  tolerance: z.number().optional(),
};

export type ReadingOptions = z.output<z.ZodObject<typeof readingFields>>;
export type RankingOptions = z.output<z.ZodObject<typeof rankingFields>>;
