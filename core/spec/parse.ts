import { closest, distance } from 'fastest-levenshtein';
import type { z } from 'zod';
import { fromFailure, inputError, toFailure, type Diagnosis, type Failure } from '../errors.ts';
import { LIMITS } from './limits.ts';

type Issue = z.core.$ZodIssue;
type RawIssue = z.core.$ZodRawIssue;
export type Path = readonly PropertyKey[];

export type Checked<T> = { ok: true; value: T } | { ok: false; failures: Failure[] };

/** Every problem with the input, for a form that shows each at its field. `at` is where the input stands. */
export function check<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  at: Path = [],
): Checked<z.output<Schema>> {
  if (nestsDeeperThan(input, LIMITS.nesting)) {
    const message = `nests deeper than the limit of ${LIMITS.nesting} levels; flatten it`;
    return {
      ok: false,
      failures: [toFailure(inputError(at.length ? message : `the input ${message}`, formatPath(at)))],
    };
  }
  const parsed = schema.safeParse(input, { error: describeIssue, reportInput: true });
  if (parsed.success) return { ok: true, value: parsed.data };
  // A misspelt key also leaves the right one missing; the misspelling is the cause.
  const issues = parsed.error.issues.toSorted(
    (a, b) => Number(b.code === 'unrecognized_keys') - Number(a.code === 'unrecognized_keys'),
  );
  return { ok: false, failures: issues.slice(0, 100).map((issue) => failureOf(issue, at)) };
}

/** The typed value, or an input error for the first problem. */
export function parse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  at: Path = [],
): z.output<Schema> {
  return valueOrThrow(check(schema, input, at));
}

export function valueOrThrow<T>(checked: Checked<T>): T {
  if (checked.ok) return checked.value;
  throw fromFailure(checked.failures[0]);
}

export function formatPath(path: Path): string {
  return path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : `${index > 0 ? '.' : ''}${String(step)}`))
    .join('');
}

/** `did you mean "x"?` for a near miss, or else the list of choices. */
export function suggest(word: string, known: readonly string[]): string {
  const meant = nearMiss(word, known);
  return meant === undefined
    ? `use one of ${known.map((choice) => `"${choice}"`).join(', ')}`
    : `did you mean "${meant}"?`;
}

export function nearMiss(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, 100).toLowerCase();
  const lowered = known.map((choice) => choice.toLowerCase());
  const nearest = lowered.indexOf(closest(typed, lowered));
  const isNear = nearest >= 0 && distance(typed, lowered[nearest]) <= Math.max(2, typed.length / 2);
  return isNear ? known[nearest] : undefined;
}

/** A user's value, short enough for a message. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

function nestsDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false;
  if (levels === 0) return true;
  return (Array.isArray(value) ? value : Object.values(value)).some((item) =>
    nestsDeeperThan(item, levels - 1),
  );
}

function failureOf(issue: Issue, at: Path): Failure {
  const path = [...at, ...issue.path];
  if (issue.code === 'unrecognized_keys') path.push(visibleKey(issue.keys[0]));
  if (issue.code === 'invalid_union') {
    // The choice whose outer type fits is the one that the user meant.
    const meant = issue.errors.filter(([first]) => first.path.length > 0 || !isWrongType(first));
    if (meant.length === 1)
      return failureOf(meant[0].find(({ code }) => code === 'unrecognized_keys') ?? meant[0][0], path);
  }
  const message = path.length ? issue.message : `the input ${issue.message}`;
  return toFailure(inputError(message, formatPath(path), diagnose(issue)));
}

/** A check of our own gives its diagnosis as the issue's `params`. */
function diagnose(issue: Issue): Diagnosis {
  if (issue.code === 'too_small' && Array.isArray(issue.input)) return { fault: 'too-few' };
  if (issue.code === 'invalid_type' && issue.expected === 'never') return { fault: 'stray-key' };
  if (issue.code === 'invalid_type' || issue.code === 'invalid_union')
    return { fault: issue.input === undefined ? 'missing' : 'wrong-type' };
  return (issue as { params?: Diagnosis }).params ?? {};
}

/** An empty key, or one with a space at an end, shows only in quotes. */
function visibleKey(key: string): string {
  return key === '' || key !== key.trim() ? quote(key) : key.slice(0, 100);
}

function isWrongType({ code }: Issue): boolean {
  return code === 'invalid_type' || code === 'invalid_value';
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

function describeIssue(issue: RawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type': {
      const type = TYPE_NAMES[issue.expected] ?? issue.expected;
      return issue.input === undefined
        ? `is missing; give ${type}`
        : `must be ${type}, got ${quote(issue.input)}`;
    }
    case 'too_small':
      return describeBound(issue, issue.inclusive ? 'at least' : 'above', issue.minimum);
    case 'too_big':
      return describeBound(issue, issue.inclusive ? 'at most' : 'below', issue.maximum);
    case 'invalid_value':
      return describeChoice(issue.input, issue.values.map(String));
    case 'unrecognized_keys': {
      const known = Object.keys((issue.inst as z.ZodObject).shape);
      // Only here is the schema at hand; the finished issue keeps what is added to this one.
      Object.assign(issue, { params: { fault: 'stray-key', meant: nearMiss(issue.keys[0], known) } });
      return `is not a known key; ${suggest(issue.keys[0], known)}`;
    }
    case 'invalid_union': {
      const { discriminator } = issue;
      if (typeof discriminator !== 'string') return `cannot be ${quote(issue.input)}`;
      const choices = (issue.inst as z.ZodDiscriminatedUnion)._zod.propValues[discriminator];
      return describeChoice(
        (issue.input as Record<string, unknown>)[discriminator],
        [...choices].filter(Boolean).map(String),
      );
    }
    default:
      return undefined;
  }
}

function describeBound({ input }: RawIssue, relation: string, bound: number | bigint): string {
  if (Array.isArray(input))
    return `must have ${relation} ${bound} ${bound === 1 ? 'entry' : 'entries'}, got ${input.length}`;
  if (typeof input === 'string') return `must have ${relation} ${bound} characters, got ${input.length}`;
  return `must be ${relation} ${bound}, got ${quote(input)}`;
}

function describeChoice(input: unknown, choices: string[]): string {
  const list = choices.map((choice) => `"${choice}"`).join(', ');
  if (input === undefined) return `is missing; give one of ${list}`;
  return `cannot be ${quote(input)}; ${typeof input === 'string' ? suggest(input, choices) : `use one of ${list}`}`;
}
