import { describe, expect, test } from 'vitest';
import { largestGap, reachOfChance } from '../../core/describe/cloud-checks.ts';
import {
  cloudFigures,
  cloudVerdict,
  comparisonListing,
  formatVolume,
} from '../../core/describe/cloud-facts.ts';
import { outlineIn } from '../../core/charts/cloud-outline.ts';
import { histogramChart, scatterChart } from '../../core/charts/cloud-points.ts';
import { cloudSettings } from '../../core/describe/cloud-settings.ts';
import { projector, spaceChart } from '../../core/charts/cloud-space.ts';
import { plotSvg } from '../../core/charts/engine.ts';
import { planCloud } from '../../core/sampling/plan.ts';
import { sampleCloud } from '../../core/sampling/sample-cloud.ts';
import { parseCloud } from '../../core/spec/cloud.ts';
import { LOOK, pixelsOf } from './support.ts';

const GATE = {
  kind: 'ellipsoid',
  center: [100, 100],
  covariance: [
    [1000, 500],
    [500, 1000],
  ],
  probability: 0.99,
};

function draw(region, amount = { count: 400 }) {
  const spec = parseCloud({ seed: 'charts', ...amount, region });
  const { points, ...result } = sampleCloud(spec);
  const shown = (axes, most = result.count) => {
    const indexes = Array.from({ length: most }, (_, index) => index);
    return {
      axes,
      indexes,
      points: indexes.map((index) => axes.map((axis) => points[index * result.dimension + axis])),
    };
  };
  return { spec, result, findings: planCloud(spec).findings, shown };
}

const scatterOf = (cloud, axes, look = LOOK, settings = {}) =>
  scatterChart(cloud, cloud.shown(axes), outlineIn(cloud, axes), look, settings);

describe('outlines', () => {
  // Each level is the region's own definition, and is 1 on its edge.
  const lp = (p) => (point) => point.reduce((sum, value) => sum + Math.abs(value) ** p, 0);
  test.each([
    // The inverse of the gate's covariance is [[4, -2], [-2, 4]] / 3000, and γ = -2 ln(1 - 0.99).
    [
      'a gate',
      GATE,
      [0, 1],
      ([x, y]) =>
        (4 * ((x - 100) ** 2 - (x - 100) * (y - 100) + (y - 100) ** 2)) / 3000 / (-2 * Math.log(0.01)),
    ],
    [
      'an ellipsoid given by its shape',
      {
        kind: 'ellipsoid',
        shape: [
          [2, 1, 0],
          [1, 2, 0],
          [0, 0, 9],
        ],
        threshold: 4,
      },
      [2, 0, 1],
      ([z, x, y]) => (2 * x * x + 2 * x * y + 2 * y * y + 9 * z * z) / 4,
    ],
    ['a spiky ball', { kind: 'ball', dimension: 5, p: 0.7 }, [4, 1, 2], lp(0.7)],
    [
      'a cube',
      { kind: 'ball', p: 'inf', center: [5, 0, 0], radius: 2 },
      [0, 1, 2],
      ([x, y, z]) => Math.max(Math.abs(x - 5), Math.abs(y), Math.abs(z)) / 2,
    ],
    [
      'a complex ball',
      { kind: 'ball', dimension: 2, p: 1, field: 'complex' },
      [0, 1, 2],
      ([a, b, c]) => Math.hypot(a, b) + Math.abs(c),
    ],
    [
      'the same, reordered',
      { kind: 'ball', dimension: 2, p: 1, field: 'complex' },
      [3, 0, 2],
      ([a, c, b]) => Math.hypot(a, b) + Math.abs(c),
    ],
    ['a simplex’s face', { kind: 'simplex', dimension: 3, on: 'surface' }, [0, 1, 2], lp(1)],
    // 95% of a plane Gaussian lies within a squared distance of -2 ln 0.05.
    [
      'a Gaussian’s contour',
      {
        kind: 'gaussian',
        covariance: [
          [4, 0],
          [0, 1],
        ],
      },
      [0, 1],
      ([x, y]) => ((x * x) / 4 + y * y) / (-2 * Math.log(0.05)),
    ],
  ])('%s', (_, region, axes, level) => {
    const points = outlineIn(draw(region), axes).lines.flat();
    expect(points.length).toBeGreaterThan(5);
    for (const point of points) expect(level(point)).toBeCloseTo(1, 8);
  });

  test('where the edge is not known, the box is not passed off as it', () => {
    const cloud = draw({ kind: 'constraints', dimension: 3, constraints: ['x1^2 + x2^2 + x3^2 <= 1'] });
    expect(outlineIn(cloud, [0, 2])).toMatchObject({ name: 'Bounding box', isEdge: false });
  });
});

describe('the scatter', () => {
  test.each([340, 900, 1500])('has equal scales and holds the whole gate at %d pixels', (width) => {
    const cloud = draw(GATE);
    const chart = scatterOf(cloud, [0, 1], { ...LOOK, width });
    const [[left, right], [bottom, top]] = cloud.result.boundingBox;
    const [from, to] = pixelsOf(chart, width, [
      [left, bottom],
      [right, top],
    ]);
    expect((to[0] - from[0]) / (right - left)).toBeCloseTo((from[1] - to[1]) / (top - bottom), 6);
    expect(Math.min(from[0], to[1], width - to[0], chart.height - from[1])).toBeGreaterThan(0);
  });

  test('says when it is thinned, and only then', () => {
    const cloud = draw(GATE, { count: 2000 });
    expect(scatterOf(cloud, [0, 1]).note).toBeUndefined();
    expect(scatterChart(cloud, cloud.shown([0, 1], 1500), null, LOOK).note).toContain(
      '1,500 of 2,000 points',
    );
  });

  test('rings the outliers, wherever thinning has put them', () => {
    const cloud = draw(GATE);
    cloud.result.outliers = [{ index: 70, distance: 9 }];
    const shown = {
      axes: [0, 1],
      indexes: [0, 70, 140],
      points: [
        [0, 0],
        [8, 9],
        [1, 1],
      ],
    };
    expect(scatterChart(cloud, shown, null, LOOK).option.series.at(-1)).toMatchObject({
      name: 'Outliers',
      data: [[8, 9]],
    });
  });
});

