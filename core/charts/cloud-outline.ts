import { EigenvalueDecomposition } from 'ml-matrix';
import { radialLawOf } from '../sampling/ball/radial-law.ts';
import type { EllipsoidFindings } from '../sampling/ellipsoid/survey.ts';
import { outlineOf } from '../sampling/outline.ts';
import type { BallSpec } from '../spec/regions/ball.ts';
import { matrixOf } from '../spec/regions/repair.ts';
import { vertexCount, type SimplexSpec } from '../spec/regions/simplex.ts';
import { chiSquareQuantile } from '../stats/distributions.ts';
import type { DrawnCloud } from '../describe/cloud-names.ts';
import { ellipseOutline } from './plane.ts';

export type Line = number[][];

export interface Outline {
  name: string;
  lines: Line[];
  /** False for a line that points may cross, or that only holds the region. */
  isEdge: boolean;
}

/** A cloud that is not drawn yet has no result, and only an ellipsoid needs its findings. */
export type OutlinedCloud = Pick<DrawnCloud, 'spec'> & Partial<DrawnCloud>;

const GAUSSIAN_SHARE = 0.95;
const STEPS = 64;
/** More vertices than this have too many edges to see through. */
const MOST_VERTICES = 12;

/** The region's outline as seen in two columns, or a wire model of it in three. */
export function outlineIn(cloud: OutlinedCloud, axes: number[]): Outline | null {
  const { region } = cloud.spec;
  const boundingBox = cloud.result?.boundingBox;
  const isFlat = axes.length === 2;
  const edge = (lines: Line[] | null): Outline | null =>
    lines && { name: 'True outline', lines, isEdge: true };
  switch (region.kind) {
    case 'ellipsoid': {
      const rows = axes.map((axis) => (cloud.findings as EllipsoidFindings).factor[axis]);
      const gram = rows.map((a) => rows.map((b) => a.reduce((sum, cell, k) => sum + cell * (b[k] ?? 0), 0)));
      return edge(ellipsoidLines(pick(region.center, axes), gram, 1));
    }
    case 'gaussian': {
      const covariance = axes.map((axis) => pick(matrixOf(region)[axis], axes));
      const threshold = chiSquareQuantile(GAUSSIAN_SHARE, axes.length);
      const lines = ellipsoidLines(pick(region.mean, axes), covariance, threshold);
      return { name: `Target’s ${100 * GAUSSIAN_SHARE}% contour`, lines, isEdge: false };
    }
  }
  if (!isFlat && region.kind === 'ball') return edge(ballLines(region, axes));
  if (!isFlat) return region.kind === 'simplex' ? edge(simplexEdges(region, axes)) : null;
  const rings = outlineOf(cloud.spec, [axes[0], axes[1]], boundingBox);
  if (rings?.length) return edge(rings);
  if (!boundingBox) return null;
  const [[left, right], [bottom, top]] = pick(boundingBox, axes);
  const box = [left, right, right, left, left].map((x, at) => [x, at === 2 || at === 3 ? top : bottom]);
  return { name: 'Bounding box', lines: [box], isEdge: false };
}

export function phraseOf({ name }: Outline): string {
  return `the ${name.toLowerCase()}`;
}

export function pick<Item>(items: readonly Item[], axes: readonly number[]): Item[] {
  return axes.map((axis) => items[axis]);
}

function ellipsoidLines(center: number[], covariance: number[][], threshold: number): Line[] {
  if (center.length === 2) return [ellipseOutline(center, covariance, threshold, 4 * STEPS)];
  const unit = Math.max(...covariance.flat()) || 1;
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    covariance.map((row) => row.map((cell) => cell / unit)),
    { assumeSymmetric: true },
  );
  const lengths = realEigenvalues.map((value) => Math.sqrt(Math.max(0, value) * unit * threshold));
  return mapLines(globe(2, 2), (point) =>
    center.map((middle, row) =>
      point.reduce((sum, along, k) => sum + along * lengths[k] * eigenvectorMatrix.get(row, k), middle),
    ),
  );
}

/** Meridians and parallels of the unit ball with one p in its first two coordinates, and another towards the third. */
function globe(aroundP: number, upP: number): Line[] {
  const onCircle = (turns: number, p: number): number[] =>
    [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)].map((value) =>
      Math.abs(value) < 1e-12 ? 0 : Math.sign(value) * Math.abs(value) ** (2 / p),
    );
  const at = (around: number, up: number): number[] => {
    const [reach, height] = onCircle(up, upP);
    return [...onCircle(around, aroundP).map((value) => value * reach), height];
  };
  const turns = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS);
  return [
    ...[0, 1, 2, 3].map((eighth) => turns.map((up) => at(eighth / 8, up))),
    ...[-1, 0, 1].map((eighth) => turns.map((around) => at(around, eighth / 8))),
  ];
}

function ballLines({ p, radius, center, field, radialLaw }: BallSpec, axes: number[]): Line[] | null {
  const reach = radius * (radialLaw ? radialLawOf(radialLaw).greatest : 1);
  if (reach === Infinity) return null;
  const power = p === 'inf' ? Infinity : p;
  // The two parts of one complex number make a disc whatever p is, and the third column is its pole.
  const pole =
    field === 'real' ? -1 : [0, 1, 2].findIndex((k) => axes[(k + 1) % 3] === (axes[(k + 2) % 3] ^ 1));
  return mapLines(globe(pole < 0 ? power : 2, power), (point) =>
    axes.map((axis, k) => center[axis] + reach * point[(k + 2 - pole) % 3]),
  );
}

function simplexEdges(simplex: SimplexSpec, axes: number[]): Line[] | null {
  const corners = new Map<string, number[]>();
  for (let vertex = 0; vertex < vertexCount(simplex); vertex++) {
    const corner = axes.map((axis) => simplex.vertices?.[vertex][axis] ?? Number(vertex === axis));
    corners.set(String(corner), corner);
  }
  if (corners.size > MOST_VERTICES) return null;
  return [...corners.values()].flatMap((from, at, all) => all.slice(at + 1).map((to) => [from, to]));
}

function mapLines(lines: Line[], move: (point: number[]) => number[]): Line[] {
  return lines.map((line) => line.map(move));
}
