import { inputError, type SigmabenchError } from '../../errors.ts';
import { formatNumber } from '../../format.ts';
import { SEARCH_LIMIT, type ConstraintsSpec } from '../../spec/regions/constraints.ts';
import { isEmpty, magnitude, width, type Box, type Interval } from './interval.ts';
import type { Proof } from './prove-box.ts';

/** A region that gets this far counts as unbounded. */
export const EDGE = 0.999 * SEARCH_LIMIT;
/** A range of fewer units in the last place than this holds too few numbers to be called uniform. */
const LEAST_UNITS = 1000;
const LEAST_WIDTH = 1e-140;
const LIMIT = SEARCH_LIMIT.toExponential().replace('+', '');

export const WAYS_OUT =
  'for a convex region use the approximate method "hit-and-run"; for a ball, an ellipsoid or a simplex use that "kind", whose direct method rejects nothing';

export function refusal(message: string): SigmabenchError {
  return inputError(message, 'region.constraints');
}

/** Where the region is sought. */
export function searchBoxOf({ dimension, bounds }: ConstraintsSpec): Box {
  return bounds ?? Array.from({ length: dimension }, (): Interval => [-SEARCH_LIMIT, SEARCH_LIMIT]);
}

/** The first coordinate that reaches the edge of the search, or -1. */
export function escapingAxis({ bounds }: ConstraintsSpec, box: Box): number {
  return bounds ? -1 : box.findIndex((range) => magnitude(range) >= EDGE);
}

export function emptiness({ bounds }: ConstraintsSpec): SigmabenchError {
  return refusal(
    bounds
      ? 'the region is empty: no point within the "bounds" satisfies them all; check their directions and the bounds'
      : `the region is empty: no point within ±${LIMIT} satisfies them all; check their directions, or give "bounds" for a region further out`,
  );
}

/** Refuses what the proof shows to be empty or unbounded. */
export function refuseProved(region: ConstraintsSpec, { outer, inner }: Proof): void {
  if (outer.some(isEmpty)) throw emptiness(region);
  const escaping = escapingAxis(region, inner);
  if (escaping < 0) return;
  const sign = inner[escaping][1] >= EDGE ? '' : '-';
  throw refusal(
    `the region is unbounded: x${escaping + 1} reaches ${sign}${LIMIT}; add a constraint that limits it, or give "bounds"`,
  );
}

export function refuseFlat(box: Box): void {
  const flat = box.findIndex(
    (range) => width(range) < LEAST_UNITS * Number.EPSILON * magnitude(range) + LEAST_WIDTH,
  );
  if (flat < 0) return;
  const at = magnitude(box[flat]) < LEAST_WIDTH ? 0 : box[flat][0];
  throw refusal(
    `the region is empty or has no volume: x${flat + 1} can only be ${formatNumber(at, 10)}, as far as double precision can tell; widen the region, or fix that coordinate with =`,
  );
}

export function refuseUnproved(region: ConstraintsSpec, { outer, inner }: Proof): void {
  const unproved = escapingAxis(region, outer);
  if (unproved < 0) return;
  const state = inner.some(isEmpty) ? 'empty or unbounded: no point of it was found, and' : 'unbounded:';
  throw refusal(
    `the region may be ${state} x${unproved + 1} could not be proved to stay within ±${LIMIT}; give "bounds"`,
  );
}
