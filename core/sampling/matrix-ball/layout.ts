import { dimensionOf } from '../../spec/cloud.ts';
import type { MatrixBallSpec } from '../../spec/regions/matrix-ball.ts';
import { numbersPerCoordinate } from '../../spec/regions/shared.ts';

/** A matrix as its few long vectors: the rows of a wide one, or the columns of a tall one. */
export interface Layout {
  vectors: number;
  /** Entries in a vector. */
  length: number;
  /** Real numbers in an entry. */
  parts: number;
  /** Real numbers in the matrix. */
  dimension: number;
  /** The size of the orthogonal or unitary matrix whose corner is uniform in the ball. */
  haarSize: number;
  /** Where, in a point, each real number of each vector stands. */
  places: Int32Array[];
}

export function layoutOf(ball: MatrixBallSpec): Layout {
  const { rows, columns, field } = ball;
  const parts = numbersPerCoordinate(field);
  const [vectors, length] = [Math.min(rows, columns), Math.max(rows, columns)];
  const places = Array.from({ length: vectors }, (_, vector) =>
    Int32Array.from({ length: length * parts }, (_, index) => {
      const entry = Math.floor(index / parts);
      return (
        parts * (rows <= columns ? vector * columns + entry : entry * columns + vector) + (index % parts)
      );
    }),
  );
  return {
    vectors,
    length,
    parts,
    dimension: dimensionOf(ball),
    haarSize: rows + columns + (parts === 1 ? 1 : 0),
    places,
  };
}

/** Writes Σ conj(a)·b to `product` as (real, imaginary). Complex entries alternate real and imaginary parts. */
export function innerProduct(a: Float64Array, b: Float64Array, parts: number, product: Float64Array): void {
  let real = 0;
  let imaginary = 0;
  for (let at = 0; at < a.length; at++) real += a[at] * b[at];
  if (parts === 2)
    for (let at = 0; at < a.length; at += 2) imaginary += a[at] * b[at + 1] - a[at + 1] * b[at];
  product[0] = real;
  product[1] = imaginary;
}
