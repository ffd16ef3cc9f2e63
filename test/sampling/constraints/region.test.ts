import { describe, expect, it } from 'vitest';
import { streamFor } from '../../../core/random/stream.ts';
import { constraintsRegion } from '../../../core/sampling/constraints/index.ts';
import { parseConstraint } from '../../../core/sampling/constraints/parse.ts';
import { isMinimal, proveBox } from '../../../core/sampling/constraints/prove-box.ts';
import { planCloud } from '../../../core/sampling/plan.ts';
import { sampleCloud } from '../../../core/sampling/sample-cloud.ts';
import { parseCloud } from '../../../core/spec/cloud.ts';
import { terms, tiltedSquare } from './formulas.ts';

const TWO_DISCS = 'min((x1-5)^2 + x2^2 - 1, (x1+5)^2 + x2^2 - 4) <= 0';
const sum = (count, term) => terms(count, term).join(' + ');
const ball = (dimension) => `${sum(dimension, (i) => `x${i}^2`)} <= 1`;
const same = (dimension, range) => terms(dimension, () => range);
const around = (centre, half) => [centre - half, centre + half];
const input = (dimension, constraints, more = {}) => {
  const { bounds, method, ...amount } = more;
  return {
    seed: '1',
    ...(more.density ? {} : { count: 1000 }),
    ...amount,
    region: { kind: 'constraints', dimension, constraints, bounds, method },
  };
};

/** A normal variate passes this once in a million, either way. */
const SIGMAS = 4.9;

