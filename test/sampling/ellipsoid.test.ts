import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { drawEllipsoidPoint } from '../../core/sampling/ellipsoid-point.ts';
import { sampleCloud } from '../../core/sampling/sample-cloud.ts';
import {
  agree,
  draw,
  drawPlain,
  example,
  expectMean,
  failedChecks,
  follows,
  hasShare,
  surveyOf,
} from './support.ts';
import { banded, diagonal, gate, table } from './zoo.ts';

describe("Dezert and Musso's three gates", () => {
  it.each(['gate-round', 'gate', 'gate-mirrored'])(
    '%s: the direct method passes and Ho–Farooq fails',
    (name) => {
      const direct = sampleCloud(example(name));
      expect(direct.count).toBe(10_000);
      expect(direct.threshold).toBeCloseTo(9.2103, 4); // Section 3.1.
      expect(direct.checks.map(({ name }) => name)).toEqual([
        'containment',
        'nested-regions',
        'direction',
        'moments',
      ]);
      expect([failedChecks(direct), direct.warnings]).toEqual([[], []]);
      const baseline = sampleCloud(example(`${name}-ho-farooq`));
      expect(failedChecks(baseline)).toEqual(['nested-regions', 'direction', 'moments']);
      expect(baseline.warnings.map(({ code }) => code)).toEqual(['not-uniform']);
    },
  );

  it('gives the nested-gate curve of Figure 4', () => {
    const { nestedCurve, rows } = draw(gate(diagonal(1, 1, 1)));
    for (const { expected, observed } of nestedCurve) {
      // The gate shrunk to r·γ holds the share r^(n/2).
      const inside = rows.filter(([x, y, z]) => ((x * x + y * y + z * z) / 9) ** 1.5 < expected);
      expect(observed).toBe(inside.length / rows.length);
    }
    expect(nestedCurve).toHaveLength(101);
  });

  it('makes Ho–Farooq uniform along the longest axis, as the paper does', () => {
    // The longest axis of this gate is the diagonal, with a semi-axis of √(9 × 1500).
    const { rows } = draw(gate(table('1000 500; 500 1000'), { method: 'ho-farooq' }));
    const along = rows.map(([x, y]) => (x + y) / Math.SQRT2 / Math.sqrt(13_500));
    expect(follows(along, (x) => (x + 1) / 2)).toBe(true);
  });
});

describe('the interior', () => {
  const factor = table('2 0 0; 1 3 0; -4 0.5 1');
  const covariance = new Matrix(factor).mmul(new Matrix(factor).transpose());
  const center = [10, -20, 30];
  const plain = drawPlain((stream) => {
    const point = new Float64Array(3);
    drawEllipsoidPoint(stream, Float64Array.from(center), Float64Array.from(factor.flat()), point);
    return Array.from(point);
  });
  const statistics = [
    ([x]) => x,
    ([, y]) => y,
    ([x, , z]) => 2 * x + z,
    ([x, y, z]) => (x - 10) * (y + 20) * (z - 30),
  ];
  const agreesWithPlain = (more) => {
    const { rows } = draw({ kind: 'ellipsoid', center, threshold: 1, ...more });
    return statistics.every((statistic) => agree(rows, plain, statistic));
  };

  it('agrees with the plain sampler by each sound method, and from a shape', () => {
    expect(agreesWithPlain({ covariance: covariance.to2DArray() })).toBe(true);
    expect(agreesWithPlain({ covariance: covariance.to2DArray(), method: 'rejection' })).toBe(true);
    expect(agreesWithPlain({ shape: inverse(covariance).to2DArray() })).toBe(true);
    expect(agreesWithPlain({ covariance: covariance.to2DArray(), method: 'ho-farooq' })).toBe(false);
  });

  it('keeps spreads of 1 and 1e-6', () => {
    // A uniform ellipse has the covariance γS/4.
    const { rows, eigenvalues, covariance, checks } = draw(gate(diagonal(1, 1e-12), { threshold: 4 }));
    expectMean(
      rows.map(([x]) => x * x),
      1,
    );
    expectMean(
      rows.map(([, y]) => y * y),
      1e-12,
    );
    expect(eigenvalues[1] / covariance[1][1]).toBeCloseTo(1, 2);
    expect(checks.filter(({ passed }) => passed)).toHaveLength(4);
  });

  it('accepts off-diagonal cells that differ by rounding', () => {
    expect(failedChecks(draw(gate(table('1 0.3; 0.30000000000000004 1'))))).toEqual([]);
  });

  it('tries 27 candidates a point by rejection in 7 dimensions', () => {
    const { acceptanceRate, expectedAcceptanceRate, count } = sampleCloud(example('gate-rejection-7d'));
    expect(Math.round(1 / expectedAcceptanceRate)).toBe(27); // Section 2.3.
    expect(Math.abs(acceptanceRate / expectedAcceptanceRate - 1)).toBeLessThan(4.9 / Math.sqrt(count));
  });

  it('has the volume of equation 17, also where that underflows', () => {
    expect(surveyOf(gate(table('1000 500; 500 1000'))).logVolume).toBeCloseTo(
      Math.log(9 * Math.PI * Math.sqrt(750_000)),
      12,
    );
    expect(surveyOf(gate(diagonal(1, 4, 9))).logVolume).toBeCloseTo(Math.log((4 / 3) * Math.PI * 27 * 6), 12);
    expect(surveyOf(gate(banded(500, 0), { threshold: 1 })).logVolume).toBeCloseTo(-847.863, 3);
  });
});

