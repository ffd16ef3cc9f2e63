import { plural } from '../format.ts';
import { isObject } from './experiment-fields.ts';
import type { SensorSpec } from './tracker-fields.ts';
import { describeSensor } from './tracker-labels.ts';

const LONGEST_DEFAULT_NAME = 200;

/** A name made from a design's own fields, so that it does not depend on the design's place in the list. */
export function describeFields(fields: Record<string, unknown>): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      if (key === 'sensors') return (value as SensorSpec[]).map(describeSensor).join(' > ');
      if (key === 'paths' && Array.isArray(value)) return plural(value.length, 'route');
      return key === 'parameters' && isObject(value) ? describeParameters(value) : describePair(key, value);
    })
    .join(', ');
}

function describeParameters(parameters: Record<string, unknown>): string {
  return Object.entries(parameters)
    .map(([key, value]) => describePair(key, value))
    .join(', ');
}

function describePair(key: string, value: unknown): string {
  return `${key} = ${typeof value === 'string' ? value : JSON.stringify(value)}`;
}

/** Turns each description into a short name that is none of `taken` and none of its own earlier names. */
export function createNamer(taken: Iterable<string>): (description: string) => string {
  const used = new Set(taken);
  const repeats = new Map<string, number>();
  return (description) => {
    // The slice may end in half a surrogate pair, which no file could hold.
    const cut = description.slice(0, LONGEST_DEFAULT_NAME).replace(/[\ud800-\udbff]$/, '');
    const stem = cut === description ? description || 'design' : `${cut}…`;
    let name = stem;
    while (used.has(name)) {
      repeats.set(stem, (repeats.get(stem) ?? 1) + 1);
      name = `${stem} (${repeats.get(stem)})`;
    }
    used.add(name);
    return name;
  };
}
