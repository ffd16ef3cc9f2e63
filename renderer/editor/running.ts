import { parseExperiment } from '../../core/spec/experiment.ts';
import { call } from '../state/api.ts';
import { placement } from '../state/placement.ts';
import { askTrust } from '../state/trust.ts';
import { kindOf } from './designs.ts';
import { useExperimentDraft } from './draft.ts';
import { valueAt } from './paths.ts';

export interface Repeats {
  repeats: number;
  pool?: number;
}

/** Starts the draft as an experiment, or with `repeats` as a calibration. Undefined if the user bars its command. */
export async function startDraft(repeats?: Repeats): Promise<number | undefined> {
  const { state } = useExperimentDraft();
  const { file, folder, trusted } = state.value;
  const where = { folder: folder ?? undefined, ...(await placement()) };
  if (!trusted && kindOf(file) === 'command') {
    parseExperiment(file);
    const command = JSON.stringify(valueAt(file, ['simulator', 'command']));
    const question = `This experiment came from a file, and would run the command ${command} in ${folder ?? 'the present folder'}. Allow it only if you trust where it came from.`;
    if (!(await askTrust(question))) return undefined;
    if (state.value.file === file) state.value = { ...state.value, trusted: true };
  }
  const input = { experiment: file, ...where };
  const { id } = await (repeats
    ? call('calibration.start', { ...input, ...repeats })
    : call('experiment.start', input));
  return id;
}
