import type { Failure } from '../../../core/errors.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { Log } from './log.ts';
import type { Streak } from './types.ts';

export const FAILING_DESIGN = 'failing-design';
export const FAILING_PROGRAM = 'failing-program';

/** Says which design keeps failing, and how its latest run did. `nextStep` follows the mending. */
export function failingDesign(log: Log, spec: ExperimentSpec, failed: Streak, nextStep: string): Failure {
  const opening = `The design "${spec.designs[failed.design].name}" failed ${failed.streak} runs in a row.`;
  return { code: FAILING_DESIGN, message: opening + explain(log, failed, '', nextStep) };
}

export function neverRan(log: Log, spec: ExperimentSpec, failed: Streak, nextStep: string): Failure {
  const opening = `No run has succeeded: ${failed.streak} failed, of different designs and seeds.`;
  const whose = ` of "${spec.designs[failed.design].name}"`;
  return { code: FAILING_PROGRAM, message: opening + explain(log, failed, whose, nextStep) };
}

function explain(log: Log, { design, run }: Streak, whose: string, nextStep: string): string {
  const last = log.lastFailedTry(design, run);
  const cause = last
    ? `In run ${run}${whose} (seed ${last.seed}) the program ${last.reason}`
    : `Its stored runs lack an output that the question needs`;
  const output = last?.errorOutput ? `\nThe end of its error output:\n${last.errorOutput}` : '';
  return ` ${cause}. Mend the program, then ${nextStep}.${output}`;
}
