import { hullOf, type Hull } from '../polytope/hull.ts';
import type { Flat } from '../polytope/flat.ts';
import type { Cut, Defect } from '../polytope/types.ts';
import { addMultiple } from '../vectors.ts';
import { valuesAt } from './evaluate.ts';
import type { Tape } from './expression.ts';
import { exactly, type Box } from './interval.ts';
import { cutAt, slopesOf } from './slopes.ts';

/** Rounds × dimension², so that a hopeless search ends within seconds. */
const MOST_WORK = 500_000;
const MOST_ROUNDS = 150;
const MOST_PROBES = 25;
/** The hull is close enough along an axis once the region reaches this share as far. */
const CLOSE = 0.4;
const HALVINGS = 60;

/**
 * The hull of the cuts, with tangent planes of the convex conditions added until its centre meets those, and it is
 * not much wider than they allow. So a thin, curved region gets a thin envelope too.
 */
export function fitHull(flat: Flat, given: Cut[], convex: Tape[], box: Box): Hull | Defect {
  const cuts = [...given];
  const rounds = Math.min(MOST_ROUNDS, MOST_WORK / (box.length * box.length));
  for (let round = 0, probes = 0; ; round++) {
    const hull = hullOf(flat, cuts);
    if (typeof hull === 'string' || round >= rounds || convex.length === 0) return hull;
    const isInside = convex.every((tape) => holds(tape, hull.center));
    const points = !isInside ? [hull.center] : probes++ < MOST_PROBES ? earlyExits(hull, convex) : [];
    const tangents = points.flatMap((point) =>
      convex.flatMap((tape) => {
        const here = holds(tape, point) ? null : slopesOf(tape, point.map(exactly));
        return (here && cutAt(point, here, box)) ?? [];
      }),
    );
    if (tangents.length === 0) return hull;
    cuts.push(...tangents);
  }
}

function holds(tape: Tape, point: number[]): boolean {
  return valuesAt(tape, point)[tape.length - 1] < 0;
}

/** Where the hull's axes leave the region long before they leave the hull. */
function earlyExits({ center, parts }: Hull, convex: Tape[]): number[][] {
  const rays = parts.flatMap(({ basis, facets }) =>
    basis.flatMap((vector, k) =>
      [-1, 1].map((sign) => ({ vector, reach: sign / Math.max(...facets.map((facet) => sign * facet[k])) })),
    ),
  );
  return rays.flatMap(({ vector, reach }) => {
    const at = (share: number): number[] => addMultiple([...center], vector, share * reach);
    const isInside = (share: number): boolean => convex.every((tape) => holds(tape, at(share)));
    let [inner, outer] = [0, CLOSE];
    if (isInside(outer)) return [];
    for (let halving = 0; halving < HALVINGS && outer - inner > 0.01 * outer; halving++) {
      const middle = (inner + outer) / 2;
      if (isInside(middle)) inner = middle;
      else outer = middle;
    }
    return [at(outer)];
  });
}
