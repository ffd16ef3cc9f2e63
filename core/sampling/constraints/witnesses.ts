import { dot } from '../vectors.ts';
import type { Budget, Condition } from './conditions.ts';
import type { Judge } from './evaluate.ts';
import { clamp, EMPTY, exactly, hull, middle, width, type Box } from './interval.ts';
import { slopesOf } from './slopes.ts';

const HALVINGS = 26;
/** Newton's steps end on the boundary at best, so go a little further. */
const OVERSHOOT = 1.05;
/** Judging one point costs about this share of the same operations on intervals. */
const POINT_COST = 0.25;

/** Points known to lie in the region. The minimal box lies between their box and the proved one. */
export class Witnesses {
  readonly box: Box;
  /** For each axis, the points that reach lowest and highest. */
  private readonly extremes: number[][] = [];
  /** A point deep inside, if one is known. */
  private anchor?: number[];
  private readonly judge: Judge;
  private readonly bounds: Box;
  private readonly budget: Budget;

  constructor(judge: Judge, bounds: Box, budget: Budget) {
    this.judge = judge;
    this.bounds = bounds;
    this.budget = budget;
    this.box = bounds.map(() => EMPTY);
  }

  get isEmpty(): boolean {
    return this.anchor === undefined;
  }

  /** Keeps the point if it is in the region. */
  offer(point: number[]): boolean {
    if (!this.holds(point)) return false;
    this.anchor ??= point;
    for (const [axis, value] of point.entries()) {
      if (value < this.box[axis][0]) this.extremes[2 * axis] = point;
      if (value > this.box[axis][1]) this.extremes[2 * axis + 1] = point;
      this.box[axis] = hull(this.box[axis], exactly(value));
    }
    return true;
  }

  /** Goes from the anchor towards the target, and keeps and gives the point where the region ends. */
  approach(target: number[]): number[] | undefined {
    const { anchor } = this;
    if (this.offer(target)) return target;
    if (!anchor) return undefined;
    const at = (share: number): number[] => anchor.map((from, axis) => from + share * (target[axis] - from));
    const nearly = at(1 - 2 ** -HALVINGS);
    if (this.offer(nearly)) return nearly;
    let inside = 0;
    for (let halving = 1; halving <= HALVINGS; halving++) {
      if (this.holds(at(inside + 2 ** -halving))) inside += 2 ** -halving;
    }
    const edge = at(inside);
    this.offer(edge);
    return edge;
  }

  /** From the anchor along one axis. */
  push(axis: number, value: number): void {
    if (this.anchor) this.approach(this.anchor.with(axis, value));
  }

  /** Newton's steps on whichever conditions the point breaks, for a region that straight lines miss. */
  repair(start: number[], conditions: Condition[], box: Box, rounds: number): void {
    const scales = box.map((range) => width(range) * width(range));
    let point = start;
    for (let round = 0; round < rounds && this.budget.left > 0; round++) {
      for (const { tape } of conditions) {
        this.budget.left -= 3 * tape.length + box.length;
        const here = slopesOf(tape, point.map(exactly));
        if (!here || here.range[1] <= 0) continue;
        const gradient = here.slopes.map(middle);
        const descent = gradient.map((slope, axis) => slope * scales[axis]);
        const step = (OVERSHOOT * here.range[1]) / dot(gradient, descent);
        if (Number.isFinite(step))
          point = point.map((value, axis) => clamp(value - step * descent[axis], box[axis]));
      }
      if (this.offer(point)) return;
    }
  }

  /** Moves the anchor to the mean of the extremes, which in a convex region is inside. */
  recentre(): void {
    const { extremes } = this;
    if (this.isEmpty) return;
    const mean = this.box.map(
      (_, axis) => extremes.reduce((sum, point) => sum + point[axis], 0) / extremes.length,
    );
    if (this.holds(mean)) this.anchor = mean;
  }

  private holds(point: number[]): boolean {
    this.budget.left -= POINT_COST * this.judge.cost;
    const inBounds = point.every(
      (value, axis) => value >= this.bounds[axis][0] && value <= this.bounds[axis][1],
    );
    return inBounds && this.judge.violation(point) <= 0;
  }
}
