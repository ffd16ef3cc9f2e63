import { z } from 'zod';
import { GOALS, METRICS, PROCEDURES } from '../../core/spec/selection.ts';

const figure = z.number().nullable();
export const interval = z.tuple([z.number(), z.number()]);
export const warnings = z.array(z.object({ code: z.string(), message: z.string() }));

export const ranking = z.object({
  procedure: z.enum(PROCEDURES),
  metric: z.enum(METRICS),
  goal: z.enum(GOALS),
  verdict: z.string(),
  confidence: z.number(),
  apcs: z.number(),
  totalRuns: z.int(),
  designs: z.array(
    z.object({
      name: z.string(),
      runs: z.int(),
      failedRuns: z.int(),
      estimate: figure,
      interval: interval.nullable(),
    }),
  ),
  warnings,
  fingerprint: z.string(),
});
