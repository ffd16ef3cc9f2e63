import { describe, expect, it } from 'vitest';
import { rootKey } from '../../../core/random/key.ts';
import { streamFor } from '../../../core/random/stream.ts';
import { openCloud } from '../../../core/sampling/blocks.ts';
import { planCloud } from '../../../core/sampling/plan.ts';
import { pointsOf } from '../../../core/sampling/points.ts';
import { concludeCloud } from '../../../core/sampling/result.ts';
import { sampleCloud } from '../../../core/sampling/sample-cloud.ts';
import { parseCloud, pointRegionSchema } from '../../../core/spec/cloud.ts';
import { draw, example, expectMean, failedChecks, failuresOf, follows, sum } from '../support.ts';
import { terms } from './formulas.ts';

const region = (dimension, constraints, more) => ({ kind: 'constraints', dimension, constraints, ...more });
const total = (count, term = (i) => `x${i}`) => terms(count, term).join(' + ');
const positive = (count) => terms(count, (i) => `x${i} >= 0`);
const simplex = (count, term) => [...positive(count), `${total(count, term)} <= 1`];
const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const dot = (a, b) => sum(a.map((cell, k) => cell * b[k]));
const column = (rows, axis) => rows.map((row) => row[axis]);
const uniform = (value) => value;
const MIXTURE = ['x1 + x2 + x3 = 1', ...positive(3), 'x1 <= 0.5'];

/** Orthonormal rows in random directions. */
function rotation(size) {
  const stream = streamFor('rotation', size);
  const rows = [];
  while (rows.length < size) {
    let row = terms(size, () => stream.normal());
    for (const earlier of rows) {
      const share = dot(row, earlier);
      row = row.map((cell, k) => cell - share * earlier[k]);
    }
    rows.push(row.map((cell) => cell / Math.hypot(...row)));
  }
  return rows;
}
const linear = (row) => `(${row.map((cell, k) => `${cell}*x${k + 1}`).join(' + ')})`;

/** The cloud passes its checks, and its volume is within 4.9 standard errors of the true one. */
function drawExactly(spec, volume, count = 10_000) {
  const cloud = draw(spec, count);
  expect(cloud.method).toBe('envelope');
  expect(failedChecks(cloud)).toEqual([]);
  const error = Math.sqrt((1 - cloud.acceptanceRate) / count);
  expect(Math.abs(cloud.volume / volume - 1)).toBeLessThan(4.9 * error + 1e-4);
  return cloud;
}

