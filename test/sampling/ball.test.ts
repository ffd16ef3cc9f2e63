import { describe, expect, it } from 'vitest';
import { normalCdf } from '../../core/stats/distributions.ts';
import {
  agree,
  draw,
  drawPlain,
  expectMean,
  failedChecks,
  follows,
  hasShare,
  moduli,
  norm,
  plainRejection,
  sum,
  surveyOf,
} from './support.ts';
import { ball } from './zoo.ts';

// Tables 1 and 2 of Calafiore, Dabbene and Tempo: the dimension, then the rates for p = 1, 1.5 and 2.
const RATES = {
  real: `2 0.5 0.68 0.79; 3 0.17 0.37 0.52; 4 0.042 0.17 0.31; 5 8.33e-3 6.47e-2 0.16;
    10 2.76e-7 1.39e-4 2.49e-3; 20 4.11e-19 8.68e-12 2.46e-8; 30 3.77e-33 1.91e-20 2.04e-14`,
  complex: `2 0.17 0.35 0.5; 3 0.011 0.070 0.17; 4 3.97e-4 9.39e-3 4.17e-2; 5 8.82e-6 9.23e-4 8.33e-3;
    10 4.21e-16 3.85e-10 2.76e-7; 20 1.29e-42 9.07e-27 4.11e-19; 30 1.29e-73 2.30e-46 3.77e-33`,
};

describe.each(['real', 'complex'])('%s balls', (field) => {
  const parts = field === 'real' ? 1 : 2;
  const sizesOf = field === 'real' ? (point) => point : moduli;

  it('have the published acceptance rates, to the digits printed', () => {
    for (const [dimension, ...printed] of RATES[field].split(';').map((row) => row.trim().split(' '))) {
      for (const [column, p] of [1, 1.5, 2].entries()) {
        const digits = printed[column].replace(/^0\.0*|\.|e.*/g, '').length;
        const { expectedAcceptanceRate } = surveyOf(ball(Number(dimension), p, { field }));
        expect(Number(expectedAcceptanceRate.toPrecision(digits))).toBe(Number(printed[column]));
      }
    }
  });

  it.each([1, 1.5, 2])('meet that rate by rejection, p = %d', (p) => {
    const { acceptanceRate, expectedAcceptanceRate } = draw(ball(3, p, { field, method: 'rejection' }));
    expect(Math.abs(acceptanceRate / expectedAcceptanceRate - 1)).toBeLessThan(4.9 / Math.sqrt(20_000));
  });

  it.each([0.7, 1, 1.5, 2, 5, 'inf'])('agree with plain rejection, p = %s', (p) => {
    const holds = (point) =>
      p === 'inf' ? sizesOf(point).every((x) => x <= 1) : norm(sizesOf(point), p) <= 1;
    const plain = drawPlain(plainRejection(2 * parts, holds), 10_000);
    const rows = draw(ball(2, p, { field }), 10_000).rows;
    expect(rows.every(holds)).toBe(true);
    for (const statistic of [([x]) => x, sum, norm, (point) => point[0] * point.at(-1)]) {
      expect(agree(rows, plain, statistic)).toBe(true);
    }
    expect(agree(draw(ball(2, p, { field, radius: 0.9 }), 10_000).rows, plain, norm)).toBe(false);
  });

  it.each([0.01, 0.05, 0.15])('are uniform for p = %d, where the coordinates span many decades', (p) => {
    // The |x|^p of a uniform point are Dirichlet with weights of parts/p and 1, so their sum has a power law.
    const powers = draw(ball(3, p, { field })).rows.map((point) =>
      sizesOf(point).map((x) => Math.abs(x) ** p),
    );
    const [weight, total] = [parts / p, (3 * parts) / p + 1];
    expect(follows(powers.map(sum), (level) => level ** (total - 1))).toBe(true);
    expectMean(
      powers.map(([first]) => (first - weight / total) ** 2),
      (weight * (total - weight)) / total ** 2 / (total + 1),
    );
  });

  // The share of the boundary where both sizes pass ½: by area from SciPy's quad, and by the cone measure from its betainc.
  const SHARES = { real: [0.42934, 0.45543], complex: [0.65498, 0.67828] };

  it('tell area from the cone measure on the boundary, p = 4', () => {
    const isMiddle = (point) => sizesOf(point).every((x) => Math.abs(x) > 0.5);
    const found = ['surface', 'cone'].map((on) => {
      const { rows } = draw(ball(2, 4, { field, on }), 60_000);
      expect(rows.every((point) => Math.abs(norm(sizesOf(point), 4) - 1) < 1e-14)).toBe(true);
      return SHARES[field].map((share) => hasShare(rows, isMiddle, share));
    });
    expect(found.flat()).toEqual([true, false, false, true]);
  });
});

