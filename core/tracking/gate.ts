import { normalCdf } from '../stats/distributions.ts';
import type { SensorModel } from './sensor-model.ts';
import type { Curved } from './sensors/geometry.ts';
import { Symmetric } from './symmetric.ts';
import type { Track } from './track.ts';

const measured = new Float64Array(2);

/** One track's validation gate for one sensor, and the track's part in that sensor's update. */
export class Gate {
  readonly track: Track;
  readonly index: number;
  /** False where the sensor can tell nothing of this track. */
  isOpen: boolean = true;
  /** The expected measurement and its covariance S, in the plane of the sensor's measurements. */
  centerX: number = 0;
  centerY: number = 0;
  readonly covariance: Symmetric = new Symmetric();
  /** 1/|S| and √|S|. */
  perDeterminant: number = 0;
  size: number = 0;
  /** The weight of a miss, where a measurement weighs exp(−d²/2). */
  miss: number = 0;
  /** The area over which clutter is drawn for it, times the density. */
  clutter: number = 0;
  /** Whether that area is the part of its bounding box that the sensor covers, and not the ellipse. */
  isClipped: boolean = false;
  /** For a curved sensor: J⁻¹ row by row, and R and 1/|S| carried by it into x and y. */
  readonly axes: Float64Array = new Float64Array(4);
  readonly planeNoise: Symmetric = new Symmetric();
  planeNoiseDeterminant: number = 0;
  perPlaneDeterminant: number = 0;
  /** Its span along the sweep axis, and the furthest that it or any gate sorted before it reaches. */
  from: number = 0;
  to: number = 0;
  furthest: number = 0;
  /** The start of its chain in `Pairs`, or −1. */
  lastPair: number = -1;
  /** The summed weight of the measurements that lie in no other gate. */
  ownWeight: number = 0;
  /** The probability that the track takes none of the measurements that it shares. */
  unshared: number = 1;
  /** β₀. */
  missed: number = 1;

  constructor(track: Track, index: number) {
    this.track = track;
    this.index = index;
  }

  open(sensor: SensorModel): void {
    this.lastPair = -1;
    this.ownWeight = 0;
    this.unshared = 1;
    if (sensor.curved !== null) return this.openCurved(sensor, sensor.curved);
    const { noise } = sensor;
    const { x, y, position } = this.track;
    this.centerX = x;
    this.centerY = y;
    this.covariance.set(position.xx + noise.xx, position.xy + noise.xy, position.yy + noise.yy);
    this.setSize(sensor, determinantOfSum(position, noise, sensor.noiseDeterminant));
  }

  private setSize({ missScale, clutterScale }: SensorModel, determinant: number): void {
    this.isOpen = true;
    this.isClipped = false;
    this.perDeterminant = 1 / determinant;
    this.size = Math.sqrt(determinant);
    this.miss = missScale * this.size;
    this.clutter = clutterScale * this.size;
  }

  /** The extended Kalman filter: S = J·A·Jᵀ + R, with J taken at the track's present mean. */
  private openCurved(sensor: SensorModel, curved: Curved): void {
    const { x, y, position } = this.track;
    const { axes, planeNoise, covariance } = this;
    if (curved.isBlind(x, y, position)) return this.close();
    curved.measure(x, y, measured);
    curved.axesAt(x, y, axes);
    this.centerX = measured[0];
    this.centerY = measured[1];
    const per = 1 / (axes[0] * axes[3] - axes[1] * axes[2]);
    planeNoise.set(0, 0, 0).addMapped(sensor.noise, axes[0], axes[1], axes[2], axes[3]);
    this.planeNoiseDeterminant = sensor.noiseDeterminant / (per * per);
    const planeDeterminant = determinantOfSum(position, planeNoise, this.planeNoiseDeterminant);
    this.perPlaneDeterminant = 1 / planeDeterminant;
    covariance.copy(sensor.noise);
    covariance.addMapped(position, axes[3] * per, -axes[1] * per, -axes[2] * per, axes[0] * per);
    this.setSize(sensor, planeDeterminant * per * per);
    this.clip(sensor, curved);
  }

  /** Allows for the part of the gate that lies where the sensor reports nothing. */
  private clip(sensor: SensorModel, curved: Curved): void {
    const { centerX, covariance } = this;
    const { most } = curved;
    const { depth, width } = this.boxWithin(curved, sensor.threshold);
    if (depth <= 0) return this.close();
    this.isClipped = sensor.clutterDensity * depth * width < this.clutter;
    if (this.isClipped) this.clutter = sensor.clutterDensity * depth * width;
    if (most === Infinity) return;
    // A target that may be out of range is the likelier to be missed.
    const spread = Math.sqrt(Math.max(Number.MIN_VALUE, covariance.xx - sensor.noise.xx));
    this.miss += sensor.edgeScale * this.size * normalCdf((centerX - most) / spread);
  }

  private close(): void {
    this.isOpen = false;
    this.size = this.miss = this.clutter = 0;
  }

  /** The part of its bounding box that a curved sensor covers. */
  boxWithin(
    { least, most, period }: Curved,
    threshold: number,
  ): { low: number; depth: number; width: number } {
    const reach = Math.sqrt(threshold * this.covariance.xx);
    const low = Math.max(least, this.centerX - reach);
    const depth = Math.min(most, this.centerX + reach) - low;
    return { low, depth, width: Math.min(period, 2 * Math.sqrt(threshold * this.covariance.yy)) };
  }

  squaredDistance(dx: number, dy: number): number {
    const { xx, xy, yy } = this.covariance;
    return (yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy) * this.perDeterminant;
  }
}

/** |A + R| as three terms, none of them negative. */
function determinantOfSum(position: Symmetric, noise: Symmetric, noiseDeterminant: number): number {
  const mixed = position.xx * noise.yy + position.yy * noise.xx - 2 * position.xy * noise.xy;
  return position.determinant() + noiseDeterminant + mixed;
}