describe('a density', () => {
  const clouds = Array.from({ length: 1500 }, (_, seed) =>
    sampleCloud({ seed, density: 2, region: gate(diagonal(0.01, 0.04)) }),
  );

  it('gives a Poisson count with the mean density × volume', () => {
    const mean = 2 * Math.PI * 0.3 * 0.6;
    expect(clouds[0].expectedCount).toBeCloseTo(1.131, 3);
    expect(clouds[0].boundingBox.flat()).toEqual(
      [-0.3, 0.3, -0.6, 0.6].map((end) => expect.closeTo(end, 14)),
    );
    expectMean(
      clouds.map(({ count }) => count),
      mean,
    );
    expect(hasShare(clouds, ({ count }) => count === 0, Math.exp(-mean))).toBe(true);
    expect(hasShare(clouds, ({ count }) => count === 1, mean * Math.exp(-mean))).toBe(true);
  });

  it('leaves out what an empty cloud or one point does not have', () => {
    const [empty, single] = [0, 1].map((size) => clouds.find(({ count }) => count === size));
    expect([empty.points.length, empty.checks, 'mean' in empty]).toEqual([0, [], false]);
    expect([single.mean, 'covariance' in single]).toEqual([Array.from(single.points), false]);
  });
});

describe('the boundary', () => {
  const isFarOut = ([x]) => Math.abs(x) > 5;

  it.each(['direct', 'rejection'])('is uniform by length on an ellipse, by the %s method', (method) => {
    const { rows } = draw(gate(diagonal(100, 1), { threshold: 1, on: 'surface', method }), 50_000);
    expect(hasShare(rows, isFarOut, 0.5076)).toBe(true); // From the elliptic integral.
    expect(rows.every(([x, y]) => Math.abs((x * x) / 100 + y * y - 1) < 1e-14)).toBe(true);
  });

  it('is a stretched circle as published', () => {
    const { rows } = draw(gate(diagonal(100, 1), { threshold: 1, on: 'cone' }));
    expect([hasShare(rows, isFarOut, 2 / 3), hasShare(rows, isFarOut, 0.5076)]).toEqual([true, false]);
  });

  it('is uniform by area on a tilted ellipsoid', () => {
    // Semi-axes 5, 2 and 1, the longest along (0.6, 0.8, 0). The share is from SciPy's dblquad.
    const { rows } = draw(
      gate(table('11.56 10.08 0; 10.08 17.44 0; 0 0 1'), { threshold: 1, on: 'surface' }),
      50_000,
    );
    expect(hasShare(rows, ([x, y]) => Math.abs(0.6 * x + 0.8 * y) > 2.5, 0.40599)).toBe(true);
  });

  it('reports the rate of the box alone when rejection is followed by thinning', () => {
    const { acceptanceRate } = draw(gate(diagonal(100, 1), { on: 'surface', method: 'rejection' }));
    expect(Math.abs(acceptanceRate / (Math.PI / 4) - 1)).toBeLessThan(4.9 / Math.sqrt(20_000));
  });
});
