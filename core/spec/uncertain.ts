import { z } from 'zod';
import { deriveKey, rootKey, type Key } from '../random/key.ts';
import { pointsOf } from '../sampling/points.ts';
import { namedRegionFields, namesOf, type NamedRegion } from './designs-points.ts';
import { limited, pastLimit } from './experiment-fields.ts';
import { nameField } from './fields.ts';

const MOST_REGIONS = 100;

/** Parameters that each run draws anew. */
export interface Uncertain extends NamedRegion {
  /** A parameter of the design, which stretches the region about its centre. */
  scale?: string;
}

const entrySchema = z.strictObject({ ...namedRegionFields, scale: nameField.optional() });
export const uncertainSchema = limited(
  z.array(entrySchema),
  MOST_REGIONS,
  pastLimit(MOST_REGIONS, 'regions'),
).default([]);

export type UncertainInput = z.input<typeof entrySchema>;

/** It goes by the names, not by the place in the list, so another region leaves this one's points as they are. */
export function keyOf(seed: string, input: Uncertain): Key {
  return deriveKey(rootKey(seed), 'uncertain', ...namesOf(input));
}

export function createStretcher({ region, scale }: Uncertain): (point: number[], factor: number) => number[] {
  if (scale === undefined) return (point) => point;
  const center = pointsOf(region).center();
  // At 1 the sum would round the point.
  return (point, factor) =>
    factor === 1 ? point : point.map((value, axis) => center[axis] + factor * (value - center[axis]));
}
