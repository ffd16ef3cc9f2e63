import { z } from 'zod';
import { countUpTo } from '../../core/spec/experiment-fields.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { check, valueOrThrow, type Checked } from '../../core/spec/parse.ts';
import type { NumberEntry } from '../ui/number-entry.ts';
import { useDraft, type Draft } from './draft.ts';

const placementSchema = z.object({
  workers: countUpTo(LIMITS.workers, 'workers').optional(),
  launcher: z
    .string()
    .transform((text) => text.trim() || undefined)
    .optional(),
});

type Placement = z.output<typeof placementSchema>;

/** Where runs are made, as typed. It belongs to the machine, not to an experiment, so no file holds it. */
export function usePlacement(): Draft<{ workers?: NumberEntry; launcher?: string }> {
  return useDraft('placement', () => ({}));
}

export function checkPlacement(): Checked<Placement> {
  return check(placementSchema, usePlacement().state.value);
}

/** For every call that simulates. Throws what is wrong with it. */
export async function placement(): Promise<Placement> {
  await usePlacement().ready;
  return valueOrThrow(checkPlacement());
}
