import type { Gate } from './gate.ts';
import type { Pairs } from './pairs.ts';
import type { SensorModel } from './sensor-model.ts';
import { Symmetric } from './symmetric.ts';

const spread = new Symmetric();
const measuredSpread = new Symmetric();

/**
 * The PDA update of one track from its β. With ν the innovations, ν̄ their β-weighted mean and K = A·S⁻¹:
 *
 *   A′ = β₀·A + (1 − β₀)·(|R|·A + |A|·R)/|S| + K·(Σβ·(ν − ν̄)(ν − ν̄)ᵀ + β₀·ν̄ν̄ᵀ)·Kᵀ
 *
 * The middle term is the Kalman posterior A − K·S·Kᵀ, in a 2×2 form that has no subtraction.
 * A curved sensor's ν and R are first carried into x and y by J⁻¹, which gives the extended Kalman filter.
 */
export function updateTrack(gate: Gate, pairs: Pairs, sensor: SensorModel): void {
  const { previous, weight, dx, dy } = pairs;
  const { track, missed } = gate;
  let detected = 0;
  let meanX = 0;
  let meanY = 0;
  for (let pair = gate.lastPair; pair >= 0; pair = previous[pair]) {
    detected += weight[pair];
    meanX += weight[pair] * dx[pair];
    meanY += weight[pair] * dy[pair];
  }
  spread.set(missed * meanX * meanX, missed * meanX * meanY, missed * meanY * meanY);
  for (let pair = gate.lastPair; pair >= 0; pair = previous[pair]) {
    const offX = dx[pair] - meanX;
    const offY = dy[pair] - meanY;
    spread.xx += weight[pair] * offX * offX;
    spread.xy += weight[pair] * offX * offY;
    spread.yy += weight[pair] * offY * offY;
  }

  let { noise, noiseDeterminant } = sensor;
  let { perDeterminant } = gate;
  if (sensor.curved !== null) {
    const { axes } = gate;
    const first = meanX;
    meanX = axes[0] * first + axes[1] * meanY;
    meanY = axes[2] * first + axes[3] * meanY;
    measuredSpread.copy(spread);
    spread.set(0, 0, 0).addMapped(measuredSpread, axes[0], axes[1], axes[2], axes[3]);
    noise = gate.planeNoise;
    noiseDeterminant = gate.planeNoiseDeterminant;
    perDeterminant = gate.perPlaneDeterminant;
  }

  const { position } = track;
  const { xx, xy, yy } = position;
  const determinant = position.determinant();
  const gainXX = (determinant + xx * noise.yy - xy * noise.xy) * perDeterminant;
  const gainXY = (xy * noise.xx - xx * noise.xy) * perDeterminant;
  const gainYX = (xy * noise.yy - yy * noise.xy) * perDeterminant;
  const gainYY = (determinant + yy * noise.xx - xy * noise.xy) * perDeterminant;
  track.shift(gainXX * meanX + gainXY * meanY, gainYX * meanX + gainYY * meanY);

  const ofPrior = missed + detected * noiseDeterminant * perDeterminant;
  const ofNoise = detected * determinant * perDeterminant;
  position.set(
    ofPrior * xx + ofNoise * noise.xx,
    ofPrior * xy + ofNoise * noise.xy,
    ofPrior * yy + ofNoise * noise.yy,
  );
  position.addMapped(spread, gainXX, gainXY, gainYX, gainYY);
}
