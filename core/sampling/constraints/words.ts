import { suggest } from '../../spec/parse.ts';

/** How many of x1, x2, … there are, or the variables' own names. */
export type Variables = number | string[];

export interface Token {
  /** As the parser reads it: a named variable is x1, x2, … here too. */
  text: string;
  typed: string;
  at: number;
  /** Why it is no word of the language. */
  problem: string | null;
}

export const COMPARISONS = ['<=', '>=', '<', '>', '=', '!='];
export const FUNCTIONS = ['abs', 'sqrt', 'exp', 'log', 'sin', 'cos', 'min', 'max'];
const OPERATORS = ['+', '-', '*', '/', '**', ...COMPARISONS];

/** What arrives when a formula is pasted from a document. */
const SPELLINGS = new Map(
  Object.entries({
    '^': '**',
    '==': '=',
    '≠': '!=',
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
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[A-Za-z_]\w*|\*\*|[<>=!]=|=[<>]|&&|\|\||\S/uy;

const ADVICE: [RegExp, string][] = [
  [/^(=<|=>|!)$/, 'is not a comparison; use <= or >='],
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

const NAME_PART = /^[\p{L}\p{N}_]/u;
const DOTTED_NAME = /[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)*/uy;

export function tokensOf(text: string, variables: Variables): Token[] {
  const names = typeof variables === 'number' ? [] : variables;
  // The longest first, so that a name may hold dots, spaces or a dash. A number is never a name.
  const known = names.filter((name) => Number.isNaN(Number(name))).sort((a, b) => b.length - a.length);
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; at++) {
    const matchOf = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = at;
      return pattern.exec(text)?.[0];
    };
    const word = (names.length > 0 ? matchOf(DOTTED_NAME) : undefined) ?? matchOf(TOKEN);
    if (word === undefined) continue;
    const isCall = FUNCTIONS.includes(word) && /^\s*\(/.test(text.slice(at + word.length));
    const name = known.find(
      (name) =>
        !isCall &&
        name.length >= word.length &&
        text.startsWith(name, at) &&
        !NAME_PART.test(text.slice(at + name.length)),
    );
    const spelt = SPELLINGS.get(word) ?? word;
    tokens.push(
      name === undefined
        ? { text: spelt, typed: word, at, problem: wordProblem(spelt, variables) }
        : { text: `x${names.indexOf(name) + 1}`, typed: name, at, problem: null },
    );
    at += (name ?? word).length - 1;
  }
  return tokens;
}

function wordProblem(word: string, variables: Variables): string | null {
  if (word === '!=' && typeof variables === 'number') return 'takes no volume from a region; use <= or >=';
  if (word === 'pi' || '(),'.includes(word) || OPERATORS.includes(word) || FUNCTIONS.includes(word))
    return null;
  if (/^\.?\d/.test(word))
    return Number.isFinite(Number(word)) ? null : 'is too large a number; use larger units';
  const advice = ADVICE.find(([pattern]) => pattern.test(word));
  if (advice) return advice[1];
  if (typeof variables !== 'number' && NAME_PART.test(word)) {
    return `is not a parameter; ${suggest(word, variables)}`;
  }
  if (typeof variables === 'number' && /^\w/.test(word)) return coordinateProblem(word, variables);
  return 'is not known; the operators are + - * / ^ <= >= =';
}

function coordinateProblem(word: string, dimension: number): string | null {
  const coordinates =
    dimension === 1 ? 'the only coordinate is x1' : `the coordinates are x1 to x${dimension}`;
  if (/^x[1-9]\d*$/.test(word)) {
    return Number(word.slice(1)) <= dimension ? null : `is beyond the dimension; ${coordinates}`;
  }
  if (/^x\d+x/.test(word)) return 'is not known; write a product as x1*x2';
  if (/^([a-z]_?\d*|x.)$/i.test(word)) return `is not known; ${coordinates}`;
  return `is not known; ${suggest(word, [...FUNCTIONS, 'pi'])}`;
}
