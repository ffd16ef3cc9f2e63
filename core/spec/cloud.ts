import { z } from 'zod';
import { formatCount, formatNumber, plural } from '../format.ts';
import { drawSeed } from '../random/key.ts';
import { nameField, seedField } from './fields.ts';
import { LIMITS } from './limits.ts';
import { check, valueOrThrow, type Checked } from './parse.ts';
import { ballSchema } from './regions/ball.ts';
import { boxSchema } from './regions/box.ts';
import { constraintsSchema } from './regions/constraints.ts';
import { ellipsoidSchema } from './regions/ellipsoid.ts';
import { gaussianSchema } from './regions/gaussian.ts';
import { matrixBallSchema } from './regions/matrix-ball.ts';
import { numbersPerCoordinate, refuse } from './regions/shared.ts';
import { isUniform, simplexSchema } from './regions/simplex.ts';

/** The chance that any check of a correct cloud fails. */
export const FALSE_ALARM_RATE = 0.001;

export const regionSchema = z.discriminatedUnion('kind', [
  ellipsoidSchema,
  ballSchema,
  simplexSchema,
  constraintsSchema,
  gaussianSchema,
  matrixBallSchema,
  boxSchema,
]);

/** A region whose points are drawn one at a time, by `pointsOf`. */
export const pointRegionSchema = regionSchema.transform((region, context): RegionSpec => {
  if (region.kind === 'ellipsoid' && region.method === 'ho-farooq') {
    return refuse(
      context,
      ['method'],
      '"ho-farooq" is not uniform, and is only a baseline for clouds; leave it out',
    );
  }
  if (region.kind !== 'gaussian') return region;
  return region.source === undefined
    ? { ...region, exact: false }
    : refuse(
        context,
        ['source'],
        'names points to correct, but here every point is drawn; leave it out',
        'stray-key',
      );
});

export type RegionSpec = z.output<typeof regionSchema>;
export type RegionInput = z.input<typeof regionSchema>;
export type RegionKind = RegionSpec['kind'];

/** It has `count` or `density`, or neither when the region has a `source`. */
export interface CloudSpec<Spec = RegionSpec> {
  name: string;
  description?: string;
  seed: string;
  count?: number;
  density?: number;
  region: Spec;
}

const cloudSchema = z
  .strictObject({
    name: nameField.default('Cloud'),
    description: z.string().max(10_000).optional(),
    seed: seedField.default(drawSeed),
    count: z.number().nonnegative().optional(),
    density: z.number().nonnegative().optional(),
    region: regionSchema,
  })
  .transform((cloud, context): CloudSpec => {
    const { count, density, region } = cloud;
    const key = density === undefined ? 'count' : 'density';
    if ('source' in region && region.source !== undefined) {
      return (count ?? density) === undefined
        ? cloud
        : refuse(
            context,
            [key],
            'the rows of "source" set the number of points; leave this out',
            'stray-key',
          );
    }
    if (count !== undefined && density !== undefined) {
      const message = 'sets the number of points, and so does "count"; give only one of the two';
      return refuse(context, [key], message, 'stray-key');
    }
    if (count === undefined && density === undefined) {
      return refuse(context, [key], 'is missing; give the number of points, or a "density"', 'missing');
    }
    const problem = amountProblem(cloud);
    return problem ? refuse(context, [key], problem) : cloud;
  });

export type CloudInput = z.input<typeof cloudSchema>;

export function checkCloud(input: unknown): Checked<CloudSpec> {
  return check(cloudSchema, input);
}

/** Fills in every default and the seed. The result is plain JSON, and parses again to itself. */
export function parseCloud(input: unknown): CloudSpec {
  return valueOrThrow(checkCloud(input));
}

/** Numbers in one point. */
export function dimensionOf(region: RegionSpec): number {
  if (region.kind === 'box') return region.bounds.length;
  if ('mean' in region) return region.mean.length;
  if ('center' in region) return region.center.length;
  if ('rows' in region) return region.rows * region.columns * numbersPerCoordinate(region.field);
  return region.dimension;
}

export function sizeProblem(count: number, dimension: number): string | null {
  if (count * dimension <= LIMITS.cloudNumbers) return null;
  const points = count < 1e15 ? formatCount(count) : formatNumber(count, 3);
  return `${points} points of ${plural(dimension, 'number')} are past the limit of ${LIMITS.cloudNumbers / 1e9} billion numbers in a cloud; draw at most ${plural(Math.floor(LIMITS.cloudNumbers / dimension), 'point')}`;
}

function amountProblem({ count, region }: CloudSpec): string | null {
  if (count === undefined) {
    return isUniformInVolume(region)
      ? null
      : 'needs points that are exactly uniform in a volume; give "count" instead';
  }
  return Number.isInteger(count)
    ? sizeProblem(count, dimensionOf(region))
    : `must be a whole number, got ${count}`;
}

function isUniformInVolume(region: RegionSpec): boolean {
  // A simplex's face has a volume in its own dimension.
  if (region.kind === 'simplex') return isUniform(region) && (region.on !== 'cone' || !region.vertices);
  if (region.kind === 'ball' && region.radialLaw) return false;
  if (region.kind === 'constraints') return region.method !== 'hit-and-run';
  return region.kind !== 'gaussian' && (!('on' in region) || region.on === 'interior');
}
