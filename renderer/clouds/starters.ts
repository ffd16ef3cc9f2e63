import { columnNames } from '../../core/sampling/columns.ts';
import type { RegionInput, RegionKind } from '../../core/spec/cloud.ts';
import type { RadialLawSpec } from '../../core/spec/regions/radial-law.ts';
import { fitted } from './cloud-file.ts';

export const STARTER_COUNT = 5000;

/** What each kind of region starts from. */
export const STARTER_REGIONS: Record<RegionKind, RegionInput> = {
  ellipsoid: {
    kind: 'ellipsoid',
    center: [0, 0],
    covariance: [
      [2, 1],
      [1, 2],
    ],
    probability: 0.99,
  },
  ball: { kind: 'ball', dimension: 2, p: 1.5 },
  simplex: { kind: 'simplex', dimension: 3 },
  constraints: { kind: 'constraints', dimension: 2, constraints: ['x1^2 + x2^2 <= 1', 'x2 >= x1^2'] },
  gaussian: {
    kind: 'gaussian',
    mean: [0, 0],
    covariance: [
      [4, 1],
      [1, 1],
    ],
  },
  'matrix-ball': { kind: 'matrix-ball', rows: 2, columns: 2 },
  box: {
    kind: 'box',
    bounds: [
      [0, 1],
      [0, 1],
    ],
  },
};

/** A starter with as many coordinates as are wanted. */
export function starterIn(kind: RegionKind, dimension?: number): unknown {
  const starter = STARTER_REGIONS[kind];
  if (!dimension) return starter;
  if (kind === 'matrix-ball') return { kind, rows: 1, columns: dimension };
  if (kind !== 'constraints') return fitted(starter, dimension);
  const names = columnNames(dimension);
  return {
    kind,
    dimension,
    constraints: [...names.map((name) => `${name} >= 0`), `${names.join(' + ')} <= 1`],
  };
}

export const STARTER_LAWS: { [Law in RadialLawSpec as Law['kind']]: Omit<Law, 'kind'> } = {
  gamma: { shape: 2, scale: 1 },
  exponential: { scale: 1 },
  chi: { degrees: 2, scale: 1 },
  rayleigh: { scale: 1 },
  weibull: { shape: 2, scale: 1 },
  lognormal: { mu: 0, sigma: 1 },
  beta: { alpha: 2, beta: 2 },
  uniform: { low: 0, high: 1 },
  quantiles: { values: [0, 0.5, 0.8, 1] },
};
