// Plain arithmetic in a fixed order, which gives the same bits in every engine.
import { lengthOf, log } from '../portable-math.ts';

/** Over the length of `a`. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

export function times(matrix: ArrayLike<number>[], vector: ArrayLike<number>): number[] {
  return matrix.map((row) => dot(row, vector));
}

/** Adds weight × `more` to `vector` in place, and returns it. */
export function addMultiple<Vector extends number[] | Float64Array>(
  vector: Vector,
  more: ArrayLike<number>,
  weight: number,
): Vector {
  if (weight !== 0) for (let j = 0; j < vector.length; j++) vector[j] += weight * more[j];
  return vector;
}

export function scaled(vector: number[], factor: number): number[] {
  return vector.map((cell) => cell * factor);
}

/** Σ weightₖ·vectorₖ. */
export function combination(vectors: number[][], weights: ArrayLike<number>): number[] {
  return vectors.reduce((sum, vector, k) => addMultiple(sum, vector, weights[k]), zeros(vectors[0].length));
}

export function zeros(length: number): number[] {
  return new Array<number>(length).fill(0);
}

export function axisVectors(length: number): number[][] {
  return zeros(length).map((_, axis) => zeros(length).with(axis, 1));
}

/** Gram and Schmidt's steps on `columns`, done to `followers` too. Gives the log of each column's height. */
export function orthonormalise(columns: number[][], followers: number[][] = []): number[] {
  return columns.map((_, k) => {
    for (let earlier = 0; earlier < k; earlier++) {
      const share = -dot(columns[k], columns[earlier]);
      addMultiple(columns[k], columns[earlier], share);
      if (followers[k]) addMultiple(followers[k], followers[earlier], share);
    }
    const height = lengthOf(columns[k]);
    columns[k] = scaled(columns[k], 1 / height);
    if (followers[k]) followers[k] = scaled(followers[k], 1 / height);
    return log(height);
  });
}
