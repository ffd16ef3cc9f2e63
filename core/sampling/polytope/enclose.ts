import gammaln from '@stdlib/math-base-special-gammaln';
import { inverse } from 'ml-matrix';
import { lengthOf, log } from '../../portable-math.ts';
import {
  addMultiple,
  axisVectors,
  combination,
  dot,
  orthonormalise,
  scaled,
  times,
  zeros,
} from '../vectors.ts';
import { reachOf } from './programs.ts';
import type { Rounded, Solid } from './types.ts';

/** The polytope lies where low ≤ direction · z ≤ high. */
export interface Slab {
  direction: number[];
  low: number;
  high: number;
}

/** A swap must shrink the volume by this factor. */
const GAIN = 1.001;
const MOST_SWAPS = 2000;
/** The frame's own axes are worth their programs only where a box around something round is still of use. */
const MOST_ROUND_DIMENSIONS = 12;
/** Room for the rounding of the envelope itself. */
const MARGIN = 1e-9;

export function slabOf(polytope: Rounded, direction: number[]): Slab {
  return { direction, low: -reachOf(polytope, scaled(direction, -1)), high: reachOf(polytope, direction) };
}

export function logVolumeOfSolid({ edges, isSimplex }: Solid): number {
  const logs = orthonormalise(edges.map((edge) => [...edge]));
  return logs.reduce((sum, one) => sum + one, isSimplex ? -gammaln(edges.length + 1) : 0);
}

/** The smallest that is found among boxes along the `coordinates`, the facets and the frame, and simplices of facets. */
export function enclose(polytope: Rounded, coordinates: Slab[]): Solid {
  const size = polytope.facets[0].length;
  const nearest = polytope.facets.toSorted((a, b) => lengthOf(b) - lengthOf(a)).slice(0, 4 * size + 20);
  const slabs = [
    ...coordinates,
    ...facetSlabs(polytope, nearest),
    ...(size <= MOST_ROUND_DIMENSIONS ? axisVectors(size).map((axis) => slabOf(polytope, axis)) : []),
  ];
  const boxes = [coordinates, slabs].map((first) => smallestBox(first, slabs));
  const cones = [widestOf(polytope.facets).map((index) => polytope.facets[index]), nearFacetsOf(boxes[1])];
  const simplices = size > 1 ? cones.map((cone) => smallestSimplex(polytope, cone)) : [];
  const solids = [...boxes, ...simplices];
  const logs = solids.map(logVolumeOfSolid).map((one) => (Number.isFinite(one) ? one : Infinity));
  return widened(solids[logs.indexOf(Math.min(...logs))]);
}

/** One slab serves two opposite facets. */
function facetSlabs(polytope: Rounded, facets: number[][]): Slab[] {
  const slabs: Slab[] = [];
  for (const facet of facets) {
    const isParallel = ({ direction }: Slab): boolean =>
      Math.abs(dot(direction, facet)) > (1 - 1e-12) * lengthOf(direction) * lengthOf(facet);
    if (!slabs.some(isParallel))
      slabs.push({ direction: facet, low: -reachOf(polytope, scaled(facet, -1)), high: 1 });
  }
  return slabs;
}

/** As many vectors as there are dimensions, each in turn the furthest from the span of those before. */
function widestOf(vectors: number[][]): number[] {
  const rests = vectors.map((vector) => [...vector]);
  return vectors[0].map(() => {
    const squares = rests.map((rest) => dot(rest, rest));
    const chosen = squares.indexOf(Math.max(...squares));
    const unit = scaled(rests[chosen], 1 / Math.sqrt(squares[chosen]));
    for (const rest of rests) addMultiple(rest, unit, -dot(rest, unit));
    return chosen;
  });
}

/** The columns of the inverse: vector k changes row k's product by 1, and no other's. */
function dualsOf(rows: number[][]): number[][] {
  return inverse(rows).transpose().to2DArray();
}

/** Starts from the best of `first`, and swaps one slab for another while that shrinks the box. */
function smallestBox(first: Slab[], slabs: Slab[]): Solid {
  const rateOf = ({ direction, low, high }: Slab): number[] => scaled(direction, 1 / (high - low));
  const chosen = widestOf(first.map(rateOf)).map((index) => first[index]);
  const rates = slabs.map(rateOf);
  let edges = dualsOf(chosen.map(rateOf));
  for (let swap = 0; swap < MOST_SWAPS; swap++) {
    // Slab i in the place of k divides the volume by the share of its width that edge k crosses.
    let best = { gain: GAIN, slab: -1, place: -1 };
    for (const [slab, rate] of rates.entries()) {
      for (const [place, share] of times(edges, rate).entries())
        if (Math.abs(share) > best.gain) best = { gain: Math.abs(share), slab, place };
    }
    if (best.slab < 0) break;
    chosen[best.place] = slabs[best.slab];
    edges = dualsOf(chosen.map(rateOf));
  }
  const corner = combination(
    edges,
    chosen.map(({ low, high }) => low / (high - low)),
  );
  return { corner, edges, isSimplex: false };
}

/** Of each pair of a box's faces, the one nearer to the centre. */
function nearFacetsOf({ corner, edges }: Solid): number[][] {
  return dualsOf(edges).map((rate) => {
    const low = dot(rate, corner);
    return scaled(rate, 1 / (low < -0.5 ? low + 1 : low));
  });
}

/** Caps a cone of facets, then swaps one face for another facet while that shrinks the simplex. */
function smallestSimplex(polytope: Rounded, cone: number[][]): Solid {
  const ones = cone.map(() => 1);
  const duals = dualsOf(cone);
  const apex = combination(duals, ones);
  const depth = cone.length + reachOf(polytope, scaled(combination(cone, ones), -1));
  const vertices = [apex, ...duals.map((dual) => addMultiple([...apex], dual, -depth))];
  for (let swap = 0; swap < MOST_SWAPS; swap++) {
    let best = { logGain: log(GAIN), kept: -1, shares: zeros(0) };
    for (const facet of polytope.facets) {
      // The facet cuts every edge from the vertex that has most slack, at these shares of their lengths.
      const slacks = vertices.map((vertex) => 1 - dot(facet, vertex));
      const kept = slacks.indexOf(Math.max(...slacks));
      const shares = slacks.map((slack, k) => (k === kept ? 1 : slacks[kept] / (slacks[kept] - slack)));
      const logGain = -shares.reduce((sum, share) => sum + log(share), 0);
      if (logGain > best.logGain) best = { logGain, kept, shares };
    }
    if (best.kept < 0) break;
    const from = vertices[best.kept];
    for (const [k, share] of best.shares.entries())
      vertices[k] = addMultiple(scaled(vertices[k], share), from, 1 - share);
  }
  const [corner, ...others] = vertices;
  return { corner, edges: others.map((vertex) => addMultiple(vertex, corner, -1)), isSimplex: true };
}

/** The centre, at 0, lies well inside, so stretching about it moves every face outwards. */
function widened({ corner, edges, isSimplex }: Solid): Solid {
  return {
    corner: scaled(corner, 1 + MARGIN),
    edges: edges.map((edge) => scaled(edge, 1 + MARGIN)),
    isSimplex,
  };
}
