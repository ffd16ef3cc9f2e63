import type { StoredGenerator } from './designs-generator.ts';
import { namesOf } from './designs-points.ts';
import { leastShare } from './designs-sample.ts';
import type { Fields } from './designs-space.ts';
import { spaceFor, type ExperimentSpec } from './experiment.ts';

/** Each search keeps to this share of the part that the last one drew from. */
const NARROWING = 0.1;

export interface NearerSearch {
  count: number;
  /** Of the whole region. */
  share: number;
}

export interface NearerOffer extends NearerSearch {
  /** The designs to add, as a generator. */
  generator(search: NearerSearch): StoredGenerator;
}

/** More candidates from the part of the region round a design. Null unless that design is a point of a sample. */
export function nearerOffer(spec: ExperimentSpec, name: string | null): NearerOffer | null {
  const generator = spec.generators?.findLast(({ sample }) => sample);
  const design = spec.designs.find((candidate) => candidate.name === name);
  if (!generator?.sample || !design) return null;
  const { sample } = generator;
  const space = spaceFor(spec);
  const point = namesOf(sample).flatMap((parameter) => space.read(design as Fields, parameter));
  if (!point.every((value) => typeof value === 'number')) return null;
  const narrower = Number((NARROWING * (sample.near?.share ?? 1)).toPrecision(12));
  return {
    count: sample.count,
    share: Math.max(
      narrower,
      Math.min(1, Number((2 * leastShare(sample.count, point.length)).toPrecision(1))),
    ),
    generator: ({ count, share }) => ({ ...generator, sample: { ...sample, count, near: { point, share } } }),
  };
}
