import { SigmabenchError } from '../errors.ts';
import { formatCount } from '../format.ts';
import { TRACKER_LIMITS } from '../spec/tracker-fields.ts';

/** Every pair of a track and a measurement in its gate, for one update. A measurement's pairs stand together. */
export class Pairs {
  count: number = 0;
  /** How many measurements the update has taken, in a gate or not. */
  measurements: number = 0;
  anyShared: boolean = false;
  track: Int32Array = new Int32Array(64);
  measurement: Int32Array = new Int32Array(64);
  /** The same track's pair before this one, or −1. */
  previous: Int32Array = new Int32Array(64);
  /** 1 where the measurement lies in another gate too. */
  shared: Int32Array = new Int32Array(64);
  /** The innovation. */
  dx: Float64Array = new Float64Array(64);
  dy: Float64Array = new Float64Array(64);
  /** exp(−d²/2) at first; association turns it into β. */
  weight: Float64Array = new Float64Array(64);

  clear(): void {
    this.count = this.measurements = 0;
    this.anyShared = false;
  }

  grow(): void {
    if (this.count >= TRACKER_LIMITS.gatedPairs) {
      throw new SigmabenchError(
        'limit',
        `the gates of one update hold more than the limit of ${formatCount(TRACKER_LIMITS.gatedPairs)} measurements; use fewer targets or less clutter`,
      );
    }
    const length = Math.min(2 * this.count, TRACKER_LIMITS.gatedPairs);
    for (const column of ['track', 'measurement', 'previous', 'shared'] as const) {
      const longer = new Int32Array(length);
      longer.set(this[column]);
      this[column] = longer;
    }
    for (const column of ['dx', 'dy', 'weight'] as const) {
      const longer = new Float64Array(length);
      longer.set(this[column]);
      this[column] = longer;
    }
  }
}
