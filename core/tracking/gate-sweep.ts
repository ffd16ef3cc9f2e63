import type { Gate } from './gate.ts';
import type { SensorModel } from './sensor-model.ts';

/** Sorts the gates along the axis x + slant·y, so that a point is tried against its neighbours only, not against every gate. */
export function sortGates(gates: Gate[], { threshold, slant }: SensorModel): void {
  for (let index = 0; index < gates.length; index++) {
    const gate = gates[index];
    const { centerX: x, centerY: y } = gate;
    const { xx, xy, yy } = gate.covariance;
    const variance = xx + 2 * slant * xy + slant * slant * yy;
    // A little wide, so that rounding never hides a gate from a point inside it.
    const reach = Math.sqrt(threshold * (variance + 1e-9 * (xx + yy))) + 1e-15 * (Math.abs(x) + Math.abs(y));
    gate.from = gate.isOpen ? x + slant * y - reach : Infinity;
    gate.to = x + slant * y + reach;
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
