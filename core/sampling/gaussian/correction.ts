import { inputError, type Warning } from '../../errors.ts';
import { formatCount, plural } from '../../format.ts';
import type { CloudSpec } from '../../spec/cloud.ts';
import type { GaussianSpec } from '../../spec/regions/gaussian.ts';
import { matrixOf } from '../../spec/regions/repair.ts';
import { columnNames } from '../columns.ts';
import { eigenvaluesOf } from '../eigenvalues.ts';
import { covarianceOf, type CloudMoments } from '../moments.ts';
import type { CloudPlan, MomentDiagnostics, SourceShape, Survey } from '../types.ts';
import { alignedColouring } from './alignment.ts';
import { times } from '../vectors.ts';
import { factorise, product, transpose, whiteningOf, type Square } from './factor.ts';

// A raw block holds standard normal draws, or the user's points. Tyanev's correction whitens it by its own moments,
// then colours it by the target's. Whitening loses digits when the points are nearly flat; a second one restores them.

export interface GaussianFindings {
  /** y = after + matrix·(x − before). Until the moments are final, it leaves the points raw, then only whitens them. */
  map?: { matrix: Square; before?: number[]; after?: number[] };
  /** Of the raw points, once measured. */
  raw?: {
    rank: number;
    mean: number[];
    whitening: Square;
    covariance?: Square;
    diagnostics: MomentDiagnostics;
  };
  /** What follows the whitening; kept only between the two measurements. */
  colouring?: Square;
  /** The covariance that the points can reach, where that is not the target. */
  reachable?: Square;
  /** The rank of the covariance that the points reach. */
  rank: number;
}

export type GaussianPlan = CloudPlan<GaussianSpec, GaussianFindings>;

/** Drawn points that are at least this round lose no digits in one whitening. */
const ROUND_SHARE = 0.25;
/** Outliers get their turn of the principal axis up to this dimension; each takes an eigendecomposition. */
const MOST_TURN_DIMENSIONS = 50;

export function surveyGaussian(
  { region, count = 0 }: CloudSpec<GaussianSpec>,
  source?: SourceShape,
): Survey<GaussianFindings> {
  const dimension = region.mean.length;
  if (source && source.dimension !== dimension) {
    throw inputError(
      `has ${plural(source.dimension, 'column')} of numbers, but the mean has ${dimension}; give one column per coordinate, and one row per point`,
      'region.source',
    );
  }
  const { rank, colouring } = factorise(matrixOf(region));
  if (region.exact && !source && count <= rank) {
    throw inputError(
      `${plural(count, 'point')} cannot have these exact moments: a covariance of rank ${rank} needs at least ${plural(rank + 1, 'point')}; draw that many, or set "exact" to false`,
      'count',
    );
  }
  const findings = region.exact ? { rank } : { rank, map: { matrix: colouring, after: region.mean } };
  return {
    columns: columnNames(dimension),
    description: {},
    warnings: [],
    findings,
    needsMoments: region.exact,
  };
}

export function reviseGaussian(plan: GaussianPlan, moments: CloudMoments): Survey<GaussianFindings> {
  return plan.findings.raw ? whitenAgain(plan, moments) : whiten(plan, moments);
}

function whiten(plan: GaussianPlan, moments: CloudMoments): Survey<GaussianFindings> {
  const { region } = plan.spec;
  const target = factorise(matrixOf(region));
  const mean = Array.from(moments.mean);
  const measured = varyingPart(moments, plan.fromSource ? mean.length : target.rank);
  const own = factorise(measured, Math.min(mean.length, plan.count - 1));
  const colouring = plan.fromSource ? alignedColouring(own, target) : target.colouring;
  // What the points would be without the correction.
  const covariance = plan.fromSource ? measured : product(product(colouring, measured), transpose(colouring));
  const uncorrected = plan.fromSource
    ? mean
    : times(colouring, mean).map((shift, axis) => region.mean[axis] + shift);
  const whitening = whiteningOf(own);
  const raw = {
    rank: own.rank,
    mean,
    whitening,
    ...(mean.length <= MOST_TURN_DIMENSIONS && { covariance }),
    diagnostics: diagnose(uncorrected, covariance, region.mean),
  };
  const isPartial = own.rank < target.rank;
  const findings = {
    raw,
    rank: Math.min(own.rank, target.rank),
    ...(isPartial && { reachable: product(colouring, transpose(colouring)) }),
  };
  const survey = {
    ...plan,
    warnings: [...plan.warnings, ...(isPartial ? [partialMatch(plan, own.rank, target.rank)] : [])],
  };
  if (plan.fromSource || own.leastShare < ROUND_SHARE) {
    return { ...survey, findings: { ...findings, colouring, map: { matrix: whitening, before: mean } } };
  }
  const map = { matrix: product(colouring, whitening), before: mean, after: region.mean };
  return { ...survey, needsMoments: false, findings: { ...findings, map } };
}

function whitenAgain(plan: GaussianPlan, moments: CloudMoments): Survey<GaussianFindings> {
  const { colouring, ...findings } = plan.findings;
  const { rank, mean, whitening } = findings.raw!;
  const finish = product(colouring!, whiteningOf(factorise(varyingPart(moments, rank))));
  const after = times(finish, moments.mean).map((shift, axis) => plan.spec.region.mean[axis] - shift);
  return {
    ...plan,
    needsMoments: false,
    findings: { ...findings, map: { matrix: product(finish, whitening), before: mean, after } },
  };
}

/** The covariance of the first `used` coordinates, without any that vary only by the rounding of their mean. */
function varyingPart(moments: CloudMoments, used: number): Square {
  const covariance = covarianceOf(moments);
  if (moments.count > 1 && !covariance.every((row, axis) => Number.isFinite(row[axis]))) {
    throw inputError('holds numbers too large to square and sum; use larger units', 'region.source');
  }
  const varies = covariance.map(
    (row, axis) => axis < used && Math.sqrt(row[axis]) > 2 * Number.EPSILON * Math.abs(moments.mean[axis]),
  );
  return covariance.map((row, i) => row.map((cell, j) => (varies[i] && varies[j] ? cell : 0)));
}

export function diagnose(mean: number[], covariance: Square, target: number[]): MomentDiagnostics {
  return {
    mean,
    meanNorm: Math.hypot(...mean.map((value, axis) => value - target[axis])),
    eigenvalues: eigenvaluesOf(covariance).map((value) => Math.max(0, value)),
  };
}

function partialMatch({ count }: GaussianPlan, reached: number, wanted: number): Warning {
  const fix =
    count <= wanted
      ? `A full match needs at least ${formatCount(wanted + 1)} points.`
      : 'A column is constant, or follows from the others.';
  return {
    code: 'rank-deficient',
    message: `The points span only ${plural(reached, 'dimension')}, so their covariance reaches rank ${reached} of the target's ${wanted}: it matches the target along its largest principal axes and is 0 along the rest. ${fix}`,
  };
}
