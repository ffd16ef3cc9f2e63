import type { CloudSpec, RegionSpec } from '../spec/cloud.ts';
import { ballRegion } from './ball/index.ts';
import { boxRegion } from './box/index.ts';
import { constraintsRegion } from './constraints/index.ts';
import { ellipsoidRegion } from './ellipsoid/index.ts';
import { gaussianRegion } from './gaussian/index.ts';
import { matrixBallRegion } from './matrix-ball/index.ts';
import { simplexRegion } from './simplex/index.ts';
import type { Region } from './types.ts';

type AnyRegion = Region<RegionSpec, unknown, unknown>;

const REGIONS: { [Spec in RegionSpec as Spec['kind']]: Region<Spec, unknown, unknown> } = {
  box: boxRegion,
  ellipsoid: ellipsoidRegion,
  ball: ballRegion,
  simplex: simplexRegion,
  constraints: constraintsRegion,
  gaussian: gaussianRegion,
  'matrix-ball': matrixBallRegion,
};

export function regionOf({ region }: CloudSpec): AnyRegion {
  return REGIONS[region.kind] as AnyRegion;
}
