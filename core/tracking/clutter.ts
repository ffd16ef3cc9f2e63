import type { Stream } from '../random/stream.ts';
import { drawEllipsoidPoint } from '../sampling/ellipsoid-point.ts';
import type { Gate } from './gate.ts';
import type { SensorModel } from './sensor-model.ts';
import type { Curved } from './sensors/geometry.ts';
import { blankStream } from './target.ts';

/** Places false measurements uniformly in a gate. */
export class Clutter {
  private readonly places: Stream = blankStream();
  private readonly center: Float64Array = new Float64Array(2);
  private readonly factor: Float64Array = new Float64Array(4);

  /** The places branch off `counts`, so that the counts of later scans stay in step between designs. */
  aim(gate: Gate, { threshold }: SensorModel, counts: Stream): void {
    this.places.reseed(counts.state, 0);
    this.center[0] = gate.centerX;
    this.center[1] = gate.centerY;
    gate.covariance.factor(this.factor, threshold);
  }

  /** One of the draws that `gate.clutter` counts. False where it falls outside the gate, or the sensor's cover. */
  draw(gate: Gate, { curved, threshold }: SensorModel, point: Float64Array): boolean {
    if (curved && gate.isClipped) return this.drawInBox(gate, curved, threshold, point);
    drawEllipsoidPoint(this.places, this.center, this.factor, point);
    return !curved || this.isCovered(curved, point);
  }

  private drawInBox(gate: Gate, curved: Curved, threshold: number, point: Float64Array): boolean {
    const { low, depth, width } = gate.boxWithin(curved, threshold);
    point[0] = low + depth * this.places.uniform();
    point[1] = gate.centerY + width * (this.places.uniform() - 0.5);
    return gate.squaredDistance(point[0] - gate.centerX, point[1] - gate.centerY) <= threshold;
  }

  private isCovered({ least, most, period }: Curved, point: Float64Array): boolean {
    return point[0] >= least && point[0] <= most && Math.abs(point[1] - this.center[1]) <= period / 2;
  }
}
