import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { agree, draw, drawPlain, follows, norm, plainRejection, sum, surveyOf } from './support.ts';
import { matrices } from './zoo.ts';

/** By ml-matrix, on the real form [[A, −B], [B, A]] of a complex matrix. */
function spectralNorm({ rows, columns, field }, point) {
  const part = (offset, step) =>
    Matrix.from1DArray(
      rows,
      columns,
      point.filter((_, at) => at % step === offset),
    );
  let matrix = part(0, field === 'real' ? 1 : 2);
  if (field === 'complex') {
    matrix = Matrix.eye(2)
      .kroneckerProduct(matrix)
      .add(Matrix.from1DArray(2, 2, [0, -1, 1, 0]).kroneckerProduct(part(1, 2)));
  }
  return new SingularValueDecomposition(matrix, { autoTranspose: true }).norm2;
}

describe('matrix balls', () => {
  it.each([matrices(2, 2), matrices(2, 3), matrices(3, 2), matrices(2, 2, 'complex')])(
    '%j agrees with plain rejection',
    (region) => {
      const { rows, dimension } = draw(region, 4000);
      // The Frobenius norm only saves work: it is at most √2 times the spectral norm.
      const holds = (point) => norm(point) <= Math.SQRT2 && spectralNorm(region, point) <= 1;
      const plain = drawPlain(plainRejection(dimension, holds), 4000);
      const statistics = [
        ([x]) => x,
        sum,
        norm,
        (point) => norm(point.slice(0, 3)),
        (point) => point[0] * point.at(-1) - point[1] * point.at(-2),
      ];
      for (const statistic of statistics) expect(agree(rows, plain, statistic)).toBe(true);
      expect(agree(draw({ kind: 'ball', dimension }, 4000).rows, plain, norm)).toBe(false);
    },
  );

  it.each([matrices(1, 1), matrices(3, 5), matrices(4, 3, 'complex')])(
    '%j has a norm whose law is a power',
    (region) => {
      const { rows, dimension } = draw({ ...region, radius: 3 }, 3000);
      const norms = rows.map((point) => spectralNorm(region, point) / 3);
      expect(Math.max(...norms)).toBeLessThan(1);
      expect(follows(norms, (size) => size ** dimension)).toBe(true);
    },
  );

  it.each([
    [matrices(1, 3), (4 * Math.PI) / 3], // A row is a vector.
    [matrices(2, 1, 'complex'), Math.PI ** 2 / 2],
    [matrices(2, 2), (2 * Math.PI ** 2) / 3], // The norm is |z| + |w|, for z = (a + d + i(c − b))/2 and its mirror w.
    [{ ...matrices(2, 2, 'complex'), radius: 2 }, (2 ** 8 * Math.PI ** 4) / 12], // Hua's volume of the matrix domain.
  ])('%j has its known volume', (region, volume) => {
    expect(surveyOf(region).logVolume).toBeCloseTo(Math.log(volume), 12);
  });
});
