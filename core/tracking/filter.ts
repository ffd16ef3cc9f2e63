import { LIMITS } from '../spec/limits.ts';
import { associateShared, clusterLimitError } from './clusters.ts';
import { alongSweep, lastStartedBy, sortGates } from './gate-sweep.ts';
import { Gate, type SensorModel } from './gate.ts';
import { Pairs } from './pairs.ts';
import type { Track } from './track.ts';
import { updateTrack } from './update.ts';
import { weightAt } from './weight.ts';

/**
 * The JPDA filter. One sensor's update is `openGates`, `admit` for each measurement, then `update`.
 * Measurements come after the gates because the simulator draws its clutter inside them.
 */
export class Filter {
  /** One for each track, lost or not. */
  readonly gates: Gate[];
  private readonly pairs: Pairs = new Pairs();
  /** The gates of the tracks that are not lost, in sweep order. */
  private sorted: Gate[];
  private threshold: number = 0;
  private measurements: number = 0;
  private anyShared: boolean = false;

  constructor(tracks: Track[]) {
    this.gates = tracks.map((track, index) => new Gate(track, index));
    this.sorted = [...this.gates];
  }

  /** Takes up every track again, for a new run. */
  restart(): void {
    for (const gate of this.gates) gate.track.lost = false;
    if (this.sorted.length < this.gates.length) this.sorted = [...this.gates];
  }

  /** A lost track has no gate, and takes no more measurements. */
  lose(gate: Gate): void {
    gate.track.lost = true;
    this.sorted.splice(this.sorted.indexOf(gate), 1);
  }

  /** Loses each track whose gate expects more than `mostClutter` false measurements, or has overflowed. */
  openGates(sensor: SensorModel, mostClutter: number): void {
    const { sorted } = this;
    for (let place = sorted.length - 1; place >= 0; place--) {
      const gate = sorted[place];
      gate.open(sensor);
      if (!(gate.size < Infinity && gate.size * sensor.clutterScale <= mostClutter)) this.lose(gate);
    }
    sortGates(sorted, sensor.threshold);
    this.threshold = sensor.threshold;
    this.pairs.count = 0;
    this.measurements = 0;
    this.anyShared = false;
  }

  /** Takes a measurement, unless it lies in the gate of a track before `firstTrack`. */
  admit(point: Float64Array, firstTrack: number): boolean {
    const { sorted, pairs } = this;
    const first = pairs.count;
    const along = alongSweep(point[0], point[1]);
    for (let place = lastStartedBy(sorted, along); place >= 0 && sorted[place].furthest >= along; place--) {
      const gate = sorted[place];
      const dx = point[0] - gate.track.x;
      const dy = point[1] - gate.track.y;
      const squaredDistance = gate.squaredDistance(dx, dy);
      if (!(squaredDistance <= this.threshold)) continue;
      if (gate.index < firstTrack) {
        pairs.count = first;
        return false;
      }
      if (pairs.count === pairs.track.length) pairs.grow();
      const pair = pairs.count++;
      pairs.track[pair] = gate.index;
      pairs.dx[pair] = dx;
      pairs.dy[pair] = dy;
      pairs.weight[pair] = weightAt(squaredDistance);
    }
    this.linkPairs(first);
    return true;
  }

  update(sensor: SensorModel): void {
    const { sorted, pairs } = this;
    if (this.anyShared) associateShared(this.gates, pairs, sensor.missScale);
    for (let place = 0; place < sorted.length; place++) {
      const gate = sorted[place];
      const miss = sensor.missScale * gate.size;
      // What the track does not share is split between a miss and its own measurements, by weight.
      const perWeight = gate.ownWeight > 0 ? gate.unshared / (miss + gate.ownWeight) : 0;
      gate.missed = gate.ownWeight > 0 ? miss * perWeight : gate.unshared;
      if (gate.lastPair < 0) continue;
      for (let pair = gate.lastPair; pair >= 0; pair = pairs.previous[pair]) {
        if (pairs.shared[pair] === 0) pairs.weight[pair] *= perWeight;
      }
      updateTrack(gate, pairs, sensor);
    }
  }

  /** For each track after an update: the probability of a miss, then of each measurement. */
  beta(): number[][] {
    const { count, track, measurement, weight } = this.pairs;
    const beta = this.gates.map(({ missed }) => [missed].concat(new Array(this.measurements).fill(0)));
    for (let pair = 0; pair < count; pair++) beta[track[pair]][1 + measurement[pair]] = weight[pair];
    return beta;
  }

  /** Hands the newest measurement's pairs, from `first` on, to their gates. */
  private linkPairs(first: number): void {
    const { pairs } = this;
    const takers = pairs.count - first;
    if (takers > LIMITS.clusterTracks) throw clusterLimitError();
    for (let pair = first; pair < pairs.count; pair++) {
      const gate = this.gates[pairs.track[pair]];
      pairs.measurement[pair] = this.measurements;
      pairs.previous[pair] = gate.lastPair;
      pairs.shared[pair] = takers > 1 ? 1 : 0;
      gate.lastPair = pair;
      if (takers > 1) this.anyShared = true;
      else gate.ownWeight += pairs.weight[pair];
    }
    this.measurements++;
  }
}
