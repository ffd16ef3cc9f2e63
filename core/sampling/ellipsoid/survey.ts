import { EigenvalueDecomposition } from 'ml-matrix';
import { inputError, type Warning } from '../../errors.ts';
import { formatNumber } from '../../format.ts';
import type { EllipsoidSpec } from '../../spec/regions/ellipsoid.ts';
import { LARGEST_LENGTH } from '../../spec/regions/shared.ts';
import { logUnitBallVolume } from '../ball/shape.ts';
import { columnNames } from '../columns.ts';
import { eigenvaluesOf } from '../eigenvalues.ts';
import { gramOf } from '../gram.ts';
import type { Survey } from '../types.ts';
import {
  factorOf,
  halfWidthsOf,
  invertLower,
  thresholdOf,
  transposeLower,
  type LowerTriangle,
} from './factor.ts';

export interface EllipsoidFindings {
  factor: LowerTriangle;
  /** For the surface by area: the most that the boundary stretches, which is 1 over the shortest semi-axis. */
  stretch?: number;
  /** For Ho and Farooq's method: column k is the k-th longest semi-axis. */
  axes?: number[][];
}

const NOT_UNIFORM: Warning = {
  code: 'not-uniform',
  message:
    'The Ho–Farooq method is not uniform: it crowds points at the ends of the longest axis. It is here as a baseline; use "direct" for real work.',
};

export function surveyEllipsoid(ellipsoid: EllipsoidSpec): Survey<EllipsoidFindings> {
  const { center, method, on } = ellipsoid;
  const dimension = center.length;
  const factor = factorOf(ellipsoid);
  const halfWidths = halfWidthsOf(factor);
  const extreme = halfWidths.find((width) => !(width <= LARGEST_LENGTH && width >= 1 / LARGEST_LENGTH));
  if (extreme !== undefined) {
    throw inputError(
      `gives the gate a half-width of ${formatNumber(extreme)}, past the limits of ${1 / LARGEST_LENGTH} and ${LARGEST_LENGTH}; use other units`,
      `region.${ellipsoid.covariance ? 'covariance' : 'shape'}`,
    );
  }
  const logVolume = factor.reduce(
    (sum, row, axis) => sum + Math.log(row[axis]),
    logUnitBallVolume(dimension),
  );
  const logRate = Math.min(
    0,
    halfWidths.reduce((rest, width) => rest - Math.log(2 * width), logVolume),
  );
  return {
    columns: columnNames(dimension),
    description: {
      logVolume,
      threshold: thresholdOf(ellipsoid),
      boundingBox: center.map((middle, axis) => [middle - halfWidths[axis], middle + halfWidths[axis]]),
      expectedAcceptanceRate: Math.exp(logRate),
    },
    warnings: method === 'ho-farooq' && dimension > 1 ? [NOT_UNIFORM] : [],
    findings: {
      factor,
      ...(on === 'surface' && { stretch: largestStretch(factor) }),
      ...(method === 'ho-farooq' && { axes: semiAxesOf(factor) }),
    },
    ...(method === 'rejection' && { rejection: { logRate, advice: 'use the method "direct"' } }),
  };
}

function largestStretch(factor: LowerTriangle): number {
  const inverse = invertLower(factor);
  const unit = Math.max(...halfWidthsOf(inverse));
  return unit * Math.sqrt(eigenvaluesOf(gramOf(transposeLower(inverse, unit)))[0]);
}

/** The factor times a rotation, so that even an inexact eigenvector leaves every point in the gate. */
function semiAxesOf(factor: LowerTriangle): number[][] {
  const unit = Math.max(...halfWidthsOf(factor));
  const square = factor.map((row) => factor.map((_, column) => (row[column] ?? 0) / unit));
  const { eigenvectorMatrix } = new EigenvalueDecomposition(gramOf(square), { assumeSymmetric: true });
  // ml-matrix lists the eigenvalues of a symmetric matrix from the smallest up.
  const rotation = eigenvectorMatrix.transpose().to2DArray().reverse();
  return factor.map((row) =>
    rotation.map((vector) => row.reduce((sum, cell, k) => sum + cell * vector[k], 0)),
  );
}
