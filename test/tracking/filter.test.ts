import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { parseTrackFile } from '../../core/spec/track.ts';
import { diagonal } from '../../core/spec/tracker-fields.ts';
import { runTrackFile } from '../../core/tracking/track-file.ts';
import { weightAt } from '../../core/tracking/weight.ts';
import { runPlainFilter } from './plain-filter.ts';
import { largestGap } from './support.ts';

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const gapToPlain = (input) => largestGap(runTrackFile(input), runPlainFilter(parseTrackFile(input)));
const trackAt = (x, y, variance = 1) => ({
  mean: [x, 0, y, 0],
  covariance: diagonal([variance, variance, variance, variance]),
});
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const oneUpdate = (tracks, points, settings = {}) => ({
  dt: 0,
  q: 0,
  sensors: [1],
  tracks,
  scans: [[points]],
  ...settings,
});
const CERTAIN = { clutterDensity: 0, detectionProbability: 1, gateProbability: 1 };

// The fixture's `source` says how Stone Soup gave these values.
test.each(read('../fixtures/jpda.json').cases)('matches Stone Soup on $name', ({ input, expected }) => {
  expect(largestGap(runTrackFile(input), expected)).toBeLessThan(1e-9);
  expect(largestGap(runPlainFilter(parseTrackFile(input)), expected)).toBeLessThan(1e-9);
});

// Some cases lie 50 km out, so the gap is relative.
test.each(read('../fixtures/radar.json').cases)('matches Stone Soup on $name', ({ input, expected }) => {
  expect(largestGap(runTrackFile(input), expected, { relative: true })).toBeLessThan(1e-7);
  expect(largestGap(runPlainFilter(parseTrackFile(input)), expected, { relative: true })).toBeLessThan(1e-7);
});

describe('against the plain filter', () => {
  const within = (size) => fc.integer({ min: -1000, max: 1000 }).map((step) => (step * size) / 1000);
  const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const covariance = (size, rank, ridge) =>
    list(list(within(1), rank), size).map((rows) =>
      new Matrix(rows).mmul(new Matrix(rows).transpose()).add(Matrix.eye(size).mul(ridge)).to2DArray(),
    );
  const sensor = fc.record({
    noise: covariance(2, 2, 0.05),
    detectionProbability: fc.constantFrom(0.5, 0.999, 1),
    clutterDensity: fc.constantFrom(0, 1e-6, 0.1, 2),
  });
  const track = fc.record({
    mean: list(within(2), 4),
    covariance: fc.oneof(covariance(4, 4, 0.01), covariance(4, 2, 0), covariance(4, 1, 0)),
  });
  const files = fc.array(sensor, { minLength: 1, maxLength: 3 }).chain((sensors) =>
    fc.record({
      dt: fc.constantFrom(0, 0.3, 1),
      q: fc.constantFrom(0, 0.01, 1),
      noiseModel: fc.constantFrom('discrete', 'continuous'),
      gateProbability: fc.constantFrom(0.7, 0.99, 0.9999),
      sensors: fc.constant(sensors),
      tracks: fc.array(track, { minLength: 1, maxLength: 5 }),
      scans: fc.array(list(fc.array(list(within(4), 2), { maxLength: 6 }), sensors.length), {
        minLength: 1,
        maxLength: 3,
      }),
    }),
  );

  test('on random scenes, singular covariances and no clutter among them', () => {
    fc.assert(
      fc.property(files, (file) => gapToPlain(file) < 1e-8),
      { seed: 1, numRuns: 400 },
    );
  });

  test.each(['jpda', 'pda', 'gnn'])('with %s, and a radar that sees them across 180°', (association) => {
    const withRadar = (file) => ({
      ...file,
      association,
      sensors: file.sensors.map(({ noise, ...rest }, place) =>
        place > 0
          ? { noise, ...rest }
          : { kind: 'radar', position: [40, 0], rangeSigma: 0.8, bearingSigma: 2, ...rest },
      ),
      // No two are alike, so no two events tie for the heaviest.
      tracks: file.tracks.map(({ mean, covariance }, at) => ({
        mean: mean.map((value) => value + Math.sin(at + 1) / 7),
        covariance,
      })),
      scans: file.scans.map((scan) =>
        scan.map((points, place) =>
          points.map(([x, y], at) => [
            x + Math.cos(at) / 9 + (place ? 0 : 40),
            y + Math.sin(at * at) / 9 + (place ? 0 : 180 * (-1) ** at),
          ]),
        ),
      ),
    });
    fc.assert(
      fc.property(files, (file) => gapToPlain(withRadar(file)) < 1e-8),
      { seed: 3, numRuns: 200 },
    );
  });

  test('without gates', () => {
    const ungated = (file) => ({
      ...file,
      ...CERTAIN,
      sensors: file.sensors.map(({ noise }) => noise),
      scans: [file.scans[0]],
    });
    fc.assert(
      fc.property(files, (file) => gapToPlain(ungated(file)) < 1e-8),
      { seed: 2, numRuns: 200 },
    );
  });

  test('where every joint event would underflow', () => {
    // Each weight is near exp(−400), so any product of two is 0 in doubles.
    const file = oneUpdate(
      times(5, (index) => trackAt(index / 50, 0)),
      times(4, (index) => [40 + index, index]),
      CERTAIN,
    );
    expect(gapToPlain(file)).toBeLessThan(1e-8);
  });

  test('where every joint event would overflow', () => {
    const tracks = times(6, (index) => trackAt(index * 1e-15, 0, 1e-30));
    const points = times(6, (index) => [index * 1e-15, 1e-15]);
    expect(gapToPlain(oneUpdate(tracks, points, { sensors: [1e-30], clutterDensity: 1e-30 }))).toBeLessThan(
      1e-9,
    );
  });

  test.each(readdirSync(new URL('../../examples/track', import.meta.url)))('on the example %s', (name) => {
    const file = read(`../../examples/track/${name}`);
    expect(
      largestGap(runTrackFile(file), runPlainFilter(parseTrackFile(file)), {
        relative: name.includes('radar'),
      }),
    ).toBeLessThan(1e-9);
  });
});

