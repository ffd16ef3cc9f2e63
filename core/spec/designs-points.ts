/** A region whose points are values of parameters: what sampled designs and uncertain inputs share. */
import { z } from 'zod';
import { SigmabenchError } from '../errors.ts';
import { plural } from '../format.ts';
import { pointsOf, type RegionPoints } from '../sampling/points.ts';
import { dimensionOf, pointRegionSchema, type RegionSpec } from './cloud.ts';
import type { DesignSpace, Entry } from './designs-space.ts';
import { limited, pastLimit, refuse } from './experiment-fields.ts';
import { nameField } from './fields.ts';
import { LIMITS } from './limits.ts';
import { quote, type Checked, type Path } from './parse.ts';

export interface NamedRegion {
  /** A name for each coordinate, or one name that gets the whole point as a list. */
  parameters: string | string[];
  region: RegionSpec;
}

export const namedRegionFields = {
  parameters: z.union(
    [nameField, limited(z.array(nameField), LIMITS.dimension, pastLimit(LIMITS.dimension, 'names'))],
    'must be a list with a name for each coordinate, or one name for the whole point',
  ),
  region: pointRegionSchema,
};

export function namesOf({ parameters }: Pick<NamedRegion, 'parameters'>): string[] {
  return [parameters].flat();
}

/** A heading for each coordinate. */
export function columnsOf({ parameters, region }: NamedRegion): string[] {
  if (Array.isArray(parameters)) return parameters;
  return Array.from({ length: dimensionOf(region) }, (_, axis) => `${parameters}.${axis}`);
}

export function entriesOf({ parameters }: NamedRegion, point: number[]): Entry[] {
  return Array.isArray(parameters)
    ? parameters.map((name, axis) => [name, point[axis]])
    : [[parameters, point]];
}

/** The region's points, if its names fit it and the simulator. `at` is where the file wrote it. */
export function checkNamedRegion(space: DesignSpace, named: NamedRegion, at: Path): Checked<RegionPoints> {
  const { parameters, region } = named;
  const dimension = dimensionOf(region);
  if (Array.isArray(parameters) && parameters.length !== dimension) {
    const message = `has ${plural(parameters.length, 'name')}, but a point of the region has ${plural(dimension, 'number')}; give a name for each, or one name without [ ] for the whole point`;
    return refuse([...at, 'parameters'], message);
  }
  const names = namesOf(named);
  for (const [index, name] of names.entries()) {
    const path = [...at, 'parameters', ...(Array.isArray(parameters) ? [index] : [])];
    const problem = space.nameProblem(name);
    if (problem) return refuse(path, `${quote(name)} ${problem.message}`);
    if (names.slice(0, index).some((earlier) => space.overlap(earlier, name)))
      return refuse(path, `sets ${quote(name)} a second time; give each coordinate a name of its own`);
  }
  try {
    return { ok: true, value: pointsOf(region) };
  } catch (error) {
    if (!(error instanceof SigmabenchError)) throw error;
    const reason = error.path ? error.message.slice(`${error.path}: `.length) : error.message;
    return refuse([...at, error.path ?? 'region'], reason);
  }
}
