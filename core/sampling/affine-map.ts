import { multiplier, packMatrix } from './kernels/product.ts';
import { collectPoints, loadSheet, newSheet, sheetWidth } from './kernels/sheet.ts';
import { scratch } from './kernels/workspace.ts';

/** x → after + matrix·(x − before). The matrix has a row per output coordinate; both shifts are zero when absent. */
export interface AffineMap {
  matrix: ArrayLike<number>[];
  before?: ArrayLike<number>;
  after?: ArrayLike<number>;
}

/** Maps a block of points. `output` may be `input` when the matrix is square. */
export type PointMapper = (input: Float64Array, output: Float64Array) => void;

export function pointMapper({ matrix, before, after }: AffineMap): PointMapper {
  const packed = packMatrix(matrix);
  const inputs = matrix[0].length;
  const width = sheetWidth(Math.max(inputs, matrix.length));
  const origin = before ?? new Float64Array(inputs);
  return (input, output) => {
    const mapped = output.subarray(0, (input.length / inputs) * matrix.length);
    collectPoints(mapped, after ?? new Float64Array(matrix.length), () => {
      const multiply = multiplier(packed);
      const given = newSheet(inputs, width);
      const sheet = newSheet(matrix.length, width);
      let first = 0;
      function next(): void {
        first += loadSheet(given, input, first, origin);
        multiply(given, sheet);
      }
      return { sheet, scales: scratch(width).fill(1), next };
    });
  };
}
