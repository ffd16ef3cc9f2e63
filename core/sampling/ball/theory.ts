import gammaln from '@stdlib/math-base-special-gammaln';
import type { BallSpec } from '../../spec/regions/ball.ts';
import {
  choosePairs,
  cubeSlopeCdf,
  gammaSlopeCdf,
  ROUND_SLOPES,
  type PlaneLaw,
} from '../checks/direction.ts';
import type { Theory } from '../checks/inspection.ts';
import { UNCORRELATED, type MomentLaw } from '../checks/moment-check.ts';
import { LEVEL_ROUNDING, type NestedLaw } from '../checks/nested.ts';
import { radialLawOf, reachOf } from './radial-law.ts';
import { shapeOf, SHARP_P, type BallShape } from './shape.ts';

/** A coordinate of a round ball or sphere has lighter tails than a normal one, which passes 9 spreads once in 4e18. */
export const ROUND_REACH = 9;

/** Below this p all coordinates underflow to 0, and the special functions give up. */
const VANISHING_P = 1e-4;

/** How far rounding may move a coordinate of the unit ball. The floor is where doubles underflow. */
function coordinateBlur({ center, radius }: BallSpec): number {
  const furthest = center.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return (2 * Number.EPSILON * furthest + 1e-307) / radius + 1e-307;
}

/** A point's level is its norm, or the norm's p-th power when p < 1, where only that changes slowly. */
export function levelPower({ p }: BallShape): number {
  return Math.min(1, p);
}

export function levelBlur(ball: BallSpec): number {
  const { p, coordinates } = shapeOf(ball);
  return p < 1 ? coordinates * coordinateBlur(ball) ** p : coordinates ** (1 / p) * coordinateBlur(ball);
}

/** Whether the boundary is checked through its shadow: see `shadowLaw`. */
export function castsShadow(ball: BallSpec): boolean {
  return ball.on !== 'interior' && shapeOf(ball).p >= 1 && ball.center.length > 1;
}

export function ballTheory(ball: BallSpec): Theory {
  return {
    place: ball.radialLaw
      ? 'at a distance that the radial law allows'
      : `${ball.on === 'interior' ? 'in' : 'on the boundary of'} the ball`,
    nested: nestedLaw(ball),
    direction: { planes: planesOf(shapeOf(ball)), blur: coordinateBlur(ball) },
    moments: () => momentLaw(ball),
  };
}

/**
 * A boundary has no nested regions, but its shadow along an axis has. Keeping each point with the chance that
 * its patch of the boundary shrinks by in the shadow leaves points that are uniform there.
 */
export function shadowLaw(exponent: number, blur: number, slack: number): NestedLaw {
  return { cdf: exponent, blur, slack, regions: "nested regions of the boundary's shadow" };
}

function nestedLaw(ball: BallSpec): NestedLaw | undefined {
  const shape = shapeOf(ball);
  const dimension = ball.center.length;
  const blur = levelBlur(ball);
  if (ball.on !== 'interior') {
    if (!castsShadow(ball)) return undefined;
    // The error in a point's chance of being kept, over the share that is kept, which is at least about 1/dimension.
    const error = shape.p < SHARP_P ? shape.p * (blur + 1e-15) : blur + 30 / shape.p;
    return shadowLaw(dimension - 1, blur, 4 * dimension * error);
  }
  const power = levelPower(shape);
  if (!ball.radialLaw) return { cdf: dimension / power, blur, regions: 'nested balls' };
  const { cdf } = radialLawOf(ball.radialLaw);
  return { cdf: (level) => cdf(level ** (1 / power)), blur, regions: 'nested balls' };
}

/** A complex ball's sheet holds the numbers of a point and then the moduli. */
function planesOf({ p, coordinates, parts, byArea }: BallShape): PlaneLaw[] {
  const pairs = choosePairs(coordinates);
  const isExtreme = p >= SHARP_P || p < VANISHING_P;
  const slopeCdf = isExtreme
    ? cubeSlopeCdf(parts)
    : p === 2
      ? ROUND_SLOPES
      : gammaSlopeCdf(p, parts / p, parts / p);
  const known = byArea ? 'mirrored' : 'all';
  if (parts === 1) return pairs.map((rows) => ({ rows, slopeCdf, known }));
  return pairs.flatMap(([a, b]): PlaneLaw[] => [
    { rows: [2 * coordinates + a, 2 * coordinates + b], slopeCdf, known },
    { rows: [2 * a, 2 * a + 1], slopeCdf: ROUND_SLOPES, known: 'all' },
    { rows: [2 * b, 2 * b + 1], slopeCdf: ROUND_SLOPES, known: 'all' },
  ]);
}

function momentLaw(ball: BallSpec): MomentLaw {
  const { p, coordinates, parts, byArea } = shapeOf(ball);
  const { center, radius, on } = ball;
  if (byArea) return { coordinates: center.map((mean) => ({ mean, spread: radius, kurtosis: 1, reach: 1 })) };
  const law = ball.radialLaw && radialLawOf(ball.radialLaw);
  const root = 1 / Math.min(p, 1 / LEVEL_ROUNDING);
  /** On the boundary, |x|^p is a beta variate. */
  const logMoment = (order: 2 | 4): number =>
    gammaln((parts + order) * root) -
    gammaln(parts * root) +
    gammaln(coordinates * parts * root) -
    gammaln((coordinates * parts + order) * root) +
    Math.log(parts === 1 ? 1 : order === 2 ? 1 / 2 : 3 / 8) +
    (law?.logMoment(order) ?? (on === 'interior' ? -Math.log1p(order / center.length) : 0));
  const spread = Math.exp(logMoment(2) / 2);
  const kurtosis = Math.exp(logMoment(4) - 2 * logMoment(2));
  const reach = Math.min(p === 2 && !law ? ROUND_REACH : Infinity, (law ? reachOf(law) : 1) / spread);
  return {
    coordinates: center.map((mean) => ({ mean, spread: radius * spread, kurtosis, reach })),
    correlation: UNCORRELATED,
  };
}
