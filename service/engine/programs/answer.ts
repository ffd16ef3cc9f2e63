import {
  FAILED_RUN,
  LARGEST_VALUE,
  outputOf,
  outputsOf,
  summariseValues,
  VALUE,
  type Run,
} from '../../../core/simulation/run.ts';
import { COMMAND_LIMITS, type CommandSettings } from '../../../core/spec/command.ts';
import { nameField } from '../../../core/spec/fields.ts';
import { quote } from '../../../core/spec/parse.ts';
import { usedOutputs, type SelectionSettings } from '../../../core/spec/selection.ts';
import { parseJson, readFields, type Fields } from './fields.ts';
import { plainNumbers } from './numbers.ts';

/** What one try of a run came to. With a reason it has failed, and `run` then holds the outputs that were fine. */
export type Answer = { run: Run } | { reason: string; run?: Run };

/** What an answer holds, or why it is a malformed one. */
export type Reading = { fields: Fields } | { reason: string };

export interface Wanted {
  /** The keys by which an object is known for the answer. */
  named: string[];
  /** The outputs without which a run has failed. */
  used: string[];
  /** Whether numbers with no name can be the answer. */
  takesBare: boolean;
}

export function wantedOutputs({ outputs = {} }: CommandSettings, selection?: SelectionSettings): Wanted {
  const declared = Object.keys(outputs);
  const used = selection ? usedOutputs(selection, VALUE) : [VALUE];
  const asked = used.filter((name) => name !== VALUE || selection?.output === VALUE);
  const named = declared.length > 0 ? declared : asked;
  return { named, used, takesBare: named.every((name) => name === VALUE) };
}

/** What a line of a program's output says, or null for a log line. */
export function readLine(printed: string, wanted: Wanted): Reading | null {
  const line = printed.trim();
  if (line.startsWith('{')) return fromObject(line, wanted);
  // A run that went wrong has nothing to name.
  if (!wanted.takesBare) return /^[+-]?nan$/i.test(line) ? { reason: `printed ${excerpt(line)}` } : null;
  if (/^[+-]?\d+,\d+(e[+-]?\d+)?$/i.test(line)) {
    return {
      reason: `printed ${excerpt(line)}, which could be one number or two; use a decimal point, and [ ] round a list`,
    };
  }
  const values = plainNumbers(line);
  if (!values) return Array.isArray(parseJson(line)) ? notAResult(line) : null;
  return { fields: new Map([[VALUE, values.length === 1 && !line.startsWith('[') ? values[0] : values]]) };
}

/** What a program printed, for a message. An object needs no quotes, which would have its own escaped. */
export function excerpt(text: string): string {
  if (!text.startsWith('{')) return quote(text);
  return `${text.slice(0, 100).replace(/[\s\p{Cc}]+/gu, ' ')}${text.length > 100 ? '…' : ''}`;
}

function notAResult(line: string): Reading {
  return { reason: `printed ${excerpt(line)}, which is not a number, a list of numbers or {"values": […]}` };
}

function fromObject(line: string, { named }: Wanted): Reading | null {
  const fields = readFields(line);
  if (!fields) return named.length === 0 && /["']values["']\s*:/.test(line) ? notAResult(line) : null;
  const hasValues = fields.has('values');
  if (hasValues) fields.set(VALUE, fields.get('values'));
  if (!named.includes('values')) fields.delete('values');
  if (named.length > 0 ? named.every((name) => fields.has(name)) : hasValues) return { fields };
  const lone = fields.size === 1 && ['error', VALUE, 'result'].find((key) => fields.has(key));
  if (!lone) return null;
  if (fields.get(lone) === undefined) return notAResult(line);
  return {
    reason: `printed ${excerpt(line)}. To rank that number, set "output" to "${lone}" in "selection"`,
  };
}

/** `text` is what was printed, for the reason. */
export function answerOf(reading: Reading, text: string, wanted: Wanted): Answer {
  if ('reason' in reading) return reading;
  const run = runOf(reading.fields, wanted);
  const outputs = outputsOf(run);
  const unusable = wanted.used.find((name) => outputOf(outputs, name).count === 0);
  if (unusable === undefined) return { run };
  const reason = `printed ${excerpt(text)}, ${faultOf(reading.fields, unusable)}`;
  return Object.values(outputs).some(({ count }) => count > 0) ? { reason, run } : { reason };
}

function runOf(fields: Fields, { named, used }: Wanted): Run {
  const summarise = (name: string): Run => {
    const given = fields.get(name) ?? [];
    return summariseValues(Array.isArray(given) ? given.map(Number) : [Number(given)]);
  };
  if (fields.size === 1 && fields.has(VALUE)) return summarise(VALUE);
  const names = [...fields.keys()].filter(
    (name) => fields.get(name) !== undefined && nameField.safeParse(name).success,
  );
  const kept = names.filter(
    (name, index) => index < COMMAND_LIMITS.outputs || named.includes(name) || used.includes(name),
  );
  if (kept.length === 1 && kept[0] === VALUE) return summarise(VALUE);
  const outputs = Object.fromEntries(kept.map((name) => [name, summarise(name)]));
  return { ...(outputs[VALUE] ?? FAILED_RUN), outputs };
}

function faultOf(fields: Fields, name: string): string {
  if (!fields.has(name)) return `which lacks the output ${quote(name)}`;
  const given = fields.get(name);
  const subject = name === VALUE ? 'which' : `whose ${quote(name)}`;
  if (given === undefined) return `${subject} is not a number or a list of numbers`;
  if (Array.isArray(given) && given.length === 0) return `${subject} holds no numbers`;
  return `${subject} holds NaN, an infinity or a value beyond ±${LARGEST_VALUE}`;
}
