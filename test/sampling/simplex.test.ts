import { describe, expect, it } from 'vitest';
import {
  agree,
  draw,
  drawPlain,
  expectMean,
  follows,
  hasShare,
  plainRejection,
  sum,
  surveyOf,
} from './support.ts';
import { simplex, table } from './zoo.ts';

describe.each(['exponential', 'order-statistics'])('simplices by the %s method', (method) => {
  it('agree with plain rejection inside', () => {
    const plain = drawPlain(plainRejection(3, (point) => sum(point.map(Math.abs)) <= 1)).map((point) =>
      point.map(Math.abs),
    );
    const { rows } = draw(simplex({ dimension: 3, method }));
    for (const statistic of [([x]) => x, ([, , z]) => z, sum, ([x, y]) => x / y])
      expect(agree(rows, plain, statistic)).toBe(true);
    expect(agree(draw(simplex({ dimension: 3, method, on: 'surface' })).rows, plain, ([x]) => x)).toBe(false);
  });

  it('have `dimension` coordinates that sum to 1 on the face', () => {
    const { rows, columns } = draw(simplex({ dimension: 4, on: 'surface', method }));
    expect(columns).toHaveLength(4);
    expect(rows.every((point) => Math.abs(sum(point) - 1) < 1e-15 && Math.min(...point) >= 0)).toBe(true);
    // Each coordinate is Beta(1, 3).
    for (const axis of [0, 3])
      expect(
        follows(
          rows.map((point) => point[axis]),
          (x) => 1 - (1 - x) ** 3,
        ),
      ).toBe(true);
  });

  it('fill a triangle of any vertices, also in space', () => {
    const { rows } = draw(simplex({ vertices: table('0 0 7; 4 0 7; 1 3 7'), method }));
    expect(rows.every(([x, y, z]) => y >= 0 && y <= 3 * x && x + y <= 4 && z === 7)).toBe(true);
    // The line x = 1 cuts off a quarter of the area.
    expect(hasShare(rows, ([x]) => x < 1, 1 / 4)).toBe(true);
    expect(
      follows(
        rows.map(([, y]) => y),
        (y) => 1 - (1 - y / 3) ** 2,
      ),
    ).toBe(true);
  });

  it('share the boundary of a 3-4-5 triangle by length, or equally for the cone measure', () => {
    const vertices = table('0 0; 3 0; 0 4');
    const sides = [
      ([, y]) => Math.abs(y) < 1e-14,
      ([x]) => Math.abs(x) < 1e-14,
      ([x, y]) => Math.abs(x / 3 + y / 4 - 1) < 1e-14,
    ];
    const [byLength, byCone] = ['surface', 'cone'].map((on) => draw(simplex({ vertices, on, method })).rows);
    for (const [index, isOnSide] of sides.entries()) {
      expect([hasShare(byLength, isOnSide, (index + 3) / 12), hasShare(byCone, isOnSide, 1 / 3)]).toEqual([
        true,
        true,
      ]);
    }
    expect(
      follows(
        byLength.filter(sides[0]).map(([x]) => x),
        (x) => x / 3,
      ),
    ).toBe(true);
  });
});

describe('Dirichlet weights', () => {
  it('give the last weight to the origin', () => {
    const { rows } = draw(simplex({ dimension: 2, alpha: [1, 2, 5] }));
    expect(
      follows(
        rows.map(([x]) => x),
        (x) => 1 - (1 - x) ** 7,
      ),
    ).toBe(true);
    expectMean(
      rows.map(([x, y]) => x * y),
      (1 * 2) / (8 * 9),
    );
  });

  it('go to the vertices in order', () => {
    const { rows } = draw(simplex({ vertices: [[10], [20]], alpha: [3, 1] }));
    expect(
      follows(
        rows.map(([x]) => (20 - x) / 10),
        (weight) => weight ** 3,
      ),
    ).toBe(true);
  });

  it('give no NaN when every gamma underflows', () => {
    const { rows } = draw(simplex({ dimension: 3, on: 'surface', alpha: [1e-6, 1e-6, 2e-6] }));
    expect(rows.every((point) => Math.abs(sum(point) - 1) < 1e-15)).toBe(true);
    expect(hasShare(rows, ([, , z]) => z > 0.5, 0.5)).toBe(true);
  });
});

describe('the measure of a simplex', () => {
  it.each([
    [{ dimension: 5 }, 1 / 120],
    [{ dimension: 3, on: 'surface' }, Math.sqrt(3) / 2],
    [{ vertices: table('0 0; 4e9 0; 1e9 3e-9') }, 6],
    [{ vertices: table('1 0 0; 0 1 0; 0 0 1') }, Math.sqrt(3) / 2],
    [{ vertices: table('0 0; 3 0; 0 4'), on: 'surface' }, 12],
  ])('%j', (more, measure) => {
    expect(surveyOf(simplex(more)).logVolume).toBeCloseTo(Math.log(measure), 12);
  });
});
