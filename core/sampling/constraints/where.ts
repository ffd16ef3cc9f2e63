import { valuesAt } from './evaluate.ts';
import { axesOf, toTape, type Relation, type Tape } from './expression.ts';
import { portably } from './library.ts';
import { parseComparisons } from './parse.ts';

export interface Where {
  /** The names that the text uses. */
  uses: string[];
  /** `values` has a number for each name, in order. False where the text is undefined, as sqrt(−1) is. */
  holds(values: ArrayLike<number>): boolean;
}

/** Sides this close, as a share of the largest term, are equal: 0.1 + 0.2 <= 0.3 holds. */
const ROUNDING = 1e-14;

const MEETS: Record<Relation, (gap: number) => boolean> = {
  '<': (gap) => gap < 0,
  '<=': (gap) => gap <= 0,
  '=': (gap) => gap === 0,
  '!=': (gap) => gap < 0 || gap > 0,
};

/** The constraint language over named numbers, with `=` and `!=`. Throws an input error, without a path. */
export function parseWhere(text: string, names: string[]): Where {
  const tests = portably(() => parseComparisons(text, names)).map(({ expression, relation }) => ({
    tape: toTape(expression),
    meets: MEETS[relation],
  }));
  const used = new Set(tests.flatMap(({ tape }) => axesOf(tape)));
  return {
    uses: names.filter((_, axis) => used.has(axis)),
    holds: (values) => portably(() => tests.every(({ tape, meets }) => meets(gapOf(tape, values)))),
  };
}

function gapOf(tape: Tape, point: ArrayLike<number>): number {
  const values = valuesAt(tape, point);
  // The size of the terms that each step sums, which is what its rounding is a share of.
  const sizes: number[] = [];
  for (const [index, { operation, left, right }] of tape.entries()) {
    const isSum = operation === 'add' || operation === 'subtract';
    sizes.push(isSum ? Math.max(sizes[left], sizes[right]) : Math.abs(values[index]));
  }
  const gap = values[tape.length - 1];
  return Math.abs(gap) < ROUNDING * sizes[tape.length - 1] ? 0 : gap;
}
