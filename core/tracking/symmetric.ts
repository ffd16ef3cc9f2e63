/** A 2×2 covariance. The filter changes these in place, so that a run allocates nothing. */
export class Symmetric {
  xx: number = 0;
  xy: number = 0;
  yy: number = 0;

  set(xx: number, xy: number, yy: number): this {
    this.xx = xx;
    this.xy = xy;
    this.yy = yy;
    return this;
  }

  copy(source: Symmetric): void {
    this.set(source.xx, source.xy, source.yy);
  }

  /** Adds M·source·Mᵀ for M = [[a, b], [c, d]]. */
  addMapped(source: Symmetric, a: number, b: number, c: number, d: number): void {
    const first = a * source.xx + b * source.xy;
    const second = a * source.xy + b * source.yy;
    this.xx += first * a + second * b;
    this.xy += first * c + second * d;
    this.yy += (c * source.xx + d * source.xy) * c + (c * source.xy + d * source.yy) * d;
  }

  /** Never below 0, where rounding could put it. */
  determinant(): number {
    const determinant = this.xx * this.yy - this.xy * this.xy;
    return determinant < 0 ? 0 : determinant;
  }

  /** (x, y)·this⁻¹·(x, y)ᵀ. It is not finite where this matrix is singular. */
  squaredDistance(x: number, y: number): number {
    return (this.yy * x * x - 2 * this.xy * x * y + this.xx * y * y) / this.determinant();
  }

  /** Fills `lower`, row by row, with the Cholesky factor of `scale` times this matrix, which may be singular. */
  factor(lower: Float64Array, scale = 1): Float64Array {
    const lean = this.xx > 0 ? this.xy / this.xx : 0;
    lower[0] = Math.sqrt(scale * Math.max(0, this.xx));
    lower[2] = lean * lower[0];
    lower[3] = Math.sqrt(scale * Math.max(0, this.yy - lean * this.xy));
    return lower;
  }

  toRows(): number[][] {
    return [
      [this.xx, this.xy],
      [this.xy, this.yy],
    ];
  }
}
