import { log } from '../portable-math.ts';
import { VANISHING_COST } from './clusters.ts';
import type { Gate } from './gate.ts';
import type { Pairs } from './pairs.ts';

const MISS = -1;

/** Global nearest neighbour: the joint event of the greatest JPDA weight gets all the probability. */
export function takeHeaviestEvent(gates: Gate[], pairs: Pairs): void {
  const taken = pairs.anyShared ? assign(gates, pairs) : null;
  for (let index = 0; index < gates.length; index++) {
    const gate = gates[index];
    const choice = taken ? taken[index] : heaviestOf(gate, pairs);
    gate.missed = choice === MISS ? 1 : 0;
    for (let pair = gate.lastPair; pair >= 0; pair = pairs.previous[pair]) {
      pairs.weight[pair] = pair === choice ? 1 : 0;
    }
  }
}

function heaviestOf(gate: Gate, { previous, weight }: Pairs): number {
  let choice = MISS;
  let heaviest = gate.miss;
  for (let pair = gate.lastPair; pair >= 0; pair = previous[pair]) {
    if (weight[pair] < heaviest) continue;
    choice = pair;
    heaviest = weight[pair];
  }
  return choice;
}

/** Both are −ln(weight): of each pair, and of each track's miss. */
function costsOf(gates: Gate[], { count, weight }: Pairs): { costs: number[]; missCosts: number[] } {
  const costs: number[] = [];
  let largest = 0;
  for (let pair = 0; pair < count; pair++) largest = Math.max(largest, (costs[pair] = -log(weight[pair])));
  const missCosts = gates.map(({ lastPair, miss, size }) => (lastPair < 0 ? 0 : -log(miss || size)));
  for (const cost of missCosts) largest = Math.max(largest, Math.abs(cost));
  // Without clutter, a miss must cost more than any rearrangement of the other choices could save.
  const forced = VANISHING_COST + 2 * gates.length * largest;
  return { costs, missCosts: missCosts.map((cost, track) => (gates[track].miss > 0 ? cost : cost + forced)) };
}

/**
 * Each track's pair, or MISS, in the cheapest joint event. Tracks are placed one by one along shortest augmenting
 * paths, as in the Hungarian method. Only gated pairs are visited, so a cluster may be of any size.
 */
function assign(gates: Gate[], pairs: Pairs): number[] {
  const { previous, measurement, track: trackOf, measurements } = pairs;
  const { costs, missCosts } = costsOf(gates, pairs);
  const taken = gates.map(() => MISS);
  const owner = new Array<number>(measurements).fill(-1);
  const price = new Array<number>(measurements).fill(0);
  const distance = new Array<number>(measurements).fill(Infinity);
  /** The pair by which each measurement was reached. */
  const reachedBy = new Array<number>(measurements).fill(-1);
  const isSettled = new Array<boolean>(measurements).fill(false);

  for (let placing = 0; placing < gates.length; placing++) {
    // The settled measurements stand first.
    const reached: number[] = [];
    let settled = 0;
    // The path ends at a free measurement, or with a track that gives its own up.
    let free = -1;
    let quitter = placing;
    let length = Infinity;
    for (let track = placing, offset = 0; ;) {
      if (offset + missCosts[track] < length)
        [quitter, free, length] = [track, -1, offset + missCosts[track]];
      for (let pair = gates[track].lastPair; pair >= 0; pair = previous[pair]) {
        const column = measurement[pair];
        const through = offset + costs[pair] - price[column];
        if (isSettled[column] || !(through < distance[column])) continue;
        if (distance[column] === Infinity) reached.push(column);
        distance[column] = through;
        reachedBy[column] = pair;
        if (owner[column] < 0 && through <= length) [free, length] = [column, through];
      }
      let nearest = settled;
      for (let place = settled + 1; place < reached.length; place++) {
        if (distance[reached[place]] < distance[reached[nearest]]) nearest = place;
      }
      if (settled === reached.length || distance[reached[nearest]] >= length) break;
      const column = reached[nearest];
      reached[nearest] = reached[settled];
      reached[settled++] = column;
      isSettled[column] = true;
      track = owner[column];
      offset = distance[column] - costs[taken[track]] + price[column];
    }

    for (const column of reached) {
      if (isSettled[column]) price[column] += distance[column] - length;
      distance[column] = Infinity;
      isSettled[column] = false;
    }
    // Each track on the path takes the measurement that the next one leaves.
    for (let pair = free < 0 ? MISS : reachedBy[free], track = free < 0 ? quitter : trackOf[pair]; ;) {
      const left = taken[track];
      taken[track] = pair;
      if (pair !== MISS) owner[measurement[pair]] = track;
      if (track === placing) break;
      pair = reachedBy[measurement[left]];
      track = trackOf[pair];
    }
  }
  return taken;
}
