import { dimensionOf, type CloudSpec } from '../spec/cloud.ts';
import type { BallSpec } from '../spec/regions/ball.ts';
import type { ConstraintsSpec } from '../spec/regions/constraints.ts';
import type { EllipsoidSpec } from '../spec/regions/ellipsoid.ts';
import type { MatrixBallSpec } from '../spec/regions/matrix-ball.ts';
import { numbersPerCoordinate } from '../spec/regions/shared.ts';
import { vertexCount, type SimplexSpec } from '../spec/regions/simplex.ts';
import { radialLawOf } from './ball/radial-law.ts';
import { createJudge } from './constraints/evaluate.ts';
import { hasEquations, inequalitiesOf } from './constraints/parse.ts';
import { convexHull, traceContour, type Ring } from './contour.ts';
import { factorOf } from './ellipsoid/factor.ts';

type Axes = readonly [number, number];

const STEPS_A_QUADRANT = 64;

/**
 * The outline of a region's projection on two columns, counted from 0, as closed lines. Null where there is none: for
 * a Gaussian, a radial law without a bound, and constraints in more than two dimensions. Constraints without `bounds`
 * need the result's `boundingBox`.
 */
export function outlineOf(
  { region }: Pick<CloudSpec, 'region'>,
  axes: Axes,
  boundingBox?: [number, number][],
): Ring[] | null {
  if (axes[0] === axes[1] || axes.some((axis) => !(axis >= 0 && axis < dimensionOf(region)))) return null;
  switch (region.kind) {
    case 'box':
      return [rectangleOf(region.bounds[axes[0]], region.bounds[axes[1]])];
    case 'ellipsoid':
      return [ellipseOf(region, axes)];
    case 'ball':
      return ballOutline(region, axes);
    case 'simplex':
      return [simplexOutline(region, axes)];
    case 'matrix-ball':
      return [matrixBallOutline(region, axes)];
    case 'constraints':
      return constraintsOutline(region, axes, boundingBox ?? region.bounds);
    case 'gaussian':
      return null;
  }
}

function rectangleOf([left, right]: [number, number], [bottom, top]: [number, number]): Ring {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
    [left, bottom],
  ];
}

/** |x|^p + |y|^p = radius^p, anticlockwise from (radius, 0). */
function superellipse(p: number, radius: number): Ring {
  const quadrant: Ring = Array.from({ length: STEPS_A_QUADRANT }, (_, step) => {
    const angle = (step / STEPS_A_QUADRANT) * (Math.PI / 2);
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    // Even steps of angle would miss the spikes of a small p.
    if (p < 2) return [x ** (2 / p), y ** (2 / p)];
    const norm = Math.max(x, y) * (1 + (Math.min(x, y) / Math.max(x, y)) ** Math.min(p, 1e300)) ** (1 / p);
    return [x / norm, y / norm];
  });
  const half = [...quadrant, ...quadrant.map(([x, y]) => [-y, x])];
  return [...half, ...half.map(([x, y]) => [-x, -y]), half[0]].map(([x, y]) => [radius * x, radius * y]);
}

/** The two rows of the factor, turned until the first has one entry, map the unit circle to the outline. */
function ellipseOf(ellipsoid: EllipsoidSpec, axes: Axes): Ring {
  const { center } = ellipsoid;
  const factor = factorOf(ellipsoid);
  const [across, up] = axes.map((axis) => factor[axis]);
  const halfWidth = Math.hypot(...across);
  const lean = across.reduce((sum, cell, k) => sum + (cell / halfWidth) * (up[k] ?? 0), 0);
  const rise = Math.hypot(...center.map((_, k) => (up[k] ?? 0) - (lean * (across[k] ?? 0)) / halfWidth));
  return superellipse(2, 1).map(([x, y]) => [
    center[axes[0]] + halfWidth * x,
    center[axes[1]] + lean * x + rise * y,
  ]);
}

function ballOutline({ p, radius, center, field, radialLaw }: BallSpec, [i, j]: Axes): Ring[] | null {
  const reach = radius * (radialLaw ? radialLawOf(radialLaw).greatest : 1);
  if (reach === Infinity) return null;
  const isOneNumber = field === 'complex' && Math.floor(i / 2) === Math.floor(j / 2);
  const ring = superellipse(isOneNumber ? 2 : p === 'inf' ? Infinity : p, reach);
  return [ring.map(([x, y]) => [center[i] + x, center[j] + y])];
}

function simplexOutline(simplex: SimplexSpec, [i, j]: Axes): Ring {
  const corners = Array.from({ length: vertexCount(simplex) }, (_, vertex): Ring[number] => {
    const given = simplex.vertices?.[vertex];
    return given ? [given[i], given[j]] : [Number(vertex === i), Number(vertex === j)];
  });
  return convexHull(corners);
}

/** Two entries of one row or column share its length. Any others are free of each other. */
function matrixBallOutline({ columns, radius, field }: MatrixBallSpec, axes: Axes): Ring {
  const [a, b] = axes.map((axis) => Math.floor(axis / numbersPerCoordinate(field)));
  const inLine = a % columns === b % columns || Math.floor(a / columns) === Math.floor(b / columns);
  return superellipse(inLine ? 2 : Infinity, radius);
}

function constraintsOutline(region: ConstraintsSpec, [i, j]: Axes, box?: [number, number][]): Ring[] | null {
  if (region.dimension !== 2 || !box || hasEquations(region)) return null;
  const judge = createJudge(inequalitiesOf(region), 2);
  return traceContour((point) => judge.violation(point) <= 0, box).map((ring) =>
    ring.map((point) => [point[i], point[j]]),
  );
}
