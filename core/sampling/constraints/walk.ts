import type { Stream } from '../../random/stream.ts';
import type { Solid } from '../polytope/types.ts';
import { addMultiple, axisVectors, combination, dot, times, zeros } from '../vectors.ts';
import type { Enclosure } from './enclosure.ts';
import { createJudge, type Judge } from './evaluate.ts';
import type { System } from './system.ts';

/** Where hit-and-run walks: a point is center + Σ zₖ·basisₖ, and the region lies where every facet · z ≤ 1. */
export interface Ground {
  center: number[];
  basis: number[][];
  facets: number[][];
  /** Of the envelope, in z. Where the region is much like that, steps along them cross it whole. */
  edges: number[][];
}

export interface Walker {
  /** Operations in a sweep. */
  cost: number;
  restart(): void;
  /** A sweep is a step along each axis of the rounded region, and as many along edges. Gives the point reached. */
  advance(stream: Stream, sweeps: number): number[];
  /** The rounded coordinates and the slacks, in which slow movement shows. */
  traits(): number[];
}

/** A direction, with the facets that it nears or leaves and the rates at which it does. */
interface Move {
  inFrame: number[];
  inSpace: number[];
  facets: Int32Array;
  rates: Float64Array;
}

/** A rate this far below a direction's largest is rounding. */
const NEGLIGIBLE = 1e-12;
/** Judging a few strides at once costs little more than judging one. */
const STRIDES = 6;
const MOST_SHRINKS = 100;
const MOST_SLACK_TRAITS = 200;

export function groundOf({ hull: { center, parts }, solids }: Enclosure): Ground {
  const basis = parts.flatMap((part) => part.basis);
  let first = 0;
  const placed = parts.map((part, at) => {
    const start = first;
    first += part.basis.length;
    const pad = (vector: number[]): number[] =>
      zeros(basis.length).toSpliced(start, vector.length, ...vector);
    return { facets: part.facets.map(pad), edges: edgesOf(solids[at]).map(pad) };
  });
  return {
    center,
    basis,
    facets: placed.flatMap(({ facets }) => facets),
    edges: placed.flatMap(({ edges }) => edges),
  };
}

/** A simplex has too many edges to list, so each vertex is joined to those 1, 2, 4, … places on. */
function edgesOf({ edges, isSimplex }: Solid): number[][] {
  if (!isSimplex) return edges;
  const vertices = [zeros(edges.length), ...edges];
  const joined: number[][] = [];
  for (let gap = 1; 2 * gap <= vertices.length; gap *= 2) {
    for (const [k, from] of vertices.entries())
      joined.push(addMultiple([...vertices[(k + gap) % vertices.length]], from, -1));
  }
  return joined;
}

/** Neal's shrinkage: each stride that misses becomes an end of the range. So the chord's curved ends are never solved for. */
function strideWithin(
  curves: Judge,
  stream: Stream,
  [low, high]: number[],
  from: Float64Array,
  direction: number[],
): number {
  const strides = zeros(STRIDES);
  for (let shrinks = 0; shrinks < MOST_SHRINKS; shrinks += STRIDES) {
    for (let at = 0; at < STRIDES; at++) {
      const stride = (strides[at] = low + (high - low) * stream.uniform());
      if (stride < 0) low = stride;
      else high = stride;
    }
    for (let axis = 0; axis < from.length; axis++) {
      const column = curves.coordinates[axis];
      for (let at = 0; at < STRIDES; at++) column[at] = from[axis] + strides[at] * direction[axis];
    }
    const violations = curves.violations(STRIDES);
    for (let at = 0; at < STRIDES; at++) if (violations[at] <= 0) return strides[at];
  }
  return 0;
}

/** Each step goes to a uniform point of the region's chord, which leaves the uniform law as it is. */
export function openWalker(
  { center, basis, facets, edges }: Ground,
  { inequalities, dimension }: System,
): Walker {
  const curved = inequalities.filter(({ cuts }) => !cuts);
  const curves = curved.length > 0 ? createJudge(curved, dimension) : undefined;
  const whole = createJudge(inequalities, dimension);
  const [alongAxes, alongEdges] = [axisVectors(basis.length), edges].map((directions) =>
    directions.map((inFrame): Move => {
      const rates = times(facets, inFrame);
      const least = NEGLIGIBLE * rates.reduce((most, rate) => Math.max(most, Math.abs(rate)), 0);
      const met = Int32Array.from(rates.keys()).filter((index) => Math.abs(rates[index]) > least);
      return {
        inFrame,
        inSpace: combination(basis, inFrame),
        facets: met,
        rates: Float64Array.from(met, (index) => rates[index]),
      };
    }),
  );
  const [z, x] = [basis, center].map(({ length }) => new Float64Array(length));
  const slacks = new Float64Array(facets.length);
  let edge = 0;

  function step(stream: Stream, { inFrame, inSpace, facets: met, rates }: Move): void {
    let [back, on] = [0, 0];
    for (let at = 0; at < met.length; at++) {
      const share = rates[at] / slacks[met[at]];
      back = share < back ? share : back;
      on = share > on ? share : on;
    }
    const stride = curves
      ? strideWithin(curves, stream, [1 / back, 1 / on], x, inSpace)
      : 1 / back + (1 / on - 1 / back) * stream.uniform();
    if (curves) addMultiple(x, inSpace, stride);
    addMultiple(z, inFrame, stride);
    for (let at = 0; at < met.length; at++)
      slacks[met[at]] = Math.max(1e-300, slacks[met[at]] - stride * rates[at]);
  }

  /** From z alone, so that rounding does not pile up. */
  function settle(): number[] {
    for (const [index, facet] of facets.entries()) slacks[index] = Math.max(1e-300, 1 - dot(facet, z));
    const point = addMultiple(combination(basis, z), center, 1);
    x.set(point);
    return point;
  }

  return {
    cost: 2 * basis.length * (2 * facets.length + basis.length + 20 * (curves?.cost ?? 0)),
    restart() {
      z.fill(0);
      edge = 0;
      settle();
    },
    advance(stream, sweeps) {
      for (let sweep = 1; ; sweep++) {
        for (const move of alongAxes) {
          step(stream, move);
          step(stream, alongEdges[edge++ % alongEdges.length]);
        }
        if (sweep < sweeps) continue;
        // Rounding may have carried the point just outside. One that stays there is left to the check of containment.
        const point = settle();
        if (whole.violation(point) <= 0 || sweep > 2 * sweeps + MOST_SHRINKS) return point;
      }
    },
    traits: () => [...z, dot(z, z), ...slacks.subarray(0, MOST_SLACK_TRAITS)],
  };
}
