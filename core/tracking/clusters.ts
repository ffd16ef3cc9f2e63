import { SigmabenchError } from '../errors.ts';
import { formatCount } from '../format.ts';
import { LIMITS } from '../spec/limits.ts';
import { TRACKER_LIMITS } from '../spec/tracker-fields.ts';
import type { Gate } from './gate.ts';
import { sumJointEvents } from './joint-events.ts';
import type { Pairs } from './pairs.ts';
import { log } from '../portable-math.ts';

/** Tracks linked by shared measurements, and the pairs of those measurements. */
interface Cluster {
  gates: Gate[];
  pairs: number[];
  measurements: number;
}

/** An event that costs this much more than another weighs nothing beside it: exp(−800) is 0. */
export const VANISHING_COST = 800;

let cells = new Float64Array(64);

export function clusterLimitError(): SigmabenchError {
  return new SigmabenchError(
    'limit',
    `more tracks share measurements in one update than the limit of ${LIMITS.clusterTracks} tracks in a cluster; set association to "gnn" or "pda", which have no such limit, use fewer targets, or keep their gates apart with more spacing or a lower gateProbability`,
  );
}

/** Gives each shared pair its β, and each gate in a cluster its `unshared`. `gates` is indexed by track. */
export function associateShared(gates: Gate[], pairs: Pairs): void {
  for (const cluster of findClusters(gates, pairs)) {
    if (cluster.gates.length > LIMITS.clusterTracks) throw clusterLimitError();
    const most = TRACKER_LIMITS.clusterCells >> cluster.gates.length;
    if (cluster.measurements > most) {
      throw new SigmabenchError(
        'limit',
        `a cluster of ${cluster.gates.length} tracks shares ${formatCount(cluster.measurements)} measurements, past the limit of ${formatCount(most)} for its size; use fewer targets or less clutter`,
      );
    }
    associateCluster(cluster, gates, pairs);
  }
}

function findClusters(gates: Gate[], { count, track, measurement, shared }: Pairs): Cluster[] {
  const parent = gates.map(({ index }) => index);
  const rootOf = (member: number): number => {
    while (parent[member] !== member) member = parent[member] = parent[parent[member]];
    return member;
  };
  const continues = (pair: number): boolean => pair > 0 && measurement[pair] === measurement[pair - 1];
  for (let pair = 1; pair < count; pair++) {
    if (continues(pair)) parent[rootOf(track[pair])] = rootOf(track[pair - 1]);
  }
  const clusters = new Array<Cluster | undefined>(gates.length).fill(undefined);
  for (let pair = 0; pair < count; pair++) {
    if (!shared[pair]) continue;
    const cluster = (clusters[rootOf(track[pair])] ??= { gates: [], pairs: [], measurements: 0 });
    cluster.pairs.push(pair);
    if (!continues(pair)) cluster.measurements++;
  }
  for (const gate of gates) clusters[rootOf(gate.index)]?.gates.push(gate);
  return clusters.filter((cluster) => cluster !== undefined);
}

function associateCluster(cluster: Cluster, gates: Gate[], pairs: Pairs): void {
  const { gates: members, measurements } = cluster;
  const width = measurements + members.length;
  if (cells.length < members.length * width) cells = new Float64Array(2 * members.length * width);
  cells.fill(Infinity, 0, members.length * width);

  let column = -1;
  const places = cluster.pairs.map((pair, index) => {
    if (index === 0 || pairs.measurement[pair] !== pairs.measurement[pair - 1]) column++;
    return members.indexOf(gates[pairs.track[pair]]) * width + column;
  });
  let largest = 0;
  for (let index = 0; index < places.length; index++) {
    cells[places[index]] = -log(pairs.weight[cluster.pairs[index]]);
    largest = Math.max(largest, cells[places[index]]);
  }
  // A miss and the measurements in no other gate are all one choice to the rest of the cluster.
  const alone = members.map(({ miss, ownWeight }) => miss + ownWeight);
  const costs = members.map(({ size }, row) => -log(alone[row] || size));
  largest = Math.max(largest, ...costs.map(Math.abs));
  // Without clutter, a miss must cost more than any rearrangement of the other choices could save.
  const forcedMiss = VANISHING_COST + 2 * members.length * largest;
  for (let row = 0; row < members.length; row++) {
    cells[row * width + measurements + row] = alone[row] > 0 ? costs[row] : costs[row] + forcedMiss;
  }

  sumJointEvents({ tracks: members.length, measurements, cells });
  for (let index = 0; index < places.length; index++)
    pairs.weight[cluster.pairs[index]] = cells[places[index]];
  for (let row = 0; row < members.length; row++)
    members[row].unshared = cells[row * width + measurements + row];
}
