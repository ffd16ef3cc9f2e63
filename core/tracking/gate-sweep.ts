import type { Gate } from './gate.ts';

/** The axis is x + SLANT·y. No row, column or diagonal of targets is square to it, so none bunches up on it. */
const SLANT = -0.618;

export function alongSweep(x: number, y: number): number {
  return x + SLANT * y;
}

/** Sorts the gates along one axis, so that a point is tried against its neighbours only, not against every gate. */
export function sortGates(gates: Gate[], threshold: number): void {
  for (let index = 0; index < gates.length; index++) {
    const gate = gates[index];
    const { x, y } = gate.track;
    const { xx, xy, yy } = gate.covariance;
    const variance = xx + 2 * SLANT * xy + SLANT * SLANT * yy;
    // A little wide, so that rounding never hides a gate from a point inside it.
    const reach = Math.sqrt(threshold * (variance + 1e-9 * (xx + yy))) + 1e-15 * (Math.abs(x) + Math.abs(y));
    gate.from = alongSweep(x, y) - reach;
    gate.to = alongSweep(x, y) + reach;
    // By insertion, since the order seldom changes between updates.
    let place = index;
    for (; place > 0 && gates[place - 1].from > gate.from; place--) gates[place] = gates[place - 1];
    if (place < index) gates[place] = gate;
  }
  let furthest = -Infinity;
  for (let index = 0; index < gates.length; index++) {
    if (gates[index].to > furthest) furthest = gates[index].to;
    gates[index].furthest = furthest;
  }
}

/** The place of the last sorted gate that starts at or before `along`, or −1. */
export function lastStartedBy(gates: Gate[], along: number): number {
  let low = 0;
  let high = gates.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (gates[middle].from <= along) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
