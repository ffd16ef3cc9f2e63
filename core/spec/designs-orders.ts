import type { SensorSpec } from './tracker-fields.ts';
import { describeSensor } from './tracker-labels.ts';

/** Equal sensors together, in order of first appearance. */
function groupEqual(sensors: SensorSpec[]): SensorSpec[][] {
  const groups = new Map<string, SensorSpec[]>();
  for (const sensor of sensors) {
    const label = describeSensor(sensor);
    groups.set(label, [...(groups.get(label) ?? []), sensor]);
  }
  return [...groups.values()];
}

/** The multinomial coefficient, without building any order. */
export function countOrders(sensors: SensorSpec[]): number {
  let orders = 1;
  let placed = 0;
  for (const group of groupEqual(sensors)) {
    for (let turn = 1; turn <= group.length; turn++) orders = (orders * ++placed) / turn;
  }
  return orders;
}

/** Every distinct order once. */
export function allOrders(sensors: SensorSpec[]): SensorSpec[][] {
  const groups = groupEqual(sensors);
  const orders: SensorSpec[][] = [];
  const order: SensorSpec[] = [];
  const extend = (): void => {
    if (order.length === sensors.length) orders.push([...order]);
    for (const group of groups) {
      const sensor = group.pop();
      if (sensor === undefined) continue;
      order.push(sensor);
      extend();
      order.pop();
      group.push(sensor);
    }
  };
  extend();
  return orders;
}
