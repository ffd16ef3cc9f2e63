import {
  apply,
  constant,
  toExpressions,
  toTape,
  type Expression,
  type Inequality,
  type Tape,
} from './expression.ts';

const MOST_PIECES = 32;
/** Steps over all pieces. */
const MOST_STEPS = 200_000;

/**
 * Parts whose union is the region. `min(a, b) <= 0` says "a or b", which hides both from contraction, so each gets
 * a part of its own. A minimum always equals one of its operands, so no point is lost wherever it stands.
 */
export function piecesOf(inequalities: Inequality[]): Inequality[][] {
  const tapes = inequalities.map(({ expression }) => toTape(expression));
  const steps = tapes.reduce((sum, tape) => sum + tape.length, 0);
  let pieces = [inequalities];
  for (const tape of tapes) {
    const most = Math.floor(Math.min(MOST_PIECES, MOST_STEPS / steps) / pieces.length);
    const branches = branchesOf(tape, most);
    if (branches.length === 1) continue;
    pieces = pieces.flatMap((piece) =>
      branches.map((branch) => [...piece, { expression: toExpressions(branch).at(-1)!, strict: false }]),
    );
  }
  return pieces;
}

function branchesOf(whole: Tape, most: number): Tape[] {
  const branches = [whole];
  for (let at = 0; at < branches.length && branches.length < most;) {
    const tape = branches[at];
    const choice = firstChoice(tape);
    if (choice < 0) {
      at++;
      continue;
    }
    const options = [0, 1].map((option) =>
      toTape(
        toExpressions(tape, (expression, step) =>
          step === choice ? optionOf(expression, option) : expression,
        ).at(-1)!,
      ),
    );
    branches.splice(at, 1, ...options);
  }
  return branches;
}

function optionOf({ operation, operands }: Expression, option: number): Expression {
  return operation === 'abs' && option === 1
    ? apply('subtract', [constant(0), operands[0]])
    : operands[option];
}

/** The outermost step that offers a choice: a minimum that the whole rises with, or a maximum or size that it falls with. */
function firstChoice(tape: Tape): number {
  const signs = tape.map((_, index) => Number(index === tape.length - 1));
  const numberSign = (step: number): number =>
    tape[step].operation === 'number' ? Math.sign(tape[step].value) : 0;
  for (let index = tape.length - 1; index >= 0; index--) {
    const { operation, left, right } = tape[index];
    const sign = signs[index];
    if (sign === 0 || left < 0) continue;
    if (sign > 0 ? operation === 'min' : operation === 'max' || operation === 'abs') return index;
    if (operation === 'multiply' || operation === 'divide') signs[left] = sign * numberSign(right);
    if (operation === 'multiply') signs[right] = sign * numberSign(left);
    if (['add', 'subtract', 'min', 'max'].includes(operation)) {
      signs[left] = sign;
      signs[right] = operation === 'subtract' ? -sign : sign;
    }
  }
  return -1;
}
