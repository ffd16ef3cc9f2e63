import { formatCount } from '../../format.ts';
import { ENVELOPE_DIMENSIONS, type ConstraintsSpec } from '../../spec/regions/constraints.ts';
import { enclose, slabOf, type Slab } from '../polytope/enclose.ts';
import { cutWithin, flatOf, type Flat } from '../polytope/flat.ts';
import type { Hull } from '../polytope/hull.ts';
import type { Cut, Solid } from '../polytope/types.ts';
import { axisVectors, scaled } from '../vectors.ts';
import { analyse } from './conditions.ts';
import { createJudge } from './evaluate.ts';
import { apply, constant, type Inequality, type Tape } from './expression.ts';
import { add, exactly, intersect, isEmpty, width, type Box } from './interval.ts';
import { portably } from './library.ts';
import { cutsOf } from './linear.ts';
import { isMinimal, proveBox, type Proof } from './prove-box.ts';
import { rangesOf } from './ranges.ts';
import {
  EDGE,
  emptiness,
  escapingAxis,
  refusal,
  refuseProved,
  refuseUnproved,
  searchBoxOf,
} from './refusals.ts';
import { isPlainlyConvex } from './shape.ts';
import { isPolytope, systemOf, without, type System } from './system.ts';
import { fitHull } from './tangents.ts';

/** A polytope that holds the region, and a solid around each of its parts. The same in every engine. */
export interface Enclosure {
  hull: Hull;
  /** In the coordinates of their parts. */
  solids: Solid[];
  box: [number, number][];
  boxIsMinimal: boolean;
  /** The inequalities of the system that its equations settle. */
  settled: number[];
  /** Whether the rules of composition prove it. */
  isConvex: boolean;
  /** Whether the hull's centre lies in the region. */
  holdsCenter: boolean;
}

/** Operations on intervals. The hull does the close work, so the box gets its full budget only where this cannot bound it. */
const QUICK_WORK = 3_000_000;

/** Facets × dimension, which the size of each linear program follows. */
const MOST_CELLS = 100_000;

/** Refuses a region that is empty, flat or unbounded. */
export function enclosureOf(region: ConstraintsSpec): Enclosure {
  if (region.dimension > ENVELOPE_DIMENSIONS) {
    throw refusal(
      `are in more dimensions than an envelope's limit of ${ENVELOPE_DIMENSIONS}; use fewer, or a direct "kind"`,
    );
  }
  return portably(() => {
    const system = systemOf(region);
    const cuts = system.inequalities.reduce((sum, { cuts }) => sum + (cuts?.length ?? 0), 0);
    if (cuts * region.dimension > MOST_CELLS) {
      throw refusal(
        `make ${formatCount(cuts)} facets, past an envelope's limit of ${formatCount(Math.floor(MOST_CELLS / region.dimension))} in this dimension; use fewer`,
      );
    }
    const quick = encloseWithin(region, system, QUICK_WORK);
    return quick ?? encloseWithin(region, system)!;
  });
}

/** Null where the region may be unbounded, and more work could tell. */
function encloseWithin(region: ConstraintsSpec, system: System, work?: number): Enclosure | null {
  const { dimension, inequalities, equations } = system;
  const isLinear = isPolytope(system);
  const all: Inequality[] = [
    ...inequalities,
    ...equations.flatMap(({ expression }) =>
      [expression, apply('subtract', [constant(0), expression])].map((side) => ({
        expression: side,
        strict: false,
      })),
    ),
  ];
  const proof = isLinear
    ? undefined
    : proveBox(all, searchBoxOf(region), { work, escape: region.bounds ? Infinity : EDGE });
  if (proof) refuseProved(region, proof);
  const analysis = analyse(all, proof?.outer ?? searchBoxOf(region), { left: QUICK_WORK });
  const flat = analysis && flatOf(equations, analysis.box.map(width));
  if (!flat) throw emptiness(region);
  if (flat.basis.length === 0) throw refusal('the equations leave a single point; drop one of them');
  const settled = settledBy(flat, region, system);
  const curved = analysis.conditions
    .filter(({ origin }) => origin < inequalities.length && !inequalities[origin].cuts)
    .map(({ tape, origin, isConvex }) => ({
      tape,
      cuts: cutsOf(tape, dimension),
      // The first condition of an inequality is itself; the others follow from it.
      isWhole: analysis.conditions.find((first) => first.origin === origin)!.tape === tape,
      isConvex: isConvex || isConvexIn(tape, analysis.box),
    }));
  const cuts = [...inequalities, ...curved].flatMap((condition) => condition.cuts ?? []);
  const convex = curved.filter(({ cuts, isConvex }) => !cuts && isConvex).map(({ tape }) => tape);
  const hull = fitHull(flat, [...cuts, ...facesOf(analysis.box)], convex, analysis.box);
  if (hull === 'empty') throw emptiness(region);
  if (hull === 'flat') {
    throw refusal(
      'the region has no volume, as far as double precision can tell; widen it, or write what must be equal with =',
    );
  }
  const slabs = hull.parts.map((part) =>
    hull.center.map((_, axis) =>
      slabOf(
        part,
        part.basis.map((vector) => vector[axis]),
      ),
    ),
  );
  const box = boxOf(hull, slabs, analysis.box);
  if (escapingAxis(region, box) >= 0) {
    if (proof && work) return null;
    const reached: Proof = { outer: box, inner: proof?.inner ?? box };
    refuseProved(region, reached);
    refuseUnproved(region, reached);
  }
  return {
    hull,
    solids: hull.parts.map((part, at) =>
      enclose(
        part,
        slabs[at].filter(({ low, high }) => low < high),
      ),
    ),
    box,
    boxIsMinimal: !proof || isMinimal({ outer: box, inner: proof.inner }),
    settled,
    isConvex: curved.every(({ isWhole, isConvex }) => isConvex || !isWhole),
    holdsCenter: createJudge(without(system, settled).inequalities, dimension).violation(hull.center) < 0,
  };
}

function isConvexIn(tape: Tape, box: Box): boolean {
  const ranges = rangesOf(tape, box);
  return ranges !== null && isPlainlyConvex(tape, ranges, true);
}

function settledBy(flat: Flat, region: ConstraintsSpec, { inequalities }: System): number[] {
  return inequalities.flatMap(({ cuts, strict }, index) => {
    const within = cuts?.map((cut) => cutWithin(flat, cut));
    if (!within || within.some(({ row }) => row.some(Boolean))) return [];
    if (within.some(({ bound }) => bound < 0 || (strict && bound === 0))) throw emptiness(region);
    return [index];
  });
}

function facesOf(box: Box): Cut[] {
  return axisVectors(box.length).flatMap((row, axis) => [
    { row, bound: box[axis][1] },
    { row: scaled(row, -1), bound: -box[axis][0] },
  ]);
}

function boxOf({ center }: Hull, slabs: Slab[][], known: Box): [number, number][] {
  return center.map((middle, axis) => {
    const own = slabs.reduce((range, part) => add(range, [part[axis].low, part[axis].high]), exactly(middle));
    const both = intersect(own, known[axis]);
    const [low, high] = isEmpty(both) ? own : both;
    // Adding 0 turns −0 into the 0 that JSON would make of it.
    return [low + 0, high + 0];
  });
}
