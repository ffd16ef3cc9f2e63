import { exp, lengthOf, log, pow } from '../../portable-math.ts';
import { logOfGamma } from '../../random/gamma.ts';
import type { Stream } from '../../random/stream.ts';
import type { BallSpec } from '../../spec/regions/ball.ts';
import type { PointLaw } from '../types.ts';
import { boundedLawOf } from './radial-law.ts';
import { shapeOf, type BallShape } from './shape.ts';

/** Every method of a ball has the same law, so single points all take the direct one. */
export function ballPoints(ball: BallSpec): PointLaw {
  const { center, radius, on } = ball;
  const shape = shapeOf(ball);
  const law = boundedLawOf(ball);
  const distanceOf = (stream: Stream): number =>
    law ? law.draw(stream) : on === 'interior' ? pow(stream.uniform(), 1 / center.length) : 1;
  return {
    center: () => center,
    draw(stream) {
      const direction = shape.p === 2 ? unitVector(stream, center.length) : directionOf(stream, shape);
      const distance = radius * distanceOf(stream);
      return center.map((middle, axis) => middle + distance * direction[axis]);
    },
  };
}

/** Uniform on the unit sphere. */
export function unitVector(stream: Stream, dimension: number): number[] {
  const normals: number[] = [];
  for (let axis = 0; axis < dimension; axis++) normals.push(stream.normal());
  const length = lengthOf(normals);
  return normals.map((normal) => normal / length);
}

function directionOf(stream: Stream, shape: BallShape): number[] {
  const { p, coordinates, parts, byArea } = shape;
  for (;;) {
    const sizes = sizesOf(stream, shape);
    // Area is the cone measure times the length of the norm's gradient.
    if (byArea) {
      const longest = p < 2 ? pow(coordinates, 1 / p - 0.5) : 1;
      if (stream.uniform() * longest > lengthOf(sizes.map((size) => pow(size, p - 1)))) continue;
    }
    return sizes.flatMap((size) => unitVector(stream, parts).map((part) => size * part));
  }
}

/** The coordinates' sizes on the unit sphere, whose p-th powers are a Dirichlet vector. In logs, for any p. */
function sizesOf(stream: Stream, { p, coordinates, parts }: BallShape): number[] {
  const logs = Array.from({ length: coordinates }, () =>
    p === Infinity ? -stream.exponential() / parts : logOfGamma(stream, parts / p) / p,
  );
  const largest = Math.max(...logs);
  const excess = p === Infinity ? 0 : log(logs.reduce((sum, one) => sum + exp(p * (one - largest)), 0)) / p;
  return logs.map((one) => exp(one - largest - excess));
}
