import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { streamFor } from '../../../core/random/stream.ts';
import { contract } from '../../../core/sampling/constraints/contract.ts';
import { BATCH, createJudge } from '../../../core/sampling/constraints/evaluate.ts';
import { toTape } from '../../../core/sampling/constraints/expression.ts';
import { add, divide, exactly, multiply, power, root } from '../../../core/sampling/constraints/interval.ts';
import { parseConstraint } from '../../../core/sampling/constraints/parse.ts';
import { proveBox } from '../../../core/sampling/constraints/prove-box.ts';
import { rangesOf } from '../../../core/sampling/constraints/ranges.ts';
import { isPlainlyConvex } from '../../../core/sampling/constraints/shape.ts';
import { cutAt, slopesOf } from '../../../core/sampling/constraints/slopes.ts';
import { coordinate, formula } from './formulas.ts';

const holds = ([low, high], value) => low <= value && value <= high;
const tapeOf = (text) => toTape(parseConstraint(text, 2)[0].expression);

/** A box, and two points in it. */
const boxAndPoints = fc
  .array(fc.array(coordinate, { minLength: 4, maxLength: 4 }), { minLength: 2, maxLength: 2 })
  .map((axes) => ({
    box: axes.map((values) => [Math.min(...values), Math.max(...values)]),
    point: axes.map((values) => values[0]),
    other: axes.map((values) => values[1]),
  }));

/** A double times 2^1074, which is a whole number. */
function exact(value) {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer)[0];
  const [exponent, fraction] = [bits >> 52n, bits & (2n ** 52n - 1n)];
  return BigInt(Math.sign(value)) * (exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n));
}

describe('interval arithmetic', () => {
  it('holds the exact result, not just the rounded one', () => {
    const double = fc.double({ min: -1e100, max: 1e100, noNaN: true });
    const scaled = (range, by) => range.map((end) => exact(end) * by);
    const unit = exact(1);
    fc.assert(
      fc.property(fc.oneof(double, coordinate), fc.oneof(double, coordinate), (a, b) => {
        expect(holds(scaled(add(exactly(a), exactly(b)), 1n), exact(a) + exact(b))).toBe(true);
        expect(holds(scaled(multiply(exactly(a), exactly(b)), unit), exact(a) * exact(b))).toBe(true);
        expect(holds(scaled(power(exactly(a), 3), unit ** 2n), exact(a) ** 3n)).toBe(true);
        expect(
          holds(
            root(exactly(a), 3).map((end) => exact(end) ** 3n),
            exact(a) * unit ** 2n,
          ),
        ).toBe(true);
        if (b > 1e-100)
          expect(holds(scaled(divide(exactly(a), exactly(b)), exact(b)), exact(a) * unit)).toBe(true);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('holds the value at every point of a box', () => {
    fc.assert(
      fc.property(formula, boxAndPoints, ({ text, at }, { box, point }) => {
        fc.pre(Number.isFinite(at(point)));
        expect(holds(rangesOf(tapeOf(`${text} <= 0`), box).at(-1), at(point))).toBe(true);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  it('loses no point of the region to contraction or to a cut', () => {
    fc.assert(
      fc.property(formula, boxAndPoints, ({ text, at }, { box, point, other }) => {
        fc.pre(Math.abs(at(point)) < 1e100);
        const tape = tapeOf(`${text} <= ${at(point) + 1e-9 * (1 + Math.abs(at(point)))}`);
        fc.pre(rangesOf(tape, point.map(exactly))?.at(-1)[1] <= 0);
        const narrowed = [...box];
        expect(contract(tape, narrowed)).not.toBeNull();
        expect(narrowed.every((range, axis) => holds(range, point[axis]))).toBe(true);
        const [over, here] = [slopesOf(tape, box), slopesOf(tape, other.map(exactly))];
        const cuts = [
          over && here && cutAt(other, { ...over, range: here.range }, box),
          here && isPlainlyConvex(tape, rangesOf(tape, box)) && cutAt(other, here, box),
        ];
        for (const { row, bound } of cuts.filter(Boolean)) {
          expect(
            add(
              multiply(exactly(row[0]), exactly(point[0])),
              multiply(exactly(row[1]), exactly(point[1])),
            )[0],
          ).toBeLessThanOrEqual(bound);
        }
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('the proved box', () => {
  it('holds every point of a random region', () => {
    const stream = streamFor('1', 'probes');
    const bounds = [
      [-5, 5],
      [-5, 5],
    ];
    let narrowed = 0;
    fc.assert(
      fc.property(
        fc.array(formula, { minLength: 1, maxLength: 3 }),
        coordinate,
        coordinate,
        (formulas, ...point) => {
          fc.pre(formulas.every(({ at }) => Math.abs(at(point)) < 1e6));
          const inequalities = formulas.flatMap(({ text, at }) =>
            parseConstraint(`${text} <= ${at(point) + 0.01}`, 2),
          );
          const { outer } = proveBox(inequalities, bounds, { work: 100_000 });
          expect(outer.every((range, axis) => holds(range, point[axis]))).toBe(true);
          if (outer.some(([low, high]) => high - low < 9)) narrowed++;
          const judge = createJudge(inequalities, 2);
          const lost = [];
          for (let batch = 0; batch < 20; batch++) {
            for (const column of judge.coordinates) column.set(column.map(() => 10 * stream.uniform() - 5));
            const violations = judge.violations(BATCH);
            for (let index = 0; index < BATCH; index++) {
              const probe = judge.coordinates.map((column) => column[index]);
              const isSurelyInside = () =>
                inequalities.every(
                  ({ expression }) => rangesOf(toTape(expression), probe.map(exactly))?.at(-1)[1] <= 0,
                );
              if (
                violations[index] <= 0 &&
                !outer.every((range, axis) => holds(range, probe[axis])) &&
                isSurelyInside()
              )
                lost.push(probe);
            }
          }
          expect(lost).toEqual([]);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
    expect(narrowed).toBeGreaterThan(100);
  });
});
