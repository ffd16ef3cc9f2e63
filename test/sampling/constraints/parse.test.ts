import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createJudge } from '../../../core/sampling/constraints/evaluate.ts';
import { parseConstraint } from '../../../core/sampling/constraints/parse.ts';
import { checkCloud } from '../../../core/spec/cloud.ts';
import { coordinate, formula } from './formulas.ts';

const violation = (text, point) =>
  createJudge(parseConstraint(text, point.length), point.length).violation(point);
const valueOf = (text, point) => violation(`${text} <= 0`, point);
const failuresOf = (region) =>
  checkCloud({ count: 1, region: { kind: 'constraints', dimension: 2, ...region } }).failures;

describe('reading a constraint', () => {
  // By the usual rules of algebra, at x1 = 3 and x2 = 2.
  it.each([
    ['-x1^2', -9],
    ['(-x1)^2', 9],
    ['x2^x1^2', 512],
    ['2^-x2^2', 1 / 16],
    ['x1^-2 * 9', 1],
    ['x1 - x2 - 1', 0],
    ['12 / x1 / x2', 2],
    ['12 / -x1 * x2', -8],
    ['x1 + x2 * x1^2', 21],
    ['x1**2 - - x2', 11],
    ['(-2)^3 + x1^0', -7],
    ['min(x1, 5, x2) + max(x1, -x2)', 5],
    ['cos(pi * x1) + 1.5e1 + .5 + 2.', 16.5],
    ['−x1 × π', -3 * Math.PI],
  ])('%s is %d', (text, value) => {
    expect(valueOf(text, [3, 2])).toBeCloseTo(value, 10);
  });

  it('takes chained and strict comparisons', () => {
    const inside = (text, x) => violation(text, [x]) <= 0;
    expect([-0.1, 0, 1, 1.1].map((x) => inside('0 <= x1 <= 1', x))).toEqual([false, true, true, false]);
    expect([0, 0.5, 1].map((x) => inside('1 > x1 > 0', x))).toEqual([false, true, false]);
    expect([0, 2].map((x) => inside('x1 ≥ 1', x))).toEqual([false, true]);
  });

  it.each(['sqrt(x1)', 'log(x1)', 'min(sqrt(x1), -1)', 'sqrt(x1)^0', '-1/(x1 + 1)', 'x1^0.3', '0 * log(x1)'])(
    'puts a point outside where %s is undefined',
    (text) => expect(violation(`${text} <= 5`, [-1])).toBe(Infinity),
  );

  it('computes what a plain twin computes', () => {
    fc.assert(
      fc.property(formula, coordinate, coordinate, ({ text, at }, ...point) => {
        const expected = at(point);
        // A last-place difference in a power is magnified without bound by a sine or a difference.
        fc.pre(Number.isFinite(expected) && !/\^[34-]/.test(text));
        expect(Math.abs(valueOf(text, point) - expected)).toBeLessThanOrEqual(1e-12 * Math.abs(expected));
      }),
      { seed: 1, numRuns: 1500 },
    );
  });
});

describe('a faulty constraint', () => {
  it.each([
    ['x1^2 + sqr(x2) <= 1', /"sqr" at character 8 .* did you mean "sqrt"/],
    ['x1^2 + y^2 <= 1', /"y" at character 8 .* x1 to x2/],
    ['x0 <= 1', /"x0" .* x1 to x2/],
    ['x3 <= 1', /beyond the dimension/],
    ['2x1 <= 1', /character 2 .* needs an operator/],
    ['x1 + * 2 <= 1', /"\*" at character 6/],
    ['(x1 + 1 <= 2', /"\(" at character 1 .* not closed/],
    ['x1 <= 1)', /closes no bracket/],
    ['x1 <=', /after it/],
    ['x1 <= 0,5', /decimals as 0\.5/],
    ['x1^2 = 1', /equality that is not linear/],
    ['x1 != 1', /takes no volume/],
    ['x1 =< 1', /use <= or >=/],
    ['x1 <= 1 && x2 <= 1', /own entry/],
    ['x1² <= 1', /x1\^2/],
    ['x1^2 + 1', /compares nothing/],
    ['', /compares nothing/],
    ['min(x1) <= 1', /at least two/],
    ['sin x1 <= 1', /needs brackets/],
    ['x1 / 0 <= 1', /divides by zero/],
    ['x1 <= sqrt(-1)', /undefined/],
    ['process.exit(1) <= 1', /"process" at character 1/],
    ['constructor(x1) <= __proto__', /"constructor" at character 1/],
    [`${'x1 + '.repeat(2000)}1 <= 1`, /limit of 10,000/],
    [`${'('.repeat(101)}x1${')'.repeat(101)} <= 1`, /limit of 100 levels/],
    [`${'-'.repeat(9000)}x1 <= 1`, /limit of 100 levels/],
    [`${'x1^'.repeat(3000)}2 <= 1`, /limit of 100 levels/],
  ])('is pointed at, case %#', (text, message) => {
    const [failure] = failuresOf({ constraints: ['x1 >= 0', text] });
    expect(failure.path).toBe('region.constraints[1]');
    expect(failure.message).toMatch(message);
  });

  it('is not one that only comes up to the limits', () => {
    expect(valueOf(`${'x1+'.repeat(3330)}x1`, [1])).toBe(3331);
    expect(valueOf(`${'abs('.repeat(100)}x1${')'.repeat(100)}`, [-2])).toBe(2);
    expect(parseConstraint(`${'x1<'.repeat(3000)}1`, 1)).toHaveLength(3000);
  });

  it('includes bad bounds', () => {
    const pathOf = (bounds) => failuresOf({ constraints: ['x1 <= 1'], bounds })[0].path;
    expect(pathOf([[0, 1]])).toBe('region.bounds');
    expect(
      pathOf([
        [0, 1],
        [2, 2],
      ]),
    ).toBe('region.bounds[1]');
    expect(pathOf([[0], [0, 1]])).toBe('region.bounds[0]');
  });

  it('never gives anything but a named error', () => {
    const words = [
      ...'x1 x2 x1 2 0 .5 . 1e 1e999 e pi + - * / ^ ( ) ( ) , <= > = min( sqrt( sin ? : " [ this _'.split(
        ' ',
      ),
      ' ',
    ];
    const soup = fc.array(fc.constantFrom(...words), { maxLength: 9 }).map((parts) => parts.join(''));
    let accepted = 0;
    fc.assert(
      fc.property(
        fc.oneof(soup, fc.string({ unit: 'binary' })),
        fc.constantFrom('', '<=1'),
        (text, ending) => {
          const failures = failuresOf({ constraints: [text + ending] });
          if (failures)
            expect(failures[0]).toMatchObject({ code: 'bad-input', path: 'region.constraints[0]' });
          else accepted++;
        },
      ),
      { seed: 1, numRuns: 10_000 },
    );
    expect(accepted).toBeGreaterThan(20);
  });
});
