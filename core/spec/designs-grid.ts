import type { Failure } from '../errors.ts';
import { parameterField } from './command.ts';
import { describeFields } from './designs-names.ts';
import { allOrders, countOrders } from './designs-orders.ts';
import { openRange, rangeSchema } from './designs-range.ts';
import type { DesignSpace, Entry, Fields } from './designs-space.ts';
import { fault, isObject, MOST_FAULTS, refuse } from './experiment-fields.ts';
import { check, type Checked, type Path } from './parse.ts';
import type { SensorSpec } from './tracker-fields.ts';

/** One value of an axis: what it sets, and its part of a design's name. */
export interface Choice {
  entries: Entry[];
  label: string;
}

/** One thing that the designs vary. `choices` is called only once the designs are known to be few enough. */
export interface Axis {
  names: string[];
  count: number;
  /** Where the file wrote the axis, or one of its values. */
  pathOf(index?: number): Path;
  choices(): Checked<Choice[]>;
  /** For values that are drawn, of which `choices` gives only an example: `count` that are allowed. */
  draw?(allows: (entries: Entry[]) => boolean): Checked<Choice[]>;
}

export function ordersAxis({ schema }: DesignSpace, sensors: SensorSpec[]): Checked<Axis> {
  const path = ['designs', 'allOrders'];
  if (!('sensors' in schema.shape))
    return refuse(path, 'orders the sensors of the tracker only; use "grid" or a list', {
      fault: 'stray-key',
    });
  const choices = (): Checked<Choice[]> => ({
    ok: true,
    value: allOrders(sensors).map((order) => choiceOf({ sensors: order })),
  });
  return {
    ok: true,
    value: { names: ['sensors'], count: countOrders(sensors), pathOf: () => path, choices },
  };
}

export function gridAxis(space: DesignSpace, key: string, written: unknown): Checked<Axis> {
  const path = ['designs', 'grid', key.slice(0, 100)];
  const problem = space.nameProblem(key);
  if (problem) return refuse(path, problem.message, { fault: 'stray-key', meant: problem.meant });
  if (isObject(written)) {
    const range = check(rangeSchema, written, path);
    if (!range.ok) return range;
    const { count, valueAt } = openRange(range.value);
    const axis = { names: [key], count, pathOf: () => path };
    const values = (): number[] => Array.from({ length: count }, (_, index) => valueAt(index));
    const repeat = 'has a step too small to tell its values apart; raise it';
    return { ok: true, value: { ...axis, choices: () => checkValues(space, axis, values(), repeat) } };
  }
  if (!Array.isArray(written) || written.length === 0) {
    return refuse(path, 'must be a list in [ ] with at least one value to try, or {"from", "to", "step"}');
  }
  const axis = {
    names: [key],
    count: written.length,
    pathOf: (index?: number) => (index === undefined ? path : [...path, index]),
  };
  const repeat = 'repeats an earlier value; remove it';
  return { ok: true, value: { ...axis, choices: () => checkValues(space, axis, written, repeat) } };
}

function checkValues(
  { schema, isFree }: DesignSpace,
  { names: [key], pathOf }: Omit<Axis, 'choices'>,
  values: unknown[],
  repeatMessage: string,
): Checked<Choice[]> {
  // A part of a setting is checked later, within the whole.
  const field = isFree || key.includes('.') ? parameterField : schema.shape[key];
  const areSets = isFree && key === 'parameters' && values.every(isObject);
  const failures = new Map<string | undefined, Failure>();
  const choices = new Map<string, Choice>();
  for (let index = 0; index < values.length && failures.size < MOST_FAULTS; index++) {
    const checked = check(field, values[index] ?? null, pathOf(index));
    const text = checked.ok ? JSON.stringify(checked.value) : '';
    const found = checked.ok
      ? choices.has(text)
        ? [fault(pathOf(index), repeatMessage)]
        : []
      : checked.failures;
    for (const failure of found) if (!failures.has(failure.path)) failures.set(failure.path, failure);
    if (!checked.ok) continue;
    const fields = (areSets ? checked.value : { [key]: checked.value }) as Fields;
    choices.set(text, choiceOf(fields, isFree));
  }
  return failures.size > 0
    ? { ok: false, failures: [...failures.values()] }
    : { ok: true, value: [...choices.values()] };
}

function choiceOf(fields: Fields, isFree = false): Choice {
  return { entries: Object.entries(fields), label: describeFields(isFree ? { parameters: fields } : fields) };
}
