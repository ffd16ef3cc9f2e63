import { rankSlack, toCorrelation } from '../../stats/covariance.ts';
import { pointMapper } from '../affine-map.ts';

// Every matrix here is square, with zeros in the rows or columns beyond its rank.
export type Square = number[][];

export interface Factor {
  rank: number;
  spreads: number[];
  /** F, with F·Fᵀ the covariance. */
  colouring: Square;
  /** The coordinates from which the others follow, in the order that makes F triangular. */
  pivots: number[];
  /** The least share of a pivot's variance that the earlier ones leave unexplained. */
  leastShare: number;
}

/** A coordinate with less than this share of its variance unexplained follows from the others, but for rounding. */
const DEPENDENT_SHARE = 1e-13;

/**
 * Cholesky's method on the correlations, so that units do not matter, with pivots, which reveal the rank.
 * ml-matrix's has no pivots, and its eigenvectors are far too slow in 1,000 dimensions.
 */
export function factorise(covariance: Square, mostRank = covariance.length): Factor {
  const size = covariance.length;
  const { spreads, correlation } = toCorrelation(covariance);
  const rows = spreads.map(() => new Float64Array(size));
  const shares = spreads.map((spread): number => (spread > 0 ? 1 : 0));
  const pivots: number[] = [];
  let leastShare = 1;
  for (let rank = 0; rank < mostRank; rank++) {
    const largest = Math.max(...shares);
    if (largest <= DEPENDENT_SHARE + rankSlack(size)) break;
    // The first that is large enough, so that a matrix near the identity keeps its order.
    const pivot = shares.findIndex((share) => share >= largest / 2);
    const [pivotRow, length] = [rows[pivot], Math.sqrt(shares[pivot])];
    leastShare = Math.min(leastShare, shares[pivot]);
    pivots.push(pivot);
    pivotRow[rank] = length;
    shares[pivot] = -Infinity;
    for (const [index, row] of rows.entries()) {
      if (shares[index] === -Infinity) continue;
      let rest = correlation[index][pivot];
      for (let column = 0; column < rank; column++) rest -= row[column] * pivotRow[column];
      row[rank] = rest / length;
      shares[index] -= row[rank] * row[rank];
    }
  }
  const colouring = rows.map((row, index) => Array.from(row, (cell) => cell * spreads[index]));
  return { rank: pivots.length, spreads, colouring, pivots, leastShare };
}

/** W, which undoes F: it takes deviations from the mean to `rank` uncorrelated coordinates of variance 1. */
export function whiteningOf({ colouring, pivots }: Factor): Square {
  const inverse: Float64Array[] = [];
  for (const [rank, pivot] of pivots.entries()) {
    const row = new Float64Array(rank + 1);
    const cells = colouring[pivot];
    row[rank] = 1 / cells[rank];
    for (const [index, earlier] of inverse.entries()) {
      const weight = cells[index] / cells[rank];
      for (let column = 0; column <= index; column++) row[column] -= weight * earlier[column];
    }
    inverse.push(row);
  }
  const places = colouring.map((_, axis) => pivots.indexOf(axis));
  return colouring.map((_, rank) =>
    places.map((place) => (rank < pivots.length && place >= 0 && place <= rank ? inverse[rank][place] : 0)),
  );
}

export function transpose(matrix: Square): Square {
  return matrix.map((_, column) => matrix.map((row) => row[column]));
}

/** a·b, on the kernel that maps points. */
export function product(a: Square, b: Square): Square {
  const cells = new Float64Array(a.length ** 2);
  for (const [index, row] of a.entries()) cells.set(row, index * a.length);
  pointMapper({ matrix: transpose(b) })(cells, cells);
  return a.map((_, row) => Array.from(cells.subarray(row * a.length, (row + 1) * a.length)));
}
