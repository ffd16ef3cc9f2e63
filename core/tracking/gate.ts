import type { Sensor } from '../spec/tracker-fields.ts';
import { log } from '../portable-math.ts';
import { Symmetric } from './symmetric.ts';
import type { Track } from './track.ts';

/** Past this squared distance a measurement's weight, exp(−d²/2), underflows. It bounds even "no gate". */
const UNDERFLOW_DISTANCE = 1416;

/** What the filter assumes of one sensor. */
export interface SensorModel {
  noise: Symmetric;
  noiseDeterminant: number;
  /** γ: a measurement is in a gate when its squared Mahalanobis distance is at most this. */
  threshold: number;
  /** Times √|S|: the weight of a miss, where a measurement weighs exp(−d²/2). */
  missScale: number;
  /** Times √|S|: the number of false measurements that a gate expects. */
  clutterScale: number;
}

export function sensorModelOf(sensor: Sensor, gateProbability: number): SensorModel {
  const { noise: rows, detectionProbability, clutterDensity } = sensor;
  const noise = new Symmetric().set(rows[0][0], rows[0][1], rows[1][1]);
  // The χ² quantile for two degrees of freedom.
  const threshold = Math.min(UNDERFLOW_DISTANCE, -2 * log(1 - gateProbability));
  const miss =
    (2 * Math.PI * clutterDensity * (1 - detectionProbability * gateProbability)) / detectionProbability;
  return {
    noise,
    noiseDeterminant: noise.determinant(),
    threshold,
    // The cap keeps the weight finite for a sensor that next to never detects.
    missScale: Math.min(miss, 1e100),
    clutterScale: clutterDensity * Math.PI * threshold,
  };
}

/** One track's validation gate for one sensor, and the track's part in that sensor's update. */
export class Gate {
  readonly track: Track;
  readonly index: number;
  /** S = A + R: the covariance of the track's measurement about its position. */
  readonly covariance: Symmetric = new Symmetric();
  /** 1/|S| and √|S|. */
  perDeterminant: number = 0;
  size: number = 0;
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

  open({ noise, noiseDeterminant }: SensorModel): void {
    const { position } = this.track;
    this.covariance.set(position.xx + noise.xx, position.xy + noise.xy, position.yy + noise.yy);
    // |A + R| as three terms, none of them negative.
    const mixed = position.xx * noise.yy + position.yy * noise.xx - 2 * position.xy * noise.xy;
    const determinant = position.determinant() + noiseDeterminant + mixed;
    this.perDeterminant = 1 / determinant;
    this.size = Math.sqrt(determinant);
    this.lastPair = -1;
    this.ownWeight = 0;
    this.unshared = 1;
  }

  squaredDistance(dx: number, dy: number): number {
    const { xx, xy, yy } = this.covariance;
    return (yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy) * this.perDeterminant;
  }
}
