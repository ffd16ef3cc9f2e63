/**
 * The eigenvalues of a symmetric matrix, largest first: Householder's reduction, then implicit QL steps.
 * ml-matrix always builds the eigenvectors too, which is far too slow for every cloud of 1,000 dimensions.
 */
export function eigenvaluesOf(matrix: ArrayLike<number>[]): number[] {
  const size = matrix.length;
  let largest = 0;
  for (const row of matrix) for (let j = 0; j < size; j++) largest = Math.max(largest, Math.abs(row[j]));
  if (largest === 0) return matrix.map(() => 0);
  // The reduction starts at the last row, and keeps small eigenvalues best when the large cells are there.
  const order = matrix.map((_, i) => i).sort((i, j) => Math.abs(matrix[i][i]) - Math.abs(matrix[j][j]));
  const lower = order.map((i, rank) => {
    const row = new Float64Array(rank + 1);
    for (let j = 0; j <= rank; j++) row[j] = matrix[i][order[j]] / largest;
    return row;
  });
  const beside = tridiagonalise(lower);
  const diagonal = lower.map((row, i) => row[i]);
  diagonalise(diagonal, beside);
  return diagonal.map((value) => value * largest).sort((a, b) => b - a);
}

/** Leaves the diagonal in `lower`, and returns the cells that join each row to the next. */
function tridiagonalise(lower: Float64Array[]): Float64Array {
  const beside = new Float64Array(lower.length);
  const image = new Float64Array(lower.length);
  for (let last = lower.length - 1; last > 0; last--) {
    const mirror = lower[last];
    let scale = 0;
    for (let j = 0; j < last; j++) scale = Math.max(scale, Math.abs(mirror[j]));
    if (scale === 0) continue;
    let square = 0;
    for (let j = 0; j < last; j++) square += (mirror[j] /= scale) * mirror[j];
    const length = mirror[last - 1] > 0 ? -Math.sqrt(square) : Math.sqrt(square);
    beside[last - 1] = length * scale;
    const half = square - mirror[last - 1] * length;
    mirror[last - 1] -= length;
    for (let i = 0; i < last; i++) {
      const row = lower[i];
      const weight = mirror[i];
      let sum = row[i] * weight;
      for (let j = 0; j < i; j++) {
        sum += row[j] * mirror[j];
        image[j] += row[j] * weight;
      }
      image[i] = sum;
    }
    let along = 0;
    for (let j = 0; j < last; j++) along += (image[j] /= half) * mirror[j];
    for (let j = 0; j < last; j++) image[j] -= (along / (2 * half)) * mirror[j];
    for (let i = 0; i < last; i++) {
      const row = lower[i];
      const weight = mirror[i];
      const imageWeight = image[i];
      for (let j = 0; j <= i; j++) row[j] -= weight * image[j] + imageWeight * mirror[j];
    }
  }
  return beside;
}

/** An eigenvalue takes two or three sweeps; the cap only ends the work on a matrix that holds NaN. */
const MOST_SWEEPS = 60;

function diagonalise(diagonal: number[], beside: Float64Array): void {
  const isNegligible = (at: number): boolean =>
    Math.abs(beside[at]) <= Number.EPSILON * (Math.abs(diagonal[at]) + Math.abs(diagonal[at + 1]));
  for (let first = 0; first < diagonal.length; first++) {
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      let last = first;
      while (last < diagonal.length - 1 && !isNegligible(last)) last++;
      if (last === first) break;
      sweepOnce(diagonal, beside, first, last);
    }
  }
}

function sweepOnce(diagonal: number[], beside: Float64Array, first: number, last: number): void {
  const ratio = (diagonal[first + 1] - diagonal[first]) / (2 * beside[first]);
  const root = ratio < 0 ? -lengthOf(ratio, 1) : lengthOf(ratio, 1);
  let pivot = diagonal[last] - diagonal[first] + beside[first] / (ratio + root);
  let sine = 1;
  let cosine = 1;
  let carried = 0;
  for (let at = last - 1; at >= first; at--) {
    const bulge = sine * beside[at];
    const kept = cosine * beside[at];
    const length = lengthOf(bulge, pivot);
    beside[at + 1] = length;
    if (length === 0) {
      diagonal[at + 1] -= carried;
      beside[last] = 0;
      return;
    }
    sine = bulge / length;
    cosine = pivot / length;
    const below = diagonal[at + 1] - carried;
    const mixed = (diagonal[at] - below) * sine + 2 * cosine * kept;
    carried = sine * mixed;
    diagonal[at + 1] = below + carried;
    pivot = cosine * mixed - kept;
  }
  diagonal[first] -= carried;
  beside[first] = pivot;
  beside[last] = 0;
}

/** Math.hypot, which is slow, only where the squares would leave the range of a double. */
export function lengthOf(a: number, b: number): number {
  const square = a * a + b * b;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(a, b);
}
