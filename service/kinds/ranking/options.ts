import { z } from 'zod';
import { GOALS, METRICS, PROCEDURES } from '../../../core/spec/selection.ts';

/** A row per run, a column per design, a row of runs per design, or a row of statistics per design. */
export const SHAPES = ['runs', 'columns', 'rows', 'summary'] as const;
export type Shape = (typeof SHAPES)[number];

const MOST_IN_LIST = 1000;
const texts = z.array(z.string()).max(MOST_IN_LIST);

/** How to read a table. Each is found from the file when it is left out. */
export const readingFields = {
  shape: z.enum(SHAPES).optional(),
  /** A column's name in any letter case, or its position from 1. Several make a design of each combination. */
  design: z.union([z.string(), texts], 'give a column, or a list of columns').optional(),
  /** For the shape `rows`, a pattern. */
  value: z.string().optional(),
  /** Each is `COLUMN=VALUE` or `COLUMN!=VALUE`. */
  where: texts.optional(),
  run: z.string().optional(),
  last: z.boolean().optional(),
  paired: z.boolean().optional(),
  count: z.string().optional(),
  ignore: texts.optional(),
  sheet: z.string().optional(),
  header: z.int().nonnegative().optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  delimiter: z.string().optional(),
  encoding: z.string().optional(),
};

/** The selection schema fills in the defaults and checks the ranges. */
export const rankingFields = {
  /** The question, as in an experiment file. The other fields lie over it. */
  selection: z.record(z.string(), z.unknown()).optional(),
  metric: z.enum(METRICS).optional(),
  goal: z.enum(GOALS).optional(),
  procedure: z.enum(PROCEDURES).optional(),
  confidence: z.number().nullable().optional(),
  tolerance: z.union([z.number(), z.string()]).optional(),
};

export type ReadingOptions = z.output<z.ZodObject<typeof readingFields>>;
export type RankingOptions = z.output<z.ZodObject<typeof rankingFields>>;

/** A way to read a table that left something open. */
export interface Offer {
  /** What it would do, such as `rank each combination`. */
  about: string;
  /** To be laid over the options that were given. */
  options: ReadingOptions;
  /** It leaves a column unaccounted for on purpose. */
  isFinal?: boolean;
}

export function designsAsked({ design }: ReadingOptions): string[] {
  return [design ?? []].flat();
}
