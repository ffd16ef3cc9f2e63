import gammainc from '@stdlib/math-base-special-gammainc';
import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { streamFor } from '../../core/random/stream.ts';
import { pointMapper } from '../../core/sampling/affine-map.ts';
import { eigenvaluesOf } from '../../core/sampling/eigenvalues.ts';
import { KERNELS_BASE64 } from '../../core/sampling/kernels/bytes.ts';
import { powerFiller, uniformFiller } from '../../core/sampling/kernels/fill.ts';
import { layersFor } from '../../core/sampling/kernels/layers.ts';
import { newSheet, planeLoader, raise } from '../../core/sampling/kernels/sheet.ts';
import { scratch, scratchCopy, withScratch } from '../../core/sampling/kernels/workspace.ts';
import { covarianceOf, mergeMoments, momentsOf } from '../../core/sampling/moments.ts';
import { assembleKernels } from '../../scripts/assemble-kernels.ts';
import { follows, hasShare } from './support.ts';
import { diagonal } from './zoo.ts';

const RUNS = { seed: 1, numRuns: 60 };
const size = (most) => fc.integer({ min: 1, max: most });

function randomRows(rows, columns, seed) {
  const stream = streamFor('rows', seed);
  return Array.from({ length: rows }, () => Array.from({ length: columns }, () => stream.normal()));
}

function expectNear(found, expected, tolerance) {
  expect(found.length).toBe(expected.length);
  expect(Math.max(...Array.from(found, (value, at) => Math.abs(value - expected[at])))).toBeLessThan(
    tolerance,
  );
}

describe('the WebAssembly module', () => {
  it('is what its source assembles to', async () => {
    expect(KERNELS_BASE64).toBe(Buffer.from(await assembleKernels()).toString('base64'));
  });

  it('is not needed to check a cloud file or to outline its region', () => {
    const core = new URL('../../core/', import.meta.url);
    const script = `
      await import('${core}format.ts'); // Node's own type stripper needs WebAssembly to start.
      globalThis.WebAssembly = undefined;
      const { parseCloud } = await import('${core}spec/cloud.ts');
      const { outlineOf } = await import('${core}sampling/outline.ts');
      const region = { kind: 'ellipsoid', shape: [[2, 1], [1, 2]], threshold: 1 };
      console.log(outlineOf(parseCloud({ count: 1, region }), [0, 1]).length);`;
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe(
      '1\n',
    );
  });
});

describe('random fills', () => {
  it('follows xoshiro256++ in each of the eight generators', () => {
    const seeds = streamFor('fill');
    const states = new BigUint64Array(Int32Array.from({ length: 64 }, () => seeds.int32()).buffer);
    const rotate = (word, by) => BigInt.asUintN(64, (word << by) | (word >> (64n - by)));
    const expected = Array.from({ length: 64 }, (_, draw) => {
      const [a, b, c, d] = [0, 2, 4, 6].map((word) => 8 * (Math.floor(draw / 2) % 4) + word + (draw % 2));
      const bits = BigInt.asUintN(64, rotate(BigInt.asUintN(64, states[a] + states[d]), 23n) + states[a]);
      const shifted = states[b] << 17n;
      states[c] ^= states[a];
      states[d] ^= states[b];
      states[b] ^= states[c];
      states[a] ^= states[d];
      states[c] ^= shifted;
      states[d] = rotate(states[d], 45n);
      return Number((bits >> 12n) | 1n) / 2 ** 51 - 1;
    });
    withScratch(() => {
      const draws = scratch(64);
      uniformFiller(streamFor('fill'))(draws);
      expect(Array.from(draws)).toEqual(expected);
    });
  });

  it.each([0.1, 0.5, 1, 2, 7, 1000])('draws from exp(−|x|^%d), in the body and in the tail', (power) => {
    const beyond = (x, shape = 1 / power) => {
      const raised = Math.abs(x) ** power;
      return raised < 1e-200 ? 1 - Math.abs(x) / 0.9994237724845955 : gammainc(raised, shape, true, true); // Γ(1.001)
    };
    const cdf = (x) => (x < 0 ? beyond(x) / 2 : 1 - beyond(x) / 2);
    withScratch(() => {
      const draws = scratch(100_000);
      const fill = powerFiller(streamFor('fill'), power, draws.length);
      const start = layersFor(power).edges[1];
      const tail = [];
      for (let round = 0; round < 100; round++) {
        fill(draws);
        for (let at = 0; at < draws.length; at++)
          if (Math.abs(draws[at]) > start) tail.push(Math.abs(draws[at]));
      }
      expect(follows(draws, cdf)).toBe(true);
      expect(
        follows(
          draws.map((x) => x * 1.1 ** Math.max(1, 1 / power)),
          cdf,
        ),
      ).toBe(false);
      expect(hasShare(Array.from(draws), (x) => x > 0, 0.5)).toBe(true);
      const expected = 1e7 * beyond(start);
      expect(Math.abs(tail.length - expected)).toBeLessThan(4.9 * Math.sqrt(expected) + 4);
      expect(follows(tail, (x) => 1 - beyond(x) / beyond(start))).toBe(true);
    });
  });
});

