import { z } from 'zod';
import type { Failure } from '../errors.ts';
import { formatCount, formatNumber } from '../format.ts';
import { parameterField } from './command.ts';
import { createNamer, describeFields } from './designs-names.ts';
import { allOrders, countOrders } from './designs-orders.ts';
import { failuresOf, fault, isObject, MOST_FAULTS, refuse, type Draft } from './experiment-fields.ts';
import { nameField } from './fields.ts';
import { LIMITS } from './limits.ts';
import { check, quote, suggest, type Checked, type Path } from './parse.ts';
import { sensorsField } from './tracker-fields.ts';

type Fields = Record<string, unknown>;
export type NamedDraft = Draft<Fields> & { name: string };

/** One thing that the designs vary. `fields` is called only once the designs are known to be few enough. */
interface Axis {
  key: string;
  count: number;
  pathOf(index: number): Path;
  fields(): Fields[];
}

const MOST_GRID_KEYS = 100;

const objectField = z.custom<Fields>(isObject, {
  error: ({ input }) => `must be an object in { }, got ${quote(input)}`,
});
const generatorSchema = z.strictObject({
  allOrders: sensorsField.optional(),
  grid: objectField.optional(),
  base: objectField.default({}),
});

export function countProblem(count: number, least: number): string | null {
  if (count < least) {
    if (least === 1) return 'needs at least 1 design; add one';
    return `needs at least 2 designs to compare, got ${count}; add another, or set the goal to "estimate"`;
  }
  if (count <= LIMITS.designs) return null;
  const shown = count < 1e15 ? formatCount(count) : formatNumber(count, 2);
  return `${shown} designs are past the limit of ${formatCount(LIMITS.designs)} designs; compare fewer at once`;
}

/** Expands `allOrders`, `grid`, or every combination of both, over `base`. */
export function generateDesigns(schema: z.ZodObject, input: Fields, least: number): Checked<NamedDraft[]> {
  const generator = check(generatorSchema, input, ['designs']);
  if (!generator.ok) return generator;
  const { allOrders: sensors, grid = {}, base: writtenBase } = generator.value;
  const entries = Object.entries(grid) as [string, unknown[]][];
  const faults = outlineFaults(schema, sensors !== undefined, entries);
  if (faults.length > 0) return { ok: false, failures: faults };

  const orders = sensors ? countOrders(sensors) : 1;
  const count = entries.reduce((product, [, values]) => product * values.length, orders);
  const problem = countProblem(count, least);
  if (problem) return refuse(['designs'], problem);

  const gridAxes = entries.map(([key, values]) => gridAxis(schema, key, values));
  const varied = [...Object.keys(grid), ...(sensors ? ['sensors'] : [])];
  const base = checkBase(schema, writtenBase, varied);
  const failures = failuresOf(base, ...gridAxes);
  if (!base.ok || failures.length > 0) return { ok: false, failures };

  const axes = gridAxes.flatMap((axis) => (axis.ok ? [axis.value] : []));
  if (sensors) {
    const fields = (): Fields[] => allOrders(sensors).map((order) => ({ sensors: order }));
    axes.unshift({ key: 'sensors', count: orders, pathOf: () => ['designs', 'allOrders'], fields });
  }
  return combine(base.value, axes, count);
}

function outlineFaults(schema: z.ZodObject, hasOrders: boolean, grid: [string, unknown][]): Failure[] {
  if (hasOrders && !('sensors' in schema.shape)) {
    return [fault(['designs', 'allOrders'], 'orders the sensors of the tracker only; use "grid" or a list')];
  }
  if (!hasOrders && grid.length === 0) {
    return [
      fault(['designs'], 'must be a list of designs, or give "allOrders" or a "grid" with a setting in it'),
    ];
  }
  if (grid.length > MOST_GRID_KEYS) {
    return [
      fault(['designs', 'grid'], `is past the limit of ${MOST_GRID_KEYS} keys; move fixed ones to "base"`),
    ];
  }
  return grid.flatMap(([key, values]) => {
    const path = ['designs', 'grid', key.slice(0, 100)];
    if (!takesParameters(schema) && !Object.hasOwn(schema.shape, key)) {
      return fault(path, `is not a known key; ${suggest(key, Object.keys(schema.shape))}`);
    }
    if (hasOrders && key === 'sensors')
      return fault(path, 'is already varied by "allOrders"; remove one of them');
    if (Array.isArray(values) && values.length > 0) return [];
    return fault(path, 'must be a list in [ ] with at least one value to try');
  });
}

