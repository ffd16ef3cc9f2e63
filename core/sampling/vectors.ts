// Plain arithmetic in a fixed order, which gives the same bits in every engine.

/** Over the length of `a`. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

export function times(matrix: ArrayLike<number>[], vector: ArrayLike<number>): number[] {
  return matrix.map((row) => dot(row, vector));
}
