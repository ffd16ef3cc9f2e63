import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  followSpreadCell,
  resized,
  squareOf,
  toSpreadCells,
  withCell,
} from '../../renderer/covariance/cells.ts';
import { looksLikeMatrix, readMatrix } from '../../renderer/covariance/read-matrix.ts';

const MATRIX = [
  [4, -1.5],
  [-1.5, 1],
];

describe('a pasted matrix', () => {
  it.each([
    ['Excel', '4\t-1.5\r\n-1.5\t1\r\n'],
    ['Excel with decimal commas', '4\t-1,5\r\n-1,5\t1\r\n'],
    ['Excel with headings', '\tx\ty\nx\t4\t-1.5\ny\t-1.5\t1'],
    ['the lower triangle of Excel’s covariance tool', '\tx\ty\r\nx\t4\t\r\ny\t-1.5\t1\r\n'],
    ['an upper triangle', '4\t-1.5\n\t1'],
    ['a table with semicolons', '4;-1,5\n-1,5;1'],
    ['CSV', '4,-1.5\n-1.5,1'],
    ['MATLAB source', 'P = [4 -1.5; -1.5, 1];'],
    ['MATLAB source on several lines', 'P = [4, ...\n -1.5;\n -1.5 1]'],
    ['MATLAB output', 'ans =\n\n    4.0000   -1.5000\n   -1.5000    1.0000\n\n'],
    ['MATLAB output with a factor', 'P =\n\n   1.0e-03 *\n\n  4000 -1500\n -1500 1000'],
    ['MATLAB output in blocks', 'P =\n\n  Column 1\n\n 4\n -1.5\n\n  Column 2\n\n -1.5\n 1\n'],
    ['NumPy’s repr', 'array([[ 4. , -1.5],\n       [-1.5,  1. ]], dtype=float32)'],
    ['NumPy’s print', '[[ 4.0e+00 -1.5e+00]\n [-1.5e+00  1.0e+00]]'],
    ['NumPy source', 'P = np.array([[4, -1.5], [-1.5, 1]])'],
    ['a pandas frame', '     x    y\nx  4.0 -1.5\ny -1.5  1.0'],
    ['a paper, with true minus signs', '4 −1.5\n−1.5 1'],
  ])('is read from %s', (_, text) => {
    expect(looksLikeMatrix(text)).toBe(true);
    expect(readMatrix(text)).toEqual(MATRIX);
  });

  it('keeps every digit, whichever way it is written', () => {
    const cell = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const square = fc.integer({ min: 2, max: 5 }).chain((size) => {
      const length = { minLength: size, maxLength: size };
      return fc.array(fc.array(cell, length), length);
    });
    const lines = (matrix, between) => matrix.map((row) => row.join(between));
    fc.assert(
      fc.property(square, (matrix) => {
        for (const text of [
          JSON.stringify(matrix),
          lines(matrix, '\t').join('\r\n'),
          `[${lines(matrix, ' ').join('; ')}]`,
        ])
          expect(readMatrix(text)).toEqual(matrix);
      }),
      { seed: 1 },
    );
  });

  it.each([
    ['[1 2 3; 4 5 6]', /2 rows, and row 1 has 3 numbers/],
    ['[[1, nan], [0, 1]]', /Row 1, column 2 holds "nan"/],
    ['1,000\t0\n0\t1', /could mark thousands or decimals/],
    ['[[1, ..., 0], ..., [0, ..., 1]]', /Print it whole/],
    ['[]', /no numbers/],
    ['1\n'.repeat(1001), /limit of 1,000 dimensions/],
  ])('is refused with its cause: %#', (text, cause) => {
    expect(() => readMatrix(text)).toThrow(cause);
  });

  it.each(['0.5', '0,5', ' -1e-3\r\n'])('is not what one cell, %j, is taken for', (text) => {
    expect(looksLikeMatrix(text)).toBe(false);
  });
});

describe('the cells', () => {
  it('show deviations and correlations', () => {
    expect(toSpreadCells(MATRIX)).toEqual([
      [2, -0.75],
      [-0.75, 1],
    ]);
  });

  it('keep the correlations, and all else, when a deviation changes', () => {
    const matrix = resized(MATRIX, 3).with(2, [0, 0, Math.PI]);
    expect(followSpreadCell(matrix, withCell(toSpreadCells(matrix), 1, 1, 0.1), 1, 1)).toEqual([
      [4, -0.15, 0],
      [-0.15, 0.01, 0],
      [0, 0, Math.PI],
    ]);
  });

  it('do not square a negative deviation away', () => {
    expect(followSpreadCell([[1]], [[-2]], 0, 0)).toEqual([[-4]]);
  });

  it('make a square of whatever a file holds', () => {
    expect(squareOf([[1, 'x', 3], null])).toEqual([
      [1, NaN],
      [NaN, NaN],
    ]);
  });
});
