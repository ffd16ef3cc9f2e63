import { inputError, type Warning } from '../../errors.ts';
import { log } from '../../portable-math.ts';
import { streamFor } from '../../random/stream.ts';
import { dot } from '../vectors.ts';
import type { Enclosure } from './enclosure.ts';
import type { Walker } from './walk.ts';

/** Sweeps before a chain's first point, and between its points. */
export interface Pace {
  burnIn: number;
  spacing: number;
}

const PILOT_POINTS = 1500;
/** The pilot's points are spread out until no trait is correlated more than this with its last value. */
const LOOSE = 0.4;
/** Below this, the pilot sees only its own noise. */
const NOISE = 0.1;
/** Operations. */
const MOST_WORK = 2e10;
/** Even the smallest cloud is paced as one of this size. */
const LEAST_COUNT = 10_000;

export const APPROXIMATE: Warning = {
  code: 'approximate',
  message:
    'Hit-and-run is a random walk, so its points are only nearly uniform. No check can prove that it has gone far enough.',
};

export function refuseUnwalkable({ isConvex, holdsCenter }: Enclosure): void {
  if (!isConvex) {
    throw inputError(
      '"hit-and-run" needs a convex region, and these constraints could not be proved to be one; use "envelope", or write them with convex terms, as log(x1) + log(x2) >= 0 for x1*x2 >= 1',
      'region.method',
    );
  }
  if (!holdsCenter) {
    throw inputError(
      'no point inside the region was found to start from, so it may be empty; widen it',
      'region.constraints',
    );
  }
}

/** From a pilot chain: far enough apart that what is left of the correlation is a tenth of what `count` points could show. */
export function paceOf(walker: Walker, count: number): Pace {
  const stream = streamFor('pilot');
  walker.restart();
  for (let gap = 1; gap === 1 || gap * PILOT_POINTS * walker.cost < MOST_WORK; gap *= 2) {
    walker.advance(stream, 20 * gap);
    const rows = Array.from({ length: PILOT_POINTS }, () => walker.advance(stream, gap) && walker.traits());
    const worst = Math.max(
      NOISE,
      ...rows[0].map((_, trait) => serialCorrelation(rows.map((row) => row[trait]))),
    );
    if (worst > LOOSE) continue;
    const spacing = Math.ceil((gap * log(10 * Math.sqrt(Math.max(count, LEAST_COUNT)))) / -log(worst));
    return { burnIn: 3 * spacing, spacing };
  }
  throw inputError(
    '"hit-and-run" crosses this region too slowly to be trusted; use fewer dimensions or constraints',
    'region.method',
  );
}

function serialCorrelation(values: number[]): number {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const offsets = values.map((value) => value - mean);
  return dot(offsets.slice(1), offsets) / dot(offsets, offsets) || 0;
}
