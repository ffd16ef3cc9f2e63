import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { streamFor } from '../../../core/random/stream.ts';
import { gaussianRegion } from '../../../core/sampling/gaussian/index.ts';
import { momentsOf } from '../../../core/sampling/moments.ts';
import { planCloud, revisePlan } from '../../../core/sampling/plan.ts';
import { concludeCloud } from '../../../core/sampling/result.ts';
import { sampleCloud } from '../../../core/sampling/sample-cloud.ts';
import { checkCloud, parseCloud } from '../../../core/spec/cloud.ts';
import { closeTo, diagonal, momentError, rowsOf, TYANEV } from './moments.ts';

const input = (count, covariance, { seed = '1', ...region } = {}) => ({
  seed,
  count,
  region: { kind: 'gaussian', mean: covariance.map(() => 0), covariance, ...region },
});
const failed = ({ checks }) => checks.filter(({ passed }) => !passed).map(({ name }) => name);

function errorOf(cloudInput) {
  const cloud = sampleCloud(cloudInput);
  expect(failed(cloud)).toEqual([]);
  return momentError(rowsOf(cloud), cloudInput.region.mean, cloudInput.region.covariance);
}

describe('exact moments', () => {
  it("reach Tyanev's example to 1e-12", () => {
    // The error is in standard deviations, and the largest variance is 7.
    expect(errorOf(input(1000, TYANEV, { mean: [1, -2, 3] }))).toBeLessThan(1e-12 / 7);
  });

  it('hold over many blocks', () => {
    expect(errorOf(input(200_000, TYANEV))).toBeLessThan(1e-12);
  });

  it('need one point more than the rank', () => {
    for (let seed = 0; seed < 100; seed++) {
      const cloud = sampleCloud(input(4, diagonal([1, 1, 1]), { seed }));
      expect(momentError(rowsOf(cloud), [0, 0, 0], diagonal([1, 1, 1]))).toBeLessThan(1e-12);
    }
    expect(() => sampleCloud(input(3, diagonal([1, 1, 1])))).toThrow(/^count: 3 points .* at least 4 points/);
    expect(
      errorOf(
        input(2, [
          [1, 2],
          [2, 4],
        ]),
      ),
    ).toBeLessThan(1e-14);
    expect(errorOf(input(61, diagonal(Array(60).fill(2))))).toBeLessThan(1e-12);
    expect(Array.from(sampleCloud(input(1, [[0]], { mean: [5] })).points)).toEqual([5]);
  });

  it('keep a semidefinite target in its plane, and a constant coordinate constant', () => {
    const covariance = [
      [2, 1, 3, 0],
      [1, 2, 3, 0],
      [3, 3, 6, 0],
      [0, 0, 0, 0],
    ];
    for (const exact of [true, false]) {
      const cloud = sampleCloud(input(500, covariance, { exact, mean: [0, 0, 0, 0.1] }));
      expect(rowsOf(cloud).every(([a, b, c, d]) => Math.abs(a + b - c) < 1e-13 && d === 0.1)).toBe(true);
      expect([failed(cloud), cloud.warnings]).toEqual([[], []]);
    }
  });

  it('hold for any rank and any units', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 8 }),
        fc.integer({ min: 1, max: 8 }),
        fc.nat(20),
        fc.nat(),
        (size, width, spare, seed) => {
          const stream = streamFor(String(seed));
          const factor = Array.from({ length: size }, () => {
            const unit = 10 ** (60 * stream.uniform() - 30);
            return Array.from({ length: width }, () => unit * stream.normal());
          });
          const covariance = factor.map((a) =>
            factor.map((b) => a.reduce((sum, cell, k) => sum + cell * b[k], 0)),
          );
          const rank = Math.min(size, width);
          const cloud = sampleCloud(input(rank + 1 + spare, covariance, { seed }));
          expect(cloud.rank).toBe(rank);
          expect(momentError(rowsOf(cloud), Array(size).fill(0), covariance)).toBeLessThan(1e-11);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  it('hold far from zero as well as doubles allow, and say when that is poorly', () => {
    // A double near 1e9 is rounded by up to 6e-8.
    const far = input(1000, TYANEV, { mean: [1e9, -1e9, 0] });
    expect(errorOf(far)).toBeLessThan(6e-8);
    expect(sampleCloud(input(1000, TYANEV, { mean: [1e14, 0, 0] })).warnings).toMatchObject([
      { code: 'precision' },
    ]);
  });

  it('report the moments that the same seed gives without the correction', () => {
    const mean = [1, 2, 3];
    const plain = sampleCloud(input(200, TYANEV, { mean, exact: false }));
    const { before, after } = sampleCloud(input(200, TYANEV, { mean }));
    expect(before.mean).toEqual(closeTo(plain.mean, 10));
    expect(before.eigenvalues).toEqual(closeTo(plain.eigenvalues, 10));
    expect(before.meanNorm).toBeCloseTo(
      Math.hypot(...plain.mean.map((value, axis) => value - mean[axis])),
      10,
    );
    expect(after.eigenvalues).toEqual(closeTo([10, 4, 1], 12));
    expect(after.meanNorm).toBeLessThan(1e-13);
  });
});

