/** x → after + matrix·(x − before). The matrix has a row per output coordinate; both shifts are zero when absent. */
export interface AffineMap {
  matrix: ArrayLike<number>[];
  before?: ArrayLike<number>;
  after?: ArrayLike<number>;
}

/** Maps a block of points. `output` may be `input` when the matrix is square. */
export type PointMapper = (input: Float64Array, output: Float64Array) => void;

export function pointMapper({ matrix, before, after }: AffineMap): PointMapper {
  const point = new Float64Array(matrix[0].length);
  return (input, output) => {
    for (let from = 0, to = 0; from < input.length; from += point.length) {
      for (let axis = 0; axis < point.length; axis++)
        point[axis] = input[from + axis] - (before?.[axis] ?? 0);
      for (let row = 0; row < matrix.length; row++) {
        let sum = 0;
        for (let axis = 0; axis < point.length; axis++) sum += matrix[row][axis] * point[axis];
        output[to++] = sum + (after?.[row] ?? 0);
      }
    }
  };
}
