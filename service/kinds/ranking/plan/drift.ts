/** Fewer values may lie along a curve by chance. */
const LEAST_CURVE = 8;

/** Whether each value lies close to the one before, as along a curve. */
export function drifts(values: readonly number[]): boolean {
  const { length } = values;
  let [sum, squares, steps] = [0, 0, 0];
  for (const value of values) sum += value;
  for (let at = 0; at < length; at++) {
    squares += (values[at] - sum / length) ** 2;
    if (at > 0) steps += (values[at] - values[at - 1]) ** 2;
  }
  // Von Neumann's ratio is near 2 for independent values, with a deviation of about 2/√n.
  return (
    length >= LEAST_CURVE &&
    steps > 0 &&
    steps / squares < Math.min(1, Math.max(0.4, 2 - 6 / Math.sqrt(length)))
  );
}

/** Among many designs, one may drift by chance. */
export function mostDrift(designs: number[][]): boolean {
  return designs.filter(drifts).length > designs.length / 2;
}
