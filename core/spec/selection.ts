import { z } from 'zod';
import { formatCount } from '../format.ts';
import { LIMITS } from './limits.ts';
import { probability } from './fields.ts';

export const METRICS = ['rms', 'sd', 'mean'] as const;
export const GOALS = ['min', 'max'] as const;
export const PROCEDURES = ['robust', 'ocba', 'ucba', 'kn'] as const;

export type Metric = (typeof METRICS)[number];
export type Goal = (typeof GOALS)[number];
export type ProcedureName = (typeof PROCEDURES)[number];

export interface SelectionSettings {
  metric: Metric;
  goal: Goal;
  procedure: ProcedureName;
  /** Null spends the whole budget. */
  confidence: number | null;
  maxRuns: number;
  /** A share for `rms` and `sd`, a difference for `mean`. */
  tolerance: number;
  commonRandomNumbers: boolean;
  initialConfidence: number;
  initialRuns: number;
}

export const selectionSchema = z
  .strictObject({
    metric: z.enum(METRICS).default('rms'),
    goal: z.enum(GOALS).default('min'),
    procedure: z.enum(PROCEDURES).default('robust'),
    confidence: probability('a confidence').nullable().default(0.9),
    maxRuns: z
      .int()
      .positive()
      .max(LIMITS.runs, `is past the limit of ${formatCount(LIMITS.runs)} runs; lower it`)
      .default(100_000),
    tolerance: z.number().nonnegative().optional(),
    commonRandomNumbers: z.boolean().default(true),
    initialConfidence: probability('a confidence').default(0.59),
    initialRuns: z.int().min(2).default(35),
  })
  .transform((settings): SelectionSettings => ({
    ...settings,
    tolerance: settings.tolerance ?? (settings.metric === 'mean' ? 0 : 0.03),
  }));

export type SelectionInput = z.input<typeof selectionSchema>;