describe('the bounding box', () => {
  const golden = (Math.sqrt(5) - 1) / 2;
  // The inverse of (I + 11ᵀ)/2 has 2n/(n + 1) on its diagonal.
  const tilted = (dimension) => Math.sqrt((2 * dimension) / (dimension + 1));
  // Every box here is worked out from the region's geometry.
  it.each([
    [
      'two discs',
      [TWO_DISCS],
      [
        [-7, 6],
        [-2, 2],
      ],
    ],
    [
      'two discs as a product',
      ['((x1-5)^2 + x2^2 - 1) * ((x1+5)^2 + x2^2 - 4) <= 0'],
      [
        [-7, 6],
        [-2, 2],
      ],
    ],
    [
      'a speck far from a disc',
      ['min(x1^2 + x2^2 - 1, (x1-1e4)^2 + x2^2 - 1e-10) <= 0'],
      [
        [-1, 1e4 + 1e-5],
        [-1, 1],
      ],
    ],
    ['a disc above a parabola', [ball(2), 'x2 >= x1^2'], [around(0, Math.sqrt(golden)), [0, 1]]],
    ['a lemniscate', ['(x1^2 + x2^2)^2 <= 2*(x1^2 - x2^2)'], [around(0, Math.SQRT2), [-0.5, 0.5]]],
    ['a thin ring', [`0.999 <= ${ball(2)}`], same(2, [-1, 1])],
    [
      'arches of a sine',
      ['0 <= x1 <= 10', '0 <= x2 <= sin(x1)'],
      [
        [0, 3 * Math.PI],
        [0, 1],
      ],
    ],
    [
      'a lens of logarithms',
      ['log(x1) + log(x2) >= 0', 'x1 + x2 <= 3'],
      same(2, around(1.5, Math.sqrt(1.25))),
    ],
    ['a root, undefined below 0', ['sqrt(x1) + sqrt(x2) <= 1'], same(2, [0, 1])],
    [
      'a tilted triangle',
      ['x1 + x2 <= 1', 'x1 - 2*x2 <= 3', 'x2 - 3*x1 <= 2'],
      [
        [-1.4, 5 / 3],
        [-2.2, 1.25],
      ],
    ],
    ['a needle', ['x1^2 - 1.9999*x1*x2 + x2^2 <= 1'], same(2, around(0, 1 / Math.sqrt(1 - 0.99995 ** 2)))],
    [
      'a tiny ellipse',
      [`${tiltedSquare(2, (i) => `(x${i}-3)`)} <= 1e-14`],
      same(2, around(3, 1e-7 * tilted(2))),
    ],
    ['a far ellipsoid', [`${tiltedSquare(3, (i) => `(x${i}-1e8)`)} <= 1`], same(3, around(1e8, tilted(3)))],
    [
      'a cone',
      ['sqrt(x1^2 + x2^2) <= x3 <= 1'],
      [
        [-1, 1],
        [-1, 1],
        [0, 1],
      ],
    ],
    ['a cap in 5 dimensions', [ball(5), `${sum(5, (i) => `x${i}`)} >= 1`], same(5, [-0.6, 1])],
    ...[5, 20].flatMap((n) => [
      [`a ball in ${n}`, [ball(n)], same(n, [-1, 1])],
      [
        `a simplex in ${n}`,
        [...terms(n, (i) => `x${i} >= 0`), `${sum(n, (i) => `x${i}`)} <= 1`],
        same(n, [0, 1]),
      ],
      [`a tilted ellipsoid in ${n}`, [`${tiltedSquare(n)} <= 1`], same(n, around(0, tilted(n)))],
      [`the same under a root in ${n}`, [`sqrt(${tiltedSquare(n)}) <= 2`], same(n, around(0, 2 * tilted(n)))],
      // With yᵢ = xᵢ + Σx between −1 and 1, xᵢ = yᵢ − Σy/(n + 1).
      [
        `a tilted box in ${n}`,
        terms(n, (i) => `abs(x${i} + ${sum(n, (j) => `x${j}`)}) <= 1`),
        same(n, around(0, (2 * n - 1) / (n + 1))),
      ],
    ]),
  ])('is minimal for %s', (_, constraints, expected) => {
    const inequalities = constraints.flatMap((text) => parseConstraint(text, expected.length));
    const proof = proveBox(inequalities, same(expected.length, [-1e9, 1e9]));
    expect(isMinimal(proof)).toBe(true);
    for (const [axis, [low, high]] of expected.entries()) {
      for (const margin of [low - proof.outer[axis][0], proof.outer[axis][1] - high]) {
        // The expected ends are rounded too, the needle's most.
        expect(margin).toBeGreaterThanOrEqual(-1e-12 * (high - low) - 1e-15 * Math.abs(high));
        expect(margin).toBeLessThan(2e-6 * (high - low));
      }
    }
  });

  it('says so when the search ends before the box is minimal', () => {
    // The difference of two equal products hides from intervals at every scale that the search can afford.
    const cloud = sampleCloud(
      input(1, ['x1^2 + 9*(sin(1e12*x1)*3 - 3*sin(1e12*x1)) <= 1'], { bounds: [[-3, 3]] }),
    );
    expect(cloud.boxIsMinimal).toBe(false);
    expect(cloud.warnings.map(({ code }) => code)).toEqual(['box-not-minimal']);
    expect(cloud.points.every((x) => Math.abs(x) <= 1)).toBe(true);
  });

  it('is clipped by bounds, which may lie beyond the search limit', () => {
    expect(
      sampleCloud(
        input(2, ['x2 >= x1^2'], {
          bounds: [
            [0.5, 9],
            [-1, 4],
          ],
        }),
      ).boundingBox.flat(),
    ).toEqual([0.5, 2, 0.25, 4].map((end) => expect.closeTo(end, 9)));
    expect(sampleCloud(input(1, ['x1 >= 3e12'], { bounds: [[0, 4e12]] })).boundingBox).toEqual([
      [3e12, 4e12],
    ]);
  });
});

