import { isObject } from './experiment-fields.ts';
import { LIMITS } from './limits.ts';

/** A question that every model accepts, for checking the rest of a file. A program that names its outputs needs one chosen. */
export function anyQuestion(simulator: unknown): Record<string, unknown> {
  const outputs = isObject(simulator) ? simulator.outputs : undefined;
  const [output] = Array.isArray(outputs) ? outputs : Object.keys(isObject(outputs) ? outputs : {});
  return { output, metric: 'rms', goal: 'estimate', tolerance: 1, maxRuns: LIMITS.runs };
}
