import { analyse, type Budget } from './conditions.ts';
import { createJudge } from './evaluate.ts';
import type { Inequality } from './expression.ts';
import {
  EMPTY,
  hull,
  intersect,
  isEmpty,
  magnitude,
  middle,
  width,
  type Box,
  type Interval,
} from './interval.ts';
import { piecesOf } from './pieces.ts';
import { refine, type Branch, type Search } from './refine.ts';
import { Witnesses } from './witnesses.ts';

/** Operations on intervals, which fixes how many boxes a region of a given size gets. */
const BUDGET = 30_000_000;
/** A side is settled once it is this close to a point of the region, as a share of the width. */
const AIM = 1e-6;
/** A box still counts as minimal with gaps up to this share. */
const MINIMAL_GAP = 1e-3;

export interface Proof {
  /** Holds the whole region. Its ranges are empty when the region is. */
  outer: Box;
  /** Spanned by points of the region. Its ranges are empty when none was found. */
  inner: Box;
}

/** Interval branch and bound on each of the box's sides. It gives up at once on a region that passes `escape`. */
export function proveBox(
  inequalities: Inequality[],
  bounds: Box,
  { escape = Infinity, work = BUDGET } = {},
): Proof {
  const pieces = piecesOf(inequalities);
  const proof: Proof = { outer: bounds.map(() => EMPTY), inner: bounds.map(() => EMPTY) };
  let left = work;
  for (const [index, piece] of pieces.entries()) {
    const budget = { left: left / (pieces.length - index) };
    left -= budget.left;
    const part = provePiece(piece, bounds, escape, budget);
    left += budget.left;
    if (!part) continue;
    proof.outer = proof.outer.map((range, axis) => hull(range, part.outer[axis]));
    proof.inner = proof.inner.map((range, axis) => hull(range, part.inner[axis]));
  }
  return proof;
}

export function isMinimal({ outer, inner }: Proof): boolean {
  return outer.every((range, axis) => width(range) - width(inner[axis]) <= MINIMAL_GAP * width(range));
}

/** The search for one side. Its branches stand in order, with the one that reaches furthest last. */
interface Side {
  axis: number;
  direction: number;
  branches: Branch[];
}

const reachOf = (box: Box, { axis, direction }: Side): number =>
  direction > 0 ? box[axis][1] : -box[axis][0];

function provePiece(inequalities: Inequality[], bounds: Box, escape: number, budget: Budget): Proof | null {
  const analysis = analyse(inequalities, bounds, budget);
  if (!analysis) return null;
  const { conditions, box, hints } = analysis;
  const witnesses = new Witnesses(createJudge(inequalities, box.length), box, budget);
  const search: Search = { conditions, witnesses, budget, outer: [...box] };
  for (const hint of [...hints, box.map(middle)]) if (budget.left > 0) witnesses.approach(hint);
  for (const [axis, range] of box.entries())
    for (const end of range) if (budget.left > 0) witnesses.push(axis, end);
  let sides = box.flatMap((_, axis) =>
    [-1, 1].map((direction): Side => ({ axis, direction, branches: [{ box, cuts: [], splits: 0 }] })),
  );
  while (budget.left > 0 && witnesses.box.every((range) => magnitude(range) < escape)) {
    sides = sides.filter((side) => !isSettled(search, side));
    if (sides.length === 0) break;
    witnesses.recentre();
    for (const side of sides) if (budget.left > 0) advance(search, side);
    if (search.outer.some(isEmpty)) return null;
  }
  return { outer: search.outer, inner: witnesses.box };
}

function isSettled({ outer, witnesses }: Search, side: Side): boolean {
  if (side.branches.length === 0) return true;
  const range = outer[side.axis];
  const gap = reachOf(outer, side) - reachOf(witnesses.box, side);
  return gap <= Math.max(AIM * width(witnesses.box[side.axis]), 4 * Number.EPSILON * magnitude(range));
}

function advance(search: Search, side: Side): void {
  const { outer, witnesses } = search;
  const { axis, direction, branches } = side;
  const upTo = (reach: number): Interval => (direction > 0 ? [-Infinity, reach] : [-reach, Infinity]);
  const beyond = (reach: number): Interval => (direction > 0 ? [reach, Infinity] : [-Infinity, -reach]);
  const branch = branches.pop()!;
  const box = branch.box.map((range, other) => intersect(range, outer[other]));
  // Only what lies beyond the furthest known point can still move this side.
  box[axis] = intersect(box[axis], beyond(reachOf(witnesses.box, side)));
  for (const part of box.some(isEmpty) ? [] : refine(search, { ...branch, box }, axis, direction)) {
    insert(side, part);
  }
  const furthest = branches.length > 0 ? reachOf(branches[branches.length - 1].box, side) : -Infinity;
  outer[axis] = intersect(outer[axis], upTo(Math.max(furthest, reachOf(witnesses.box, side))));
}

/** After its equals, so that the search goes deep where many branches reach equally far. */
function insert(side: Side, branch: Branch): void {
  const reach = reachOf(branch.box, side);
  let [low, high] = [0, side.branches.length];
  while (low < high) {
    const probe = (low + high) >> 1;
    if (reachOf(side.branches[probe].box, side) <= reach) low = probe + 1;
    else high = probe;
  }
  side.branches.splice(low, 0, branch);
}