describe('the checks of a Gaussian cloud', () => {
  /** A cloud of one block, from other raw draws or with its finished points spoilt. */
  function judge(exact, draw, spoil = (value) => value) {
    const raw = Float64Array.from({ length: 30_000 }, draw);
    let plan = planCloud(parseCloud(input(10_000, TYANEV, { exact })));
    if (exact) plan = revisePlan(plan, momentsOf(raw, 3));
    const sampler = gaussianRegion.open(plan);
    const corrected = raw.slice();
    sampler.correct(corrected);
    const points = corrected.map(spoil);
    const counts = sampler.inspect(points, 0, raw);
    return failed(
      concludeCloud(plan, { moments: momentsOf(points, 3), tries: 0, hash: new Int32Array(4), counts }),
    );
  }

  it.each([true, false])('pass right points and fail wrong ones, with exact %s', (exact) => {
    const stream = streamFor('1');
    expect(judge(exact, () => stream.normal())).toEqual([]);
    expect(judge(exact, () => Math.sqrt(12) * (stream.uniform() - 0.5))).toEqual([
      'nested-regions',
      'direction',
    ]);
    expect(
      judge(
        exact,
        () => stream.normal(),
        (value) => value * (exact ? 1 + 1e-7 : 1.1),
      ),
    ).toEqual(['moments']);
  });

  it('pass ordinary draws, whose moments miss by chance alone', () => {
    const error = errorOf(input(100_000, TYANEV, { exact: false, mean: [5, 5, 5] }));
    // A variance's standard error is √(2/n); nine moments pass 5.3 of those once in a million.
    expect(error).toBeLessThan(5.3 * Math.sqrt(2 / 100_000));
    expect(error).toBeGreaterThan(1e-6);
    expect(sampleCloud(input(0, TYANEV, { exact: false }))).toMatchObject({ count: 0, checks: [] });
  });
});

describe('a Gaussian region in a file', () => {
  it('may have very unequal spreads, and cells that differ by rounding', () => {
    const { covariance } = sampleCloud(input(100, diagonal([1, 1e-12])));
    expect([Math.sqrt(covariance[0][0]), Math.sqrt(covariance[1][1]) * 1e6]).toEqual(closeTo([1, 1], 12));
    expect(
      errorOf(
        input(100, [
          [1, 0.3],
          [0.30000000000000004, 1],
        ]),
      ),
    ).toBeLessThan(1e-13);
  });

  it.each([
    [
      {
        covariance: [
          [1, 0.2],
          [0.1, 1],
        ],
      },
      'covariance',
      /\[0\]\[1\] is 0.2 and cell \[1\]\[0\] is 0.1/,
    ],
    [
      {
        covariance: [
          [1, 2],
          [2, 1],
        ],
      },
      'covariance',
      /not positive semidefinite/,
    ],
    [{ covariance: [[1, 0], [0]] }, 'covariance', /must be square/],
    [{ mean: [0, 0, 0] }, 'mean', /3 numbers, but the covariance is 2×2/],
    [{ source: 'a.csv', exact: false }, 'exact', /leave it out/],
  ])('is refused at its field for %j', (region, field, message) => {
    const { failures } = checkCloud(input(10, diagonal([1, 1]), region));
    expect(failures).toMatchObject([{ path: `region.${field}`, message: expect.stringMatching(message) }]);
  });
});
