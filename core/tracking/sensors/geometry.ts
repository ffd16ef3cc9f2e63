import type { Symmetric } from '../symmetric.ts';

/** A sensor model: what it measures of a position, and how well. */
export interface Geometry {
  /** R, in the plane of its measurements. */
  noise: number[][];
  /** Sensors with the same labels share their random numbers between designs. */
  labels: (string | number)[];
  /** Null for a sensor that measures x and y themselves. */
  curved: Curved | null;
}

/** How a measurement depends on the position. Its first coordinate is bounded, and its second is an angle. */
export interface Curved {
  /** It detects no target, and reports no clutter, whose first coordinate lies outside these. */
  least: number;
  most: number;
  /** The second coordinate's full turn. */
  period: number;
  /** Fills `point` with the measurement, free of noise. */
  measure(x: number, y: number, point: Float64Array): void;
  /** Fills `axes`, row by row, with the inverse of `measure`'s Jacobian. */
  axesAt(x: number, y: number, axes: Float64Array): void;
  /** Whether the Jacobian means nothing for an estimate at this place with this covariance. */
  isBlind(x: number, y: number, covariance: Symmetric): boolean;
  /** The inverse of `measure`. */
  placeOf(point: readonly number[]): [x: number, y: number];
}

/** Into (−period/2, period/2]. */
export function wrap(angle: number, period: number): number {
  return angle - period * Math.ceil(angle / period - 0.5);
}
