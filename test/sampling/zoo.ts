/** Correct regions of every kind and method, from the ordinary to the edge of double precision. */

export const gate = (covariance, more = {}) => ({ kind: 'ellipsoid', covariance, threshold: 9, ...more });
export const ball = (dimension, p, more = {}) => ({ kind: 'ball', dimension, p, ...more });
export const simplex = (more) => ({ kind: 'simplex', ...more });
export const matrices = (rows, columns, field = 'real') => ({ kind: 'matrix-ball', rows, columns, field });

/** Correlations of ρ^|i − j|, with the given spread for each coordinate. */
export const banded = (dimension, rho, spread = () => 1) =>
  Array.from({ length: dimension }, (_, i) =>
    Array.from({ length: dimension }, (_, j) => rho ** Math.abs(i - j) * spread(i) * spread(j)),
  );

export const diagonal = (...cells) => cells.map((cell, i) => cells.map((_, j) => (i === j ? cell : 0)));

/** Rows of numbers from text such as "1 2; 3 4". */
export const table = (text) => text.split(';').map((row) => row.trim().split(/\s+/).map(Number));

const PLACES = ['interior', 'surface', 'cone'];
const TRIANGLE = table('0 0; 4 0; 1 3');

export const RADIAL_LAWS = [
  { kind: 'gamma', shape: 2, scale: 1 },
  { kind: 'gamma', shape: 0.05, scale: 1e6 },
  { kind: 'exponential', scale: 3 },
  { kind: 'chi', degrees: 3 },
  { kind: 'rayleigh', scale: 2 },
  { kind: 'weibull', shape: 0.5 },
  { kind: 'lognormal', mu: 1, sigma: 2 },
  { kind: 'beta', alpha: 0.5, beta: 3 },
  { kind: 'uniform', low: 1, high: 2 },
  { kind: 'quantiles', values: [0, 1, 1, 1, 4] },
  { kind: 'quantiles', values: [2, 2] },
];

export const ZOO = [
  ...PLACES.flatMap((on) => [
    gate([[4]], { on }),
    gate(banded(2, 0.5), { on }),
    gate(banded(3, -0.7), { on, method: 'rejection' }),
    gate(diagonal(1, 1e-12), { on }),
    gate(
      banded(5, 0.9, (i) => 10 ** (20 * i - 40)),
      { on },
    ),
    gate(banded(2, 1 - 1e-12), { on }),
    gate(banded(2, 0.5), { on, center: [1e12, -6.4e6] }),
    gate(banded(30, 0.8), { on }),
    { kind: 'ellipsoid', shape: banded(4, 0.6, (i) => 10 ** i), probability: 0.9, on },
    ball(1, 3, { on }),
    ball(1, 3, { on, field: 'complex' }),
    ball(5, 2, { on, method: 'recursive' }),
    ball(3, 1.5, { on, center: [1e11, 0, -5], radius: 2 }),
    ball(2, 3, { on, radius: 1e-100 }),
    ...['real', 'complex'].flatMap((field) => [
      ...[1, 1.001, 1.5, 2, 3, 20, 1000, 1e8, 1e12, 1e300, 'inf'].map((p) => ball(3, p, { on, field })),
      ...[1, 2, 4, 'inf'].map((p) => ball(2, p, { on, field, method: 'rejection' })),
      ...[2, 6].map((p) => ball(40, p, { on, field })),
    ]),
    simplex({ dimension: 1, on }),
    simplex({ dimension: 4, on }),
    simplex({ dimension: 4, on, method: 'order-statistics' }),
    simplex({ vertices: TRIANGLE, on }),
    simplex({ vertices: [[1], [3]], on }),
    simplex({ vertices: table('0 0 0; 1e6 0 0; 0 1 0; 1 1 1e-6'), on }),
    simplex({ vertices: table('1 2 3; 4 0 3; -1 1 3'), on }),
    simplex({ vertices: TRIANGLE.map(([x, y]) => [x + 1e11, y]), on }),
  ]),
  ...['interior', 'cone'].flatMap((on) =>
    ['real', 'complex'].flatMap((field) => [
      ...[0.002, 0.02, 0.1, 0.3, 0.7].map((p) => ball(2, p, { on, field })),
      ball(30, 0.25, { on, field }),
      ball(2, 0.7, { on, field, method: 'rejection' }),
    ]),
  ),
  { kind: 'box', bounds: table('0 1') },
  { kind: 'box', bounds: table('-3 1; 1e6 2e6; 1e-9 3e-9; 1e9 1000000001') },
  ball(2, 0.3, { center: [5, 5] }),
  ...RADIAL_LAWS.flatMap((radialLaw) => [
    ball(3, 2, { radialLaw }),
    ball(2, 0.7, { radialLaw, field: 'complex' }),
  ]),
  ball(3, 'inf', { radialLaw: RADIAL_LAWS[0], method: 'rejection' }),
  simplex({ dimension: 40 }),
  simplex({ dimension: 2, alpha: [2, 0.5, 7] }),
  simplex({ dimension: 3, alpha: [0.01, 0.01, 0.01], on: 'surface' }),
  simplex({ dimension: 3, alpha: [1e6, 1, 1e6], on: 'surface' }),
  simplex({ vertices: TRIANGLE, alpha: [0.2, 3, 1] }),
  ...['real', 'complex'].flatMap((field) => [
    matrices(1, 1, field),
    matrices(2, 2, field),
    matrices(4, 1, field),
    matrices(5, 3, field),
  ]),
];
