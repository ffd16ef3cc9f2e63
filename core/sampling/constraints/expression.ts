export type Unary = 'abs' | 'exp' | 'log' | 'sin' | 'cos' | 'power';
export type Binary = 'add' | 'subtract' | 'multiply' | 'divide' | 'min' | 'max';
export type Operation = 'number' | 'variable' | Unary | Binary;

export interface Expression {
  operation: Operation;
  /** A number's value, a variable's axis, or a power's exponent, which is above 0. */
  value: number;
  operands: Expression[];
}

/** One operation on the results of earlier steps. `left` and `right` are -1 where there is no operand. */
export interface Step {
  operation: Operation;
  value: number;
  left: number;
  right: number;
}

/** An expression in the order of its evaluation, with each repeated part once. The last step is the whole. */
export type Tape = Step[];

/** It holds where the expression is defined and below 0, or at 0 unless it is strict. */
export interface Inequality {
  expression: Expression;
  strict: boolean;
}

export type Relation = '<' | '<=' | '=' | '!=';

/** The expression stands in this relation to 0. */
export interface Comparison {
  expression: Expression;
  relation: Relation;
}

export function constant(value: number): Expression {
  return { operation: 'number', value, operands: [] };
}

export function apply(operation: Unary | Binary, operands: Expression[], value = 0): Expression {
  return { operation, value, operands };
}

/** Without recursion, because a long sum is a tree as deep as it is long. */
export function toTape(root: Expression): Tape {
  const tape: Tape = [];
  const placed = new Map<Expression, number>();
  const known = new Map<string, number>();
  const pending = [root];
  while (pending.length > 0) {
    const node = pending[pending.length - 1];
    const waiting = node.operands.find((operand) => !placed.has(operand));
    if (waiting) {
      pending.push(waiting);
      continue;
    }
    const [left = -1, right = -1] = node.operands.map((operand) => placed.get(operand));
    // Intervals know that a square is never negative, but not that two factors are the same number.
    const step: Step =
      node.operation === 'multiply' && left === right
        ? { operation: 'power', value: 2, left, right: -1 }
        : { operation: node.operation, value: node.value, left, right };
    const key = `${step.operation} ${step.value} ${step.left} ${step.right}`;
    const index = known.get(key) ?? tape.push(step) - 1;
    known.set(key, index);
    placed.set(node, index);
    pending.pop();
  }
  return tape;
}

/** The expression of every step. `rewrite` may put another in a step's place. */
export function toExpressions(
  tape: Tape,
  rewrite: (expression: Expression, step: number) => Expression = (expression) => expression,
): Expression[] {
  const expressions: Expression[] = [];
  for (const [index, { operation, value, left, right }] of tape.entries()) {
    const operands = [left, right].filter((step) => step >= 0).map((step) => expressions[step]);
    expressions.push(rewrite({ operation, value, operands }, index));
  }
  return expressions;
}

export function axesOf(tape: Tape): number[] {
  return tape.filter(({ operation }) => operation === 'variable').map(({ value }) => value);
}
