import { lengthOf, pow } from '../../portable-math.ts';
import type { EllipsoidSpec } from '../../spec/regions/ellipsoid.ts';
import { unitVector } from '../ball/point.ts';
import { eigenvaluesOf } from '../eigenvalues.ts';
import type { PointLaw } from '../types.ts';
import { dot, times } from '../vectors.ts';
import { factorOf, halfWidthsOf, invertLower, transposeLower, type LowerTriangle } from './factor.ts';

export function ellipsoidPoints(ellipsoid: EllipsoidSpec): PointLaw {
  const { center, on } = ellipsoid;
  const factor = factorOf(ellipsoid);
  const toNormal = on === 'surface' ? normalMapOf(factor) : undefined;
  return {
    center: () => center,
    draw(stream) {
      let direction = unitVector(stream, center.length);
      while (toNormal && stream.uniform() > lengthOf(times(toNormal, direction))) {
        direction = unitVector(stream, center.length);
      }
      const distance = on === 'interior' ? pow(stream.uniform(), 1 / center.length) : 1;
      return center.map((middle, axis) => middle + distance * dot(factor[axis], direction));
    },
  };
}

/** Takes a direction to the surface's normal, whose length is the stretch there as a share of the largest. */
function normalMapOf(factor: LowerTriangle): number[][] {
  const inverse = invertLower(factor);
  const unit = Math.max(...halfWidthsOf(inverse));
  const rows = transposeLower(inverse, unit);
  const [largest] = eigenvaluesOf(rows.map((row) => times(rows, row)));
  return transposeLower(inverse, unit * Math.sqrt(largest));
}