/** An outside program's designs are free-form, so its grid names parameters rather than fields. */
function takesParameters(schema: z.ZodObject): boolean {
  return 'parameters' in schema.shape;
}

function gridAxis(schema: z.ZodObject, key: string, values: unknown[]): Checked<Axis> {
  const isParameter = takesParameters(schema) && !(key === 'parameters' && values.every(isObject));
  const pathOf = (index: number): Path => ['designs', 'grid', key, index];
  const failures: Failure[] = [];
  const fields = new Map<string, Fields>();
  for (let index = 0; index < values.length && failures.length < MOST_FAULTS; index++) {
    const checked = check(
      isParameter ? parameterField : schema.shape[key],
      values[index] ?? null,
      pathOf(index),
    );
    if (!checked.ok) {
      failures.push(...checked.failures);
      continue;
    }
    const text = JSON.stringify(checked.value);
    if (fields.has(text)) failures.push(fault(pathOf(index), 'repeats an earlier value; remove it'));
    const field = { [key]: checked.value };
    fields.set(text, isParameter ? { parameters: field } : field);
  }
  if (failures.length > 0) return { ok: false, failures };
  return { ok: true, value: { key, count: values.length, pathOf, fields: () => [...fields.values()] } };
}

function checkBase(schema: z.ZodObject, base: Fields, varied: string[]): Checked<Fields> {
  const isBare = takesParameters(schema) && !Object.hasOwn(base, 'parameters');
  const fields = Object.entries(schema.shape).map(([key, field]) => [
    key,
    varied.includes(key) ? field.optional() : field,
  ]);
  const baseSchema = z.strictObject({
    name: nameField.optional(),
    ...(Object.fromEntries(fields) as z.ZodRawShape),
  });
  return check(baseSchema, isBare ? { parameters: base } : base, ['designs', 'base']);
}

function combine({ name: prefix, ...base }: Fields, axes: Axis[], count: number): Checked<NamedDraft[]> {
  const choices = axes.map((axis) => axis.fields());
  const meanSizes = choices.map((fields) => JSON.stringify(fields).length / fields.length);
  if (
    count * meanSizes.reduce((sum, size) => sum + size, JSON.stringify(base).length) >
    LIMITS.specFileBytes
  ) {
    const limit = `${LIMITS.specFileBytes / 2 ** 20} MB`;
    return refuse(
      ['designs'],
      `written out, the designs are past the limit of ${limit}; make them fewer or smaller`,
    );
  }
  const labels = choices.map((fields) => fields.map(describeFields));
  const uniqueName = createNamer([]);
  const drafts = Array.from({ length: count }, (_, index): NamedDraft => {
    let stride = count;
    const picks = axes.map((axis) => Math.floor(index / (stride /= axis.count)) % axis.count);
    return {
      name: uniqueName([prefix, ...picks.map((pick, axis) => labels[axis][pick])].filter(Boolean).join(', ')),
      design: picks.reduce((design, pick, axis) => overlay(design, choices[axis][pick]), base),
      pathOf(key) {
        const axis = axes.findIndex((candidate) => candidate.key === key);
        return axis < 0 ? ['designs', 'base', key] : axes[axis].pathOf(picks[axis]);
      },
    };
  });
  return { ok: true, value: drafts };
}

function overlay(design: Fields, fields: Fields): Fields {
  if (!isObject(fields.parameters)) return { ...design, ...fields };
  return { parameters: { ...(design.parameters as Fields), ...fields.parameters } };
}