describe('an envelope', () => {
  it.each([
    ['plain', () => 1],
    ['weighted', (i) => i],
    ['badly scaled', (i) => 10 ** (1.5 * i - 8)],
  ])('draws a %s simplex, whose weighted coordinates are Beta(1, 10)', (_, weight) => {
    const volume = terms(10, weight).reduce((rest, one) => rest / one, 1 / factorial(10));
    const { rows, acceptanceRate } = drawExactly(
      region(
        10,
        simplex(10, (i) => `${weight(i)}*x${i}`),
      ),
      volume,
    );
    expect(acceptanceRate).toBeGreaterThan(0.99);
    for (let axis = 0; axis < 10; axis++) {
      const shares = column(rows, axis).map((x) => x * weight(axis + 1));
      expectMean(shares, 1 / 11);
      expect(follows(shares, (share) => 1 - (1 - share) ** 10)).toBe(true);
    }
  });

  it.each([
    [1e-4, ['-0.0001 <= x2 - x1 <= 0.0001', '-0.0001 <= x3 - x2 <= 0.0001']],
    [1e-4, ['(x2 - x1)^2 <= 1e-8', 'max(x3 - x2, x2 - x3) < 1e-4']],
    [1e-10, ['abs(x2 - x1) <= 1e-10', 'abs(x3 - x2) <= 1e-10']],
  ])('draws a rod of half-width %d', (half, sides) => {
    const { rows } = drawExactly(region(3, ['0 <= x1 <= 1', ...sides]), 4 * half * half);
    expect(follows(column(rows, 0), uniform)).toBe(true);
    for (const axis of [1, 2])
      expect(
        follows(
          rows.map((row) => (row[axis] - row[axis - 1]) / half / 2 + 0.5),
          uniform,
        ),
      ).toBe(true);
  });

  it('draws a mixture, also when it is stated many times over', () => {
    const repeats = [
      '2*x1 + 2*x2 = 2 - 2*x3',
      'x1 + x2 + x3 <= 1',
      'x1 <= 1e8',
      '0.1*x1 <= 0.05',
      'x4 == 0.3',
    ];
    for (const spec of [region(3, MIXTURE), region(4, [...MIXTURE, ...repeats])]) {
      // Three quarters of a triangle with sides of √2. x1 has the density (1 − x)/(3/8).
      const { rows, ownDimension } = drawExactly(spec, (0.75 * Math.sqrt(3)) / 2);
      expect(ownDimension).toBe(2);
      expectMean(column(rows, 0), 2 / 9);
      expect(follows(column(rows, 0), (x) => (x - (x * x) / 2) / 0.375)).toBe(true);
      expect(rows.every(([a, b, c, d = 0.3]) => Math.abs(a + b + c - 1) < 1e-15 && d === 0.3)).toBe(true);
    }
  });

  it('draws a rotated box whose sides span seven powers of ten', () => {
    const axes = rotation(8);
    const { rows } = drawExactly(
      region(
        8,
        axes.map((row, k) => `5 <= ${linear(row)} <= 5 + 1e-${k}`),
      ),
      1e-28,
    );
    for (const [k, axis] of axes.entries())
      expect(
        follows(
          rows.map((row) => (dot(row, axis) - 5) * 10 ** k),
          uniform,
        ),
      ).toBe(true);
  });

  it('draws sorted numbers, and groups that have nothing to do with each other', () => {
    const sorted = [terms(9, (i) => `x${i}`).join(' <= '), `${total(7, (i) => `x${i + 9}`)} = 2`];
    const spec = region(16, sorted, { bounds: [...terms(9, () => [0, 1]), ...terms(7, () => [0, 5])] });
    const { rows, acceptanceRate } = drawExactly(spec, (2 ** 6 * Math.sqrt(7)) / factorial(6) / factorial(9));
    expect(acceptanceRate).toBeGreaterThan(0.99);
    for (let axis = 0; axis < 16; axis++) expectMean(column(rows, axis), axis < 9 ? (axis + 1) / 10 : 2 / 7);
  });

  it('fits curved regions too', () => {
    const tube = drawExactly(region(3, ['0 <= x1 <= 1', '(x2-x1)^2 + (x3-x1)^2 <= 1e-10']), Math.PI * 1e-10);
    expect(
      follows(
        tube.rows.map(([x, y, z]) => ((y - x) ** 2 + (z - x) ** 2) * 1e10),
        uniform,
      ),
    ).toBe(true);
    drawExactly(
      region(2, ['x1^2 - 1.99999999*x1*x2 + x2^2 <= 1']),
      Math.PI / Math.sqrt(1 - 0.999999995 ** 2),
    );
    // A ring is not convex, so it has no check of nested regions.
    const ring = drawExactly(
      region(3, [`${total(3)} = 0`, `1 <= ${total(3, (i) => `x${i}^2`)} <= 4`]),
      3 * Math.PI,
    );
    expect(ring.checks).toHaveLength(1);
  });

  it('says so where rounding weakens its checks', () => {
    // Beside 1 a double resolves the narrow simplex to 1 part in 10⁵, and the power 10 of a shrunk copy magnifies that.
    const warningsAt = (size) =>
      draw(
        region(10, [...terms(10, (i) => `x${i} >= 1`), `${total(10, (i) => `(x${i} - 1)`)} <= ${size}`]),
        100,
      ).warnings.map(({ code }) => code);
    expect([1e-3, 3e-11].map(warningsAt)).toEqual([[], ['precision']]);
  });

  it('gives a Poisson count for a density', () => {
    const { count } = sampleCloud({ seed: 1, density: 20_000, region: region(3, MIXTURE) });
    const expected = 20_000 * 0.375 * Math.sqrt(3);
    expect(Math.abs(count - expected)).toBeLessThan(4.9 * Math.sqrt(expected));
  });

  it('serves where the box would keep under 1 try in 1,000, and not where another method is named', () => {
    const methodOf = (spec) => planCloud(parseCloud({ seed: 1, count: 1, region: spec })).description.method;
    // 1/6! and 1/7!
    expect(methodOf(region(6, simplex(6)))).toBe('rejection');
    expect(methodOf(region(7, simplex(7)))).toBe('envelope');
    expect(methodOf(region(7, simplex(7), { method: 'rejection' }))).toBe('rejection');
  });

  it('is checked against wrong samplers', () => {
    const stream = streamFor('wrong');
    const normalised = terms(5000, () => terms(3, () => stream.uniform())).map((row) =>
      row.map((x) => x / sum(row)),
    );
    const face = region(3, ['x1 + x2 + x3 = 1', ...positive(3)]);
    expect(failuresOf(face, normalised)).toEqual(['nested-regions']);
    expect(failuresOf(face, [[0.2, 0.3, 0.5 + 1e-9]])).toEqual(['containment']);
  });

  it('gives single points, and a centre on its plane', () => {
    for (const method of [undefined, 'hit-and-run']) {
      const points = pointsOf(pointRegionSchema.parse(region(3, MIXTURE, { method })));
      const key = rootKey('mixture');
      expect(
        follows(
          terms(4000, (index) => points.pointAt(key, index)[0]),
          (x) => (x - (x * x) / 2) / 0.375,
        ),
      ).toBe(true);
      expect(sum(points.center())).toBeCloseTo(1, 12);
    }
  });
});