describe('tuned arithmetic against its plain twin', () => {
  it('raises to powers', () => {
    const exponents = fc.oneof(fc.constant(0.5), fc.double({ min: 0.001, max: 3, noNaN: true }));
    fc.assert(
      fc.property(fc.double({ min: 1e-100, max: 1e100, noNaN: true }), exponents, (x, exponent) =>
        withScratch(() => {
          const numbers = scratchCopy([-x, 0]);
          raise(numbers, exponent, numbers);
          const slack = 4 * Number.EPSILON * (1 + Math.abs(exponent * Math.log(x)));
          return Math.abs(numbers[0] / x ** exponent - 1) < slack && numbers[1] === 0;
        }),
      ),
      { ...RUNS, numRuns: 3000 },
    );
  });

  it('maps points by full and banded matrices', () => {
    fc.assert(
      fc.property(size(13), size(13), size(1200), size(13), (outputs, inputs, count, band) => {
        const matrix = randomRows(outputs, inputs, 1).map((row, i) =>
          row.map((cell, j) => (Math.abs(i - j) < band ? cell : 0)),
        );
        const [[before], [after], points] = [
          randomRows(1, inputs, 2),
          randomRows(1, outputs, 3),
          randomRows(count, inputs, 4),
        ];
        const mapped = new Float64Array(count * outputs);
        pointMapper({ matrix, before, after })(Float64Array.from(points.flat()), mapped);
        const plain = new Matrix(points)
          .subRowVector(before)
          .mmul(new Matrix(matrix).transpose())
          .addRowVector(after);
        expectNear(mapped, plain.to1DArray(), 1e-12);
      }),
      RUNS,
    );
  });

  it('measures and merges moments, far from the origin too', () => {
    fc.assert(
      fc.property(
        size(11),
        size(300),
        size(300),
        fc.constantFrom(0, 1e8),
        (dimension, some, more, offset) => {
          const rows = randomRows(some + more, dimension, 5).map((row) => row.map((x) => x + offset));
          const [first, second] = [rows.slice(0, some), rows.slice(some)].map((part) =>
            momentsOf(Float64Array.from(part.flat()), dimension),
          );
          const merged = mergeMoments(first, second);
          const near = new Matrix(rows).sub(offset);
          const tolerance = 1e-12 + offset * 1e-15;
          expectNear(
            merged.mean.map((x) => x - offset),
            near.mean('column'),
            tolerance,
          );
          near.center('column');
          expectNear(
            covarianceOf(merged).flat(),
            near
              .transpose()
              .mmul(near)
              .div(rows.length - 1)
              .to1DArray(),
            tolerance,
          );
        },
      ),
      RUNS,
    );
  });

  it('finds the eigenvalues that ml-matrix finds', () => {
    fc.assert(
      fc.property(size(25), size(25), (dimension, rank) => {
        const half = new Matrix(randomRows(rank, dimension, 6));
        const matrix = half.transpose().mmul(half);
        const { realEigenvalues } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
        expectNear(eigenvaluesOf(matrix.to2DArray()), realEigenvalues.toReversed(), 1e-11);
      }),
      RUNS,
    );
    expect(eigenvaluesOf(diagonal(1e-30, 0, 4))).toEqual([4, 1e-30, 0]);
  });
});

it('loads points of the plane as a plain loop does', () => {
  const width = 24;
  fc.assert(
    fc.property(size(60), fc.nat(), (total, seed) => {
      const [[a, b], [c], origin, ...rows] = randomRows(total + 3, 2, seed);
      const plain = rows.map(([x, y]) => {
        const [first, second] = [a * (x - origin[0]), b * (x - origin[0]) + c * (y - origin[1])];
        return [first, second, Math.sqrt(first * first + second * second)];
      });
      withScratch(() => {
        const [sheet, lengths] = [newSheet(2, width), scratch(width)];
        const load = planeLoader(sheet, lengths, [[a], [b, c]], origin);
        const found = [];
        while (found.length < total) {
          const count = load(Float64Array.from(rows.flat()), found.length);
          for (let at = 0; at < count; at++)
            found.push([sheet.cells[at], sheet.cells[width + at], lengths[at]]);
        }
        expect(found).toEqual(plain);
      });
    }),
    RUNS,
  );
});
