import { z } from 'zod';
import { nameField, probability } from './fields.ts';
import { quote } from './parse.ts';

export const METRICS = ['rms', 'sd', 'mean', 'share', 'quantile'] as const;
export type Metric = (typeof METRICS)[number];

/** A metric with what it needs. */
export interface Measure {
  metric: Metric;
  /** For `share`, one of the two: the runs that count are those whose mean lies strictly beyond it. */
  above?: number;
  below?: number;
  /** For `quantile`. */
  level?: number;
}

/** A bound on an output. It has one of `atLeast` and `atMost`. */
export interface Constraint extends Measure {
  output: string;
  atLeast?: number;
  atMost?: number;
  /** A difference. */
  tolerance: number;
}

export interface Fault {
  path: (string | number)[];
  message: string;
}

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const PERCENT = new RegExp(String.raw`^\s*(${NUMBER})\s*%\s*$`);
const AMOUNT = String.raw`\s*(${NUMBER}\s*%?)\s*`;
const REQUIREMENT = new RegExp(String.raw`^([^]*?)(>=|<=|≥|≤)${AMOUNT}(?:(?:\+-|\+/-|±)${AMOUNT})?$`);
const METRIC_OF_OUTPUT = /^(mean|rms|sd)\(([^]*)\)$/;
const BOUND_SHARE = 0.01;

/** 0.02 for "2%"; anything else as it is. */
export function fromPercent<Value>(value: Value): Value | number {
  const match = typeof value === 'string' && PERCENT.exec(value);
  return match ? Number((Number(match[1]) / 100).toPrecision(15)) : value;
}

/** The schema's number, which may also be written as a percentage. */
export function orPercent(schema: z.ZodNumber): z.ZodType<number, number | string> {
  return z.preprocess((value: number | string) => fromPercent(value), schema);
}

export function probabilityOrPercent(noun: string): z.ZodType<number, number | string> {
  return orPercent(probability(noun, { mayBePercent: true }));
}

export const toleranceField = z.custom<number | string>().check(({ value, issues }) => {
  const size = fromPercent(value);
  if (typeof size === 'number' && size >= 0 && size < Infinity) return;
  const rule = typeof size === 'number' && size < 0 ? 'at least 0' : 'a number, or a share such as "2%"';
  issues.push({ code: 'custom', input: value, message: `must be ${rule}, got ${quote(value)}` });
});

export const measureFields = {
  above: z.number().optional(),
  below: z.number().optional(),
  level: probabilityOrPercent('a level').optional(),
};

export function measureFault({ metric, above, below, level }: Measure): Fault | null {
  const side = above !== undefined ? 'above' : below !== undefined ? 'below' : null;
  const stray = (key: string, owner: Metric): Fault => ({
    path: [key],
    message: `belongs to the metric "${owner}", not to "${metric}"; remove it, or change the metric`,
  });
  if (side && metric !== 'share') return stray(side, 'share');
  if (level !== undefined && metric !== 'quantile') return stray('level', 'quantile');
  if (metric === 'share' && !side) {
    const message =
      'the metric "share" counts the runs beyond a value; give that value as "above" or "below"';
    return { path: ['above'], message };
  }
  if (above !== undefined && below !== undefined) {
    return { path: ['below'], message: 'a share counts one side; give "above" or "below", not both' };
  }
  if (metric === 'quantile' && level === undefined) {
    const message = 'is missing; the metric "quantile" needs one, such as 0.95 for the 95th percentile';
    return { path: ['level'], message };
  }
  return null;
}

export function raise({ path, message }: Fault, context: z.RefinementCtx): never {
  context.addIssue({ code: 'custom', path, message });
  return z.NEVER;
}

const boundSchema = z.strictObject({
  output: nameField,
  metric: z.enum(METRICS).default('mean'),
  ...measureFields,
  atLeast: orPercent(z.number()).optional(),
  atMost: orPercent(z.number()).optional(),
  tolerance: toleranceField.optional(),
});

export type ConstraintInput = string | z.input<typeof boundSchema>;

/** An object, or text such as "service>=0.95", "rms(error)<=3" or "late<=0+-0.01". */
export const constraintSchema: z.ZodType<Constraint, ConstraintInput> = z
  .preprocess(readRequirement, boundSchema)
  .transform((given, context): Constraint => {
    const fault = measureFault(given) ?? boundFault(given);
    if (fault) return raise(fault, context);
    const { tolerance = `${100 * BOUND_SHARE}%` } = given;
    const share = Number(fromPercent(tolerance)) * Math.abs(boundOf(given));
    return { ...given, tolerance: typeof tolerance === 'number' ? tolerance : Number(share.toPrecision(15)) };
  });

export function boundOf({ atLeast, atMost }: Pick<Constraint, 'atLeast' | 'atMost'>): number {
  return atLeast ?? atMost ?? 0;
}

function readRequirement(given: ConstraintInput, context: z.RefinementCtx): unknown {
  if (typeof given !== 'string') return given;
  const match = given.length <= 2000 && REQUIREMENT.exec(given);
  if (!match) {
    const message = `must be an output, >= or <=, and a number, such as "service>=0.95", got ${quote(given)}`;
    return raise({ path: [], message }, context);
  }
  const [, left, relation, bound, tolerance] = match;
  const [, metric = 'mean', output = left] = METRIC_OF_OUTPUT.exec(left.trim()) ?? [];
  const key = relation === '>=' || relation === '≥' ? 'atLeast' : 'atMost';
  return {
    output: output.trim(),
    metric,
    [key]: Number(fromPercent(bound)),
    ...(tolerance && {
      tolerance: tolerance.includes('%') && !bound.includes('%') ? tolerance : Number(fromPercent(tolerance)),
    }),
  };
}

function boundFault(given: z.output<typeof boundSchema>): Fault | null {
  const { atLeast, atMost, tolerance, metric } = given;
  if (atLeast === undefined && atMost === undefined) {
    return { path: ['atLeast'], message: 'is missing; give the bound as "atLeast" or "atMost"' };
  }
  if (atLeast !== undefined && atMost !== undefined) {
    return { path: ['atMost'], message: 'a constraint has one bound; for a range, list two constraints' };
  }
  const [bound, path] = [boundOf(given), [atLeast === undefined ? 'atMost' : 'atLeast']];
  if (metric === 'share' && !(bound >= 0 && bound <= 1)) {
    return { path, message: `a share lies from 0 to 1, got ${bound}; for 5% write 0.05 or "5%"` };
  }
  if ((metric === 'rms' || metric === 'sd') && bound < 0) {
    return { path, message: `the metric "${metric}" is never below 0, got ${bound}` };
  }
  if (bound === 0 && typeof tolerance !== 'number') {
    const message =
      'a bound of 0 needs a tolerance; give the amount by which a design may miss it, as a number (in text: "late<=0+-0.01")';
    return { path: ['tolerance'], message };
  }
  return null;
}
