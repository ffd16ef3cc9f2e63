import { normalQuantile, studentQuantile } from '../../stats/distributions.ts';
import type { Interval } from '../types.ts';
import type { Lead } from './metric.ts';
import { studentDeviate } from './variance.ts';

/** The deviate that bounds a two-sided interval of this coverage, for a number of runs fixed beforehand. */
export function fixedDeviate({ degrees }: Pick<Lead, 'degrees'>, coverage: number): number {
  const probability = (1 + coverage) / 2;
  return degrees === Infinity
    ? normalQuantile(probability)
    : studentDeviate(studentQuantile(probability, degrees), 1, degrees);
}

/** The least value that the runs contradict by less than this deviate; null where they rule none out. */
export function lowerBound(lead: Lead, deviate: number | null): number | null {
  if (deviate === null) return null;
  const { estimate, error } = lead;
  if (error === 0) return estimate;
  let [near, far] = [0, error ?? (Math.abs(estimate) || 1)];
  for (let tries = 0; !(lead.deviate(estimate - far) >= deviate); tries++) {
    if (tries === 12) return null;
    [near, far] = [far, 8 * far];
  }
  for (let step = 0; step < (error === null ? 40 : 30); step++) {
    const middle = (near + far) / 2;
    if (lead.deviate(estimate - middle) >= deviate) far = middle;
    else near = middle;
  }
  return estimate - far;
}

/** The same for an interval that holds at all numbers of runs at once, by a normal mixture; null for too few. */
export function anytimeDeviate(
  { runs, degrees }: Pick<Lead, 'runs' | 'degrees'>,
  coverage: number,
): number | null {
  const w2 = Math.log1p(runs) - 2 * Math.log1p(-coverage);
  if (degrees === Infinity) return Math.sqrt((w2 * (1 + runs)) / runs);
  const m = degrees + 1;
  const shrunk = (Math.expm1(-w2 / m) * (1 + runs)) / runs;
  return shrunk > -1 ? Math.sqrt(-m * Math.log1p(shrunk)) : null;
}

/** Scores that have reached 0 or 1 and never passed it are taken to end there, as shares and counts do. */
export function withinLimits([low, high]: Interval, least: number, greatest: number): Interval {
  const isAt = (score: number, limit: number): boolean =>
    Math.abs(score - limit) <= 1e-12 * (greatest - least);
  return [isAt(least, 0) ? Math.max(0, low) : low, isAt(greatest, 1) ? Math.min(1, high) : high];
}
