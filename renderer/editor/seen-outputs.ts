import { computed, type WritableComputedRef } from 'vue';
import { commandSchema } from '../../core/spec/command.ts';
import { outputTableOf, type ExperimentSpec } from '../../core/spec/experiment.ts';
import type { OutputTable } from '../../core/spec/outputs.ts';
import { withSeen } from '../ask/question.ts';
import { kindOf } from './designs.ts';
import { useExperimentDraft, type ExperimentDraft } from './draft.ts';
import { valueAt } from './paths.ts';

/** The outputs that a trial run of the draft's program gave. */
export function useSeenOutputs(): WritableComputedRef<string[]> {
  const { state } = useExperimentDraft();
  return computed({
    get: () => state.value.seenOutputs ?? [],
    set: (seenOutputs) => (state.value = { ...state.value, seenOutputs }),
  });
}

/** What the draft's question can be asked of, whatever faults the rest of the file has. */
export function outputsOf({ file, seenOutputs = [] }: ExperimentDraft): OutputTable {
  const kind = kindOf(file) ?? 'command';
  const named = { kind, command: ['program'], outputs: valueAt(file, ['simulator', 'outputs']) };
  const simulator = commandSchema.settings.safeParse(named).data ?? { kind };
  return withSeen(outputTableOf({ simulator } as ExperimentSpec), seenOutputs);
}
