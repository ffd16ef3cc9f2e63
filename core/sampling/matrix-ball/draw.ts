import type { Stream } from '../../random/stream.ts';
import type { MatrixBallSpec } from '../../spec/regions/matrix-ball.ts';
import type { PointLaw } from '../types.ts';
import { innerProduct, layoutOf, type Layout } from './layout.ts';

/**
 * The corner of a Haar-distributed matrix is uniform in the spectral-norm ball. Only the vectors that reach the corner
 * are made. Gram and Schmidt's steps are the QR factorisation whose R has a positive diagonal, which makes Q Haar.
 */
export function drawMatrices(layout: Layout, radius: number, stream: Stream, points: Float64Array): void {
  const { parts, dimension, haarSize, places } = layout;
  const basis = places.map(() => new Float64Array(haarSize * parts));
  const product = new Float64Array(2);
  for (let start = 0; start < points.length; start += dimension) {
    for (let index = 0; index < basis.length; index++) {
      const vector = basis[index];
      for (let at = 0; at < vector.length; at++) vector[at] = stream.normal();
      for (let earlier = 0; earlier < index; earlier++) {
        innerProduct(basis[earlier], vector, parts, product);
        subtractMultiple(vector, basis[earlier], parts, product);
      }
      innerProduct(vector, vector, 1, product);
      const scale = 1 / Math.sqrt(product[0]);
      for (let at = 0; at < vector.length; at++) vector[at] *= scale;
      const place = places[index];
      for (let at = 0; at < place.length; at++) points[start + place[at]] = radius * vector[at];
    }
  }
}

export function matrixPoints(ball: MatrixBallSpec): PointLaw {
  const layout = layoutOf(ball);
  const point = new Float64Array(layout.dimension);
  return {
    center: () => Array.from(point, () => 0),
    draw(stream) {
      drawMatrices(layout, ball.radius, stream, point);
      return Array.from(point);
    },
  };
}

function subtractMultiple(
  vector: Float64Array,
  unit: Float64Array,
  parts: number,
  multiple: Float64Array,
): void {
  const real = multiple[0];
  const imaginary = multiple[1];
  for (let at = 0; at < vector.length; at++) vector[at] -= real * unit[at];
  if (parts === 1) return;
  for (let at = 0; at < vector.length; at += 2) {
    vector[at] += imaginary * unit[at + 1];
    vector[at + 1] -= imaginary * unit[at];
  }
}
