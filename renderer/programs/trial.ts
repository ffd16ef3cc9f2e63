import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue';
import { toFailure, type Failure } from '../../core/errors.ts';
import type { Trial } from '../../service/engine/programs/trial.ts';
import { useExperimentDraft } from '../editor/draft.ts';
import { valueAt } from '../editor/paths.ts';
import { allowDraft } from '../editor/running.ts';
import { useSeenOutputs } from '../editor/seen-outputs.ts';
import { call } from '../state/api.ts';

interface Outcome {
  /** The program that was tried. */
  of: string;
  trial?: Trial;
  refusal?: Failure;
}

// These outlive the card, which goes whenever another tab is shown.
const outcome = shallowRef<Outcome>();
const ticket = shallowRef<string>();

interface TrialRun {
  /** Of the draft's program as it stands. */
  outcome: ComputedRef<Outcome | undefined>;
  /** Set while a run is under way. */
  ticket: ShallowRef<string | undefined>;
  start(design?: string): Promise<void>;
  stop(): void;
}

export function useTrial(): TrialRun {
  const { state: draft } = useExperimentDraft();
  const seen = useSeenOutputs();
  const program = (): string =>
    JSON.stringify([draft.value.folder, valueAt(draft.value.file, ['simulator', 'command'])]);

  function stop(): void {
    if (ticket.value) call('program.stop', { ticket: ticket.value }).catch(() => undefined);
    ticket.value = undefined;
  }

  async function start(design?: string): Promise<void> {
    stop();
    const own = (ticket.value = crypto.randomUUID());
    const of = program();
    try {
      if (!(await allowDraft())) return;
      const { file: experiment, folder } = draft.value;
      const trial = await call('program.try', {
        experiment,
        folder: folder ?? undefined,
        design,
        ticket: own,
      });
      if (ticket.value !== own) return;
      outcome.value = { of, trial };
      const isNew = trial.keys.length > 0 && trial.keys.join('\n') !== seen.value.join('\n');
      if (isNew && of === program()) seen.value = trial.keys;
    } catch (error) {
      if (ticket.value === own) outcome.value = { of, refusal: toFailure(error) };
    } finally {
      if (ticket.value === own) ticket.value = undefined;
    }
  }

  return {
    outcome: computed(() => (outcome.value?.of === program() ? outcome.value : undefined)),
    ticket,
    start,
    stop,
  };
}
