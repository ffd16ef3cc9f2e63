/** What the form says of each choice. The first of each list is the default. */
import type { RegionKind } from '../../../core/spec/cloud.ts';
import type { BallSpec } from '../../../core/spec/regions/ball.ts';
import type { ConstraintsMethod } from '../../../core/spec/regions/constraints.ts';
import type { EllipsoidSpec } from '../../../core/spec/regions/ellipsoid.ts';
import type { RadialLawSpec } from '../../../core/spec/regions/radial-law.ts';
import type { Field, Place } from '../../../core/spec/regions/shared.ts';
import type { SimplexSpec } from '../../../core/spec/regions/simplex.ts';

export const REGION_HELPS: Record<RegionKind, string> = {
  ellipsoid: 'From a covariance, such as a tracker’s validation gate',
  ball: 'Spheres, diamonds and cubes, real or complex',
  simplex: 'Triangles, and shares that sum to 1',
  constraints: 'Any shape that formulas describe, thin ones and mixtures too',
  gaussian: 'From a mean and a covariance, which a cloud can match exactly',
  box: 'Each coordinate in a range of its own',
  'matrix-ball': 'Matrices of bounded spectral norm',
};

export const PLACE_HELPS: Record<Place, string> = {
  interior: 'Evenly through the whole volume.',
  surface: 'On the boundary, evenly by area.',
  cone: 'On the boundary, pushed out from the centre as in the papers. Not always even by area.',
};

export const FACE_HELPS: Record<Place, string> = {
  interior: 'Coordinates are positive and sum to at most 1.',
  surface: 'On the face where the coordinates sum to 1.',
  cone: 'On the same face as the surface.',
};

export const FIELD_NAMES: Record<Field, string> = { real: 'Real', complex: 'Complex' };

export const FIELD_HELPS: Record<Field, string> = {
  real: 'One column for each number.',
  complex: 'Two columns for each number: re and im.',
};

export const ELLIPSOID_HELPS: Record<EllipsoidSpec['method'], string> = {
  direct: 'Exactly uniform, and fast in any dimension.',
  rejection: 'Tries points of the bounding box. Uniform, but slow in many dimensions.',
  'ho-farooq': 'Not uniform. It is here as a baseline that the checks catch.',
};

export const BALL_HELPS: Record<BallSpec['method'], string> = {
  direct: 'Exact, and fast for any p and dimension.',
  rejection: 'Tries points of the bounding box. Slow in many dimensions.',
  recursive: 'Builds a point one dimension at a time. Only for p = 2.',
};

export const CONSTRAINTS_HELPS: Record<ConstraintsMethod | '', string> = {
  '': 'Exact: from the box, or from an envelope where the region is thin.',
  rejection: 'Exact. Tries points of the bounding box.',
  envelope: 'Exact. Tries points of a close box or simplex, at any angle.',
  'hit-and-run': 'Approximate. A random walk, for convex regions in many dimensions.',
};

export const SIMPLEX_HELPS: Record<SimplexSpec['method'], string> = {
  exponential: 'Exponential draws, divided by their sum.',
  'order-statistics': 'The gaps between sorted uniform draws. It takes no weights.',
};

export const LAW_HELPS: Record<RadialLawSpec['kind'], string> = {
  gamma: 'With p = 1 and a shape equal to the dimension, the coordinates are Laplace.',
  exponential: 'The scale is the mean distance.',
  chi: 'With p = 2 and degrees equal to the dimension, the cloud is Gaussian.',
  rayleigh: 'The distance of a Gaussian point in the plane.',
  weibull: 'A larger shape gathers the distances near the scale.',
  lognormal: 'The logarithm of the distance is Gaussian.',
  beta: 'Distances from 0 to 1, so the points stay in the ball.',
  uniform: 'Every distance in a range is as likely as any other.',
  quantiles: 'Any law that you can tabulate.',
};

export const LAW_FIELD_LABELS: Record<string, string> = {
  shape: 'Shape',
  scale: 'Scale',
  degrees: 'Degrees of freedom',
  mu: 'Mean of the logarithm',
  sigma: 'Spread of the logarithm',
  alpha: 'Alpha',
  beta: 'Beta',
  low: 'Least distance',
  high: 'Greatest distance',
};
