/** A built-in simulator's nested settings go by path: `sensors.1.position.0`. Lists count from 0. */
import { isObject } from './experiment-fields.ts';

/** Undefined where `value` has no such part. */
export function readAt(value: unknown, steps: readonly string[]): unknown {
  return steps.reduce((owner, step) => (holds(owner, step) ? owner[step] : undefined), value);
}

/** A copy with that part replaced, or undefined where there is no place for it. An object may gain a key. */
export function writeAt(owner: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value;
  const part = writeAt(readAt(owner, [step]), rest, value);
  if (part === undefined) return undefined;
  if (isObject(owner)) return { ...owner, [step]: part };
  return holds(owner, step) && Array.isArray(owner) ? owner.with(Number(step), part) : undefined;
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

/** Whether setting one changes the other. */
export function overlap(path: string, other: string): boolean {
  return `${path}.`.startsWith(`${other}.`) || `${other}.`.startsWith(`${path}.`);
}
