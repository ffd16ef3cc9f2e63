import { inputError, type SigmabenchError } from '../../errors.ts';
import { formatCount } from '../../format.ts';
import { LIMITS } from '../../spec/limits.ts';
import { quote, suggest } from '../../spec/parse.ts';

// jsep reads JavaScript and keeps no positions. So the text is proofread here, where a fault can be pointed at.

export const COMPARISONS = ['<=', '>=', '<', '>'];
const FUNCTIONS = ['abs', 'sqrt', 'exp', 'log', 'sin', 'cos', 'min', 'max'];
const OPERATORS = ['+', '-', '*', '/', '**', ...COMPARISONS];

/** What arrives when a formula is pasted from a document. */
const SPELLINGS = new Map(
  Object.entries({
    '^': '**',
    '≤': '<=',
    '≥': '>=',
    '−': '-',
    '–': '-',
    '×': '*',
    '·': '*',
    '÷': '/',
    π: 'pi',
  }),
);
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[A-Za-z_]\w*|\*\*|[<>=!]=|=[<>]|&&|\|\||\S/gu;

const ADVICE: [RegExp, string][] = [
  [/^==?$/, 'makes an equality, which holds no volume; use <= or >='],
  [/^(=<|=>|!=|!)$/, 'is not a comparison; use <= or >='],
  [/^(&&?|and|;)$/i, 'is not known; give each inequality its own entry in the list'],
  [
    /^(\|\|?|or)$/i,
    'is not known; write abs(a) for an absolute value, and min(a, b) <= 0 for a <= 0 or b <= 0',
  ],
  [/^[²³]$/, 'is not known; write a power as x1^2'],
  [/^[[\]{}]$/, 'is not known; use round brackets, and write a coordinate as x1'],
  [/^ln$/i, 'is not known; the natural logarithm is log'],
  [/^e$/, 'is not known; write exp(1)'],
];

interface Token {
  text: string;
  typed: string;
  at: number;
}

interface Bracket {
  token: Token;
  /** The function whose arguments it holds. */
  name?: Token;
  commas: number;
  /** The nesting just inside it. */
  depth: number;
}

/** The constraint as JavaScript for jsep, with `group(…)` for brackets, which jsep would forget. */
export function proofread(text: string, dimension: number): string {
  if (text.length > LIMITS.constraintCharacters) {
    throw inputError(
      `has ${formatCount(text.length)} characters, past the limit of ${formatCount(LIMITS.constraintCharacters)}; shorten or split it`,
    );
  }
  const tokens = Array.from(text.matchAll(TOKEN), ({ 0: typed, index }) => ({
    text: SPELLINGS.get(typed) ?? typed,
    typed,
    at: index,
  }));
  const fault = (token: Token, problem: string): SigmabenchError => faultAt(text, token, problem);
  const open: Bracket[] = [];
  const output: string[] = [];
  let depth = 0;
  let needsValue = true;
  for (const [index, token] of tokens.entries()) {
    const word = token.text;
    const problem = wordProblem(word, dimension);
    if (problem) throw fault(token, problem);
    const bracket = open.at(-1);
    const isSign = needsValue && (word === '-' || word === '+');
    const startsValue = isSign || word === '(' || /^[\w.]/.test(word);
    if (startsValue && !needsValue) throw fault(token, 'needs an operator before it, such as *');
    if (!startsValue && needsValue) throw fault(token, 'needs a number or a coordinate before it');
    if (FUNCTIONS.includes(word) && tokens[index + 1]?.text !== '(') {
      throw fault(token, `needs brackets, as in ${word}(…)`);
    }
    if (word === '(') {
      const name = FUNCTIONS.includes(tokens[index - 1]?.text) ? tokens[index - 1] : undefined;
      open.push({ token, name, commas: 0, depth: ++depth });
      if (!name) output.push('group');
    } else if (word === ')') {
      if (!bracket) throw fault(token, 'closes no bracket; remove it, or add a "("');
      if (bracket.name && takesSeveral(bracket) && bracket.commas === 0) {
        throw fault(bracket.name, 'needs at least two values, with commas between them');
      }
      open.pop();
      depth = bracket.depth - 1;
    } else if (isSign || word === '**') {
      depth++;
    } else if (!startsValue) {
      depth = bracket?.depth ?? 0;
    }
    if (word === ',') {
      if (!bracket || !takesSeveral(bracket)) {
        throw fault(
          token,
          'belongs only in min and max; write decimals as 0.5, and one inequality per entry',
        );
      }
      bracket.commas++;
    }
    if (bracket && COMPARISONS.includes(word)) {
      throw fault(bracket.token, `is not closed before the ${token.typed}; add a ")"`);
    }
    if (depth > LIMITS.nesting)
      throw fault(token, `nests deeper than the limit of ${LIMITS.nesting} levels; flatten it`);
    needsValue = word !== ')' && (!/^[\w.]/.test(word) || FUNCTIONS.includes(word));
    output.push(word);
  }
  if (tokens.length > 0 && needsValue)
    throw fault(tokens[tokens.length - 1], 'needs a number or a coordinate after it');
  if (open.length > 0) throw fault(open[open.length - 1].token, 'is never closed; add a ")"');
  if (!output.some((word) => COMPARISONS.includes(word))) {
    throw inputError(`${quote(text)} compares nothing; write an inequality such as "x1^2 <= 1"`);
  }
  return output.join(' ');
}

function takesSeveral({ name }: Bracket): boolean {
  return name?.text === 'min' || name?.text === 'max';
}

function wordProblem(word: string, dimension: number): string | null {
  if (word === 'pi' || '(),'.includes(word) || OPERATORS.includes(word) || FUNCTIONS.includes(word))
    return null;
  if (/^\.?\d/.test(word))
    return Number.isFinite(Number(word)) ? null : 'is too large a number; use larger units';
  const coordinates =
    dimension === 1 ? 'the only coordinate is x1' : `the coordinates are x1 to x${dimension}`;
  if (/^x[1-9]\d*$/.test(word)) {
    return Number(word.slice(1)) <= dimension ? null : `is beyond the dimension; ${coordinates}`;
  }
  const advice = ADVICE.find(([pattern]) => pattern.test(word));
  if (advice) return advice[1];
  if (/^x\d+x/.test(word)) return 'is not known; write a product as x1*x2';
  if (/^(?!pi$)([a-z]_?\d*|x.)$/i.test(word)) return `is not known; ${coordinates}`;
  if (/^\w/.test(word)) return `is not known; ${suggest(word, [...FUNCTIONS, 'pi'])}`;
  return 'is not known; the operators are + - * / ^ <= >=';
}

function faultAt(text: string, { typed, at }: Token, problem: string): SigmabenchError {
  const [from, to] = [Math.max(0, at - 25), at + 30];
  const excerpt = `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
  return inputError(`${quote(typed)} at character ${at + 1} of ${quote(excerpt)} ${problem}`);
}
