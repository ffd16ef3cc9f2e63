import type { Warning } from '../../errors.ts';
import { formatNumber } from '../../format.ts';
import { repairCovariance } from '../../stats/covariance-repair.ts';
import { covarianceProblem, toCorrelation, type Definiteness } from '../../stats/covariance.ts';

/** A region with a matrix. The spec keeps that as the user wrote it. */
interface Repairable {
  kind: string;
  covariance?: number[][];
  shape?: number[][];
  repair?: boolean;
}

/** No definite matrix is nearest, so a singular one has its correlations weakened by this share. */
const WEAKENING = 1e-7;
/** A correlation that moves further than this was wrong by more than rounding. */
const ROUNDING = 0.01;

const repaired = new WeakMap<object, number[][]>();

const givenMatrix = ({ covariance, shape }: Repairable): number[][] => (covariance ?? shape)!;
const needOf = ({ kind }: Repairable): Definiteness => (kind === 'gaussian' ? 'semidefinite' : 'definite');

/** Why the region's matrix cannot serve, with the fix, or null. Repair moves correlations, never variances. */
export function matrixProblem(region: Repairable): string | null {
  const [matrix, need] = [givenMatrix(region), needOf(region)];
  const problem = covarianceProblem(matrix, need);
  if (!problem) return null;
  const hasVariances = matrix.every(
    (row, axis) =>
      row.length === matrix.length && (row[axis] > 0 || (row[axis] === 0 && need === 'semidefinite')),
  );
  if (!hasVariances)
    return covarianceProblem(
      matrix.map((row, i) => row.map((cell, j) => (i === j ? cell : 0))),
      need,
    );
  return region.repair ? null : `${problem}, or set "repair": true to use the nearest valid matrix`;
}

/** The covariance or shape to draw with. */
export function matrixOf(region: Repairable): number[][] {
  const given = givenMatrix(region);
  if (!region.repair) return given;
  if (!repaired.has(region)) repaired.set(region, repair(given, needOf(region)));
  return repaired.get(region)!;
}

function repair(given: number[][], need: Definiteness): number[][] {
  if (!covarianceProblem(given, need)) return given;
  const nearest = repairCovariance(given, 'semidefinite');
  if (need === 'semidefinite') return nearest;
  return nearest.map((row, i) => row.map((cell, j) => (i === j ? cell : cell * (1 - WEAKENING))));
}

/** How far the repair moved the matrix, where it did. */
export function repairWarnings(region: Repairable): Warning[] {
  if (!region.repair || matrixOf(region) === givenMatrix(region)) return [];
  const [given, used] = [givenMatrix(region), matrixOf(region)];
  const { spreads } = toCorrelation(used);
  let furthest = { change: -1, i: 0, j: 0 };
  for (const [i, row] of used.entries()) {
    for (const [j, cell] of row.entries()) {
      const change = Math.abs(cell - given[i][j]) / (spreads[i] * spreads[j] || 1);
      if (change > furthest.change) furthest = { change, i, j };
    }
  }
  const { change, i, j } = furthest;
  const cell = `row ${i + 1}, column ${j + 1} went from ${formatNumber(given[i][j], 8)} to ${formatNumber(used[i][j], 8)}`;
  const doubt = change > ROUNDING ? ' That is more than rounding explains, so check the matrix.' : '';
  return [
    {
      code: 'repaired',
      message: `The ${region.shape ? 'shape' : 'covariance'} was repaired: the nearest valid one with the same diagonal is used. It moved by at most ${formatNumber(change, 2)} as a correlation (${cell}).${doubt}`,
    },
  ];
}
