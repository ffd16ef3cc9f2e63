import type { Failure } from '../errors.ts';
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

/** Keeps what decides the run's seed and which line is its answer. An estimate needs only one design. */
function withAnyQuestion(experiment: Record<string, unknown>): object {
  const { selection, simulator } = experiment;
  const { output, commonRandomNumbers } = isObject(selection) ? selection : {};
  const outputs = isObject(simulator) ? simulator.outputs : undefined;
  const [declared] = Array.isArray(outputs) ? outputs : Object.keys(isObject(outputs) ? outputs : {});
  return {
    ...experiment,
    selection: {
      output: output ?? declared,
      commonRandomNumbers,
      metric: 'mean',
      goal: 'estimate',
      tolerance: 1,
    },
  };
}
