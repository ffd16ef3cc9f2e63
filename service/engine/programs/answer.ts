import { stripVTControlCharacters } from 'node:util';
import { LARGEST_VALUE, summariseValues, type Run } from '../../../core/simulation/run.ts';
import { quote } from '../../../core/spec/parse.ts';

/** What one try of a run came to. */
export type Answer = { run: Run } | { reason: string };

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const NO_NUMBER = /^[+-]?(nan(\(\w*\))?|inf(inity)?|na|null|none|undefined)$/i;

/** What a line of a program's output says, or null for a log line. */
export function readAnswer(printed: string): Answer | null {
  // Node and others colour their numbers where FORCE_COLOR is set.
  const line = stripVTControlCharacters(printed).trim();
  if (line.startsWith('{')) return fromObject(line);
  if (/^[+-]?\d+,\d+(e[+-]?\d+)?$/i.test(line)) {
    return {
      reason: `printed ${quote(line)}, which could be one number or two; use a decimal point, and [ ] round a list`,
    };
  }
  const inner = /^[[(](.*)[\])]$/s.exec(line)?.[1].trim() ?? line;
  const words = inner === '' ? [] : inner.replace(/[,;]$/, '').split(/[\s,;]+/);
  if (words.every((word) => NUMBER.test(word) || NO_NUMBER.test(word))) {
    return fromValues(
      words.map((word) => Number(word.replace(/d/i, 'e'))),
      line,
    );
  }
  return Array.isArray(parseJson(line)) ? notAResult(line) : null;
}

export function notAResult(line: string): Answer {
  return { reason: `printed ${quote(line)}, which is not a number, a list of numbers or {"values": […]}` };
}

function fromObject(line: string): Answer | null {
  const object = parseJson(line) as Record<string, unknown> | undefined;
  // Python writes NaN into its JSON, which then does not parse.
  if (!object) return /["']values["']\s*:/.test(line) ? notAResult(line) : null;
  // MATLAB's jsonencode writes a list of one as a bare number.
  if ('values' in object)
    return fromValues(Array.isArray(object.values) ? object.values : [object.values], line);
  const keys = Object.keys(object);
  return keys.length === 1 && ['error', 'value', 'result'].includes(keys[0]) ? notAResult(line) : null;
}

function fromValues(values: unknown[], line: string): Answer {
  if (values.length === 0 || values.some((value) => value !== null && typeof value !== 'number'))
    return notAResult(line);
  const run = summariseValues(values.map((value) => (value as number | null) ?? NaN));
  if (run.count > 0) return { run };
  return {
    reason: `printed ${quote(line)}, which holds NaN, an infinity or a value beyond ±${LARGEST_VALUE}`,
  };
}

export function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
