import { z } from 'zod';
import { formatCount, formatNumber } from '../format.ts';
import { combine, type NamedDraft } from './designs-combine.ts';
import { gridAxis, ordersAxis, type Axis } from './designs-grid.ts';
import { sampleAxis, sampleSchema } from './designs-sample.ts';
import type { DesignSpace, Fields } from './designs-space.ts';
import { allOf, failuresOf, limited, objectField, pastLimit, refuse } from './experiment-fields.ts';
import { nameField } from './fields.ts';
import { LIMITS } from './limits.ts';
import { check, type Checked } from './parse.ts';
import { sensorsField } from './tracker-fields.ts';
import { checkWhere } from './designs-where.ts';

/** What designs are read against. */
export interface DesignContext {
  space: DesignSpace;
  seed: string;
  /** How few designs will do. */
  least: number;
}

const MOST_GRID_KEYS = 100;
const MOST_CONDITIONS = 100;
/** Before `where` leaves any out. */
const MOST_COMBINATIONS = 1_000_000;

const conditionList = limited(z.array(z.string()), MOST_CONDITIONS, pastLimit(MOST_CONDITIONS, 'conditions'));
const generatorSchema = z.strictObject({
  allOrders: sensorsField.optional(),
  grid: objectField.default({}),
  sample: sampleSchema.optional(),
  where: z.preprocess((where) => (typeof where === 'string' ? [where] : where), conditionList.default([])),
  base: objectField.default({}),
});

/** A stored experiment's record of a generator. Only its sample is read again without a fresh check. */
export const storedGeneratorSchema = z.looseObject({ sample: sampleSchema.optional() });
export type StoredGenerator = z.output<typeof storedGeneratorSchema>;

const showCount = (count: number): string => (count < 1e15 ? formatCount(count) : formatNumber(count, 2));

export function countProblem(count: number, least: number): string | null {
  if (count < least) {
    if (least === 1) return 'needs at least 1 design; add one';
    return `needs at least 2 designs to compare, got ${count}; add another, or set the goal to "estimate"`;
  }
  if (count <= LIMITS.designs) return null;
  return `${showCount(count)} designs are past the limit of ${formatCount(LIMITS.designs)} designs; compare fewer at once`;
}

/** Every combination of `allOrders`, `sample` and `grid` that meets `where`, over `base`. */
export function generateDesigns({ space, seed, least }: DesignContext, input: Fields): Checked<NamedDraft[]> {
  const generator = check(generatorSchema, input, ['designs']);
  if (!generator.ok) return generator;
  const { allOrders, grid, sample, where: texts } = generator.value;
  if (Object.keys(grid).length > MOST_GRID_KEYS) {
    return refuse(
      ['designs', 'grid'],
      `is past the limit of ${MOST_GRID_KEYS} keys; move fixed ones to "base"`,
    );
  }
  const checkedAxes = allOf([
    ...(allOrders ? [ordersAxis(space, allOrders)] : []),
    ...(sample ? [sampleAxis(space, sample, seed)] : []),
    ...Object.entries(grid).map(([key, values]) => gridAxis(space, key, values)),
  ]);
  if (!checkedAxes.ok) return checkedAxes;
  const axes = checkedAxes.value;
  const refusal = outlineRefusal(axes, texts.length > 0, least);
  if (refusal) return refusal;

  const base = checkBase(
    space,
    generator.value.base,
    axes.flatMap(({ names }) => names),
  );
  const examples = allOf(axes.map((axis) => axis.choices()));
  if (!base.ok || !examples.ok) return { ok: false, failures: failuresOf(base, examples) };
  const where = checkWhere(texts, space.entries(base.value), examples.value);
  if (!where.ok) return where;
  const choices = allOf(
    axes.map((axis, at) => axis.draw?.(where.value.filterOf(at)) ?? { ok: true, value: examples.value[at] }),
  );
  if (!choices.ok) return choices;
  const picks = where.value.combinations(choices.value, LIMITS.designs + 1);
  if (picks.length < least || picks.length > LIMITS.designs) {
    const message =
      picks.length < least
        ? `leaves ${picks.length === 0 ? 'no design' : 'only 1 design to compare'}; loosen it`
        : `leaves more than the limit of ${formatCount(LIMITS.designs)} designs; compare fewer at once`;
    return refuse(['designs', 'where'], message);
  }
  return combine(space, base.value, axes, choices.value, picks);
}

/** What can be seen without building any value. */
function outlineRefusal(axes: Axis[], isFiltered: boolean, least: number): Checked<never> | null {
  if (axes.length === 0) {
    const message =
      'must be a list of designs, or give "allOrders", a "sample", or a "grid" with a setting in it';
    return refuse(['designs'], message);
  }
  const owners = new Map<string, Axis>();
  for (const axis of axes) {
    const owner = axis.names.map((name) => owners.get(name)).find(Boolean);
    if (owner)
      return refuse(axis.pathOf(), `is already varied by "${String(owner.pathOf()[1])}"; remove one of them`);
    for (const name of axis.names) owners.set(name, axis);
  }
  const count = axes.reduce((product, axis) => product * axis.count, 1);
  if (!isFiltered || count < least) {
    const problem = countProblem(count, least);
    return problem === null ? null : refuse(['designs'], problem);
  }
  const long = axes.find((axis) => axis.count > LIMITS.designs);
  if (long) return refuse(long.pathOf(), pastLimit(LIMITS.designs, 'values'));
  if (count <= MOST_COMBINATIONS) return null;
  const message = `${showCount(count)} combinations are past the limit of ${formatCount(MOST_COMBINATIONS)} that "where" may choose from; use larger steps`;
  return refuse(['designs'], message);
}

function checkBase({ schema, isFree }: DesignSpace, base: Fields, varied: string[]): Checked<Fields> {
  const isBare = isFree && !Object.hasOwn(base, 'parameters');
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
