import { contract } from './contract.ts';
import { apply, axesOf, constant, toExpressions, toTape, type Inequality, type Tape } from './expression.ts';
import { width, type Box } from './interval.ts';
import { bowlOf, fitEllipsoid } from './quadratic.ts';
import { rangesOf } from './ranges.ts';
import { degreesOf, isPlainlyConvex } from './shape.ts';

/** An expression that is at most 0 throughout the region. */
export interface Condition {
  tape: Tape;
  /** Its tangent planes then hold the region. */
  isConvex: boolean;
  isLinear: boolean;
  /** The inequality that it is, or follows from. */
  origin: number;
}

/** Work left, in operations on intervals. Counting them, and never time, gives every machine the same box. */
export interface Budget {
  left: number;
}

export interface Analysis {
  conditions: Condition[];
  box: Box;
  /** Points that may well lie in the region, or on its edge. */
  hints: number[][];
}

const MOST_PASSES = 60;
/** Another pass is worth its cost while some width shrinks below this share. */
const PROGRESS = 0.9;

/** Narrows the box in place until that stops paying. False when nothing is left of it. */
export function narrow(tapes: { tape: Tape }[], box: Box, budget: Budget): boolean {
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const widths = box.map(width);
    for (const { tape } of tapes) {
      budget.left -= 2 * tape.length;
      if (!contract(tape, box)) return false;
    }
    if (budget.left < 0 || !box.some((range, axis) => width(range) < PROGRESS * widths[axis])) break;
  }
  return true;
}

/** All that can be learnt without splitting the box. Null when the inequalities exclude all of it. */
export function analyse(inequalities: Inequality[], start: Box, budget: Budget): Analysis | null {
  const box = [...start];
  const given = inequalities.map(({ expression }, origin) => ({ tape: toTape(expression), origin }));
  if (!narrow(given, box, budget)) return null;
  const conditions: Condition[] = [];
  const hints: number[][] = [];
  const reserve = budget.left / 2;
  const affordable = (cost: number): boolean => {
    if (budget.left - cost < reserve) return false;
    budget.left -= cost;
    return true;
  };
  for (const { tape: whole, origin } of given) {
    for (const tape of [whole, ...impliedBy(whole, box, affordable)]) {
      const ranges = rangesOf(tape, box);
      if (!ranges) return null;
      const axes = axesOf(tape).length;
      const degree = degreesOf(tape)[tape.length - 1];
      const bowl =
        degree === 2 && affordable(axes * 4 * (tape.length + box.length + axes ** 2))
          ? bowlOf(tape, box.length)
          : null;
      const touches = bowl?.isClosed ? fitEllipsoid(tape, bowl, box) : [];
      if (!touches) return null;
      hints.push(...touches);
      conditions.push({
        tape,
        origin,
        isLinear: degree <= 1,
        isConvex: bowl !== null || isPlainlyConvex(tape, ranges),
      });
    }
  }
  return narrow(conditions, box, budget) ? { conditions, box, hints } : null;
}

/** Bounds on the linear and quadratic parts inside an inequality: `sqrt(q) <= 2` implies `q <= 4`, an ellipsoid. */
function impliedBy(tape: Tape, box: Box, affordable: (cost: number) => boolean): Tape[] {
  const free = rangesOf(tape, box);
  const bound = contract(tape, [...box]);
  if (!free || !bound) return [];
  const degrees = degreesOf(tape);
  const parts = new Set(
    tape.flatMap(({ left, right }, index) =>
      [left, right].filter(
        (step) => step >= 0 && tape[step].left >= 0 && degrees[step] <= 2 && degrees[step] < degrees[index],
      ),
    ),
  );
  const expressions = toExpressions(tape);
  const implied: Tape[] = [];
  for (const step of parts) {
    if (!affordable(tape.length)) break;
    const [low, high] = bound[step];
    if (high < free[step][1]) implied.push(toTape(apply('subtract', [expressions[step], constant(high)])));
    if (low > free[step][0]) implied.push(toTape(apply('subtract', [constant(low), expressions[step]])));
  }
  return implied.filter((part) => axesOf(part).length > 1);
}
