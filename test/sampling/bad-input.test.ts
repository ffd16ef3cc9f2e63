import { describe, expect, it } from 'vitest';
import { BAD_INPUT } from '../../core/errors.ts';
import { sampleCloud } from '../../core/sampling/sample-cloud.ts';
import { checkCloud } from '../../core/spec/cloud.ts';
import { ball, banded, diagonal, gate, matrices, simplex, table } from './zoo.ts';

function expectRefusal(input, path, message, options) {
  const refusal = { code: BAD_INPUT, path, message: expect.stringMatching(message) };
  expect(() => sampleCloud(input, options)).toThrow(expect.objectContaining(refusal));
}

const ROUND = diagonal(1, 1);

describe('a bad region is refused at its field, with the cause', () => {
  it.each([
    [gate(table('1 0.2; 0.1 1')), 'covariance', /\[0\]\[1\] is 0.2 and cell \[1\]\[0\] is 0.1/],
    [gate(table('1 2; 2 1')), 'covariance', /not positive definite/],
    [gate(table('1 0.9 -0.9; 0.9 1 0.9; -0.9 0.9 1')), 'covariance', /not positive definite/],
    [gate(table('1 1; 1 1')), 'covariance', /singular/],
    [gate(table('1 0; 0')), 'covariance', /square/],
    [gate([]), 'covariance', /at least 1 entry/],
    [
      gate([
        [1, '0'],
        [0, 1],
      ]),
      'covariance[0][1]',
      /must be a number/,
    ],
    [gate(diagonal(1e300, 1)), 'covariance', /past the limits/],
    [gate(Array(1001).fill([1])), 'covariance', /limit of 1,000 dimensions/],
    [gate(undefined), 'covariance', /is missing/],
    [gate(undefined, { shape: diagonal(1, -1) }), 'shape', /cell \[1\]\[1\] must be above 0/],
    [gate(ROUND, { shape: ROUND }), 'shape', /only one/],
    [gate(ROUND, { center: [1, 2, 3] }), 'center', /3 numbers, but the covariance is 2×2/],
    [gate(ROUND, { centre: [1, 2] }), 'centre', /did you mean "center"/],
    [gate(ROUND, { probability: 0.9 }), 'threshold', /only one/],
    [gate(ROUND, { threshold: undefined }), 'probability', /is missing/],
    [gate(ROUND, { threshold: undefined, probability: 99 }), 'probability', /for 99% write 0.99/],
    [gate(ROUND, { threshold: undefined, probability: 1 }), 'probability', /below 1/],
    [gate(ROUND, { method: 'ho-farooq', on: 'surface' }), 'method', /use "direct"/],
    [
      gate(banded(40, 0), { method: 'rejection' }),
      'method',
      /rate of 3.28e-21 .* 10 billion; use the method "direct"/,
    ],
    [ball(30, 1, { method: 'rejection' }), 'method', /rate of 3.77e-33/], // Table 1 of the ℓp paper.
    [ball(1000, 1, { method: 'rejection' }), 'method', /rate of 2.49e-2568/], // 1/1000!
    [ball(2, 0), 'p', /above 0, or "inf", got 0/],
    [ball(2, -1), 'p', /above 0/],
    [ball(2, 'two'), 'p', /or "inf", got "two"/],
    [ball(2, 0.5, { on: 'surface' }), 'on', /use "cone"/],
    [ball(2, 3, { method: 'recursive' }), 'method', /needs p = 2/],
    [ball(0, 2), 'dimension', /at least 1/],
    [ball(2.5, 2), 'dimension', /whole number/],
    [ball(1e9, 2), 'dimension', /limit of 1,000/],
    [ball(undefined, 2), 'dimension', /is missing/],
    [ball(2, 2, { radius: 0 }), 'radius', /above 0/],
    [ball(2, 2, { radius: 1e200 }), 'radius', /past the limit/],
    [ball(2, 2, { field: 'complex', center: [0, 0] }), 'center', /give 4, as re1, im1/],
    [ball(2, 2, { radialLaw: { kind: 'gama', shape: 1 } }), 'radialLaw.kind', /did you mean "gamma"/],
    [ball(2, 2, { radialLaw: { kind: 'gamma', shape: -1 } }), 'radialLaw.shape', /at least/],
    [
      ball(2, 2, { radialLaw: { kind: 'quantiles', values: [0, 2, 1] } }),
      'radialLaw.values[2]',
      /1 follows 2/,
    ],
    [ball(2, 2, { radialLaw: { kind: 'quantiles', values: [1] } }), 'radialLaw.values', /at least 2/],
    [ball(2, 2, { radialLaw: { kind: 'quantiles', values: [0, 0] } }), 'radialLaw.values', /above 0/],
    [ball(2, 2, { radialLaw: { kind: 'lognormal', sigma: 100 } }), 'radialLaw', /past the limit/],
    [ball(2, 2, { radialLaw: { kind: 'exponential' }, on: 'cone' }), 'radialLaw', /leave out one/],
    [simplex({}), 'dimension', /or "vertices"/],
    [simplex({ vertices: table('0 0; 1 0; 1') }), 'vertices[2]', /1 number, but the dimension is 2/],
    [simplex({ dimension: 3, vertices: ROUND }), 'vertices[0]', /dimension is 3/],
    [simplex({ vertices: table('0 0; 1 0; 0 1; 1 1') }), 'vertices', /at most 3, got 4/],
    [simplex({ vertices: table('0 0; 0.1 0.3; 0.2 0.6') }), 'vertices', /span no simplex/],
    [simplex({ vertices: table('1 2; 1 2') }), 'vertices', /span no simplex/],
    [simplex({ dimension: 3, alpha: [1, 2, 3] }), 'alpha', /makes 4, the last for the origin/],
    [simplex({ dimension: 1, alpha: [1, 0] }), 'alpha[1]', /above 0/],
    [simplex({ dimension: 1, alpha: [1, 2], method: 'order-statistics' }), 'method', /use "exponential"/],
    [simplex({ vertices: [[0], [1]], alpha: [1, 2], on: 'surface' }), 'alpha', /one face/],
    [matrices(40, 40), 'columns', /limit of 1,000/],
    [{ kind: 'elipsoid' }, 'kind', /did you mean "ellipsoid"/],
  ])('case %#', (region, field, message) => {
    expectRefusal({ count: 100, region }, `region.${field}`, message);
  });
});

