import { exp } from '../../portable-math.ts';
import { logOfGamma } from '../../random/gamma.ts';
import { vertexCount, type SimplexSpec } from '../../spec/regions/simplex.ts';
import type { PointLaw } from '../types.ts';
import { dot } from '../vectors.ts';
import { edgesOf, originOf } from './frame.ts';
import { surveySimplex } from './survey.ts';

export function simplexPoints(simplex: SimplexSpec): PointLaw {
  const { faceShares } = surveySimplex(simplex).findings;
  const ones = new Array<number>(vertexCount(simplex)).fill(1);
  const origin = originOf(simplex);
  const edges = simplex.vertices && edgesOf(simplex.vertices);
  function pointOf(weights: number[]): number[] {
    const total = weights.reduce((sum, weight) => sum + weight);
    return origin.map((start, axis) => start + (edges ? dot(edges[axis], weights) : weights[axis]) / total);
  }
  return {
    center: () => pointOf(ones),
    draw(stream) {
      const logs = (simplex.alpha ?? ones).map((shape) => logOfGamma(stream, shape));
      if (faceShares) {
        let left = stream.uniform();
        logs[faceShares.findIndex((share, face) => (left -= share) < 0 || face === logs.length - 1)] =
          -Infinity;
      }
      const largest = Math.max(...logs);
      return pointOf(logs.map((one) => exp(one - largest)));
    },
  };
}
