import { z } from 'zod';
import { LIMITS } from '../../core/spec/limits.ts';
import type { Context } from './context.ts';

/** One call of the API. What it takes and gives must be plain JSON, since hosts carry it over IPC and HTTP. */
export interface Handler<Shape extends z.ZodRawShape, Output> {
  schema: z.ZodObject<Shape, z.core.$strict>;
  run(context: Context, input: z.output<z.ZodObject<Shape, z.core.$strict>>): Output | Promise<Output>;
}

export function handler<Shape extends z.ZodRawShape, Output>(
  shape: Shape,
  run: Handler<Shape, Output>['run'],
): Handler<Shape, Output> {
  return { schema: z.strictObject(shape), run };
}

export const idField = z.int().positive();

/** A record, and for an experiment one of its analyses: the latest by default. */
export const analysisFields = { id: idField, analysis: z.int().positive().optional() };

export const pathField = z.string().min(1);

export const workersField = z
  .int()
  .min(1)
  .max(LIMITS.workers, `is past the limit of ${LIMITS.workers} workers; lower it`)
  .optional();

export const placementFields = { workers: workersField, launcher: z.string().optional() };

/** For a call that may run a saved command. Without `trust`, an imported one fails with the code `untrusted`. */
export const permissionFields = { trust: z.boolean().optional(), folder: pathField.optional() };
