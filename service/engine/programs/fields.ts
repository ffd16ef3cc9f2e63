import { isObject } from '../../../core/spec/experiment-fields.ts';
import { allOrNone, BRACKETS_AND_COMMAS, unwrap, valuesIn, type Value } from './numbers.ts';

export type Given = Value | Value[];

/** The keys of an object that a program printed, each with undefined where it holds no numbers. */
export type Fields = Map<string, Given | undefined>;

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|[{}[\](),:]|[^{}[\](),:"']+/gs;

export function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Reads JSON, and what programs print in its place: JSON with NaN in it, a Python dict, or an object from Node. */
export function readFields(text: string): Fields | undefined {
  const object = parseJson(text);
  if (!isObject(object)) return readLoosely(text);
  return new Map(Object.entries(object).map(([key, value]) => [key, fromJson(value)]));
}

function fromJson(value: unknown): Given | undefined {
  return Array.isArray(value) ? allOrNone(value.flat(8).map(scalarOf)) : scalarOf(value);
}

function scalarOf(value: unknown): Value | undefined {
  if (value === null) return NaN;
  return typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

function readLoosely(text: string): Fields | undefined {
  if (!text.startsWith('{') || !text.endsWith('}')) return undefined;
  const fields: Fields = new Map();
  let key: string | undefined;
  let held = '';
  let depth = 0;
  for (const token of [...(text.slice(1, -1).match(TOKEN) ?? []), ',']) {
    if (depth === 0 && token === ':' && key === undefined) {
      [key, held] = [unquote(held.trim()), ''];
    } else if (depth === 0 && token === ',') {
      if (key !== undefined) fields.set(key, fromText(held.trim()));
      else if (held.trim()) return undefined;
      [key, held] = [undefined, ''];
    } else {
      depth += Number('{[('.includes(token)) - Number('}])'.includes(token));
      if (depth < 0) return undefined;
      held += token;
    }
  }
  return depth === 0 ? fields : undefined;
}

function unquote(key: string): string {
  if (!/^["']/.test(key)) return key;
  return (parseJson(`"${key.slice(1, -1)}"`) as string | undefined) ?? key.slice(1, -1);
}

function fromText(text: string): Given | undefined {
  const values = valuesIn(unwrap(text), BRACKETS_AND_COMMAS);
  return values?.length === 1 && !text.includes('[') ? values[0] : values;
}
