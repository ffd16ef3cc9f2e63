import type { z } from 'zod';
import { BAD_INPUT } from '../errors.ts';
import { leavesOf, overlap, readAt, writeAt } from './designs-paths.ts';
import { isObject } from './experiment-fields.ts';
import { check, nearMiss, quote, suggest, type Checked } from './parse.ts';

export type Fields = Record<string, unknown>;
/** A parameter's name and its value. */
export type Entry = [name: string, value: unknown];

/** How the parameters of one simulator's designs are named, read and set. */
export interface DesignSpace {
  /** One design's fields, apart from its name. */
  schema: z.ZodObject;
  /** An outside program takes any parameters. A built-in simulator's are its settings. */
  isFree: boolean;
  nameProblem(name: string): { message: string; meant?: string } | null;
  overlap(name: string, other: string): boolean;
  read(design: Fields, name: string): unknown;
  /** Every parameter that holds one value. */
  entries(design: Fields): Entry[];
  /** A fault's message starts with the setting, and its path is the name in `entries` that caused it. */
  write(design: Fields, entries: Entry[]): Checked<Fields>;
}

/** `simulator` holds the settings that a design inherits. */
export function spaceOf(schema: z.ZodObject, simulator: unknown): DesignSpace {
  return 'parameters' in schema.shape ? freeSpace(schema) : settingsSpace(schema, simulator);
}

function freeSpace(schema: z.ZodObject): DesignSpace {
  return {
    schema,
    isFree: true,
    nameProblem: () => null,
    overlap: (name, other) => name === other,
    read: (design, name) => readAt(design.parameters, [name]),
    entries: (design) => Object.entries((design.parameters ?? {}) as Fields),
    write: (design, entries) => ({
      ok: true,
      value: { ...design, parameters: { ...(design.parameters as Fields), ...Object.fromEntries(entries) } },
    }),
  };
}

function settingsSpace(schema: z.ZodObject, simulator: unknown): DesignSpace {
  const keys = Object.keys(schema.shape);
  const settingOf = (design: Fields, key: string): unknown =>
    readAt(design, [key]) ?? readAt(simulator, [key]);
  return {
    schema,
    isFree: false,
    nameProblem(name) {
      const [key] = name.split('.');
      if (keys.includes(key)) return null;
      const meant = key === name ? nearMiss(key, keys) : undefined;
      return { message: `is not a known key; ${suggest(key, keys)}`, meant };
    },
    overlap,
    read(design, name) {
      const [key, ...steps] = name.split('.');
      return readAt(settingOf(design, key), steps);
    },
    entries: (design) => keys.flatMap((key) => leavesOf(settingOf(design, key), key)),
    write(design, entries) {
      const written = { ...design };
      const changed = new Set<string>();
      // A whole setting comes before its parts.
      const parts = entries.map(([name, value]) => ({ name, value, path: name.split('.') }));
      for (const { name, value, path } of parts.sort((a, b) => a.path.length - b.path.length)) {
        const [key, ...steps] = path;
        const setting = settingOf(written, key);
        written[key] = writeAt(setting, steps, value);
        if (written[key] === undefined) return faultOf(name, missingPart(name, key, setting));
        changed.add(key);
      }
      for (const key of changed) {
        const checked = check(schema.shape[key], written[key], [key]);
        if (!checked.ok) {
          const [{ path = key, message }] = checked.failures;
          const place = path.replace(/\[(\d+)\]/g, '.$1');
          const causes = [place, key].flatMap((part) => entries.filter(([name]) => overlap(name, part)));
          return faultOf(causes[0][0], message);
        }
        written[key] = checked.value;
      }
      return { ok: true, value: written };
    },
  };
}

function faultOf(name: string, message: string): Checked<never> {
  return { ok: false, failures: [{ code: BAD_INPUT, message, path: name }] };
}

function missingPart(name: string, key: string, setting: unknown): string {
  const cause = `the design has no setting ${quote(name)}`;
  if (!isObject(setting) && !Array.isArray(setting)) return `${cause}; give "${key}" in full first`;
  const parts = leavesOf(setting, key).map(([path]) => path);
  return `${cause}; lists count from 0, so ${suggest(name, parts.slice(0, 20))}`;
}
