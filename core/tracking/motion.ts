import type { NoiseModel } from '../spec/tracker-fields.ts';
import { Symmetric } from './symmetric.ts';
import type { Track } from './track.ts';

/**
 * Constant velocity, with the process noise of one step split into two independent parts per axis:
 * a kick to the velocity, which moves the position dt/2 times as far, and a wander of the position alone.
 */
export interface Motion {
  dt: number;
  kickVariance: number;
  wanderVariance: number;
}

export function motionOf(dt: number, q: number, noiseModel: NoiseModel): Motion {
  return noiseModel === 'discrete'
    ? { dt, kickVariance: q * dt * dt, wanderVariance: 0 }
    : { dt, kickVariance: q * dt, wanderVariance: (q * dt * dt * dt) / 12 };
}

const before = new Symmetric();
const residualBefore = new Symmetric();

/**
 * With A, G and V as in `Track`, M = I + dt·G, h = dt/2, and k and w the variances of kick and wander:
 *
 *   A′ = M·A·Mᵀ + dt²·V + (h²k + w)·I
 *   G′ = (G·A·Mᵀ + dt·V + h·k·I)·A′⁻¹
 *   V′ = (G − G′M)·A·(…)ᵀ + (I − dt·G′)·V·(…)ᵀ + k·(I − h·G′)(…)ᵀ + w·G′G′ᵀ
 */
export function predict(track: Track, { dt, kickVariance, wanderVariance }: Motion): void {
  const { position, residual, slopeXX, slopeXY, slopeYX, slopeYY } = track;
  track.x += dt * track.vx;
  track.y += dt * track.vy;
  before.copy(position);
  residualBefore.copy(residual);

  const half = dt / 2;
  const moveXX = 1 + dt * slopeXX;
  const moveXY = dt * slopeXY;
  const moveYX = dt * slopeYX;
  const moveYY = 1 + dt * slopeYY;
  // A·Mᵀ, which both A′ and G′ need.
  const carriedXX = before.xx * moveXX + before.xy * moveXY;
  const carriedXY = before.xx * moveYX + before.xy * moveYY;
  const carriedYX = before.xy * moveXX + before.yy * moveXY;
  const carriedYY = before.xy * moveYX + before.yy * moveYY;
  const noise = half * half * kickVariance + wanderVariance;
  position.xx = moveXX * carriedXX + moveXY * carriedYX + dt * dt * residual.xx + noise;
  position.xy = moveXX * carriedXY + moveXY * carriedYY + dt * dt * residual.xy;
  position.yy = moveYX * carriedXY + moveYY * carriedYY + dt * dt * residual.yy + noise;

  track.regress(
    slopeXX * carriedXX + slopeXY * carriedYX + dt * residual.xx + half * kickVariance,
    slopeXX * carriedXY + slopeXY * carriedYY + dt * residual.xy,
    slopeYX * carriedXX + slopeYY * carriedYX + dt * residual.xy,
    slopeYX * carriedXY + slopeYY * carriedYY + dt * residual.yy + half * kickVariance,
  );

  const { slopeXX: xx, slopeXY: xy, slopeYX: yx, slopeYY: yy } = track;
  const keptX = 1 - half * xx;
  const keptY = 1 - half * yy;
  residual.xx = kickVariance * (keptX * keptX + half * half * xy * xy) + wanderVariance * (xx * xx + xy * xy);
  residual.xy = -kickVariance * half * (keptX * yx + keptY * xy) + wanderVariance * (xx * yx + xy * yy);
  residual.yy = kickVariance * (keptY * keptY + half * half * yx * yx) + wanderVariance * (yx * yx + yy * yy);
  residual.addMapped(residualBefore, 1 - dt * xx, -dt * xy, -dt * yx, 1 - dt * yy);
  residual.addMapped(
    before,
    slopeXX - xx * moveXX - xy * moveYX,
    slopeXY - xx * moveXY - xy * moveYY,
    slopeYX - yx * moveXX - yy * moveYX,
    slopeYY - yx * moveXY - yy * moveYY,
  );
}
