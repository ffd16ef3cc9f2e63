import type { Cut } from '../polytope/types.ts';
import { dot } from '../vectors.ts';
import { narrow, type Budget, type Condition } from './conditions.ts';
import { axesOf } from './expression.ts';
import { exactly, magnitude, middle, width, type Box, type Interval } from './interval.ts';
import { maximise } from './linear-program.ts';
import { rangesOf } from './ranges.ts';
import { cutAt, slopesOf } from './slopes.ts';
import type { Witnesses } from './witnesses.ts';

/** A box that may hold the region's furthest point in some direction. */
export interface Branch {
  box: Box;
  cuts: Cut[];
  splits: number;
}

export interface Search {
  conditions: Condition[];
  witnesses: Witnesses;
  budget: Budget;
  /** The box proved so far. */
  outer: Box;
}

/** The simplex method costs the cube of the dimension for each box. */
const MOST_PROGRAM_DIMENSIONS = 40;
const BOX_COST = 200;
const MULTIPLICATIONS_PER_OPERATION = 25;

/** Tightens a branch on one side, by contraction and by cuts, and splits it when they run out. Gives what is left of it. */
export function refine(search: Search, branch: Branch, axis: number, direction: number): Branch[] {
  const { conditions, witnesses, budget } = search;
  if (!narrow(conditions, branch.box, budget)) return [];
  const centre = branch.box.map(middle);
  const open = conditions.flatMap((condition) => undecided(condition, branch.box, centre, budget));
  const { point, box, active, work } =
    centre.length > MOST_PROGRAM_DIMENSIONS
      ? { point: centre, box: branch.box, active: [], work: 0 }
      : maximise([...branch.cuts, ...open.flatMap(({ cut }) => cut ?? [])], branch.box, axis, direction);
  budget.left -= BOX_COST + work / MULTIPLICATIONS_PER_OPERATION + centre.length * (10 + active.length);
  if (!box) return [];

  witnesses.offer(centre);
  witnesses.offer(centre.with(axis, box[axis][direction > 0 ? 1 : 0]));
  const edge = witnesses.approach(point);
  const broken = open
    .map(({ condition }) => condition)
    .filter(({ tape }) => (rangesOf(tape, point.map(exactly))?.at(-1)?.[0] ?? Infinity) > 0);
  const fresh = broken
    .filter(({ isConvex }) => isConvex)
    .flatMap((condition) => tangents(condition, point, edge, box, budget));
  const isExplained = broken.every(({ origin }) => fresh.some((tangent) => tangent.origin === origin));
  if (witnesses.isEmpty || !isExplained) witnesses.repair(point, conditions, box, witnesses.isEmpty ? 12 : 3);

  const kept = branch.cuts.filter((cut) => active.includes(cut));
  const spare = branch.cuts.filter((cut) => !kept.includes(cut));
  const cuts = [...kept, ...fresh.map(({ cut }) => cut), ...spare].slice(0, 10 + 8 * centre.length);
  if (work > 0 && fresh.length > 0 && isExplained) return [{ ...branch, box, cuts }];
  const across = axisToSplit(search, open, box, branch.splits);
  const [low, high] = box[across];
  const halves: Interval[] = [
    [low, middle(box[across])],
    [middle(box[across]), high],
  ];
  return halves.map((half) => ({ box: box.with(across, half), cuts, splits: branch.splits + 1 }));
}

interface Undecided {
  condition: Condition;
  /** How much each axis adds to the width of its range, as shares of 1. */
  blame: number[];
  cut?: Cut | null;
}

function undecided(condition: Condition, box: Box, centre: number[], budget: Budget): Undecided[] {
  const { tape, isConvex, isLinear } = condition;
  budget.left -= 5 * tape.length + 3 * box.length;
  const over = slopesOf(tape, box);
  if (over && over.range[1] <= 0) return [];
  const blame = box.map(() => 0);
  for (const axis of axesOf(tape)) blame[axis] = width(box[axis]) * (over ? magnitude(over.slopes[axis]) : 1);
  const total = blame.reduce((sum, part) => sum + part, 0);
  // Around the centre the error shrinks with the square of the box, which plain intervals cannot match.
  const range = over && (isLinear || !isConvex) ? rangesOf(tape, centre.map(exactly))?.at(-1) : undefined;
  const cut = range && cutAt(centre, { range, slopes: over!.slopes }, box);
  return [{ condition, blame: blame.map((part) => part / total || 0), cut }];
}

/** Tangent planes that cut `point` off: at the point itself, and where the way to it leaves the region. */
function tangents(
  { tape, origin, isLinear }: Condition,
  point: number[],
  edge: number[] | undefined,
  box: Box,
  budget: Budget,
): { cut: Cut; origin: number }[] {
  const widths = box.map(width);
  return (edge && !isLinear ? [point, edge] : [point]).flatMap((at) => {
    budget.left -= 4 * tape.length + 5 * box.length;
    const here = slopesOf(tape, at.map(exactly));
    const cut = here && cutAt(at, here, box);
    const depth = cut ? (dot(cut.row, point) - cut.bound) / dot(cut.row.map(Math.abs), widths) : 0;
    return depth > 1e-10 ? [{ cut: cut!, origin }] : [];
  });
}

/** The axis most to blame. Every fourth split takes the relatively widest that plays any part, so that none starves. */
function axisToSplit({ outer }: Search, open: Undecided[], box: Box, splits: number): number {
  const scores = box.map((range, axis) => {
    const blame = open.reduce((sum, condition) => sum + condition.blame[axis], 0);
    return splits % 4 === 3 && blame > 0 ? width(range) / width(outer[axis]) : blame;
  });
  return Math.max(0, scores.indexOf(Math.max(...scores)));
}
