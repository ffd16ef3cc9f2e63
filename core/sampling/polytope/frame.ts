import { lengthOf } from '../../portable-math.ts';
import { addMultiple, axisVectors, combination, orthonormalise, scaled, times } from '../vectors.ts';
import { interiorOf, noiseOf, slackOf } from './interior.ts';
import type { Cut, Defect, Rounded } from './types.ts';

/** The coordinates in which a polytope is round: a point is center + Σ zₖ·basisₖ. */
export interface Frame extends Rounded {
  center: number[];
  basis: number[][];
  /** Of the volume that the basis spans. */
  logVolume: number;
}

const MOST_STEPS = 300;
/** Newton's decrement at which the centre is near enough. */
const SETTLED = 1e-3;
/** A polytope of fewer units in the last place than this holds too few numbers to be called uniform. */
const LEAST_UNITS = 500;

/**
 * Newton's steps to the analytic centre of a bounded polytope, where Dikin's ellipsoid gives the basis. Neither
 * depends on units or rotation.
 */
export function frameOf(cuts: Cut[]): Frame | Defect {
  const center = interiorOf(cuts);
  if (typeof center === 'string') return center;
  const basis = axisVectors(center.length);
  let logVolume = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    const shares = cuts.map((cut) => scaled(cut.row, 1 / slackOf(cut, center)));
    const columns = basis.map((vector) => times(shares, vector));
    const logs = orthonormalise(columns, basis);
    logVolume -= logs.reduce((sum, one) => sum + one);
    const pull = columns.map((column) => -column.reduce((sum, cell) => sum + cell));
    const decrement = lengthOf(pull);
    // A basis that was nearly right is now right to the last digits.
    if (decrement < SETTLED + blurOf(cuts, center) && logs.every((one) => Math.abs(one) < 1)) {
      if (blurOf(cuts, center) > 1 / LEAST_UNITS) return 'flat';
      const radius = (cuts.length + Math.sqrt(cuts.length)) / (1 - decrement);
      const facets = shares
        .map((share) => times(basis, share))
        .filter((facet) => lengthOf(facet) * radius >= 1);
      return { center, basis, logVolume, facets, radius };
    }
    addMultiple(center, combination(basis, pull), strideAlong(combination(columns, pull)));
  }
  return 'flat';
}

function blurOf(cuts: Cut[], point: number[]): number {
  return cuts.reduce((most, cut) => Math.max(most, noiseOf(cut, point) / slackOf(cut, point)), 0);
}

/** The t that makes Σ log(1 − t·rate) greatest, where each rate is the share of a slack that a whole step uses. */
function strideAlong(rates: number[]): number {
  let [low, high] = [0, 1 / Math.max(...rates)];
  if (!(high > 0 && high < Infinity)) return 1;
  for (let halving = 0; halving < 60 && high - low > 1e-3 * high; halving++) {
    const middle = (low + high) / 2;
    if (rates.reduce((sum, rate) => sum + rate / (1 - middle * rate), 0) < 0) low = middle;
    else high = middle;
  }
  return low;
}
