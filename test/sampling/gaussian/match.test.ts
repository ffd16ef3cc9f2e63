import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { streamFor } from '../../../core/random/stream.ts';
import { matchMoments } from '../../../core/sampling/gaussian/match-moments.ts';
import { closeTo, diagonal, momentError, TYANEV } from './moments.ts';

const ORIGIN = [0, 0, 0];
const codes = ({ warnings }) => warnings.map(({ code }) => code);

function table(count, row, seed = '1') {
  const stream = streamFor(seed, 'table');
  return Array.from({ length: count }, () => row(stream.normal(), stream.normal(), stream.normal()));
}

describe("correcting the user's own points", () => {
  it.each([
    ['round points', (a, b, c) => [a, b, c], 1e-13],
    ['points in very unequal units', (a, b, c) => [1e9 * a, 1e-9 * (a + b), c], 1e-13],
    ['points far from zero', (a, b, c) => [1e9 + a, b - 1e9, c], 1e-13],
    // The thinnest spread is 1e-5 of the others, which magnifies rounding by that much.
    ['nearly flat points', (a, b, c) => [a, b, a + b + 1e-5 * c], 1e-10],
  ])('gives %s the target', (_, row, tolerance) => {
    const matched = matchMoments(table(200, row), [1, 2, 3], TYANEV);
    expect(momentError(matched.points, [1, 2, 3], TYANEV)).toBeLessThan(tolerance);
    expect([matched.rank, codes(matched)]).toEqual([3, []]);
  });

  it('leaves points that already match where they are', () => {
    const { points } = matchMoments(
      table(50, (a, b, c) => [a, a + b, c]),
      ORIGIN,
      TYANEV,
    );
    expect(matchMoments(points, ORIGIN, TYANEV).points.flat()).toEqual(closeTo(points.flat(), 11));
  });

  it('only shifts and scales a single column', () => {
    // 1, 2, 3 have the mean 2 and the variance 1.
    expect(matchMoments([[1], [2], [3]], [10], [[4]]).points.flat()).toEqual(closeTo([8, 10, 12], 13));
  });

  // Equation 12 of the paper: the eigenvalues 10 and 4 stay, and 1, which belongs to x3, becomes 0.
  const twoAxes = [
    [7, -3, 0],
    [-3, 7, 0],
    [0, 0, 0],
  ];
  it.each([
    ['a column that is the sum of two', table(100, (a, b) => [a, b, a + b]), 2, twoAxes],
    ['a constant column', table(100, (a, b) => [0.1, a, b]), 2, twoAxes],
    ['three points', table(3, (a, b, c) => [a, b, c]), 2, twoAxes],
    [
      'points on a line',
      table(100, (a) => [0, 0, a]),
      1,
      [
        [5, -5, 0],
        [-5, 5, 0],
        [0, 0, 0],
      ],
    ],
    ['equal points', table(5, () => [1, 2, 3]), 0, diagonal(ORIGIN)],
  ])('matches in part for %s, and gives the rank', (_, points, rank, reached) => {
    const matched = matchMoments(points, ORIGIN, TYANEV);
    expect(momentError(matched.points, ORIGIN, reached)).toBeLessThan(1e-12);
    expect(matched.rank).toBe(rank);
    expect(matched.warnings).toMatchObject([
      { code: 'rank-deficient', message: expect.stringContaining(`rank ${rank} of`) },
    ]);
  });

  it.each([
    ['round points', (a, b, c) => [a, b, c]],
    ['points in another plane', (a, b) => [a, 0, b]],
    ['points with a constant first column', (a, b) => [0, a, b]],
  ])('matches a semidefinite target in full for %s', (_, row) => {
    const matched = matchMoments(table(100, row), ORIGIN, twoAxes);
    expect(momentError(matched.points, ORIGIN, twoAxes)).toBeLessThan(1e-12);
    expect(codes(matched)).toEqual([]);
  });

  it('puts a single point on the mean', () => {
    expect(matchMoments([[1, 2, 3]], [4, 5, 6], TYANEV)).toMatchObject({ points: [[4, 5, 6]], rank: 0 });
  });

  it('names the argument at fault', () => {
    expect(() => matchMoments([[1, 2]], ORIGIN, TYANEV)).toThrow(/^points: has 2 columns/);
    expect(() => matchMoments([[1], [NaN]], [0], [[1]])).toThrow(/^points\[1\]/);
    expect(() => matchMoments([[1e200], [-1e200]], [0], [[1]])).toThrow(/^points: .* too large/);
    expect(() => matchMoments([[1]], [0], [[-1]])).toThrow(/^covariance: /);
  });
});

describe('outliers', () => {
  it('are flagged with their distance and their turn of the main axis', () => {
    const text = readFileSync(
      new URL('../../../examples/clouds/own-points-outlier.csv', import.meta.url),
      'utf8',
    );
    const points = text
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number));
    const matched = matchMoments(points, [0, 0], diagonal([1, 1]));
    // From NumPy's cov, solve and eigh on that file, with and without the row.
    expect(matched.outliers).toEqual([
      { index: 41, distance: expect.closeTo(7.12496367, 6), turn: expect.closeTo(7.77417133, 6) },
    ]);
    expect(matched.before.eigenvalues).toEqual(closeTo([4.15626957, 2.0510002], 6));
    expect(codes(matched)).toEqual(['outliers']);
  });

  it('are flagged in about one Gaussian table in a hundred', () => {
    const tables = Array.from({ length: 1500 }, (_, seed) => table(20, (a, b) => [a, a + b], String(seed)));
    const flagged = tables.filter(
      (points) => matchMoments(points, [0, 0], diagonal([1, 1])).outliers.length > 0,
    );
    // A binomial count with the mean 15 leaves 1 to 37 less than once in a million.
    expect(flagged.length).toBeGreaterThanOrEqual(1);
    expect(flagged.length).toBeLessThanOrEqual(37);
  });
});
