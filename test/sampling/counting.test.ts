import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { streamFor } from '../../core/random/stream.ts';
import { judgeDependence, scoreDependence } from '../../core/sampling/checks/dependence.ts';
import { sectorCounter } from '../../core/sampling/checks/direction.ts';
import { LEFT_OUT, shellCounter } from '../../core/sampling/checks/nested.ts';
import { countOutside, loadSheet, newSheet, sheetWidth } from '../../core/sampling/kernels/sheet.ts';
import { holding, scratchCopy, withScratch } from '../../core/sampling/kernels/workspace.ts';
import { sampleCloud } from '../../core/sampling/sample-cloud.ts';
import { banded, gate } from './zoo.ts';

const RUNS = { seed: 1, numRuns: 60 };
const size = (most) => fc.integer({ min: 1, max: most });

function numbers(length, seed, draw = (stream) => stream.normal()) {
  const stream = streamFor('numbers', seed);
  return Float64Array.from({ length }, () => draw(stream));
}

function tallied(length, places) {
  const counts = new Array(length).fill(0);
  for (const place of places) counts[place]++;
  return counts;
}

describe("the checks' kernels against their plain twins", () => {
  it('load points into a sheet, held or not', () => {
    const property = fc.property(size(9), size(700), fc.boolean(), (rows, count, isHeld) => {
      const [points, origin] = [numbers(rows * (count + 3), count), numbers(rows, 0)];
      const load = (given) =>
        withScratch(() => {
          const sheet = newSheet(rows, sheetWidth(rows));
          const loaded = loadSheet(sheet, given, 3, origin, 2);
          const expected = sheet.cells.map((_, at) => {
            const [row, column] = [Math.floor(at / sheet.width), at % sheet.width];
            return column < count ? (points[(column + 3) * rows + row] - origin[row]) / 2 : 0;
          });
          expect([loaded, sheet.cells.slice()]).toEqual([Math.min(count, sheet.width), expected]);
        });
      return isHeld ? holding(points, load) : load(points);
    });
    fc.assert(property, RUNS);
  });

  it('count levels in shells, and outside a range', () => {
    const property = fc.property(size(199), fc.constantFrom(1, 2, 7, 2.5, 20), (count, power) =>
      withScratch(() => {
        const given = numbers(200, count, (stream) => 1.01 * stream.uniform())
          .with(4, NaN)
          .with(9, LEFT_OUT);
        const used = [...given.subarray(0, count)];
        expect(countOutside(scratchCopy(given), count, 0.2, 1)).toBe(
          used.filter((x) => !(x >= 0.2 && x <= 1)).length,
        );
        const counter = shellCounter({ cdf: power }, [], scratchCopy(given));
        counter.add(count);
        const shells = used.filter((x) => x >= 0).map((x) => Math.min(99, Math.floor(100 * x ** power)));
        expect([...counter.counts]).toEqual(tallied(100, shells));
      }),
    );
    fc.assert(property, RUNS);
  });

  it('count directions in sectors', () => {
    const slopes = [0.1, 0.3, 0.7, 1, 1.5, 3, 9];
    const property = fc.property(size(200), (count) =>
      withScratch(() => {
        const sheet = newSheet(3, 200);
        sheet.cells.set(numbers(600, count).with(2, NaN));
        const sectors = Array.from({ length: count }, (_, column) => {
          const [a, b] = [sheet.cells[column], sheet.cells[400 + column]];
          // A blur of 0.001 leaves sizes up to 0.1 unsure.
          if (!(Math.abs(a) > 0.1 && Math.abs(b) > 0.1)) return 32;
          return 8 * (a < 0) + 16 * (b < 0) + slopes.filter((slope) => Math.abs(a / b) > slope).length;
        });
        const counter = sectorCounter(sheet, { rows: [0, 2] }, slopes, 0.001);
        counter.add(count);
        expect([...counter.counts]).toEqual(tallied(33, sectors));
      }),
    );
    fc.assert(property, RUNS);
  });
});

// Printed by the first release, whose gates all took the general path.
it.each([
  [2, 'b47c46beba4df82153e5671782deee2f', 2.246158065565933],
  [3, '5543e9f3bbd03b925d1be2bebbe6f3da', 1.7944183457693486],
])('a gate in %i dimensions keeps its points and moments', (dimension, fingerprint, variance) => {
  const center = Array.from({ length: dimension }, (_, axis) => axis * 3.1);
  const cloud = sampleCloud({ seed: 1, count: 300_001, region: gate(banded(dimension, 0.6), { center }) });
  expect([cloud.fingerprint, cloud.covariance[1][1]]).toEqual([fingerprint, variance]);
});

describe('the check of independence', () => {
  const pValueOf = (values) => judgeDependence(scoreDependence([values])).pValue;

  it('keeps its level on short chains of skewed values', () => {
    const pValues = Array.from({ length: 2000 }, (_, seed) =>
      pValueOf(numbers(100, seed, (stream) => stream.exponential() ** 3)),
    );
    // At most 20 are expected below 0.01, and 45 is passed once in a million.
    expect(pValues.filter((pValue) => pValue < 0.01).length).toBeLessThan(45);
  });

  it('finds a correlation of 0.1 between neighbours', () => {
    let last = 0;
    expect(pValueOf(numbers(10_000, 1, (stream) => (last = 0.1 * last + stream.normal())))).toBeLessThan(
      1e-6,
    );
  });
});
