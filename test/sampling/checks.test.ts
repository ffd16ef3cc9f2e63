import { describe, expect, it } from 'vitest';
import { streamFor } from '../../core/random/stream.ts';
import { sampleCloud } from '../../core/sampling/sample-cloud.ts';
import { cellPValue, gapPValue, meanPValue } from '../../core/stats/goodness-of-fit.ts';
import { draw, drawPlain, failedChecks, failuresOf, norm, sum } from './support.ts';
import { ball, banded, diagonal, gate, matrices, simplex, table, ZOO } from './zoo.ts';

/** Raise it to measure the false-alarm rate more closely. */
const ROUNDS = Number(process.env.FALSE_ALARM_ROUNDS ?? 1);

describe('correct clouds', () => {
  it('raise a false alarm at most once in a thousand', { timeout: 60_000 * ROUNDS }, () => {
    const alarms = [];
    let clouds = 0;
    for (let round = 0; round < ROUNDS; round++) {
      for (const region of ZOO) {
        for (const count of [1, 2, 5, 30, 300, 3000]) {
          const { checks } = sampleCloud({ seed: clouds++, count, region });
          expect(checks[0]).toMatchObject({ name: 'containment', pValue: 1 });
          expect(checks.every(({ pValue }) => pValue >= 0 && pValue <= 1)).toBe(true);
          if (failedChecks({ checks }).length > 0) alarms.push({ region, count, checks });
        }
      }
    }
    if (ROUNDS > 1) console.log(`${alarms.length} false alarms in ${clouds} clouds`);
    // At the promised rate, this many or more would come once in a hundred.
    const tail = cellPValue({ hits: alarms.length, unsure: 0, trials: clouds, chance: [0, 0.001] }) / 2;
    expect(tail, JSON.stringify(alarms)).toBeGreaterThan(0.01);
  });

  it.each([
    ball(1000, 1.5),
    gate(banded(300, 0.9), { on: 'surface' }),
    simplex({ dimension: 500 }),
    matrices(12, 20),
  ])('pass all four checks in many dimensions: $kind', (region) => {
    const { checks, warnings } = sampleCloud({ seed: 1, count: 1100, region });
    expect([checks.filter(({ passed }) => passed).length, warnings]).toEqual([4, []]);
  });

  it('are warned of, not failed, when the centre swallows their digits', () => {
    const cloud = draw(gate(diagonal(1, 1), { center: [1e17, 1e17] }));
    expect([cloud.checks.map(({ name }) => name), failedChecks(cloud)]).toEqual([['containment'], []]);
    expect(cloud.warnings[0].message).toMatch(/left out: nested-regions, direction, moments/);
  });
});

