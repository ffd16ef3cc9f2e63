import { summariseValues } from '../../core/simulation/run.ts';

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** How many standard errors the mean of `values` lies from `expected`. Past 4.5 is a false alarm 7 times in a million. */
export function standardErrorsFrom(expected, values) {
  const { count, mean, squaredDeviations } = summariseValues(values);
  return Math.abs(mean - expected) / Math.sqrt(squaredDeviations / (count - 1) / count);
}

export const squaredDistance = ({ center, covariance: [[xx, xy], [, yy]] }, point) => {
  const [x, y] = [point[0] - center[0], point[1] - center[1]];
  return (yy * x * x - 2 * xy * x * y + xx * y * y) / (xx * yy - xy * xy);
};
