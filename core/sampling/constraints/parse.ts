import jsep from 'jsep';
import { inputError } from '../../errors.ts';
import { evaluateConstant } from './evaluate.ts';
import {
  apply,
  constant,
  type Binary,
  type Comparison,
  type Expression,
  type Inequality,
  type Relation,
  type Unary,
} from './expression.ts';
import { library } from './library.ts';
import { proofread } from './scan.ts';
import type { Variables } from './words.ts';

const ARITHMETIC: Record<string, Binary> = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' };

/** One for each sign of comparison, so `0 <= x1 <= 1` gives two. The text is never run as code. */
export function parseComparisons(text: string, variables: Variables): Comparison[] {
  const { sides, signs } = proofread(text, variables);
  const values = sides.map((side) => convert(jsep(side)));
  return signs.map((sign, at) => {
    const pair = values.slice(at, at + 2);
    return {
      expression: fold('subtract', sign.startsWith('>') ? pair.reverse() : pair),
      relation: sign.replace('>', '<') as Relation,
    };
  });
}

/** For a text without equations. */
export function parseConstraint(text: string, dimension: number): Inequality[] {
  return parseComparisons(text, dimension).map(({ expression, relation }) => ({
    expression,
    strict: relation === '<',
  }));
}

/** A region's formulas. */
interface Formulas {
  constraints: string[];
  dimension: number;
}

export function inequalitiesOf({ constraints, dimension }: Formulas): Inequality[] {
  return constraints.flatMap((text) => parseConstraint(text, dimension));
}

export function hasEquations({ constraints, dimension }: Formulas): boolean {
  return constraints.some((text) => proofread(text, dimension).signs.includes('='));
}

/** The first operand of a run of operators, and the rest from left to right. A run may be too long to recurse on. */
function chainOf(root: jsep.Expression, operators: string[]): [jsep.Expression, jsep.BinaryExpression[]] {
  const links: jsep.BinaryExpression[] = [];
  let node = root as jsep.CoreExpression;
  while (node.type === 'BinaryExpression' && operators.includes(node.operator)) {
    links.push(node);
    node = node.left as jsep.CoreExpression;
  }
  return [node, links.reverse()];
}

function convert(tree: jsep.Expression): Expression {
  const node = tree as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return constant(node.value as number);
    case 'Identifier':
      if (node.name === 'pi') return constant(Math.PI);
      return { operation: 'variable', value: Number(node.name.slice(1)) - 1, operands: [] };
    case 'UnaryExpression':
      return signed(node.operator, convert(node.argument));
    case 'CallExpression':
      return call((node.callee as jsep.Identifier).name, node.arguments.map(convert));
    case 'BinaryExpression': {
      if (node.operator === '**') return raise(node.left, convert(node.right));
      const [first, links] = chainOf(node, Object.keys(ARITHMETIC));
      return links.reduce(
        (left, link) => fold(ARITHMETIC[link.operator], [left, convert(link.right)]),
        convert(first),
      );
    }
    default:
      throw new Error(`A proofread constraint holds no ${node.type}.`);
  }
}

function signed(sign: string, operand: Expression): Expression {
  return sign === '-' ? fold('subtract', [constant(0), operand]) : operand;
}

function call(name: string, operands: Expression[]): Expression {
  if (name === 'group') return operands[0];
  if (name === 'sqrt') return fold('power', operands, 0.5);
  if (name === 'min' || name === 'max') return operands.reduce((left, right) => fold(name, [left, right]));
  return fold(name as Unary, operands);
}

function raise(tree: jsep.Expression, exponent: Expression): Expression {
  const node = tree as jsep.CoreExpression;
  // jsep binds a sign tighter than a power, but -x^2 means -(x^2).
  if (node.type === 'UnaryExpression') return signed(node.operator, raise(node.argument, exponent));
  const base = convert(node);
  if (exponent.operation !== 'number')
    return fold('exp', [fold('multiply', [exponent, fold('log', [base])])]);
  const { value } = exponent;
  if (base.operation === 'number') return defined(library.pow(base.value, value));
  // The base stays, so that the result is undefined where the base is.
  if (value === 0) return apply('add', [apply('multiply', [constant(0), base]), constant(1)]);
  const power = Math.abs(value) === 1 ? base : apply('power', [base], Math.abs(value));
  return value > 0 ? power : apply('divide', [constant(1), power]);
}

/** Works out a part without coordinates at once. */
function fold(operation: Unary | Binary, operands: Expression[], value = 0): Expression {
  if (operation === 'divide' && operands[1].operation === 'number' && operands[1].value === 0) {
    throw inputError('divides by zero; correct the divisor');
  }
  const expression = apply(operation, operands, value);
  return operands.every((operand) => operand.operation === 'number')
    ? defined(evaluateConstant(expression))
    : expression;
}

function defined(value: number): Expression {
  if (Number.isFinite(value)) return constant(value);
  throw inputError(
    'has a constant part that is undefined or too large, as sqrt(-1), log(0), (-2)^x1 and 10^400 are; correct it',
  );
}
