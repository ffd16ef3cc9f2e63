import { Symmetric } from './symmetric.ts';

/** A track as files write it, over [x, ẋ, y, ẏ]. */
export interface Estimate {
  mean: number[];
  covariance: number[][];
}

/** A variance left below this share of its size, once x is known, is rounding. */
const ROUNDING = 1e-14;

/**
 * One target's estimate. Its 4×4 covariance is kept as three 2×2 parts:
 *
 *   A  `position`  the covariance of the position error
 *   G  `slope…`    the regression of the velocity error on the position error
 *   V  `residual`  the covariance of what that regression leaves
 *
 * Measuring a position changes only A, and no step subtracts one covariance from another.
 * So variances stay positive even when a sensor is 10¹⁸ times as sharp as the prior.
 */
export class Track {
  x: number = 0;
  y: number = 0;
  vx: number = 0;
  vy: number = 0;
  readonly position: Symmetric = new Symmetric();
  slopeXX: number = 0;
  slopeXY: number = 0;
  slopeYX: number = 0;
  slopeYY: number = 0;
  readonly residual: Symmetric = new Symmetric();
  lost: boolean = false;

  copyCovariance(source: Track): void {
    this.position.copy(source.position);
    this.residual.copy(source.residual);
    this.slopeXX = source.slopeXX;
    this.slopeXY = source.slopeXY;
    this.slopeYX = source.slopeYX;
    this.slopeYY = source.slopeYY;
  }

  /** Sets G = B·A⁻¹ from B, the covariance of velocity (rows) with position (columns). A may be singular. */
  regress(xx: number, xy: number, yx: number, yy: number): void {
    const { position } = this;
    const perX = position.xx > 0 ? 1 / position.xx : 0;
    const lean = position.xy * perX;
    const left = position.yy - lean * position.xy;
    const perY = left > ROUNDING * position.yy ? 1 / left : 0;
    this.slopeXY = (xy - lean * xx) * perY;
    this.slopeYY = (yy - lean * yx) * perY;
    this.slopeXX = xx * perX - lean * this.slopeXY;
    this.slopeYX = yx * perX - lean * this.slopeYY;
  }

  /** Moves the position, and the velocity as far as that implies. */
  shift(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
    this.vx += this.slopeXX * dx + this.slopeXY * dy;
    this.vy += this.slopeYX * dx + this.slopeYY * dy;
  }
}

const [X, VX, Y, VY] = [0, 1, 2, 3];

export function trackFrom({ mean, covariance }: Estimate): Track {
  const cell = (row: number, column: number): number =>
    (covariance[row][column] + covariance[column][row]) / 2;
  const track = new Track();
  [track.x, track.vx, track.y, track.vy] = mean;
  track.position.set(cell(X, X), cell(X, Y), cell(Y, Y));
  track.regress(cell(VX, X), cell(VX, Y), cell(VY, X), cell(VY, Y));
  const explained = new Symmetric();
  explained.addMapped(track.position, track.slopeXX, track.slopeXY, track.slopeYX, track.slopeYY);
  const xx = Math.max(0, cell(VX, VX) - explained.xx);
  const yy = Math.max(0, cell(VY, VY) - explained.yy);
  const most = Math.sqrt(xx * yy);
  track.residual.set(xx, Math.max(-most, Math.min(most, cell(VX, VY) - explained.xy)), yy);
  return track;
}

export function estimateOf(track: Track): Estimate {
  const { position, slopeXX, slopeXY, slopeYX, slopeYY } = track;
  const velocity = new Symmetric();
  velocity.copy(track.residual);
  velocity.addMapped(position, slopeXX, slopeXY, slopeYX, slopeYY);
  const vxWithX = slopeXX * position.xx + slopeXY * position.xy;
  const vxWithY = slopeXX * position.xy + slopeXY * position.yy;
  const vyWithX = slopeYX * position.xx + slopeYY * position.xy;
  const vyWithY = slopeYX * position.xy + slopeYY * position.yy;
  return {
    mean: [track.x, track.vx, track.y, track.vy],
    covariance: [
      [position.xx, vxWithX, position.xy, vyWithX],
      [vxWithX, velocity.xx, vxWithY, velocity.xy],
      [position.xy, vxWithY, position.yy, vyWithY],
      [vyWithX, velocity.xy, vyWithY, velocity.yy],
    ],
  };
}
