import type { Failure } from '../errors.ts';
import { anyQuestion } from './any-question.ts';
import { isObject, refuse } from './experiment-fields.ts';
import { checkExperiment, isKind, type CommandSpec } from './experiment.ts';
import type { Checked } from './parse.ts';

/** An experiment as far as one run needs it. Its question may be unfinished, since a trial run is how one finds the outputs. */
export function checkForTrial(input: unknown): Checked<{ spec: CommandSpec; questionFaults: Failure[] }> {
  const whole = checkExperiment(input);
  const checked = whole.ok || !isObject(input) ? whole : checkExperiment(withAnyQuestion(input));
  if (!checked.ok) return checked;
  if (!isKind(checked.value, 'command')) {
    const message = `only your own program needs trying, and "${checked.value.simulator.kind}" is built in; run the experiment`;
    return refuse(['simulator', 'kind'], message);
  }
  return { ok: true, value: { spec: checked.value, questionFaults: whole.ok ? [] : whole.failures } };
}

/** Keeps what decides the run's seed and which line is its answer. */
function withAnyQuestion(experiment: Record<string, unknown>): object {
  const { selection, simulator } = experiment;
  const { output, commonRandomNumbers } = isObject(selection) ? selection : {};
  const any = anyQuestion(simulator);
  return { ...experiment, selection: { ...any, output: output ?? any.output, commonRandomNumbers } };
}
