import { z } from 'zod';
import { LIMITS } from '../../core/spec/limits.ts';
import { constraintSchema } from '../../core/spec/question-fields.ts';
import { GOALS, METRICS, PROCEDURES } from '../../core/spec/selection.ts';

// What the screens read of a stored result. Fields that the first release lacked are optional.

export const count = z.int().nonnegative();
export const runCount = count.max(LIMITS.runs);
/** Rounding can take a sum of chances a little past its bounds. */
export const share = z
  .number()
  .min(-1e-9)
  .max(1 + 1e-9);
export const interval = z.tuple([z.number(), z.number()]);
export const warnings = z.array(z.object({ code: z.string(), message: z.string() }));

const figure = z.number().nullable();
const estimated = { estimate: figure, interval: interval.nullable() };

const rankedDesign = z.object({
  name: z.string(),
  runs: count,
  failedRuns: count,
  ...estimated,
  mean: figure,
  variance: figure,
  trackLoss: share.optional(),
  rmsWhileTracked: figure.optional(),
  parameters: z.record(z.string(), z.json()).optional(),
  outputs: z
    .record(
      z.string(),
      z.object({
        mean: figure,
        rms: figure.optional(),
        interval: interval.nullable(),
        unit: z.string().optional(),
      }),
    )
    .optional(),
  difference: z.object(estimated).optional(),
  feasible: z.boolean().nullish(),
  constraints: z.array(z.object({ ...estimated, met: z.boolean().nullable() })).optional(),
  contending: z.boolean().optional(),
  dropped: z.boolean().optional(),
});

export const ranking = z.object({
  procedure: z.enum(PROCEDURES),
  procedureVersion: z.int().positive().optional(),
  output: z.string().optional(),
  unit: z.string().optional(),
  metric: z.enum(METRICS),
  above: z.number().optional(),
  below: z.number().optional(),
  level: share.optional(),
  goal: z.enum(GOALS),
  tolerance: z.number().nonnegative(),
  relativeTolerance: z.boolean().optional(),
  constraints: z.array(constraintSchema).optional(),
  keep: z.int().positive().optional(),
  status: z.enum(['running', 'confident', 'budget-spent', 'tie', 'undecided', 'infeasible']),
  verdict: z.string(),
  best: z.string().nullable(),
  bestSet: z.array(z.string()).optional(),
  nearestMiss: z.object({ design: z.string(), constraint: count }).optional(),
  confidence: share,
  targetConfidence: share.nullable(),
  apcs: z.number(),
  totalRuns: count,
  intervalLevel: share,
  designs: z.array(rankedDesign).min(1),
  contention: z.object({ designs: z.array(z.string()), gap: figure, moreRuns: figure }).optional(),
  rareEvents: z
    .object({
      bad: share,
      good: share,
      pickRuns: count,
      rivalRuns: count,
      runsLeft: count,
      runsSpent: count,
      waiting: z.boolean(),
    })
    .optional(),
  sufficientTolerance: z.number().optional(),
  warnings,
  next: z.array(z.object({ design: z.string(), runs: count })).optional(),
  fingerprint: z.string(),
});
