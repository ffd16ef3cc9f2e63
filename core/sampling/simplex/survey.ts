import gammaln from '@stdlib/math-base-special-gammaln';
import { Matrix, QrDecomposition } from 'ml-matrix';
import { inputError } from '../../errors.ts';
import { lengthOf } from '../../portable-math.ts';
import { isWholeBoundary, vertexCount, type SimplexSpec } from '../../spec/regions/simplex.ts';
import { columnNames } from '../columns.ts';
import type { Survey } from '../types.ts';
import { edgesOf } from './frame.ts';

/** Empty for the standard simplex, whose weights are its coordinates. */
export interface SimplexFindings {
  /** Row k gives the weight of vertex k from a point's offset from the last vertex. */
  toWeights?: number[][];
  /** For the whole boundary: the share of the face opposite each vertex. */
  faceShares?: number[];
}

/** A vertex nearer than this to the others' plane, relative to the simplex's size, is on it but for rounding. */
const LEAST_HEIGHT = 1e-12;

export function surveySimplex(simplex: SimplexSpec): Survey<SimplexFindings> {
  const { dimension, vertices, on } = simplex;
  const edges = vertexCount(simplex) - 1;
  const boundingBox = Array.from({ length: dimension }, (_, axis): [number, number] => {
    const values = vertices?.map((vertex) => vertex[axis]) ?? (edges === 0 ? [1] : [0, 1]);
    return [Math.min(...values), Math.max(...values)];
  });
  const widths = boundingBox.map(([low, high]) => high - low);
  const frame = vertices && frameOf(vertices, boundingBox);
  const logSolid =
    (frame?.logDeterminant ?? (edges < dimension ? Math.log(dimension) / 2 : 0)) - gammaln(edges + 1);
  const faces = frame && isWholeBoundary(simplex) ? facesOf(frame.toWeights, on) : undefined;
  const logRate = widths.reduce((rest, width) => rest - Math.log(width), logSolid);
  return {
    columns: columnNames(dimension),
    description: {
      logVolume: logSolid + (faces?.logAreaPerVolume ?? 0),
      boundingBox,
      ...(edges === dimension && !faces && { expectedAcceptanceRate: Math.exp(logRate) }),
    },
    warnings: [],
    findings: { ...(frame && { toWeights: frame.toWeights }), ...(faces && { faceShares: faces.shares }) },
  };
}

/** The log of the volume that the edges from the last vertex span, and their inverse. */
function frameOf(
  vertices: number[][],
  box: [number, number][],
): { logDeterminant: number; toWeights: number[][] } {
  // Each coordinate counts in units of its own range, unless that range is little more than rounding.
  const units = box.map(([low, high]) => high - low + 1e-6 * Math.abs(high) || 1);
  const edges = edgesOf(vertices);
  const qr = new QrDecomposition(new Matrix(edges).divColumnVector(units));
  if (heightsOf(qr).some((height) => !(height > LEAST_HEIGHT))) {
    throw inputError(
      'span no simplex: one of them repeats another, or lies on the line or plane through the others; move it or drop it',
      'region.vertices',
    );
  }
  // A solid's volume just scales with the units. A flat simplex is measured in the user's own, largest first for accuracy.
  const sizeOf = (row: number[]): number => Math.max(...row.map(Math.abs));
  const factors =
    vertices.length > box.length
      ? [...heightsOf(qr), ...units]
      : heightsOf(new QrDecomposition(edges.toSorted((a, b) => sizeOf(b) - sizeOf(a))));
  return {
    logDeterminant: factors.reduce((sum, factor) => sum + Math.log(factor), 0),
    toWeights: qr.solve(Matrix.eye(box.length)).divRowVector(units).to2DArray(),
  };
}

/** Each edge's distance from the plane of those before it. */
function heightsOf(qr: QrDecomposition): number[] {
  return qr.upperTriangularMatrix.diag().map(Math.abs);
}

/** A face's area is n × volume / height, and the gradient of the opposite vertex's weight has length 1 / height. */
function facesOf(
  toWeights: number[][],
  on: SimplexSpec['on'],
): { shares: number[]; logAreaPerVolume: number } {
  const lastGradient = toWeights[0].map((_, axis) => toWeights.reduce((sum, row) => sum + row[axis], 0));
  const areas = [...toWeights, lastGradient].map(lengthOf);
  const total = areas.reduce((sum, area) => sum + area);
  return {
    // The cones from the centroid to the faces have equal volumes.
    shares: areas.map((area) => (on === 'cone' ? 1 / areas.length : area / total)),
    logAreaPerVolume: Math.log(toWeights.length * total),
  };
}
