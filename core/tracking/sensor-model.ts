import { log } from '../portable-math.ts';
import type { Sensor } from '../spec/tracker-fields.ts';
import type { Curved } from './sensors/geometry.ts';
import { geometryOf } from './sensors/table.ts';
import { Symmetric } from './symmetric.ts';

/** Past this squared distance a measurement's weight, exp(−d²/2), underflows. It bounds even "no gate". */
const UNDERFLOW_DISTANCE = 1416;
/** No row, column or diagonal of targets is square to the axis x + SLANT·y, so none bunches up on it. */
const SLANT = -0.618;

/** What the filter assumes of one sensor. */
export interface SensorModel {
  curved: Curved | null;
  noise: Symmetric;
  noiseDeterminant: number;
  clutterDensity: number;
  /** γ: a measurement is in a gate when its squared Mahalanobis distance is at most this. */
  threshold: number;
  /** Gates are sorted along x + slant·y. An angle has no order, so it takes no part. */
  slant: number;
  /** Times √|S|: the weight of a miss, where a measurement weighs exp(−d²/2). */
  missScale: number;
  /** Times √|S|: what that weight gains where the target is out of range. */
  edgeScale: number;
  /** Times √|S|: the number of false measurements that a gate expects. */
  clutterScale: number;
}

export function sensorModelOf(sensor: Sensor, gateProbability: number): SensorModel {
  const { detectionProbability, clutterDensity } = sensor;
  const { noise: rows, curved } = geometryOf(sensor);
  const noise = new Symmetric().set(rows[0][0], rows[0][1], rows[1][1]);
  // The χ² quantile for two degrees of freedom.
  const threshold = Math.min(UNDERFLOW_DISTANCE, -2 * log(1 - gateProbability));
  const miss =
    (2 * Math.PI * clutterDensity * (1 - detectionProbability * gateProbability)) / detectionProbability;
  return {
    curved,
    noise,
    noiseDeterminant: noise.determinant(),
    clutterDensity,
    threshold,
    slant: curved ? 0 : SLANT,
    // The cap keeps the weight finite for a sensor that next to never detects.
    missScale: Math.min(miss, 1e100),
    edgeScale: 2 * Math.PI * clutterDensity * gateProbability,
    clutterScale: clutterDensity * Math.PI * threshold,
  };
}
