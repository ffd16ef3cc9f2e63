import type { Stream } from '../../random/stream.ts';
import type { EllipsoidSpec } from '../../spec/regions/ellipsoid.ts';
import { norms } from '../ball/norm.ts';
import { ROUND_REACH, shadowLaw } from '../ball/theory.ts';
import { choosePairs, ROUND_SLOPES } from '../checks/direction.ts';
import type { Reader, Theory } from '../checks/inspection.ts';
import type { MomentLaw } from '../checks/moment-check.ts';
import { LEFT_OUT, LEVEL_ROUNDING, type NestedLaw } from '../checks/nested.ts';
import { gramOf } from '../gram.ts';
import { multiplier, packMatrix, type PackedMatrix } from '../kernels/product.ts';
import { countOutside, loadSheet, newSheet, planeLoader, sheetWidth, type Sheet } from '../kernels/sheet.ts';
import { scratch } from '../kernels/workspace.ts';
import { halfWidthsOf, invertLower, transposeLower, type LowerTriangle } from './factor.ts';
import type { EllipsoidFindings } from './survey.ts';

// The checks work on the unit ball, to which the inverse of the factor takes the points back.

/** How far rounding may move a point of the unit ball. */
function blurOf({ center }: EllipsoidSpec, factor: LowerTriangle, inverse: LowerTriangle): number {
  const errors = halfWidthsOf(factor).map(
    (halfWidth, axis) => Number.EPSILON * (Math.abs(center[axis]) + 4 * (center.length + 2) * halfWidth),
  );
  return Math.hypot(
    ...inverse.map((row) => row.reduce((sum, cell, axis) => sum + Math.abs(cell) * errors[axis], 0)),
  );
}

export function ellipsoidTheory(ellipsoid: EllipsoidSpec, { factor }: EllipsoidFindings): Theory {
  const { center, on } = ellipsoid;
  const blur = blurOf(ellipsoid, factor, invertLower(factor));
  const known = on === 'surface' ? 'opposite' : 'all';
  return {
    place: on === 'interior' ? 'in the ellipsoid' : 'on the boundary of the ellipsoid',
    nested: nestedLaw(ellipsoid, blur),
    direction: {
      planes: choosePairs(center.length).map((rows) => ({ rows, slopeCdf: ROUND_SLOPES, known })),
      blur,
    },
    moments: () => momentLaw(ellipsoid, factor),
  };
}

function nestedLaw(
  { center: { length: dimension }, on }: EllipsoidSpec,
  blur: number,
): NestedLaw | undefined {
  if (on === 'interior') return { cdf: dimension, blur, regions: 'nested gates' };
  // A shadow's level is its squared distance from the centre.
  return dimension > 1
    ? shadowLaw((dimension - 1) / 2, 4 * blur + LEVEL_ROUNDING, 4 * dimension * blur)
    : undefined;
}

function momentLaw({ center, on }: EllipsoidSpec, factor: LowerTriangle): MomentLaw {
  const halfWidths = halfWidthsOf(factor);
  if (on === 'surface') {
    return {
      coordinates: center.map((mean, axis) => ({ mean, spread: halfWidths[axis], kurtosis: 1, reach: 1 })),
    };
  }
  // A coordinate of the ball in n dimensions has the law of one of the sphere in n + 2.
  const sphere = center.length + (on === 'interior' ? 2 : 0);
  const kurtosis = (3 * sphere) / (sphere + 2);
  const reach = Math.min(ROUND_REACH, Math.sqrt(sphere));
  const correlations = gramOf(
    transposeLower(factor.map((row, axis) => row.map((cell) => cell / halfWidths[axis]))),
  );
  return {
    coordinates: center.map((mean, axis) => ({
      mean,
      spread: halfWidths[axis] / Math.sqrt(sphere),
      kurtosis,
      reach,
    })),
    correlation: (i, j) => correlations[i][j],
  };
}

export function ellipsoidReader(
  ellipsoid: EllipsoidSpec,
  { factor, stretch }: EllipsoidFindings,
): (stream: Stream) => Reader {
  const { center, on } = ellipsoid;
  const dimension = center.length;
  const width = sheetWidth(dimension);
  const inverse = invertLower(factor);
  const slack = blurOf(ellipsoid, factor, inverse) + LEVEL_ROUNDING;
  const lowest = on === 'interior' ? 0 : 1 - slack;
  const toBall = packMatrix(inverse);
  // On the cone measure the unit sphere is uniform, and its normals are its points.
  const identity = factor.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
  const openShadow =
    on === 'interior' ? undefined : shadowCaster(transposeLower(stretch ? inverse : identity, stretch));
  return (stream) => {
    const sheet = newSheet(dimension, width);
    const levels = scratch(width);
    const load =
      dimension === 2 && !openShadow
        ? planeLoader(sheet, levels, inverse, center)
        : ballLoader(sheet, levels, toBall, center);
    const toShadow = openShadow?.(stream, sheet);
    return {
      sheet,
      levels,
      read(points, first, counts) {
        const count = load(points, first);
        counts.misplaced += countOutside(levels, count, lowest, 1 + slack);
        toShadow?.(levels);
        return count;
      },
    };
  };
}

/** `planeLoader` for any dimension. */
function ballLoader(
  sheet: Sheet,
  lengths: Float64Array,
  toBall: PackedMatrix,
  center: number[],
): (points: Float64Array, first: number) => number {
  const offsets = newSheet(sheet.rows, sheet.width);
  const multiply = multiplier(toBall);
  const lengthsOf = norms(2, sheet.rows, sheet.width, true);
  return (points, first) => {
    const count = loadSheet(offsets, points, first, center);
    multiply(offsets, sheet);
    lengths.set(lengthsOf(sheet));
    return count;
  };
}

/** Casts the shadow along the axis in which the normals are longest, where thinning keeps the most points. */
function shadowCaster(toNormal: number[][]): (stream: Stream, unit: Sheet) => (levels: Float64Array) => void {
  const rowLengths = halfWidthsOf(toNormal);
  const longest = Math.max(...rowLengths);
  const axis = rowLengths.indexOf(longest);
  const packed = packMatrix(toNormal);
  return (stream, unit) => {
    const { rows, width } = unit;
    const normals = newSheet(rows, width);
    const multiply = multiplier(packed);
    const lengthsOf = norms(2, rows, width, true);
    return (levels) => {
      multiply(unit, normals);
      const lengths = lengthsOf(normals);
      for (let column = 0; column < width; column++) {
        const along = Math.abs(normals.cells[axis * width + column]);
        const isKept = stream.uniform() * lengths[column] < along;
        levels[column] = isKept ? Math.max(0, 1 - (along / longest) ** 2) : LEFT_OUT;
      }
    };
  };
}
