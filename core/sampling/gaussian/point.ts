import type { GaussianSpec } from '../../spec/regions/gaussian.ts';
import { matrixOf } from '../../spec/regions/repair.ts';
import type { PointLaw } from '../types.ts';
import { dot } from '../vectors.ts';
import { factorise } from './factor.ts';

/** Single points are independent, so `exact` has nothing to match. */
export function gaussianPoints(region: GaussianSpec): PointLaw {
  const { mean } = region;
  const { colouring, rank } = factorise(matrixOf(region));
  return {
    center: () => mean,
    draw(stream) {
      const normals = Array.from({ length: rank }, () => stream.normal());
      return mean.map((middle, axis) => middle + dot(normals, colouring[axis]));
    },
  };
}