describe('hit-and-run', () => {
  const walk = (dimension, constraints) => region(dimension, constraints, { method: 'hit-and-run' });

  it('passes its checks on a simplex in 50 dimensions, with the moments of Beta(1, 50)', () => {
    const cloud = draw(walk(50, simplex(50)), 3000);
    expect(cloud.checks.map(({ name, passed }) => passed && name)).toEqual([
      'containment',
      'nested-regions',
      'independence',
    ]);
    expect(cloud.warnings.map(({ code }) => code)).toEqual(['approximate']);
    for (let axis = 0; axis < 50; axis++) expectMean(column(cloud.rows, axis), 1 / 51);
    expectMean(
      cloud.rows.map((row) => dot(row, row)),
      (50 * 2) / (51 * 52),
    );
  });

  it('is offered for a polytope in 50 dimensions that fills no envelope, and draws it', () => {
    const fence = [...positive(50), ...terms(49, (i) => `x${i} + x${i + 1} <= 1`)];
    expect(() => draw(region(50, fence, { method: 'envelope' }))).toThrow(/"hit-and-run"/);
    const cloud = draw(walk(50, fence), 3000);
    expect(failedChecks(cloud)).toEqual([]);
    // The chain's transfer operator has the eigenfunction cos(πx/2): that is an end's density, and its square a middle one's.
    expect(follows(column(cloud.rows, 0), (x) => Math.sin((Math.PI * x) / 2))).toBe(true);
    expect(follows(column(cloud.rows, 25), (x) => x + Math.sin(Math.PI * x) / Math.PI)).toBe(true);
  });

  it('draws a curved region that lies away from the middle of its box', () => {
    const cone = walk(5, [`sqrt(${total(4, (i) => `(x${i} - 3)^2`)}) <= x5 / 1000`, 'x5 <= 1']);
    const cloud = draw(cone, 3000);
    expect(failedChecks(cloud)).toEqual([]);
    expect(follows(column(cloud.rows, 4), (height) => height ** 5)).toBe(true);
  });

  it('fails the check of independence when its points are too few steps apart', () => {
    const plan = planCloud(parseCloud({ seed: 1, count: 1000, region: walk(20, simplex(20)) }));
    const hasty = { ...plan, findings: { ...plan.findings, walk: { ...plan.findings.walk, spacing: 1 } } };
    expect(failedChecks(concludeCloud(hasty, openCloud(hasty).draw(0).tally))).toEqual(['independence']);
  });
});

describe('a thin region that cannot be drawn', () => {
  it.each([
    [['x1 + x2 + x3 = 1', ...terms(3, (i) => `x${i} >= 0.4`)], {}, /is empty/],
    [['x1 + x2 = 1', '0.1*x1 + 0.1*x2 = 0.2'], {}, /is empty/],
    [[...MIXTURE, 'x1 + x2 + x3 < 1'], {}, /is empty/],
    [['x1 + x2 + x3 = 1', ...positive(2)], {}, /unbounded/],
    [['abs(x1 - x2) <= 1e-4', '0 <= x3 <= 1'], { method: 'envelope' }, /unbounded/],
    [[...MIXTURE, 'x1 + x2 >= 0.5', 'x3 >= 0.5'], {}, /no volume.*with =/],
    [['x1 = x2 = x3 = 1'], {}, /single point/],
    [MIXTURE, { method: 'rejection' }, /never meets an equality/],
    [[`1 <= ${total(3, (i) => `x${i}^2`)} <= 4`], { method: 'hit-and-run' }, /needs a convex region/],
  ])('%j %j', (constraints, more, message) => {
    expect(() => draw(region(3, constraints, more), 10)).toThrow(
      expect.objectContaining({ code: 'bad-input', message: expect.stringMatching(message) }),
    );
  });
});

it('refuses more facets than an envelope takes', () => {
  const pairs = terms(1001, (i) => `x${(i % 100) + 1} + x1 <= ${i}`);
  expect(() => draw(region(100, pairs, { method: 'envelope' }))).toThrow(/1,001 facets, past .* 1,000/);
});

// Printed by the first release.
it.each([
  ['two-discs', '04530e2a77ee7d99420e80ccd8b6abaa'],
  ['torus', '79528d78ab41118ba9120ec5d921c04a'],
  ['inequalities', '79c5593236aab050e88b8fffd4e4fc02'],
])('the example %s keeps its points', (name, fingerprint) => {
  expect(sampleCloud(example(name)).fingerprint).toBe(fingerprint);
});