test('no clutter is the limit of little clutter', () => {
  const scene = (clutterDensity) =>
    runTrackFile(
      oneUpdate(
        [trackAt(0, 0), trackAt(1, 0, 3), trackAt(0, 2)],
        [
          [0.5, 0],
          [0, 1],
        ],
        { clutterDensity, detectionProbability: 0.8 },
      ),
    );
  expect(largestGap(scene(0), scene(1e-14))).toBeLessThan(1e-10);
});

test('the table of weights agrees with Math.exp', () => {
  for (let square = 0; square < 100; square += 0.0137) {
    expect(Math.abs(weightAt(square) / Math.exp(-square / 2) - 1)).toBeLessThan(4 * Number.EPSILON);
  }
});

describe('a prior 10¹⁸ times as wide as the sensor', () => {
  const vague = { ...CERTAIN, sensors: [1e-6], tracks: [trackAt(0, 0, 1e12)] };

  test("leaves the sensor's variance", () => {
    const { covariance } = runTrackFile({ ...vague, dt: 0, q: 0, scans: [[[[3, 4]]]] }).tracks[0];
    expect(covariance[0][0] / 1e-6).toBeCloseTo(1, 12);
    expect(covariance[2][2] / 1e-6).toBeCloseTo(1, 12);
  });

  test('leaves the variances of a straight-line fit after more scans', () => {
    // Least squares through n points at unit steps: r(4n − 2)/(n(n + 1)) at the end, and 12r/(n(n² − 1)) for the slope.
    const { mean, covariance } = runTrackFile({
      ...vague,
      dt: 1,
      q: 0,
      scans: times(10, (scan) => [[[3 * scan, 4]]]),
    }).tracks[0];
    expect(covariance[0][0] / 1e-6).toBeCloseTo(38 / 110, 9);
    expect(covariance[1][1] / 1e-6).toBeCloseTo(12 / 990, 9);
    expect(mean[1]).toBeCloseTo(3, 9);
  });
});

