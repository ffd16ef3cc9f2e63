import { z } from 'zod';
import { inputError } from '../../../core/errors.ts';
import { blockRange, largestBlockSize } from '../../../core/sampling/plan.ts';
import { dimensionOf, parseCloud, type RegionSpec } from '../../../core/spec/cloud.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { parse } from '../../../core/spec/parse.ts';
import { CONSTRAINTS_METHODS } from '../../../core/spec/regions/constraints.ts';
import type { Store } from '../../store/store.ts';
import type { Contents } from '../kind.ts';
import { count, share, warnings } from '../result-schemas.ts';
import { POINTS, SOURCE, type CloudRecord } from './record.ts';

/** The rest depends on the dimension, so `checkImportedCloud` judges it. */
export const cloudContents: Contents = { spec: parseCloud, result: z.object({}), details: z.object({}) };

/** Far more than a pilot chain can ask for. */
const MOST_SWEEPS = 1e6;

const numbers = z.array(z.number());
const range = z.tuple([z.number(), z.number()]);

function descriptionOf(dimension: number): z.ZodObject {
  return z
    .object({
      method: z.enum(CONSTRAINTS_METHODS),
      ownDimension: count.max(dimension),
      // JSON makes null of a volume of 0 or a rate beyond a double.
      logVolume: z.number().nullable(),
      threshold: z.number(),
      boundingBox: z.array(range).length(dimension),
      boxIsMinimal: z.boolean(),
      expectedAcceptanceRate: z.number().nullable(),
    })
    .partial();
}

function resultOf(dimension: number, points: number): z.ZodType {
  const point = numbers.length(dimension);
  const diagnostics = z.object({ mean: point, meanNorm: z.number(), eigenvalues: point });
  const measured = z.object({
    expectedCount: z.number(),
    acceptanceRate: z.number(),
    mean: point,
    covariance: z.array(point).length(dimension),
    eigenvalues: point,
    nestedCurve: z
      .array(z.object({ expected: z.number(), observed: share }))
      .min(1)
      .max(1000),
    nestedCount: count.min(1).max(Math.max(1, points)),
    volume: z.number(),
    volumeInterval: range,
    efficiency: share,
    before: diagnostics,
    after: diagnostics,
    rank: count.max(dimension),
    outliers: z.array(
      z.object({ index: count.lt(points), distance: z.number(), turn: z.number().optional() }),
    ),
  });
  return z.object({
    ...descriptionOf(dimension).shape,
    ...measured.partial().shape,
    count: z.literal(points),
    dimension: z.literal(dimension),
    columns: z.array(z.string()).length(dimension),
    checks: z.array(
      z.object({ name: z.string().min(1), pValue: share, passed: z.boolean(), detail: z.string() }),
    ),
    warnings,
    fingerprint: z.string().regex(/^[0-9a-f]{32}$/, 'must be 32 hexadecimal digits'),
  });
}

function findingsOf(region: RegionSpec): z.ZodType {
  const dimension = dimensionOf(region);
  const point = numbers.length(dimension);
  const vectors = z.array(point).min(1).max(dimension);
  const square = vectors.length(dimension);
  const sweeps = count.min(1).max(MOST_SWEEPS);
  const rounded = z.array(numbers.max(dimension)).min(1);
  switch (region.kind) {
    case 'ellipsoid':
      return z.object({
        factor: z
          .array(numbers)
          .length(dimension)
          .refine(
            (rows) => rows.every((row, at) => row.length === at + 1 && row[at] > 0),
            'must be a lower triangle with a positive diagonal',
          ),
        stretch: z.number().positive().optional(),
        axes: square.optional(),
      });
    case 'simplex':
      return z.object({
        toWeights: region.vertices ? vectors.length(region.vertices.length - 1) : z.undefined().optional(),
        faceShares: z
          .array(share)
          .length(dimension + 1)
          .optional(),
      });
    case 'gaussian':
      return z.object({
        rank: count.max(dimension),
        map: z.object({ matrix: square, before: point.optional(), after: point.optional() }),
        raw: z
          .object({
            mean: point,
            whitening: square,
            covariance: square.optional(),
            diagnostics: z.object({}),
          })
          .optional(),
        reachable: square.optional(),
      });
    case 'constraints':
      return z
        .object({
          box: z.array(range).length(dimension),
          tries: count,
          hits: count,
          settled: z.array(count).optional(),
          anchor: z.object({ point, dimension: count.min(1).max(dimension), blur: z.number() }).optional(),
          envelope: z
            .object({
              corner: point,
              logVolume: z.number(),
              parts: z
                .array(z.object({ edges: vectors, isSimplex: z.boolean() }))
                .min(1)
                .max(dimension),
            })
            .optional(),
          walk: z
            .object({
              burnIn: sweeps,
              spacing: sweeps,
              ground: z.object({ center: point, basis: vectors, facets: rounded, edges: rounded }),
            })
            .optional(),
        })
        .refine(
          ({ settled, envelope, walk }) => !settled === !(envelope ?? walk),
          'lacks a part of its method',
        );
    default:
      return z.null();
  }
}

/** Refuses a cloud whose recipe, result and points do not fit each other. Whether they are true is for `verify` to say. */
export function checkImportedCloud(
  store: Store,
  { id, spec, status, size, result, details }: CloudRecord,
): void {
  const parts = store.attachments.list(id);
  if (status !== 'finished') {
    if (!['running', 'paused', 'failed'].includes(status))
      throw inputError(`No cloud has the status "${status}".`);
    if (result || details) throw inputError('The cloud has not finished, yet it has a result.');
    return;
  }
  if (!result || !details) throw inputError('The cloud has finished, yet it lacks its result or its recipe.');
  const dimension = dimensionOf(spec.region);
  const fromSource = 'source' in spec.region && spec.region.source !== undefined;
  const most = Math.floor(LIMITS.cloudNumbers / dimension);
  const points = parse(spec.count === undefined ? count.max(most) : z.literal(spec.count), size, [
    'record',
    'size',
  ]);
  const stored = points * dimension <= LIMITS.storedCloudNumbers;
  parse(resultOf(dimension, points), result, ['record', 'result']);
  const planSchema = z.object({
    count: z.literal(points),
    columns: z.array(z.string()).length(dimension),
    blockSize: count.min(1).max(largestBlockSize(dimension)),
    blocks: z.literal(Math.max(1, Math.ceil(points / details.plan?.blockSize)) || 1),
    fromSource: z.literal(fromSource),
    description: descriptionOf(dimension),
    warnings,
    findings: findingsOf(spec.region),
  });
  parse(z.object({ plan: planSchema, stored: z.literal(stored) }), details, ['record', 'details']);

  const plan = { ...details.plan, spec };
  const names = [...(stored ? [POINTS] : []), ...(fromSource ? [SOURCE] : [])];
  for (const { name, part } of parts) {
    const isOwn = names.includes(name) && part < plan.blocks;
    if (!isOwn || store.attachments.get(id, name, part)?.length !== blockRange(plan, part).size * dimension) {
      throw inputError(`Block ${part} of "${name}" is no part of this cloud, or has another size.`);
    }
  }
  if (parts.length < names.length * plan.blocks) throw inputError('Some of the cloud’s points are missing.');
}
