import gammaln from '@stdlib/math-base-special-gammaln';
import type { BallSpec } from '../../spec/regions/ball.ts';
import { numbersPerCoordinate } from '../../spec/regions/shared.ts';

/** A unit ball in its simplest description. */
export interface BallShape {
  p: number;
  coordinates: number;
  /** Real numbers in a coordinate: 2 when complex. */
  parts: number;
  /** Whether the boundary's points must be thinned to turn the cone measure into area. */
  byArea: boolean;
}

/** From here up, no double tells the ball from the cube. */
const CUBE_P = 1e15;

/** From here up, area and cone measure differ only on edges that no cloud is large enough to show. */
export const SHARP_P = 1e9;

export function shapeOf({ p: given, dimension, field, on }: BallSpec): BallShape {
  const parts = numbersPerCoordinate(field);
  // In one coordinate all norms agree, and the complex ℓ2 ball is a real one.
  if (given === 2 || dimension === 1)
    return { p: 2, coordinates: dimension * parts, parts: 1, byArea: false };
  const p = given === 'inf' || given > CUBE_P ? Infinity : given;
  return { p, coordinates: dimension, parts, byArea: on === 'surface' && p !== 1 && p < SHARP_P };
}

/** The ball's share of its box, or of its polydisc: Γ(1 + a)ⁿ / Γ(1 + na) with a = 1/p, or 2/p when complex. */
export function logAcceptanceRate({ p, dimension, field }: BallSpec): number {
  const shape = p === 'inf' ? 0 : numbersPerCoordinate(field) / p;
  return dimension * gammaln(1 + shape) - gammaln(1 + dimension * shape);
}

export function logUnitBallVolume(dimension: number): number {
  return (dimension / 2) * Math.log(Math.PI) - gammaln(dimension / 2 + 1);
}