describe('points under constraints', () => {
  it('share themselves between two discs by area, and measure that area', () => {
    const count = 100_000;
    const cloud = sampleCloud(input(2, [TWO_DISCS], { count }));
    const isFifth = (xs) =>
      Math.abs(xs.filter((x) => x > 0).length / count - 0.2) < SIGMAS * Math.sqrt(0.16 / count);
    const xs = cloud.points.filter((_, index) => index % 2 === 0);
    expect(isFifth(xs)).toBe(true);
    // A sampler that chose a disc by its width would fail.
    expect(isFifth(xs.map((_, index) => (index % 3 === 0 ? 5 : -5)))).toBe(false);
    const rate = (5 * Math.PI) / 52;
    for (const measured of [
      cloud.acceptanceRate,
      cloud.efficiency,
      cloud.expectedAcceptanceRate,
      cloud.volume / 52,
    ]) {
      expect(Math.abs(measured / rate - 1)).toBeLessThan(SIGMAS * Math.sqrt((1 - rate) / count));
    }
    // A disc of radius r has a variance of r²/4 along each axis.
    expect(Math.abs(cloud.covariance[1][1] - 0.85)).toBeLessThan(SIGMAS * Math.sqrt(1 / count));
    expect(cloud.checks).toMatchObject([{ name: 'containment', passed: true }]);
  });

  it('give an interval that holds the true volume 95 times in 100', () => {
    // The survey's own trial is left out, so that 400 clouds are quick.
    const plan = planCloud(parseCloud(input(2, [ball(2)], { count: 200 })));
    const bare = { ...plan, findings: { ...plan.findings, hits: 0, tries: 0 } };
    const { draw } = constraintsRegion.open(bare);
    const held = terms(400, (seed) => {
      const tries = draw(streamFor(String(seed)), new Float64Array(400));
      const [low, high] = constraintsRegion.conclude(bare, {
        tries,
        counts: { misplaced: 0 },
      }).volumeInterval;
      return low <= Math.PI && Math.PI <= high;
    });
    expect(held.filter(Boolean).length).toBeGreaterThan(380 - SIGMAS * Math.sqrt(400 * 0.95 * 0.05));
    expect(held).toContain(false);
  });

  it('come in a Poisson number for a density, which may be none', () => {
    const { count } = sampleCloud(input(2, [ball(2)], { density: 10_000 }));
    expect(Math.abs(count - 10_000 * Math.PI)).toBeLessThan(SIGMAS * Math.sqrt(10_000 * Math.PI));
    expect(sampleCloud(input(2, [ball(2)], { density: 1e-9 }))).toMatchObject({
      count: 0,
      volume: expect.closeTo(Math.PI, 1),
    });
  });

  it('are checked for containment', () => {
    const plan = planCloud(parseCloud(input(2, [ball(2)])));
    const points = Float64Array.of(0, 0, 0.8, 0.8, NaN, 0);
    const counts = constraintsRegion.open(plan).inspect(points, 0, points);
    expect(counts).toEqual({ misplaced: 2 });
    expect(constraintsRegion.conclude(plan, { tries: 2000, counts }).evidence[0].pValue).toBe(0);
  });
});

describe('a region that cannot be drawn', () => {
  it.each([
    [[ball(2), 'x1 + x2 >= 1.42'], /is empty/],
    [['x1 + x2 <= 0', 'x1 + x2 >= 1'], /is empty/],
    [['sqrt(-1 - x1^2) <= x2'], /is empty/],
    [['2 <= 1'], /is empty/],
    [['x2 >= x1^2'], /unbounded: x2 reaches 1e9/],
    [['x1^2 <= 1'], /unbounded: x2/],
    [['abs(x1 * x2) <= 1'], /unbounded/],
    [['x1 <= -1', '0 <= x2 <= 1/x1^2'], /unbounded: x1 reaches -1e9/],
    [['x1^2 + x2^2 <= 0'], /no volume: x1 can only be 0/],
    [[ball(2), '0.5 <= x2 <= 0.5'], /no volume: x2 can only be 0.5/],
    [[`1 <= ${ball(2)}`], /no volume/],
    [['1 <= x1 + x2 <= 1', '0 <= x1 <= 1'], /no volume/],
  ])('%j', (constraints, message) => {
    expect(() => sampleCloud(input(2, constraints))).toThrow(
      expect.objectContaining({
        code: 'bad-input',
        path: 'region.constraints',
        message: expect.stringMatching(message),
      }),
    );
  });

  // A ball's share of its cube is π^(n/2) / (2^n·(n/2)!), and a simplex's is 1/n!.
  it.each([
    [20, 2.46e-8, [ball(20)]],
    [30, 2.04e-14, [ball(30)]],
    [20, 4.11e-19, [...terms(20, (i) => `x${i} >= 0`), `${sum(20, (i) => `x${i}`)} <= 1`], 'rejection'],
  ])('is refused with its rate: in %i dimensions, %d', (dimension, rate, constraints, method) => {
    let message = '';
    try {
      sampleCloud(input(dimension, constraints, { count: 10_000, method }));
    } catch (error) {
      message = error.message;
    }
    expect(message).toMatch(/10 billion.*direct method/);
    const stated = Number(/rate of (?:about )?([\d.]+e-\d+)/.exec(message)[1]);
    // The message promises an order of magnitude.
    expect(Math.abs(Math.log10(stated / rate))).toBeLessThan(1);
  });
});
