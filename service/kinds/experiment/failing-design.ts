import type { Failure } from '../../../core/errors.ts';
import type { Store } from '../../store/store.ts';
import type { ExperimentRecord, Streak } from './types.ts';

export const FAILING_DESIGN = 'failing-design';

/** Says which design keeps failing, and how its latest run did. `nextStep` follows the mending. */
export function failingDesign(
  store: Store,
  { id, spec }: Pick<ExperimentRecord, 'id' | 'spec'>,
  { design, run, streak }: Streak,
  nextStep: string,
): Failure {
  const last = store.runs.lastFailedTry(id, design, run);
  const cause = last ? ` In run ${run} (seed ${last.seed}) the program ${last.reason}.` : '';
  const output = last?.errorOutput ? `\nThe end of its error output:\n${last.errorOutput}` : '';
  return {
    code: FAILING_DESIGN,
    message: `The design "${spec.designs[design].name}" failed ${streak} runs in a row.${cause} Mend the program, then ${nextStep}.${output}`,
  };
}
