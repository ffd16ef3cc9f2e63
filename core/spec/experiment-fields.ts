import { z } from 'zod';
import { inputError, toFailure, type Diagnosis, type Failure } from '../errors.ts';
import { formatCount } from '../format.ts';
import type { OutputTable } from './outputs.ts';
import { formatPath, quote, type Checked, type Path } from './parse.ts';

/** A design whose own fields are valid. `pathOf` says where the file wrote a field, in a list or a generator. */
export interface Draft<Design> {
  design: Design;
  pathOf(key: string): Path;
}

/** What an experiment file's reader needs to know about one kind of simulator. */
export interface SimulatorSchema<Settings = unknown, Design = Record<string, unknown>> {
  settings: z.ZodType<Settings>;
  /** A design's fields, apart from its name. */
  design: z.ZodObject & z.ZodType<Design>;
  outputs(settings: Settings): OutputTable;
  /** Checks what spans fields, and fills in the defaults that depend on the set of designs. */
  resolve?(settings: Settings, drafts: Draft<Design>[]): Checked<{ simulator: unknown; designs: Design[] }>;
  /** The first fault that spans the fields of a design that has been resolved, and then changed by a draw. */
  problem?(this: void, settings: Settings, design: Design): string | undefined;
}

/** More faults than this help nobody, and finding them all could take long. */
export const MOST_FAULTS = 100;

export function fault(path: Path, message: string, diagnosis?: Diagnosis): Failure {
  return toFailure(inputError(message, formatPath(path), diagnosis));
}

export function refuse(path: Path, message: string, diagnosis?: Diagnosis): Checked<never> {
  return { ok: false, failures: [fault(path, message, diagnosis)] };
}

export function failuresOf(...results: Checked<unknown>[]): Failure[] {
  return results.flatMap((result) => (result.ok ? [] : result.failures));
}

/** Every value, or every fault. */
export function allOf<Value>(results: Checked<Value>[]): Checked<Value[]> {
  const failures = failuresOf(...results);
  if (failures.length > 0) return { ok: false, failures };
  return { ok: true, value: results.flatMap((result) => (result.ok ? [result.value] : [])) };
}

export function pastLimit(limit: number, noun: string): string {
  return `is past the limit of ${formatCount(limit)} ${noun}; use fewer`;
}

export function countUpTo(limit: number, noun: string): z.ZodNumber {
  return z
    .number()
    .max(limit, { error: pastLimit(limit, noun), abort: true })
    .int()
    .positive();
}

/** Refuses a list that is too long before `list` reads any entry of it. */
export function limited<List extends z.ZodType>(
  list: List,
  limit: number,
  message: string,
): z.ZodType<z.output<List>, z.input<List>> {
  const short = z.any().refine((value) => !Array.isArray(value) || value.length <= limit, message);
  return short.pipe(list) as z.ZodType<z.output<List>, z.input<List>>;
}

/** Not `z.record`, which drops a key called `__proto__`. */
export const objectField = z.custom<Record<string, unknown>>(isObject, {
  error: ({ input }) => `must be an object in { }, got ${quote(input)}`,
});

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
