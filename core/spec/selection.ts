import { z } from 'zod';
import { formatCount, plural } from '../format.ts';
import { LIMITS } from './limits.ts';
import { nameField, probability } from './fields.ts';

export const METRICS = ['rms', 'sd', 'mean'] as const;
export const GOALS = ['min', 'max'] as const;
export const PROCEDURES = ['robust', 'ocba', 'ucba', 'kn'] as const;

export const DEFAULT_CONFIDENCE = 0.9;
/** A design's noise cannot be judged from fewer runs. */
export const LEAST_RUNS = 2;
/** The first stage of `kn`, from which it estimates its variances. */
export const KN_FIRST_RUNS = 20;

export type Metric = (typeof METRICS)[number];
export type Goal = (typeof GOALS)[number];
export type ProcedureName = (typeof PROCEDURES)[number];

export interface SelectionSettings {
  /** The simulator's default output where absent. */
  output?: string;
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
  maxSeconds?: number;
  dropFailing?: boolean;
}

export const selectionSchema = z
  .strictObject({
    output: nameField.optional(),
    metric: z.enum(METRICS).default('rms'),
    goal: z.enum(GOALS).default('min'),
    procedure: z.enum(PROCEDURES).default('robust'),
    confidence: probability('a confidence').nullable().default(DEFAULT_CONFIDENCE),
    maxRuns: z
      .int()
      .positive()
      .max(LIMITS.runs, `is past the limit of ${formatCount(LIMITS.runs)} runs; lower it`)
      .default(100_000),
    tolerance: z.number().nonnegative().optional(),
    commonRandomNumbers: z.boolean().default(true),
    initialConfidence: probability('a confidence').default(0.59),
    initialRuns: z.int().min(2).default(35),
    maxSeconds: z.number().positive().optional(),
    dropFailing: z.boolean().optional(),
  })
  .transform((settings): SelectionSettings => ({
    ...settings,
    tolerance: settings.tolerance ?? (settings.metric === 'mean' ? 0 : 0.03),
  }));

export type SelectionInput = z.input<typeof selectionSchema>;

/** The outputs whose absence fails a run, the ranked one first. */
export function usedOutputs({ output }: SelectionSettings, defaultOutput: string): string[] {
  return [output ?? defaultOutput];
}

/** The published procedures: their confidence is APCS, and they ignore the tolerance. */
export function usesApcs(procedure: ProcedureName): boolean {
  return procedure === 'ocba' || procedure === 'ucba';
}

/** A fault that no single field shows. `path` lies inside "selection". */
export function selectionProblem(
  settings: SelectionSettings,
  designCount: number,
): { path: string[]; message: string } | null {
  const { procedure, metric, tolerance, confidence, maxRuns } = settings;
  if (procedure === 'kn' && metric !== 'mean') {
    const message = `"kn" ranks only means, not "${metric}"; set the metric to "mean", or use the procedure "robust"`;
    return { path: ['metric'], message };
  }
  if (procedure === 'kn' && tolerance === 0) {
    const message = '"kn" needs a tolerance above 0; give the least difference in means that matters to you';
    return { path: ['tolerance'], message };
  }
  if (procedure === 'kn' && confidence === null) {
    const message = '"kn" needs a confidence; give one such as 0.9, or use "robust" to spend a whole budget';
    return { path: ['confidence'], message };
  }
  const each = procedure === 'kn' ? KN_FIRST_RUNS : LEAST_RUNS;
  if (maxRuns >= each * designCount) return null;
  const message = `a budget of ${plural(maxRuns, 'run')} is too small to start: "${procedure}" needs ${each} runs of each of the ${plural(designCount, 'design')}; raise it to at least ${formatCount(each * designCount)}`;
  return { path: ['maxRuns'], message };
}
