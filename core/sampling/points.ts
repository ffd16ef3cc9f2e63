import type { Warning } from '../errors.ts';
import type { Key } from '../random/key.ts';
import { Stream } from '../random/stream.ts';
import { dimensionOf, type RegionSpec } from '../spec/cloud.ts';
import { repairWarnings } from '../spec/regions/repair.ts';
import { ballPoints } from './ball/point.ts';
import { boxPoints } from './box/draw.ts';
import { APPROXIMATE } from './constraints/pace.ts';
import { constraintsPoints } from './constraints/point.ts';
import { ellipsoidPoints } from './ellipsoid/point.ts';
import { gaussianPoints } from './gaussian/point.ts';
import { matrixPoints } from './matrix-ball/draw.ts';
import { simplexPoints } from './simplex/point.ts';
import type { PointLaw } from './types.ts';

/** Independent points of a region, one at a time. They need no WebAssembly, and have the same bits in every engine. */
export interface RegionPoints {
  dimension: number;
  /** What the region is stretched about. For constraints it is the centre of mass, estimated on the first call. */
  center(): number[];
  /** A pure function of the region, the key and the index, which must fit in 32 bits. In the order of a cloud's columns. */
  pointAt(key: Key, index: number): number[];
}

const LAWS: { [Spec in RegionSpec as Spec['kind']]: (region: Spec) => PointLaw } = {
  box: boxPoints,
  ellipsoid: ellipsoidPoints,
  ball: ballPoints,
  simplex: simplexPoints,
  constraints: constraintsPoints,
  gaussian: gaussianPoints,
  'matrix-ball': matrixPoints,
};

const MOST_REMEMBERED = 16;
const remembered = new Map<string, RegionPoints>();

/** For a region from `pointRegionSchema`, surveyed once a thread. Throws an input error, with a path from `region`, where it cannot be drawn. */
export function pointsOf(region: RegionSpec): RegionPoints {
  const name = JSON.stringify(region);
  const points = remembered.get(name) ?? open(JSON.parse(name) as RegionSpec);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(name, points);
  return points;
}

/** What a result that rests on these points should say. */
export function regionWarnings(region: RegionSpec): Warning[] {
  return region.kind === 'constraints' && region.method === 'hit-and-run'
    ? [APPROXIMATE]
    : repairWarnings(region);
}

function open(region: RegionSpec): RegionPoints {
  const law = (LAWS[region.kind] as (region: RegionSpec) => PointLaw)(region);
  const stream = new Stream(new Int32Array(4));
  let center: number[] | undefined;
  return {
    dimension: dimensionOf(region),
    center: () => [...(center ??= law.center())],
    pointAt(key, index) {
      stream.reseed(key, index);
      return law.draw(stream);
    },
  };
}
