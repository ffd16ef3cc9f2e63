import { z } from 'zod';
import { pointsOf } from '../sampling/points.ts';
import { parametersOf } from './designs-parameters.ts';
import { readAt } from './designs-paths.ts';
import { checkNamedRegion, entriesOf, namesOf } from './designs-points.ts';
import type { DesignSpace, Fields } from './designs-space.ts';
import { refuse, type SimulatorSchema } from './experiment-fields.ts';
import { quote, suggest, type Checked, type Path } from './parse.ts';
import { createStretcher, keyOf, type Uncertain } from './uncertain.ts';

export interface Model {
  simulator: { kind: string };
  designs: ({ name: string } & Fields)[];
}

type Refusal = Checked<never> | undefined;

/** The extremes of so many points are tried on every design. Rarer draws that a setting cannot take fail their run. */
const TRIAL_POINTS = 1000;

/** A built-in simulator's designs gain a field for each `scale` that is none of its settings. `uncertain` is as written. */
export function withScales(design: z.ZodObject, uncertain: unknown): z.ZodObject {
  if ('parameters' in design.shape || !Array.isArray(uncertain)) return design;
  const names = uncertain
    .map((input) => readAt(input, ['scale']))
    .filter((name) => typeof name === 'string' && /^[^.]+$/.test(name) && !(name in design.shape));
  return design.extend(
    Object.fromEntries(names.map((name) => [name, z.number().optional()])) as z.ZodRawShape,
  );
}

/** The first fault that shows only beside the designs. */
export function uncertainRefusal(
  inputs: Uncertain[],
  model: Model,
  space: DesignSpace,
  schema: SimulatorSchema,
): Refusal {
  for (const [index, input] of inputs.entries()) {
    const at = ['uncertain', index];
    const points = checkNamedRegion(space, input, at);
    if (!points.ok) return points;
    const refusal =
      overlapRefusal(input, inputs.slice(0, index), model, space, at) ??
      scaleRefusal(input, inputs, model, space, at) ??
      (space.isFree ? undefined : trialRefusal(input, model, space, schema, at));
    if (refusal) return refusal;
  }
}

function overlapRefusal(
  input: Uncertain,
  earlier: Uncertain[],
  model: Model,
  space: DesignSpace,
  at: Path,
): Refusal {
  const parameters = parametersOf(model);
  const keys = [...new Set(parameters.flatMap(Object.keys))];
  for (const name of namesOf(input)) {
    if (earlier.flatMap(namesOf).some((other) => space.overlap(name, other)))
      return refuse(
        [...at, 'parameters'],
        `${quote(name)} is already drawn from an earlier region; remove one of them`,
      );
    const differs = (key: string): boolean =>
      new Set(parameters.filter((own) => Object.hasOwn(own, key)).map((own) => JSON.stringify(own[key])))
        .size > 1;
    if (keys.some((key) => space.overlap(name, key) && differs(key))) {
      const message = `the designs differ in ${quote(name)}, but each run's draw would replace it in all of them; vary it or draw it, not both`;
      return refuse([...at, 'parameters'], message);
    }
  }
}

function scaleRefusal(
  { scale }: Uncertain,
  inputs: Uncertain[],
  { designs }: Model,
  space: DesignSpace,
  at: Path,
): Refusal {
  if (scale === undefined) return;
  const path = [...at, 'scale'];
  if (inputs.flatMap(namesOf).some((name) => space.overlap(name, scale)))
    return refuse(path, `${quote(scale)} is itself drawn; name a parameter that the designs set`);
  for (const design of designs) {
    const factor = space.read(design, scale);
    if (typeof factor === 'number' && factor >= 0) continue;
    const owner = `the design ${quote(design.name)}`;
    if (factor !== undefined)
      return refuse(
        path,
        `${quote(scale)} must be a number of at least 0, but ${owner} has ${quote(factor)}`,
      );
    const known = space.entries(design).map(([name]) => name);
    const fix =
      space.isFree && known.length > 0
        ? suggest(scale, known.slice(0, 20))
        : 'give every design one, as a grid does';
    return refuse(path, `${owner} has no parameter ${quote(scale)}; ${fix}`);
  }
}

/** The trial has a seed of its own, so a file is accepted or refused whatever its seed. */
function trialRefusal(
  input: Uncertain,
  { simulator, designs }: Model,
  space: DesignSpace,
  schema: SimulatorSchema,
  at: Path,
): Refusal {
  const { dimension, pointAt } = pointsOf(input.region);
  const key = keyOf('trial', input);
  const points = Array.from({ length: TRIAL_POINTS }, (_, index) => pointAt(key, index));
  const extremes = new Set(
    Array.from({ length: dimension }, (_, axis) => points.toSorted((a, b) => a[axis] - b[axis])).flatMap(
      (sorted) => [sorted[0], sorted[TRIAL_POINTS - 1]],
    ),
  );
  const stretch = createStretcher(input);
  for (const design of designs) {
    const factor = input.scale === undefined ? 1 : (space.read(design, input.scale) as number);
    for (const point of extremes) {
      const drawn = space.write(design, entriesOf(input, stretch(point, factor)));
      const problem = drawn.ok ? schema.problem?.(simulator, drawn.value) : drawn.failures[0].message;
      if (problem)
        return refuse(at, `a point of the region does not suit the design ${quote(design.name)}: ${problem}`);
    }
  }
}
