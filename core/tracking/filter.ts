import type { AssociationName } from '../spec/tracker-fields.ts';
import { ASSOCIATION_TABLE, type Association } from './association.ts';
import { clusterLimitError } from './clusters.ts';
import { lastStartedBy, sortGates } from './gate-sweep.ts';
import { Gate } from './gate.ts';
import { Pairs } from './pairs.ts';
import type { SensorModel } from './sensor-model.ts';
import { wrap } from './sensors/geometry.ts';
import type { Track } from './track.ts';
import { updateTrack } from './update.ts';
import { weightAt } from './weight.ts';

/**
 * The tracking filter. One sensor's update is `openGates`, `admit` for each measurement, then `update`.
 * Measurements come after the gates because the simulator draws its clutter inside them.
 */
export class Filter {
  /** One for each track, lost or not. */
  readonly gates: Gate[];
  private readonly pairs: Pairs = new Pairs();
  /** The gates of the tracks that are not lost, in sweep order. */
  private sorted: Gate[];
  private association: Association = ASSOCIATION_TABLE.jpda;
  private threshold: number = 0;
  private slant: number = 0;
  private period: number = 0;

  constructor(tracks: Track[]) {
    this.gates = tracks.map((track, index) => new Gate(track, index));
    this.sorted = [...this.gates];
  }

  /** Takes up every track again, for a new run. */
  restart(association: AssociationName): void {
    this.association = ASSOCIATION_TABLE[association];
    for (const gate of this.gates) gate.track.lost = false;
    if (this.sorted.length < this.gates.length) this.sorted = [...this.gates];
  }

  /** A lost track has no gate, and takes no more measurements. */
  lose(gate: Gate): void {
    gate.track.lost = true;
    gate.lastPair = -1;
    this.sorted.splice(this.sorted.indexOf(gate), 1);
  }

  /** Loses each track whose gate expects more than `mostClutter` false measurements, or has overflowed. */
  openGates(sensor: SensorModel, mostClutter: number): void {
    const { sorted } = this;
    for (let place = sorted.length - 1; place >= 0; place--) {
      const gate = sorted[place];
      gate.open(sensor);
      if (!(gate.size < Infinity && gate.clutter <= mostClutter)) this.lose(gate);
    }
    sortGates(sorted, sensor);
    this.threshold = sensor.threshold;
    this.slant = sensor.slant;
    this.period = sensor.curved ? sensor.curved.period : 0;
    this.pairs.clear();
  }

  /** Takes a measurement, unless it lies in the gate of a track before `firstTrack`. */
  admit(point: Float64Array, firstTrack: number): boolean {
    const { sorted, pairs, period } = this;
    const first = pairs.count;
    const along = point[0] + this.slant * point[1];
    for (let place = lastStartedBy(sorted, along); place >= 0 && sorted[place].furthest >= along; place--) {
      const gate = sorted[place];
      const dx = point[0] - gate.centerX;
      const dy = period > 0 ? wrap(point[1] - gate.centerY, period) : point[1] - gate.centerY;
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
    this.association.associate(this.gates, pairs);
    for (let place = 0; place < sorted.length; place++) {
      if (sorted[place].lastPair >= 0) updateTrack(sorted[place], pairs, sensor);
    }
  }

  /** For each track after an update: the probability of a miss, then of each measurement. */
  beta(): number[][] {
    const { count, measurements, track, measurement, weight } = this.pairs;
    const beta = this.gates.map(({ missed }) => [missed].concat(new Array(measurements).fill(0)));
    for (let pair = 0; pair < count; pair++) beta[track[pair]][1 + measurement[pair]] = weight[pair];
    return beta;
  }

  /** Hands the newest measurement's pairs, from `first` on, to their gates. */
  private linkPairs(first: number): void {
    const { pairs, association } = this;
    const takers = pairs.count - first;
    if (takers > association.mostTracks) throw clusterLimitError();
    const isShared = takers > 1 && association.isJoint;
    for (let pair = first; pair < pairs.count; pair++) {
      const gate = this.gates[pairs.track[pair]];
      pairs.measurement[pair] = pairs.measurements;
      pairs.previous[pair] = gate.lastPair;
      pairs.shared[pair] = isShared ? 1 : 0;
      gate.lastPair = pair;
      if (isShared) pairs.anyShared = true;
      else gate.ownWeight += pairs.weight[pair];
    }
    pairs.measurements++;
  }
}