test('a histogram counts each point once, those on the ends too', () => {
  const cloud = draw({ kind: 'ball', dimension: 1, on: 'surface' });
  const counts = histogramChart(cloud, cloud.shown([0]), LOOK).option.series[0].data;
  const negative = cloud.shown([0]).points.filter(([value]) => value < 0).length;
  expect(counts).toEqual([negative, ...counts.slice(2).fill(0), 400 - negative]);
});

test('the 3-D view turns without stretching or mirroring', () => {
  expect(projector({ turn: 0, tilt: 0 })([1, 2, 3])).toEqual([1, 3, -2]);
  projector({ turn: 0, tilt: 90 })([1, 2, 3]).forEach((value, k) => expect(value).toBeCloseTo(k + 1, 12));
  expect(Math.hypot(...projector({ turn: 37, tilt: -61 })([2, 3, 6]))).toBeCloseTo(7, 12);
});

test.each([
  ['no points', { kind: 'ball', dimension: 3 }, 0],
  [
    'one point',
    {
      kind: 'gaussian',
      covariance: [
        [0, 0, 0],
        [0, 0, 0],
        [0, 0, 0],
      ],
      exact: false,
    },
    1,
  ],
  [
    'a flat cloud',
    {
      kind: 'gaussian',
      covariance: [
        [2, 1, 3],
        [1, 2, 3],
        [3, 3, 6],
      ],
    },
    50,
  ],
  ['a huge ball', { kind: 'ball', dimension: 3, radius: 1e140 }, 50],
  ['a tiny ball', { kind: 'ball', dimension: 3, radius: 1e-140 }, 50],
  ['an unbounded law', { kind: 'ball', dimension: 3, radialLaw: { kind: 'lognormal' } }, 50],
  ['a matrix ball', { kind: 'matrix-ball', rows: 2, columns: 2 }, 50],
])('every view draws %s', (_, region, count) => {
  const cloud = draw(region, { count });
  const charts = [true, false].flatMap((equalScales) => [
    scatterOf(cloud, [0, 1], LOOK, { equalScales }),
    spaceChart(cloud, cloud.shown([0, 1, 2]), outlineIn(cloud, [0, 1, 2]), LOOK, { equalScales }),
  ]);
  for (const chart of [...charts, histogramChart(cloud, cloud.shown([0]), LOOK)]) {
    expect(plotSvg(chart, LOOK.width) + chart.caption + chart.summary).not.toMatch(/NaN|undefined|Infinity/);
  }
});

test('the band of chance parts the direct method from Ho–Farooq, as the checks do', () => {
  const [direct, baseline] = ['direct', 'ho-farooq'].map((method) =>
    draw({ ...GATE, method }, { count: 10_000 }),
  );
  // Four checks share 0.001, and sqrt(ln(2 / 0.00025) / 20,000) = 0.021198.
  expect(reachOfChance(direct.result)).toBeCloseTo(0.021198, 6);
  expect(largestGap(direct.result)).toBeLessThan(0.0212);
  expect(largestGap(baseline.result)).toBeGreaterThan(0.0212);
  expect(cloudVerdict(direct.result)).toContain('passes all 4 checks');
  expect(cloudVerdict(baseline.result)).toMatch(/fails \d of its 4 checks: nested regions/);
  const { columns, rows } = comparisonListing([
    ['A', direct],
    ['B', baseline],
  ]);
  expect(rows.map((row) => columns.map(({ cell }) => cell(row, row)))).toContainEqual([
    'Nested regions check',
    expect.stringMatching(/^Passed, p = /),
    'Failed, p < 1e-12',
  ]);
});

test('the band is wider on a sphere, whose check uses only some of the points', () => {
  const { result } = draw({ kind: 'ball', dimension: 3, on: 'surface' }, { count: 10_000 });
  expect(reachOfChance(result)).toBeGreaterThan(0.022);
  // As the first release saved it.
  expect(reachOfChance({ ...result, nestedCount: undefined })).toBe(reachOfChance(result));
});

test('the figures give the gate’s volume and efficiency', () => {
  // π·γ·√det = 25,058.6, in a box of 4·γ·1000 = 36,841.4.
  const figures = Object.fromEntries(cloudFigures(draw(GATE)).map(({ label, value }) => [label, value]));
  expect(figures).toMatchObject({ Volume: '25,059', Efficiency: '68%', 'Threshold γ': '9.21' });
  expect(formatVolume(Math.log(2.5) - 400 * Math.LN10)).toBe('2.5e-400');
});

test('the settings stay short in 1,000 dimensions', () => {
  const settings = cloudSettings(
    parseCloud({ count: 1, region: { kind: 'ball', dimension: 1000, p: 'inf' } }),
  );
  expect(settings).toContainEqual({
    label: 'Centre',
    value: '[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, … 1,000 in all]',
  });
  expect(settings).toContainEqual({ label: 'Exponent p', value: '∞' });
});
