import { pow } from '../portable-math.ts';
import type { Stream } from '../random/stream.ts';

/**
 * Fills `point` with one draw that is uniform in an ellipsoid, by Dezert and Musso's direct method:
 * a normal direction, the radius U^(1/n), then the linear map.
 * `factor` is lower triangular, row by row in an n×n array, with factor·factorᵀ = threshold·covariance.
 */
export function drawEllipsoidPoint(
  stream: Stream,
  center: Float64Array,
  factor: Float64Array,
  point: Float64Array,
): void {
  const dimension = point.length;
  let squaredLength = 0;
  for (let axis = 0; axis < dimension; axis++) {
    const normal = stream.normal();
    point[axis] = normal;
    squaredLength += normal * normal;
  }
  const uniform = stream.uniform();
  const scale =
    (dimension === 2 ? Math.sqrt(uniform) : pow(uniform, 1 / dimension)) / Math.sqrt(squaredLength);
  // The last row first, since each row needs only the coordinates up to its own.
  for (let row = dimension - 1; row >= 0; row--) {
    let sum = 0;
    for (let column = 0; column <= row; column++) sum += factor[row * dimension + column] * point[column];
    point[row] = center[row] + scale * sum;
  }
}
