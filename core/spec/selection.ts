import { z } from 'zod';
import { formatCount } from '../format.ts';
import { nameField } from './fields.ts';
import { LIMITS } from './limits.ts';
import type { OutputTable } from './outputs.ts';
import { quote } from './parse.ts';
import {
  constraintSchema,
  fromPercent,
  measureFault,
  measureFields,
  METRICS,
  orPercent,
  probabilityOrPercent,
  raise,
  toleranceField,
  type Constraint,
  type Fault,
  type Measure,
  type Metric,
} from './question-fields.ts';

export { boundOf, METRICS } from './question-fields.ts';
export type { Constraint, ConstraintInput, Measure, Metric } from './question-fields.ts';

export const GOALS = ['min', 'max', 'estimate'] as const;
export const PROCEDURES = ['robust', 'ocba', 'ucba', 'kn', 'robust-1'] as const;

export const DEFAULT_CONFIDENCE = 0.9;
export const DEFAULT_RARE_EVENTS: Readonly<RareEvents> = { bad: 0.02, good: 0.05 };
export const DEFAULT_TOLERANCES: Readonly<Record<Metric, number | string>> = {
  rms: 0.03,
  sd: 0.03,
  mean: 0,
  share: 0.01,
  quantile: '1%',
};
/** A design's noise cannot be judged from fewer runs. */
export const LEAST_RUNS = 2;
/** The first stage of `kn`, from which it estimates its variances. */
export const KN_FIRST_RUNS = 20;
const MOST_CONSTRAINTS = 20;

export type Goal = (typeof GOALS)[number];
export type ProcedureName = (typeof PROCEDURES)[number];

/** The rarest events to wait for, as chances a run: a bad run of the pick, and a good run of a rival. */
export interface RareEvents {
  bad: number;
  good: number;
}

export interface SelectionSettings extends Measure {
  /** The simulator's default output where absent. */
  output?: string;
  goal: Goal;
  procedure: ProcedureName;
  /** Null spends the whole budget. */
  confidence: number | null;
  maxRuns: number;
  /** A number is a share for `rms` and `sd`, and else a difference. Text such as "2%" is a share. See `toleranceOf`. */
  tolerance: number | string;
  commonRandomNumbers: boolean;
  initialConfidence: number;
  initialRuns: number;
  maxSeconds?: number;
  dropFailing?: boolean;
  /** `DEFAULT_RARE_EVENTS` where absent. */
  rareEvents?: RareEvents;
  constraints?: Constraint[];
  keep?: number;
}

const rarity = orPercent(
  z.number().refine((chance) => chance === 0 || (chance >= 1e-6 && chance < 1), {
    error: ({ input }) =>
      `must be 0, to wait for none, or a chance from 0.000001 to below 1, such as 0.02 or "2%", got ${quote(input)}`,
  }),
);
const raritiesSchema = z.strictObject({
  bad: rarity.default(DEFAULT_RARE_EVENTS.bad),
  good: rarity.default(DEFAULT_RARE_EVENTS.good),
});

const fieldsSchema = z.strictObject({
  output: nameField.optional(),
  metric: z.enum(METRICS).optional(),
  ...measureFields,
  goal: z.enum(GOALS).optional(),
  procedure: z.enum(PROCEDURES).default('robust'),
  confidence: probabilityOrPercent('a confidence').nullable().default(DEFAULT_CONFIDENCE),
  maxRuns: z
    .int()
    .positive()
    .max(LIMITS.runs, `is past the limit of ${formatCount(LIMITS.runs)} runs; lower it`)
    .default(100_000),
  tolerance: toleranceField.optional(),
  commonRandomNumbers: z.boolean().default(true),
  initialConfidence: probabilityOrPercent('a confidence').default(0.59),
  initialRuns: z.int().min(2).default(35),
  maxSeconds: z.number().positive().optional(),
  dropFailing: z.boolean().optional(),
  rareEvents: z
    .preprocess(
      (given: number | string | z.input<typeof raritiesSchema>) =>
        typeof given === 'object' ? given : { bad: given, good: given },
      raritiesSchema,
    )
    .optional(),
  constraints: z.array(constraintSchema).max(MOST_CONSTRAINTS).optional(),
  keep: z.int().min(1).optional(),
});

