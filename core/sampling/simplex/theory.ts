import betainc from '@stdlib/math-base-special-betainc';
import { isUniform, vertexCount, type SimplexSpec } from '../../spec/regions/simplex.ts';
import { choosePairs, gammaSlopeCdf, type DirectionLaw } from '../checks/direction.ts';
import type { Theory } from '../checks/inspection.ts';
import type { MomentLaw } from '../checks/moment-check.ts';
import type { NestedLaw } from '../checks/nested.ts';
import { gramOf } from '../gram.ts';
import { originOf } from './frame.ts';
import type { SimplexFindings } from './survey.ts';

/** Where doubles underflow. */
const LEAST_BLUR = 1e-307;

/** How far rounding may move each coordinate. */
export function coordinateBlurs({ vertices, dimension }: SimplexSpec): number[] {
  return Array.from({ length: dimension }, (_, axis) => {
    const values = vertices?.map((vertex) => vertex[axis]) ?? [0, 1];
    const width = Math.max(...values) - Math.min(...values);
    return Number.EPSILON * (Math.max(...values.map(Math.abs)) + 8 * Math.sqrt(dimension + 2) * width);
  });
}

/** How far rounding may move a vertex's weight. The last weight is what the others leave, and takes all their errors. */
export function weightBlur(simplex: SimplexSpec, { toWeights }: SimplexFindings): number {
  const blurs = coordinateBlurs(simplex);
  if (!toWeights) return blurs[0];
  return toWeights.reduce(
    (total, row) => row.reduce((sum, cell, axis) => sum + Math.abs(cell) * blurs[axis], total),
    0,
  );
}

export function simplexTheory(simplex: SimplexSpec, findings: SimplexFindings): Theory {
  const { faceShares } = findings;
  const alpha = simplex.alpha ?? new Array<number>(vertexCount(simplex)).fill(1);
  const blur = weightBlur(simplex, findings);
  // The standard simplex's coordinates are its weights, exact to their last digits however small.
  const ownBlur = simplex.vertices ? blur : LEAST_BLUR;
  return {
    place: `${faceShares ? 'on the boundary of' : 'in'} the simplex`,
    nested: isUniform(simplex)
      ? shrunkSimplices(alpha.length - (faceShares ? 1 : 0), blur)
      : slabs(alpha, ownBlur),
    direction: faceShares
      ? undefined
      : directionLaw(alpha.slice(0, simplex.vertices ? undefined : simplex.dimension), ownBlur),
    faceShares,
    moments: alpha.length > 1 ? () => momentLaw(simplex, alpha, faceShares) : undefined,
  };
}

/** A point with the least weight w lies on the simplex shrunk to its centroid by 1 − vertices × w. */
function shrunkSimplices(vertices: number, blur: number): NestedLaw | undefined {
  return vertices > 1 ? { cdf: vertices - 1, blur: vertices * blur, regions: 'nested simplices' } : undefined;
}

/** The vertex whose weight is the level for a Dirichlet law. The lightest has least of its law crowded against 1. */
export function slabVertex(alpha: number[]): number {
  const measured = alpha.slice(0, -1);
  return measured.indexOf(Math.min(...measured));
}

function slabs(alpha: number[], blur: number): NestedLaw | undefined {
  if (alpha.length === 1) return undefined;
  const vertex = slabVertex(alpha);
  const rest = alpha.reduce((sum, weight, other) => (other === vertex ? sum : sum + weight), 0);
  const cdf = (level: number): number => betainc(Math.min(1, level), alpha[vertex], rest);
  return { cdf, blur, regions: `nested slabs along the face opposite vertex ${vertex + 1}` };
}

function directionLaw(alpha: number[], blur: number): DirectionLaw {
  const pairs = choosePairs(alpha.length);
  return {
    planes: pairs.map(([a, b]) => ({
      rows: [a, b],
      slopeCdf: gammaSlopeCdf(1, alpha[a], alpha[b]),
      known: 'positive',
    })),
    blur,
  };
}

/**
 * With vertices v and weights of mean m, the covariance is Σ m (v − mean)(v − mean)ᵀ / (Σα + 1).
 * For the whole boundary only the mean is checked.
 */
function momentLaw(simplex: SimplexSpec, alpha: number[], faceShares?: number[]): MomentLaw {
  const origin = originOf(simplex);
  const total = alpha.reduce((sum, weight) => sum + weight);
  const shares =
    faceShares?.map((share) => (1 - share) / (alpha.length - 1)) ?? alpha.map((weight) => weight / total);
  const axes = origin.map((start, axis) => {
    const ends = shares.map((_, vertex) => (simplex.vertices?.[vertex][axis] ?? +(vertex === axis)) - start);
    const offset = ends.reduce((sum, end, vertex) => sum + shares[vertex] * end, 0);
    const reach = Math.max(...ends.map((end) => Math.abs(end - offset)));
    const deviations = ends.map((end) => (reach > 0 ? (end - offset) / reach : 0));
    const powerSum = (order: number): number =>
      deviations.reduce((sum, deviation, vertex) => sum + shares[vertex] * deviation ** order, 0);
    const spread = faceShares ? 1 : Math.sqrt(powerSum(2) / (total + 1));
    const fourth =
      (3 * total * powerSum(2) ** 2 + 6 * powerSum(4)) / ((total + 1) * (total + 2) * (total + 3));
    const law = {
      mean: start + offset,
      spread: reach * spread,
      kurtosis: fourth / spread ** 4,
      reach: 1 / spread,
    };
    return { law, deviations, spread };
  });
  const coordinates = axes.map(({ law }) => law);
  if (faceShares) return { coordinates };
  const correlations = gramOf(
    shares.map((share, vertex) =>
      axes.map(
        ({ deviations, spread }) => (Math.sqrt(share / (total + 1)) * deviations[vertex]) / (spread || 1),
      ),
    ),
  );
  return { coordinates, correlation: (i, j) => correlations[i][j] };
}
