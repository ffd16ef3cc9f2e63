import type { SimulatorKind } from '../../core/spec/experiment.ts';
import { useDraft, type Draft } from '../state/draft.ts';
import { starterFile } from './starters.ts';

export interface ExperimentDraft {
  /** The experiment file as written, so that saving it adds no default and drops no key. */
  file: unknown;
  /** Where an outside program runs. */
  folder: string | null;
  /** False while its command came from elsewhere and the user has not allowed it. */
  trusted: boolean;
}

const fresh = (kind: SimulatorKind): ExperimentDraft => ({
  file: starterFile(kind),
  folder: null,
  trusted: true,
});

export function useExperimentDraft(): Draft<ExperimentDraft> {
  return useDraft('experiment-draft', () => fresh('tracker'), { shallow: true });
}

export function replaceExperiment(draft: ExperimentDraft, message: string): Promise<void> {
  return useExperimentDraft().replace(draft, message);
}

export function newExperiment(kind: SimulatorKind = 'tracker'): Promise<void> {
  return replaceExperiment(fresh(kind), 'Started a new experiment.');
}
