import { listCommands } from '../../core/simulation/command-list.ts';
import { parseExperiment } from '../../core/spec/experiment.ts';
import { valueOrThrow } from '../../core/spec/parse.ts';
import { checkForTrial } from '../../core/spec/trial.ts';
import { call } from '../state/api.ts';
import { placement } from '../state/placement.ts';
import { askTrust } from '../state/trust.ts';
import { kindOf } from './designs.ts';
import { useExperimentDraft } from './draft.ts';

export interface Repeats {
  repeats: number;
  pool?: number;
}

/** Asks before a command that came from a file runs for the first time. False if the user bars it. */
export async function allowDraft(): Promise<boolean> {
  const { state } = useExperimentDraft();
  const { file, folder, trusted } = state.value;
  if (trusted || kindOf(file) !== 'command') return true;
  // The question may still be open, as for a trial run.
  const { spec } = valueOrThrow(checkForTrial(file));
  const question = [
    `This experiment came from a file, and would run these in ${folder ?? 'the present folder'}, shown for each design’s first run:`,
    ...listCommands([spec]),
    'Allow it only if you trust where it came from.',
  ].join('\n');
  if (!(await askTrust(question))) return false;
  if (state.value.file === file) state.value = { ...state.value, trusted: true };
  return true;
}

/** Starts the draft as an experiment, or with `repeats` as a calibration. Undefined if the user bars its command. */
export async function startDraft(repeats?: Repeats): Promise<number | undefined> {
  const { file, folder, trusted } = useExperimentDraft().state.value;
  const where = { folder: folder ?? undefined, ...(await placement()) };
  // Nobody should be asked to allow what cannot start.
  if (!trusted) parseExperiment(file);
  if (!(await allowDraft())) return undefined;
  const input = { experiment: file, ...where };
  const { id } = await (repeats
    ? call('calibration.start', { ...input, ...repeats })
    : call('experiment.start', input));
  return id;
}
