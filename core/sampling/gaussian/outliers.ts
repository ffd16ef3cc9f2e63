import betaincinv from '@stdlib/math-base-special-betaincinv';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Warning } from '../../errors.ts';
import { formatCount, formatNumber, plural } from '../../format.ts';
import { FALSE_ALARM_RATE } from '../../spec/cloud.ts';
import { matrixOf } from '../../spec/regions/repair.ts';
import { pointMapper } from '../affine-map.ts';
import type { Outlier } from '../types.ts';
import type { GaussianPlan } from './correction.ts';
import { times } from '../vectors.ts';
import { factorise, type Square } from './factor.ts';

// Tyanev's section 5: no linear correction removes a stray point, and it turns the principal axes.

/** The chance that the user's points get a flag although they are Gaussian. */
const SOURCE_FLAG_RATE = 0.01;
const MOST_LISTED = 100;

export interface Strays {
  total: number;
  /** The furthest, with their deviations from the raw mean. */
  listed: (Outlier & { deviation: number[] })[];
}

const noStrays = (): Strays => ({ total: 0, listed: [] });

export function strayFinder({
  findings,
  count,
  fromSource,
}: GaussianPlan): (raw: Float64Array, first: number) => Strays {
  // With one point more than the rank, all lie equally far out.
  if (!findings.raw || findings.raw.rank === 0 || count <= findings.raw.rank + 1) return noStrays;
  const { rank, mean, whitening } = findings.raw;
  // In a Gaussian sample, n·d²/(n − 1)² is a beta variate. The 3σ rule would flag a sound point in every few hundred.
  const chance = (fromSource ? SOURCE_FLAG_RATE : FALSE_ALARM_RATE) / count;
  const limit = (betaincinv(chance, rank / 2, (count - rank - 1) / 2, true) * (count - 1) ** 2) / count;
  const whiten = pointMapper({ matrix: whitening.slice(0, rank), before: mean });
  let white = new Float64Array(0);
  return (raw, first) => {
    const size = raw.length / mean.length;
    if (white.length < size * rank) white = new Float64Array(size * rank);
    whiten(raw, white);
    const found: Outlier[] = [];
    for (let index = 0; index < size; index++) {
      let square = 0;
      for (let at = index * rank; at < (index + 1) * rank; at++) square += white[at] * white[at];
      if (square > limit) found.push({ index: first + index, distance: Math.sqrt(square) });
    }
    const listed = furthest(found).map((outlier) => ({
      ...outlier,
      deviation: mean.map((middle, axis) => raw[(outlier.index - first) * mean.length + axis] - middle),
    }));
    return { total: found.length, listed };
  };
}

export function mergeStrays(earlier: Strays, later: Strays): Strays {
  return { total: earlier.total + later.total, listed: furthest([...earlier.listed, ...later.listed]) };
}

function furthest<Item extends Outlier>(outliers: Item[]): Item[] {
  return outliers.toSorted((a, b) => b.distance - a.distance).slice(0, MOST_LISTED);
}

export function reportStrays(
  plan: GaussianPlan,
  { total, listed }: Strays,
): { outliers: Outlier[]; warnings: Warning[] } {
  if (total === 0) return { outliers: [], warnings: [] };
  const covariance = plan.findings.raw?.covariance;
  const colouring =
    plan.fromSource || !covariance ? undefined : factorise(matrixOf(plan.spec.region)).colouring;
  const outliers = listed.map(({ deviation, ...outlier }): Outlier => {
    if (!covariance || covariance.length === 1) return outlier;
    return {
      ...outlier,
      turn: turnOf(covariance, colouring ? times(colouring, deviation) : deviation, plan.count),
    };
  });
  const [{ index, distance, turn }] = outliers;
  const effect = turn === undefined ? '' : `, and turns the main axis by ${formatNumber(turn, 2)}°`;
  const fix = plan.fromSource ? 'check whether they are mistakes' : 'another seed avoids them';
  const message = `Found ${plural(total, 'outlier')}, further out than a Gaussian sample of this size should reach. Point ${formatCount(index + 1)} lies ${formatNumber(distance, 3)} standard deviations from the mean${effect}. The correction keeps outliers; ${fix}.`;
  return { outliers, warnings: [{ code: 'outliers', message }] };
}

/** The angle in degrees between the largest principal axis with the point and without it. */
function turnOf(covariance: Square, deviation: number[], count: number): number {
  const weight = count / (count - 1) ** 2;
  const without = covariance.map((row, i) =>
    row.map((cell, j) => cell - weight * deviation[i] * deviation[j]),
  );
  const [cosine] = times([mainAxis(covariance)], mainAxis(without));
  return (Math.acos(Math.min(1, Math.abs(cosine))) * 180) / Math.PI;
}

function mainAxis(covariance: Square): number[] {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(covariance), {
    assumeSymmetric: true,
  });
  return eigenvectorMatrix.getColumn(realEigenvalues.indexOf(Math.max(...realEigenvalues)));
}
