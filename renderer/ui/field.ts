import type { Failure } from '../../core/errors.ts';

export interface FieldProps {
  label: string;
  help?: string;
  /** The glossary's entry for it, where that is not its label. */
  term?: string;
  /** Shown in place of the help. */
  error?: string;
  /** Keeps the label for screen readers only, as in a table's cell. */
  hideLabel?: boolean;
  disabled?: boolean;
}

export interface Choice<Value> {
  value: Value;
  label: string;
}

export function choicesOf<Value extends string>(labels: Record<Value, string>): Choice<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

export function withoutPath(message: string, path?: string): string {
  return path && message.startsWith(`${path}: `) ? message.slice(path.length + 2) : message;
}

/** A failure's message as a sentence, without the path that it starts with, and with places counted from 1. */
export function reasonOf({ message, path }: Failure): string {
  const counted = withoutPath(message, path)
    .replace(
      /cell \[(\d+)\]\[(\d+)\]/g,
      (_, row, column) => `cell (${Number(row) + 1}, ${Number(column) + 1})`,
    )
    .replace(/\b(row |design)s?\[(\d+)\]/g, (_, noun, index) => `${noun.trim()} ${Number(index) + 1}`);
  // A first word such as "warmupScans" is a name, and keeps its case.
  return withFullStop(counted.replace(/^[a-z](?=[a-z-]*[ ,;])/, (letter) => letter.toUpperCase()));
}

/** A failure on its own. The words of a fault in sigmabench mean nothing to the user, so they come last. */
export function sentenceOf({ code, message }: Failure): string {
  return code === 'internal'
    ? `sigmabench met a fault of its own. Your saved work and your drafts are safe. For a report of it: ${withFullStop(message)}`
    : withFullStop(message);
}

/** Text of several lines ends in a program's output, which stays as it is. */
export function withFullStop(text: string): string {
  return /[.?!]$|\n/.test(text) ? text : `${text}.`;
}

export function isWithin({ path: at = '' }: Pick<Failure, 'path'>, path: string): boolean {
  return at === path || at.startsWith(`${path}.`) || at.startsWith(`${path}[`);
}

/** The error to show at a field: the first failure at `path`, or inside it. */
export function errorAt(failures: readonly Failure[], path: string): string | undefined {
  const failure = failures.find((candidate) => isWithin(candidate, path));
  return failure && reasonOf(failure);
}
