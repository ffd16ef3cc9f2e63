import { isObject } from './experiment-fields.ts';

/** Nested settings go by path: `sensors.1.position.0`. Lists count from 0. */
export function stepsOf(path: string): string[] {
  return path.split('.');
}

/** Undefined where `value` has no such part. */
export function readAt(value: unknown, steps: readonly string[]): unknown {
  return steps.reduce((owner, step) => (holds(owner, step) ? owner[step] : undefined), value);
}

function holds(owner: unknown, step: string): owner is Record<string, unknown> {
  if (Array.isArray(owner)) return /^(0|[1-9]\d*)$/.test(step) && Number(step) < owner.length;
  return isObject(owner) && Object.hasOwn(owner, step);
}

/** Every number, text and truth value within `value`, by its path. */
export function leavesOf(value: unknown, path: string): [string, unknown][] {
  if (typeof value !== 'object' || value === null) return value === undefined ? [] : [[path, value]];
  return Object.entries(value).flatMap(([step, part]) => leavesOf(part, `${path}.${step}`));
}
