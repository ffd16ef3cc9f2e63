import { BAD_INPUT, inputError, SigmabenchError } from '../../errors.ts';
import { formatCount } from '../../format.ts';
import { LIMITS } from '../../spec/limits.ts';
import { quote } from '../../spec/parse.ts';
import { COMPARISONS, FUNCTIONS, tokensOf, type Token, type Variables } from './words.ts';

// jsep reads JavaScript and keeps no positions. So the text is proofread here, where a fault can be pointed at.

/** A fault at one word of the text. */
export class Typo extends SigmabenchError {
  readonly token: Token;

  constructor(message: string, token: Token) {
    super(BAD_INPUT, message);
    this.token = token;
  }
}

interface Bracket {
  token: Token;
  /** The function whose arguments it holds. */
  name?: Token;
  commas: number;
  /** The nesting just inside it. */
  depth: number;
}

/** The signs of comparison, and what stands between them as JavaScript for jsep, with `group(…)` for brackets, which jsep would forget. */
export function proofread(text: string, variables: Variables): { sides: string[]; signs: string[] } {
  if (text.length > LIMITS.constraintCharacters) {
    throw inputError(
      `has ${formatCount(text.length)} characters, past the limit of ${formatCount(LIMITS.constraintCharacters)}; shorten or split it`,
    );
  }
  const tokens = tokensOf(text, variables);
  const fault = (token: Token, problem: string): SigmabenchError => faultAt(text, token, problem);
  const open: Bracket[] = [];
  const sides: string[][] = [[]];
  const signs: string[] = [];
  let depth = 0;
  let needsValue = true;
  for (const [index, token] of tokens.entries()) {
    const word = token.text;
    if (token.problem) throw fault(token, token.problem);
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
      if (!name) sides[signs.length].push('group');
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
    if (COMPARISONS.includes(word)) sides[signs.push(word)] = [];
    else sides[signs.length].push(word);
  }
  if (tokens.length > 0 && needsValue)
    throw fault(tokens[tokens.length - 1], 'needs a number or a coordinate after it');
  if (open.length > 0) throw fault(open[open.length - 1].token, 'is never closed; add a ")"');
  if (signs.length === 0) {
    throw inputError(`${quote(text)} compares nothing; write an inequality such as "x1^2 <= 1"`);
  }
  return { sides: sides.map((words) => words.join(' ')), signs };
}

function takesSeveral({ name }: Bracket): boolean {
  return name?.text === 'min' || name?.text === 'max';
}

function faultAt(text: string, token: Token, problem: string): Typo {
  const { typed, at } = token;
  const [from, to] = [Math.max(0, at - 25), at + 30];
  const excerpt = `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
  return new Typo(`${quote(typed)} at character ${at + 1} of ${quote(excerpt)} ${problem}`, {
    ...token,
    problem,
  });
}
