import { runToEnd } from '../../bench/calibration/measure.ts';
import { streamFor } from '../../core/random/stream.ts';
import { summariseValues } from '../../core/simulation/run.ts';
import { selectionSchema } from '../../core/spec/selection.ts';

export function problemFor(count, settings = {}, more = {}) {
  const designs = Array.from({ length: count }, (_, design) => `d${design + 1}`);
  return { designs, settings: selectionSchema.parse(settings), ...more };
}

/** A standard normal value that depends only on its three arguments. */
export function noise(seed, design, run) {
  const key = `${seed}/${design}`;
  if (!drawn.has(key)) drawn.set(key, { stream: streamFor(String(seed), design), values: [] });
  const { stream, values } = drawn.get(key);
  while (values.length <= run) values.push(stream.normal());
  return values[run];
}
const drawn = new Map();

/** The ranking at the end of an experiment whose runs give `valueOf(design, run)`: a number or a list. */
export function select(count, settings, valueOf, more = {}) {
  const simulate = (design, run) => summariseValues([valueOf(design, run)].flat());
  return runToEnd(problemFor(count, settings, more), simulate).ranking();
}

export const runsOf = ({ designs }) => Object.fromEntries(designs.map(({ name, runs }) => [name, runs]));

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

export const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
