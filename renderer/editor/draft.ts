import { effectScope } from 'vue';
import { useDraft, type Draft } from '../state/draft.ts';
import { starterFile } from './starters.ts';
import { trackUndo, type Undo } from './undo.ts';

export interface ExperimentDraft {
  /** The experiment file as written, so that saving it adds no default and drops no key. */
  file: unknown;
  /** Where an outside program runs. */
  folder: string | null;
  /** False while its command came from elsewhere and the user has not allowed it. */
  trusted: boolean;
  /** The outputs that a trial run of its program gave. */
  seenOutputs?: string[];
  /** What the user switched away from, by simulator or layout, to come back when they switch back. */
  shelf?: Record<string, unknown>;
}

const fresh = (): ExperimentDraft => ({ file: starterFile('tracker'), folder: null, trusted: true });

let undo: Undo | undefined;

export function useExperimentDraft(): Draft<ExperimentDraft> & { undo: Undo } {
  const draft = useDraft('experiment-draft', fresh, { shallow: true, perTab: true });
  undo ??= effectScope(true).run(() => trackUndo(draft.state, draft.loaded))!;
  return { ...draft, undo };
}

export function replaceExperiment(draft: ExperimentDraft, message: string): Promise<void> {
  return useExperimentDraft().replace(draft, message);
}

export function newExperiment(): Promise<void> {
  return replaceExperiment(fresh(), 'Started a new experiment.');
}
