import { describe, expect, it, vi } from 'vitest';
import { rootKey } from '../../core/random/key.ts';
import { parseWhere } from '../../core/sampling/constraints/where.ts';
import { pointsOf } from '../../core/sampling/points.ts';
import { pointRegionSchema } from '../../core/spec/cloud.ts';
import { expectMean, resultOf } from './support.ts';
import { ball, banded, gate, simplex, table, ZOO } from './zoo.ts';

const key = rootKey('points');
const open = (region) => pointsOf(pointRegionSchema.parse(region));
const rowsOf = (region, count) => {
  const points = open(region);
  return Array.from({ length: count }, (_, index) => points.pointAt(key, index));
};
const constraints = (dimension, ...texts) => ({ kind: 'constraints', dimension, constraints: texts });

describe('single points', () => {
  it('pass the checks of a cloud of their region', () => {
    // Under 1,000 checks at one in a million each: a false alarm at most once in 1,000.
    const regions = ZOO.filter(({ method, dimension = 0 }) => !method && dimension < 30);
    const fails = (region) =>
      resultOf(region, rowsOf(region, 2500)).checks.some(({ pValue }) => pValue < 1e-6);
    expect(regions.filter(fails)).toEqual([]);
  });

  it('are independent Gaussians, of a singular covariance too', () => {
    const rows = rowsOf(
      { kind: 'gaussian', mean: [1, -2, 0], covariance: table('4 2 4; 2 3 2; 4 2 4') },
      5000,
    );
    expectMean(
      rows.map(([, y]) => y),
      -2,
    );
    expectMean(
      rows.map(([x, y]) => (x - 1) * (y + 2)),
      2,
    );
    expectMean(
      rows.map(([x]) => (x - 1) ** 4),
      48,
    );
    for (const [x, , z] of rows.slice(0, 10)) expect(z).toBeCloseTo(x - 1, 12);
  });

  it('depend on the key and the index alone', () => {
    const points = open(ball(3, 1.5));
    const first = points.pointAt(key, 7);
    expect(points.pointAt(key, 8)).not.toEqual(first);
    expect(points.pointAt(rootKey('other'), 7)).not.toEqual(first);
    expect(points.pointAt(key, 7)).toEqual(first);
  });

  it('do not move when the engine rounds its own functions differently', () => {
    const regions = [
      ball(3, 1.5, { on: 'surface', field: 'complex' }),
      { kind: 'ellipsoid', covariance: banded(3, 0.5), probability: 0.9, on: 'surface' },
      simplex({ vertices: table('0 0; 4 0; 1 3'), on: 'surface' }),
      constraints(2, 'exp(x1) + x2^4 <= 2 + cos(x2)/9', 'x1 >= log(0.3) * 2^0.3'),
    ];
    const before = regions.map((region) => rowsOf(region, 20));
    for (let size = 1; size <= 20; size++) open(ball(size, 2));
    for (const name of ['exp', 'log', 'sin', 'cos', 'pow', 'hypot']) {
      const own = Math[name];
      vi.spyOn(Math, name).mockImplementation((...values) => own(...values) * (1 + 2e-16));
    }
    const after = regions.map((region) => rowsOf(region, 20));
    vi.restoreAllMocks();
    expect(after).toEqual(before);
  });

  it('have their region’s centre', () => {
    expect(open({ kind: 'box', bounds: table('0 1; 2 6') }).center()).toEqual([0.5, 4]);
    expect(open(simplex({ vertices: table('0 0; 6 0; 0 3') })).center()).toEqual([2, 1]);
    for (const value of open(constraints(2, '(x1 - 5)^2 + (x2 - 5)^2 <= 1')).center())
      expect(value).toBeCloseTo(5, 5);
    for (const value of open(constraints(2, 'x1 >= 0', 'x2 >= 0', 'x1 + x2 <= 1')).center())
      expect(value).toBeCloseTo(1 / 3, 1.5);
  });

  it('refuse what only a whole cloud can do', () => {
    expect(() => open(gate(banded(2, 0), { method: 'ho-farooq' }))).toThrow(/not uniform/);
    expect(() => open({ kind: 'gaussian', covariance: [[1]], source: 'a.csv' })).toThrow(
      /every point is drawn/,
    );
  });
});

describe('a condition on named parameters', () => {
  const names = ['a', 'b', 'sensors.1.position.0', 'lead time', 'a-b', 'größe', 'min', 'x2'];
  const values = [0.1, 0.2, 3, 4, 5, 6, 7, 8];

  it.each([
    ['a + b <= 0.3', true],
    ['a + b < 0.3', false],
    ['a + b - 0.3 = 0', true],
    ['3*a != 0.3', false],
    ['a != b', true],
    ['sensors.1.position.0 == 3 < lead time', true],
    ['a-b > a - b + 5', true],
    ['min(min, x2) ≥ größe + 1', true],
    ['x2 = 8', true],
    ['sqrt(a - b) != 1', false],
  ])('%s is %s', (text, holds) => expect(parseWhere(text, names).holds(values)).toBe(holds));

  it('knows the names that it uses, and points at a wrong one', () => {
    expect(parseWhere('größe > 2*a', names).uses).toEqual(['a', 'größe']);
    expect(() => parseWhere('sensors.1.positon.0 > 1', names)).toThrow(/did you mean "sensors.1.position.0"/);
    expect(() => parseWhere('x1 > 1', names)).toThrow(/"x1" .* not a parameter/);
  });
});
