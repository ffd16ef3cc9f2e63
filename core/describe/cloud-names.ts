/** What the window and the reports call the parts of a cloud. */
import { formatNumber, plural } from '../format.ts';
import type { CloudResult } from '../sampling/types.ts';
import { dimensionOf, type CloudSpec, type RegionKind, type RegionSpec } from '../spec/cloud.ts';
import type { ConstraintsMethod } from '../spec/regions/constraints.ts';
import type { RadialLawSpec } from '../spec/regions/radial-law.ts';
import type { Place } from '../spec/regions/shared.ts';
import { capitalised } from './facts.ts';

export interface DrawnCloud {
  spec: CloudSpec;
  result: CloudResult;
  /** The plan's findings, which spare a chart from factoring a large matrix again. */
  findings: unknown;
}

/** Some of a cloud's points, in the columns that a chart shows. */
export interface Shown {
  /** The columns' places in the cloud, from 0. */
  axes: number[];
  points: number[][];
  /** Each point's place in the cloud, from 0. */
  indexes: number[];
}

export type CloudMethod = Extract<RegionSpec, { method: string }>['method'] | ConstraintsMethod;

export const REGION_NAMES: Record<RegionKind, string> = {
  ellipsoid: 'Ellipsoid or gate',
  ball: 'ℓp ball',
  simplex: 'Simplex',
  constraints: 'Inequalities',
  gaussian: 'Gaussian',
  'matrix-ball': 'Matrix ball',
  box: 'Box',
};

export const METHOD_NAMES: Record<CloudMethod, string> = {
  direct: 'Direct',
  rejection: 'Rejection',
  envelope: 'Envelope',
  'hit-and-run': 'Hit-and-run',
  'ho-farooq': 'Ho–Farooq',
  recursive: 'Recursive',
  exponential: 'Exponentials',
  'order-statistics': 'Order statistics',
};

/** Where none is named, and the survey chooses. */
export const OPEN_METHOD = 'Automatic';

export const PLACE_NAMES: Record<Place, string> = { interior: 'Interior', surface: 'Surface', cone: 'Cone' };

export const LAW_NAMES: Record<RadialLawSpec['kind'], string> = {
  gamma: 'Gamma',
  exponential: 'Exponential',
  chi: 'Chi',
  rayleigh: 'Rayleigh',
  weibull: 'Weibull',
  lognormal: 'Lognormal',
  beta: 'Beta',
  uniform: 'Uniform',
  quantiles: 'Table of quantiles',
};

/** Constraints may leave the method open, and then only the result knows it. */
export function methodName(region: RegionSpec, result?: CloudResult | null): string {
  if (region.kind === 'constraints') {
    const method = result?.method ?? region.method;
    return method ? METHOD_NAMES[method] : OPEN_METHOD;
  }
  if ('method' in region) return METHOD_NAMES[region.method];
  if (region.kind !== 'gaussian') return METHOD_NAMES.direct;
  return region.exact ? 'Exact moments' : 'Plain draws';
}

/** For a cloud that has no name, such as "Ellipsoid in 3 dimensions". */
export function regionTitle(region: RegionSpec): string {
  if (region.kind === 'matrix-ball')
    return `Ball of ${region.rows} × ${region.columns} ${region.field} matrices`;
  const dimension = region.kind === 'ball' ? region.dimension : dimensionOf(region);
  const place = 'on' in region && region.on !== 'interior' ? ' boundary' : '';
  const complex = 'field' in region && region.field === 'complex' ? 'complex ' : '';
  return `${shapeName(region)}${place} in ${plural(dimension, `${complex}dimension`)}`;
}

function shapeName(region: RegionSpec): string {
  if (region.kind === 'ellipsoid') return region.probability === undefined ? 'Ellipsoid' : 'Gate';
  if (region.kind !== 'ball') return REGION_NAMES[region.kind];
  return region.p === 2 ? 'Ball' : `ℓ${region.p === 'inf' ? '∞' : formatNumber(region.p)} ball`;
}

/** Such as "Nested regions". */
export function checkName(name: string): string {
  return capitalised(name.replaceAll('-', ' '));
}