describe('wrong samplers are caught', () => {
  const scaled = (point, by) => point.map((x) => x * by);
  const normals = (stream, dimension) => Array.from({ length: dimension }, () => stream.normal());
  const uniforms = (stream, dimension) => Array.from({ length: dimension }, () => stream.uniform());
  const inBall = (vectorOf, p, root) =>
    drawPlain((stream) => {
      const vector = vectorOf(stream);
      return scaled(vector, stream.uniform() ** (1 / root) / norm(vector, p));
    }, 10_000);
  const rowsOf = (region, count = 10_000) => draw(region, count).rows;
  const ellipse = (on) => gate(diagonal(4, 1), { on });
  const triangle = table('0 0; 3 0; 0 4');

  it.each([
    ['a uniform radius', 'nested-regions', ball(2, 2), () => inBall((s) => normals(s, 2), 2, 1)],
    [
      'the root of the wrong dimension',
      'nested-regions',
      ball(7, 2),
      () => inBall((s) => normals(s, 7), 2, 6),
    ],
    [
      'directions from a cube',
      'direction',
      ball(3, 2),
      () => inBall((s) => uniforms(s, 3).map((u) => u - 0.5), 2, 3),
    ],
    ['normal directions in an ℓ1 ball', 'direction', ball(2, 1), () => inBall((s) => normals(s, 2), 1, 2)],
    [
      'forgotten signs',
      'direction',
      ball(3, 3),
      () => rowsOf(ball(3, 3)).map((point) => point.map(Math.abs)),
    ],
    [
      'a real ball for a complex one',
      'direction',
      ball(2, 1, { field: 'complex' }),
      () => rowsOf(ball(4, 1)),
    ],
    ['a stretched circle', 'nested-regions', ellipse('surface'), () => rowsOf(ellipse('cone'))],
    ['area for the cone measure', 'direction', ellipse('cone'), () => rowsOf(ellipse('surface'))],
    [
      'the cone measure for area',
      'nested-regions',
      ball(3, 4, { on: 'surface' }),
      () => rowsOf(ball(3, 4, { on: 'cone' }), 100_000),
    ],
    [
      'half a surface',
      'direction',
      ellipse('surface'),
      () => rowsOf(ellipse('surface')).map(([x, y]) => [Math.abs(x), y]),
    ],
    ['a lost correlation', 'moments', gate(banded(20, 0.1)), () => rowsOf(gate(banded(20, 0)))],
    [
      'Ho–Farooq far from the origin',
      'nested-regions',
      gate(diagonal(1, 1e-12), { center: [1e9, 1e3] }),
      () => rowsOf(gate(diagonal(1, 1e-12), { center: [1e9, 1e3], method: 'ho-farooq' })),
    ],
    [
      'uniforms over their sum',
      'nested-regions',
      simplex({ dimension: 3, on: 'surface' }),
      () => drawPlain((s) => uniforms(s, 3)).map((point) => scaled(point, 1 / sum(point))),
    ],
    [
      'swapped Dirichlet weights',
      'direction',
      simplex({ dimension: 2, alpha: [2, 2.3, 1] }),
      () => rowsOf(simplex({ dimension: 2, alpha: [2.3, 2, 1] })),
    ],
    [
      'equal shares for unequal faces',
      'direction',
      simplex({ vertices: triangle, on: 'surface' }),
      () => rowsOf(simplex({ vertices: triangle, on: 'cone' })),
    ],
    [
      'another radial law',
      'nested-regions',
      ball(2, 2, { radialLaw: { kind: 'gamma', shape: 2 } }),
      () => rowsOf(ball(2, 2, { radialLaw: { kind: 'gamma', shape: 2.2 } })),
    ],
    ['the Frobenius ball', 'nested-regions', matrices(2, 3), () => rowsOf(ball(6, 2))],
  ])('%s, by %s', (_, check, region, wrongRows) => {
    expect(failuresOf(region, wrongRows())).toContain(check);
  });

  it.each([
    [gate(diagonal(1, 1e-12)), [0, 3.000001e-6]],
    [gate(diagonal(1, 1), { on: 'surface' }), [2.999999, 0]],
    [ball(2, 0.5), [0.25, 0.250001]],
    [ball(2, 'inf', { field: 'complex' }), [0, 0, 0.8, 0.600001]],
    [ball(2, 2, { radialLaw: { kind: 'uniform', low: 1, high: 2 } }), [0.999999, 0]],
    [ball(2, 3, { radialLaw: { kind: 'exponential' } }), [Infinity, 0]],
    [ball(2, 'inf'), [2, 0]],
    [simplex({ dimension: 2 }), [0.5, 0.500001]],
    [simplex({ dimension: 2, on: 'surface' }), [0.5, 0.499999]],
    [simplex({ vertices: triangle, on: 'surface' }), [1, 1e-6]],
    [simplex({ vertices: table('0 0 0; 3 0 0; 0 4 0') }), [1, 1, 1e-6]],
    [matrices(2, 2), [0.5, 0.5, 0.5, 0.500001]],
    [matrices(3, 3), [0.5, 0.5, 0, 0.5, 0.500001, 0, 0, 0, 0]],
  ])('one stray point or one NaN in %j, by containment', (region, stray) => {
    const rows = rowsOf(region, 500);
    expect(failuresOf(region, rows)).toEqual([]);
    expect(failuresOf(region, [...rows, stray])).toContain('containment');
    expect(failuresOf(region, [...rows, rows[0].with(1, NaN)])).toContain('containment');
  });
});

describe('p-values', () => {
  it.each([
    [60, 100, 0.5, 0.05688793364098089],
    [2, 1000, 0.01, 0.00535886398758302],
    [20_020_000, 2e9, 0.01, 6.994727345286713e-6],
  ])('%d hits of %d at %d are twice the tail that SciPy gives', (hits, trials, chance, expected) => {
    expect(cellPValue({ hits, unsure: 0, trials, chance: [chance, chance] }) / expected).toBeCloseTo(1, 5);
  });

  it("match Smirnov's 5% point for a large sample", () => {
    expect(gapPValue(1.3581 / 100, 10_000)).toBeCloseTo(0.05, 4);
  });

  it('stay valid for the mean of a few rare events, where the normal law does not', () => {
    const stream = streamFor('rare');
    const gaps = Array.from({ length: 20_000 }, () => Math.abs(sum(drawTen(stream)) / 10 - 0.01));
    const shareOf = (holds) => gaps.filter(holds).length / gaps.length;
    expect(shareOf((gap) => meanPValue(gap, 10, 0.0099, 0.99) < 0.01)).toBeLessThan(0.01);
    expect(shareOf((gap) => gap > 2.576 * Math.sqrt(0.00099))).toBeGreaterThan(0.05);
  });
});

function drawTen(stream) {
  return Array.from({ length: 10 }, () => Number(stream.uniform() < 0.01));
}
