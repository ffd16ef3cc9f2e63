import fc from 'fast-check';

const number = fc.constantFrom(0.1, 0.5, 1, 2, 3, 7, 1e-3, 250);
const finite = (value) => (Number.isFinite(value) ? value : NaN);
const FUNCTIONS = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: (a) => (a > 0 ? Math.log(a) : NaN),
  sin: Math.sin,
  cos: Math.cos,
};
const OPERATORS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b };

/** Random formulas in x1 and x2, each with a plain twin that computes it. An overflow counts as undefined. */
export const formula = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom(0, 1).map((axis) => ({ text: `x${axis + 1}`, at: (x) => x[axis] })),
    fc.tuple(tie('formula'), fc.constantFrom(...Object.keys(OPERATORS)), number).map(([a, sign, b]) => ({
      text: `(${b} ${sign} ${a.text})`,
      at: (x) => finite(OPERATORS[sign](b, a.at(x))),
    })),
    {
      weight: 3,
      arbitrary: fc
        .tuple(tie('formula'), fc.constantFrom(...Object.keys(OPERATORS)), tie('formula'))
        .map(([a, sign, b]) => ({
          text: `(${a.text} ${sign} ${b.text})`,
          at: (x) => finite(OPERATORS[sign](a.at(x), b.at(x))),
        })),
    },
    fc.tuple(fc.constantFrom(...Object.keys(FUNCTIONS)), tie('formula')).map(([name, a]) => ({
      text: `${name}(${a.text})`,
      at: (x) => finite(FUNCTIONS[name](a.at(x))),
    })),
    fc.tuple(fc.constantFrom('min', 'max'), tie('formula'), tie('formula')).map(([name, a, b]) => ({
      text: `${name}(${a.text}, ${b.text})`,
      at: (x) => Math[name](a.at(x), b.at(x)),
    })),
    fc.tuple(tie('formula'), fc.constantFrom(2, 2, 3, 4, 5, 0.3, 1.5, -1, -2)).map(([a, exponent]) => ({
      text: `(${a.text})^${exponent}`,
      at: (x) => finite(a.at(x) ** exponent),
    })),
  ),
})).formula;

export const coordinate = fc.integer({ min: -4000, max: 4000 }).map((value) => value / 997);

export const terms = (count, term) => Array.from({ length: count }, (_, index) => term(index + 1));

/** Σ xᵢxⱼ over j ≤ i, with every coordinate repeated. Its matrix is (I + 11ᵀ)/2. */
export const tiltedSquare = (dimension, name = (i) => `x${i}`) =>
  terms(dimension, (i) => terms(i, (j) => `${name(i)}*${name(j)}`).join(' + ')).join(' + ');