describe('volumes and boxes', () => {
  it.each([
    [ball(500, 2), -847.863],
    [ball(3, 1, { radius: 2 }), Math.log(64 / 6)], // An octahedron.
    [ball(4, 'inf', { radius: 3 }), Math.log(6 ** 4)],
    [ball(2, 2, { field: 'complex' }), Math.log(Math.PI ** 2 / 2)], // The real ball in 4 dimensions.
    [ball(2, 'inf', { field: 'complex', radius: 2 }), Math.log((4 * Math.PI) ** 2)],
    [ball(2, 2 / 3), Math.log((3 * Math.PI) / 8)], // An astroid.
  ])('%j', (region, logVolume) => {
    expect(surveyOf(region).logVolume).toBeCloseTo(logVolume, 3);
  });

  it('moves and scales a complex ball', () => {
    const { rows, columns, boundingBox } = draw(
      ball(2, 1, { field: 'complex', radius: 2, center: [1, 2, 3, 4] }),
    );
    expect(columns).toEqual(['re1', 'im1', 're2', 'im2']);
    expect(boundingBox.flat()).toEqual([-1, 3, 0, 4, 1, 5, 2, 6]);
    const norms = rows.map((point) => norm(moduli(point.map((x, axis) => x - axis - 1)), 1));
    expect(follows(norms, (distance) => (distance / 2) ** 4)).toBe(true);
  });
});

describe('extreme p', () => {
  it.each([1000, 1e6, 1e18])('has no NaN and no zeros at p = %d, and a mean x² of 1/3', (p) => {
    const { points, rows } = draw(ball(2, p), 50_000);
    expect(points.every((x) => x !== 0 && Math.abs(x) <= 1)).toBe(true);
    expectMean(
      rows.map(([x]) => x * x),
      1 / 3,
    );
  });

  it.each([1e-4, 1e-9, 1e-300])('says so when p = %d leaves nothing but underflow', (p) => {
    const cloud = draw(ball(3, p), 100);
    expect(cloud.points.every((x) => x === 0)).toBe(true);
    expect([cloud.warnings[0].code, cloud.checks.map(({ name }) => name), failedChecks(cloud)]).toEqual([
      'precision',
      ['containment'],
      [],
    ]);
    expect(Number.isFinite(cloud.logVolume)).toBe(true);
  });

  it('is uniform by area for p between 1 and 2', () => {
    // From SciPy's quad; the cone measure gives 0.22866.
    const { rows } = draw(ball(2, 1.5, { on: 'surface' }), 300_000);
    const isMiddle = (point) => point.every((x) => Math.abs(x) > 0.5);
    expect([0.23624, 0.22866].map((share) => hasShare(rows, isMiddle, share))).toEqual([true, false]);
  });
});

describe.each(['direct', 'rejection', 'recursive'])('spheres by the %s method', (method) => {
  it("follow Archimedes' rule in every coordinate", () => {
    const { rows } = draw(ball(3, 2, { on: 'surface', method, radius: 2 }));
    expect(rows.every((point) => Math.abs(norm(point) - 2) < 1e-14)).toBe(true);
    for (const axis of [0, 1, 2])
      expect(
        follows(
          rows.map((point) => point[axis]),
          (x) => (x + 2) / 4,
        ),
      ).toBe(true);
  });

  it('project to a uniform ball two dimensions down', () => {
    const { rows } = draw(ball(6, 2, { on: 'surface', method }));
    expect(
      follows(
        rows.map((point) => norm(point.slice(1, 5))),
        (distance) => distance ** 4,
      ),
    ).toBe(true);
  });
});

describe('radial laws', () => {
  it.each([
    [{ kind: 'gamma', shape: 2, scale: 3 }, (r) => 1 - Math.exp(-r / 3) * (1 + r / 3)],
    [{ kind: 'exponential', scale: 2 }, (r) => 1 - Math.exp(-r / 2)],
    [{ kind: 'chi', degrees: 1, scale: 2 }, (r) => 2 * normalCdf(r / 2) - 1],
    [{ kind: 'rayleigh', scale: 2 }, (r) => 1 - Math.exp((-r * r) / 8)],
    [{ kind: 'weibull', shape: 3, scale: 2 }, (r) => 1 - Math.exp(-((r / 2) ** 3))],
    [{ kind: 'lognormal', mu: 1, sigma: 0.5 }, (r) => normalCdf(2 * (Math.log(r) - 1))],
    [{ kind: 'beta', alpha: 1, beta: 3 }, (r) => 1 - (1 - r) ** 3],
    [{ kind: 'uniform', low: 1, high: 3 }, (r) => (r - 1) / 2],
    [{ kind: 'quantiles', values: [0, 1, 5] }, (r) => (r < 1 ? r / 2 : 0.5 + (r - 1) / 8)],
  ])('%j is the law of the norm, in units of the radius', (radialLaw, cdf) => {
    const cloud = draw(ball(3, 1.5, { radialLaw, radius: 10 }), 10_000);
    expect(
      follows(
        cloud.rows.map((point) => norm(point, 1.5) / 10),
        cdf,
      ),
    ).toBe(true);
    expect(
      follows(
        cloud.rows.map((point) => norm(point, 2) / 10),
        cdf,
      ),
    ).toBe(false);
    expect(failedChecks(cloud)).toEqual([]);
  });

  it("give section 3's normal and Laplace vectors", () => {
    const normal = draw(ball(4, 2, { radialLaw: { kind: 'chi', degrees: 4 } }));
    expect(
      follows(
        normal.rows.map(([x]) => x),
        normalCdf,
      ),
    ).toBe(true);
    expect('boundingBox' in normal).toBe(false);
    const laplace = draw(ball(4, 1, { radialLaw: { kind: 'gamma', shape: 4 } }));
    expect(
      follows(
        laplace.rows.map(([x]) => Math.abs(x)),
        (x) => 1 - Math.exp(-x),
      ),
    ).toBe(true);
  });
});
