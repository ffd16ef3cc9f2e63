import { z } from 'zod';
import type { Failure } from '../../core/errors.ts';
import { countUpTo } from '../../core/spec/experiment-fields.ts';
import { parseExperiment } from '../../core/spec/experiment.ts';
import { LIMITS } from '../../core/spec/limits.ts';
import { check, valueOrThrow, type Checked } from '../../core/spec/parse.ts';
import { call } from '../state/api.ts';
import { askTrust } from '../state/trust.ts';
import { kindOf } from './designs.ts';
import { useExperimentDraft, usePlacement } from './draft.ts';
import { valueAt } from './paths.ts';

export interface Repeats {
  repeats: number;
  pool?: number;
}

const placementSchema = z.object({
  workers: countUpTo(LIMITS.workers, 'workers').optional(),
  launcher: z
    .string()
    .transform((text) => text.trim() || undefined)
    .optional(),
});

function checkPlacement(): Checked<z.output<typeof placementSchema>> {
  return check(placementSchema, usePlacement().state.value);
}

export function placementFailures(): Failure[] {
  const checked = checkPlacement();
  return checked.ok ? [] : checked.failures;
}

/** Starts the draft as an experiment, or with `repeats` as a calibration. Undefined if the user bars its command. */
export async function startDraft(repeats?: Repeats): Promise<number | undefined> {
  const { state } = useExperimentDraft();
  const { file, folder, trusted } = state.value;
  const placement = valueOrThrow(checkPlacement());
  if (!trusted && kindOf(file) === 'command') {
    parseExperiment(file);
    const command = JSON.stringify(valueAt(file, ['simulator', 'command']));
    const question = `This experiment came from a file, and would run the command ${command} in ${folder ?? 'the present folder'}. Allow it only if you trust where it came from.`;
    if (!(await askTrust(question))) return undefined;
    if (state.value.file === file) state.value = { ...state.value, trusted: true };
  }
  const input = { experiment: file, folder: folder ?? undefined, ...placement };
  const { id } = await (repeats
    ? call('calibration.start', { ...input, ...repeats })
    : call('experiment.start', input));
  return id;
}