export const selectionSchema = fieldsSchema.transform((given, context): SelectionSettings => {
  const { metric = 'rms', goal = 'min', tolerance = DEFAULT_TOLERANCES[metric] } = given;
  const fault = missingField(given) ?? measureFault({ ...given, metric });
  if (fault) return raise(fault, context);
  const { constraints, ...rest } = given;
  const size = Number(fromPercent(tolerance));
  const isPlain = typeof tolerance === 'number' || byRatio({ metric }) || size === 0;
  return Object.assign({ metric, goal }, rest, {
    metric,
    goal,
    tolerance: isPlain ? size : `${Number((100 * size).toPrecision(15))}%`,
    ...(constraints?.length && { constraints }),
  });
});

export type SelectionInput = z.input<typeof selectionSchema>;

function missingField({ output, metric, goal, tolerance }: z.output<typeof fieldsSchema>): Fault | null {
  if (output !== undefined && metric === undefined) {
    const message = `is missing; say what to measure of ${quote(output)}: "mean", "rms", "sd", "share" or "quantile"`;
    return { path: ['metric'], message };
  }
  if (output !== undefined && goal === undefined) {
    const message = `is missing; say whether a low ${quote(output)} is better ("min") or a high one ("max"), or give "estimate"`;
    return { path: ['goal'], message };
  }
  if (goal === 'estimate' && !fromPercent(tolerance)) {
    const message =
      'the goal "estimate" needs a tolerance above 0; say how exact each estimate must be, such as "2%"';
    return { path: ['tolerance'], message };
  }
  return null;
}

/** `rms` and `sd` compare by ratio, and the others by difference. */
export function byRatio({ metric }: Pick<Measure, 'metric'>): boolean {
  return metric === 'rms' || metric === 'sd';
}

type Tolerant = Pick<SelectionSettings, 'metric' | 'tolerance'> & { relativeTolerance?: boolean };

/** Whether the tolerance of a selection, or of a result, is a share and not a difference. */
export function isRelative(question: Tolerant): boolean {
  return byRatio(question) || typeof question.tolerance === 'string' || question.relativeTolerance === true;
}

/** The tolerance as a number: 0.02 for "2%". */
export function toleranceOf({ tolerance }: Pick<Tolerant, 'tolerance'>): number {
  return Number(fromPercent(tolerance));
}

/** What a result calls the procedure of this name. */
export function versionOf(name: ProcedureName): { procedure: ProcedureName; procedureVersion: number } {
  if (name === 'robust-1') return { procedure: 'robust', procedureVersion: 1 };
  return { procedure: name, procedureVersion: name === 'robust' ? 2 : 1 };
}

/** The name that repeats a result. One that states no version is from the first release. */
export function procedureNameOf(result: {
  procedure: ProcedureName;
  procedureVersion?: number;
}): ProcedureName {
  const { procedure, procedureVersion = 1 } = result;
  return procedure === 'robust' && procedureVersion === 1 ? 'robust-1' : procedure;
}

/** The outputs that the question uses, the ranked one first. */
export function usedOutputs(
  { output, constraints = [] }: SelectionSettings,
  defaultOutput: string,
): string[] {
  return [...new Set([output ?? defaultOutput, ...constraints.map((constraint) => constraint.output)])];
}

/** Those of them that a run must give. It may lack one that `mayBeEmpty`, and then only has no score for it. */
export function requiredOutputs(settings: SelectionSettings, outputs: OutputTable): string[] {
  return usedOutputs(settings, outputs.default).filter((name) => !outputs.known[name]?.mayBeEmpty);
}

/** The published procedures: their confidence is APCS, and they ignore the tolerance. */
export function usesApcs(procedure: ProcedureName): boolean {
  return procedure === 'ocba' || procedure === 'ucba';
}

export function leastDesigns({ goal }: Pick<SelectionSettings, 'goal'>): number {
  return goal === 'estimate' ? 1 : 2;
}
