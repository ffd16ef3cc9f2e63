import { LIMITS } from '../spec/limits.ts';
import type { AssociationName } from '../spec/tracker-fields.ts';
import { associateShared } from './clusters.ts';
import type { Gate } from './gate.ts';
import { takeHeaviestEvent } from './nearest.ts';
import type { Pairs } from './pairs.ts';

/** A way to decide which measurement is whose. */
export interface Association {
  /** Whether tracks compete for a measurement that lies in several gates. */
  isJoint: boolean;
  /** How many may. */
  mostTracks: number;
  /** Turns each pair's weight into its β, and sets each gate's `missed`. `gates` is indexed by track. */
  associate(gates: Gate[], pairs: Pairs): void;
}

export const ASSOCIATION_TABLE: Record<AssociationName, Association> = {
  jpda: { isJoint: true, mostTracks: LIMITS.clusterTracks, associate: weighEvents },
  pda: { isJoint: false, mostTracks: Infinity, associate: weighEvents },
  gnn: { isJoint: true, mostTracks: Infinity, associate: takeHeaviestEvent },
};

function weighEvents(gates: Gate[], pairs: Pairs): void {
  if (pairs.anyShared) associateShared(gates, pairs);
  for (let index = 0; index < gates.length; index++) {
    const gate = gates[index];
    // What the track does not share is split between a miss and its own measurements, by weight.
    const perWeight = gate.ownWeight > 0 ? gate.unshared / (gate.miss + gate.ownWeight) : 0;
    gate.missed = gate.ownWeight > 0 ? gate.miss * perWeight : gate.unshared;
    for (let pair = gate.lastPair; pair >= 0; pair = pairs.previous[pair]) {
      if (pairs.shared[pair] === 0) pairs.weight[pair] *= perWeight;
    }
  }
}