describe('clusters', () => {
  test('sixteen equal tracks share sixteen equal measurements as counting says', () => {
    // With k of n tracks detected there are C(n, k)²·k! events, each weighing ratioᵏ.
    const ratio = 0.9 / (2 * Math.PI * 2) / 0.1 / (1 - 0.9 * 0.99);
    let [term, total, detected] = [1, 1, 0];
    for (let k = 1; k <= 16; k++) {
      term *= (ratio * (17 - k) ** 2) / k;
      total += term;
      detected += (term * k) / 16;
    }
    const { beta } = runTrackFile(
      oneUpdate(
        times(16, () => trackAt(0, 0)),
        times(16, () => [0, 0]),
        { detectionProbability: 0.9 },
      ),
    );
    for (const [missed, ...rest] of beta) {
      expect(missed).toBeCloseTo(1 - detected / total, 12);
      for (const share of rest) expect(share).toBeCloseTo(detected / total / 16, 12);
    }
  });

  test.each([
    ['on one spot', 0],
    ['in a chain', 5],
  ])('seventeen tracks %s are past the limit', (_, step) => {
    const file = oneUpdate(
      times(17, (index) => trackAt(index * step, 0)),
      times(17, (index) => [(index + 0.5) * step, 0]),
    );
    expect(() => runTrackFile(file)).toThrow(
      expect.objectContaining({ code: 'limit', message: expect.stringContaining('limit of 16 tracks') }),
    );
  });

  test('gnn shifts a chain of 2,000 tracks by one, to make room for the last', () => {
    // Each track is a little nearer to the measurement on its left, but the first has none there, and no clutter to blame.
    const tracks = times(2000, (index) => trackAt(5 * index, 0)).toReversed();
    const points = times(2000, (index) => [5 * index + 2.6, 0]);
    const result = runTrackFile(oneUpdate(tracks, points, { association: 'gnn', clutterDensity: 0 }));
    for (const [index, { mean }] of result.tracks.entries())
      expect(mean[0]).toBeCloseTo(tracks[index].mean[0] + 1.3, 9);
  });

  test('pda gives each of 40 tracks on one spot what it would get alone', () => {
    const points = times(40, (index) => [Math.cos(index), Math.sin(index)]);
    const alone = runTrackFile(oneUpdate([trackAt(0, 0)], points)).tracks[0];
    const { tracks } = runTrackFile(
      oneUpdate(
        times(40, () => trackAt(0, 0)),
        points,
        { association: 'pda' },
      ),
    );
    expect(tracks).toEqual(times(40, () => alone));
  });

  test('too many shared measurements are past a limit too', () => {
    const file = oneUpdate(
      times(16, () => trackAt(0, 0)),
      times(2000, () => [0, 0]),
    );
    expect(() => runTrackFile(file)).toThrow(/shares 2,000 measurements, past the limit of 1,024/);
  });

  test('far-apart tracks without gates each get the Kalman filter', () => {
    const { tracks } = runTrackFile(
      oneUpdate(
        times(50, (index) => trackAt(0, 100 * index)),
        times(50, (index) => [2, 100 * (49 - index)]),
        CERTAIN,
      ),
    );
    for (const [index, { mean, covariance }] of tracks.entries()) {
      expect(mean).toEqual([1, 0, 100 * index, 0]);
      expect(covariance).toEqual(diagonal([0.5, 1, 0.5, 1]));
    }
  });

  test('a wide gate is found behind narrow ones', () => {
    const tracks = [trackAt(0, 0, 1e4), ...times(4, (index) => trackAt(20 * index, 0))];
    expect(
      gapToPlain(
        oneUpdate(
          tracks,
          [
            [200, 0],
            [41, 0],
            [-200, 5],
          ],
          { clutterDensity: 1e-5 },
        ),
      ),
    ).toBeLessThan(1e-8);
  });
});

describe('the estimates of every scan', () => {
  const file = read('../../examples/track/two-radars.json');

  test('are those of the file cut off there', () => {
    const { scans, thinned } = runTrackFile(file);
    expect(thinned).toBe(false);
    expect(scans).toEqual(
      file.scans.map((_, index) => ({
        scan: index + 1,
        tracks: runTrackFile({ ...file, scans: file.scans.slice(0, index + 1) }).tracks,
      })),
    );
  });

  test('go on by prediction where no sensor looked, and beta stays that of the last look', () => {
    const before = runTrackFile(file);
    const after = runTrackFile({ ...file, scans: [...file.scans, [null, null]] });
    const [x, vx] = before.tracks[0].mean;
    expect(after.tracks[0].mean[0]).toBeCloseTo(x + file.dt * vx, 9);
    expect(after.beta).toEqual(before.beta);
  });

  test('are thinned at even steps past their limit, and end with the last', () => {
    const tracks = times(1000, (index) => trackAt(100 * index, 0));
    const { scans, thinned } = runTrackFile({ sensors: [1], tracks, scans: times(101, () => [null]) });
    expect([thinned, scans.map(({ scan }) => scan)]).toEqual([true, times(51, (step) => 1 + 2 * step)]);
  });
});
