import type { CloudSpec, RegionSpec } from '../spec/cloud.ts';
import type { Region } from './types.ts';

type AnyRegion = Region<RegionSpec, unknown, unknown>;

const REGIONS: { [Spec in RegionSpec as Spec['kind']]?: Region<Spec, unknown, unknown> } = {};

export function regionOf({ region }: CloudSpec): AnyRegion {
  return REGIONS[region.kind] as AnyRegion;
}