describe('a bad number of points is refused', () => {
  it.each([
    [{}, 'count', /is missing/],
    [{ count: -1 }, 'count', /at least 0/],
    [{ count: 1.5 }, 'count', /whole number/],
    [{ count: 1e9 + 1 }, 'count', /limit of 2 billion numbers/],
    [{ count: 1e300 }, 'count', /limit of 2 billion numbers/],
    [{ density: 1e300 }, 'density', /limit of 2 billion numbers/],
    [{ count: 1, density: 1 }, 'density', /only one/],
    [{ density: 1, region: ball(2, 2, { on: 'cone' }) }, 'density', /give "count"/],
    [{ density: 1, region: { kind: 'gaussian', covariance: ROUND } }, 'density', /give "count"/],
    [
      { count: 1, region: { kind: 'gaussian', covariance: ROUND, source: 'a.csv' } },
      'count',
      /leave this out/,
    ],
  ])('%j', (more, path, message) => {
    expectRefusal({ region: ball(2, 2), ...more }, path, message);
  });
});

describe("the library's source option", () => {
  const input = { region: { kind: 'gaussian', covariance: ROUND, source: 'mine' } };

  it('corrects the given rows', () => {
    const { covariance } = sampleCloud(input, { source: table('1 2; 3 5; 4 4; 0 9') });
    expect(covariance.flat()).toEqual([1, 0, 0, 1].map((cell) => expect.closeTo(cell, 12)));
  });

  it('is refused when absent, unasked for or ragged', () => {
    expectRefusal(input, 'region.source', /opens no files/);
    expectRefusal({ count: 1, region: ball(2, 2) }, 'region.source', /needs a gaussian region/, {
      source: ROUND,
    });
    expectRefusal(input, 'source[1]', /2 finite numbers/, { source: table('1 2; 3') });
  });
});

it('lists every problem for a form', () => {
  const { failures } = checkCloud({ name: '', count: 1, region: ball(2, 0, { radius: -1 }) });
  expect(failures.map(({ path }) => path)).toEqual(['name', 'region.p', 'region.radius']);
});
