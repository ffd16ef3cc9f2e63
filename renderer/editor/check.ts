import type { Failure, Warning } from '../../core/errors.ts';
import { foresee } from '../../core/simulation/review.ts';
import { checkExperiment, type ExperimentSpec } from '../../core/spec/experiment.ts';
import { inFormWords, labelled } from './wording.ts';

const PREVIEWED_DESIGNS = 12;

/** What the editor shows of a valid experiment: little enough to cross between threads at every key. */
export interface Outline extends Pick<ExperimentSpec, 'simulator' | 'selection'> {
  count: number;
  firstNames: string[];
  /** What will spoil the answer, as far as it shows before any run. */
  warnings: Warning[];
}

export interface Review {
  failures: Failure[];
  outline?: Outline;
}

export function reviewExperiment(file: unknown): Review {
  const checked = checkExperiment(file);
  if (!checked.ok) return { failures: checked.failures.map((failure) => inFormWords(failure, file)) };
  const { simulator, selection, designs } = checked.value;
  const firstNames = designs.slice(0, PREVIEWED_DESIGNS).map(({ name }) => name);
  const warnings = labelled(foresee(checked.value));
  return { failures: [], outline: { simulator, selection, count: designs.length, firstNames, warnings } };
}
