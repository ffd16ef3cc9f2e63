import { toTape, type Expression, type Inequality, type Step, type Tape } from './expression.ts';
import { library, type Library } from './library.ts';

/** Enough points at a time to hide the cost of choosing each operation, and few enough to stay in the cache. */
export const BATCH = 128;

/** Judges a batch of points. Coordinate `axis` of point `index` is `coordinates[axis][index]`. */
export interface Judge {
  coordinates: Float64Array[];
  /** Operations per point. */
  cost: number;
  /** For the first `count` points: at most 0 inside the region, and infinite where a constraint is undefined. */
  violations(count: number): Float64Array;
  violation(point: ArrayLike<number>): number;
}

export function createJudge(inequalities: Inequality[], dimension: number): Judge {
  const coordinates = Array.from({ length: dimension }, () => new Float64Array(BATCH));
  const scratch: Float64Array[] = [];
  const programs = inequalities.map(({ expression, strict }) => {
    const tape = toTape(expression);
    const columns = tape.map(({ operation, value }, index) =>
      operation === 'variable' ? coordinates[value] : (scratch[index] ??= new Float64Array(BATCH)),
    );
    return { tape, columns, strict };
  });
  const functions = library;
  const worst = new Float64Array(BATCH);

  function violations(count: number): Float64Array {
    worst.fill(-Infinity, 0, count);
    for (const { tape, columns, strict } of programs) {
      const values = run(tape, columns, count, functions);
      for (let index = 0; index < count; index++) {
        const value = strict && values[index] === 0 ? Number.MIN_VALUE : values[index];
        worst[index] = Math.max(worst[index], value === value ? value : Infinity);
      }
    }
    return worst;
  }

  return {
    coordinates,
    cost: programs.reduce((sum, { tape }) => sum + tape.length, dimension),
    violations,
    violation(point) {
      for (let axis = 0; axis < dimension; axis++) coordinates[axis][0] = point[axis];
      return violations(1)[0];
    },
  };
}

const [first, second, result] = [0, 1, 2].map(() => new Float64Array(1));

/** An operation on plain numbers; NaN when it is undefined. */
export function evaluateConstant({ operation, value, operands }: Expression): number {
  first[0] = operands[0].value;
  second[0] = operands[1]?.value;
  runStep({ operation, value }, first, second, result, 1, library);
  return result[0];
}

/** Every step's value at one point. */
export function valuesAt(tape: Tape, point: ArrayLike<number>): number[] {
  const values: number[] = [];
  for (const step of tape) {
    first[0] = values[step.left];
    second[0] = values[step.right];
    runStep(step, first, second, result, 1, library);
    values.push(step.operation === 'variable' ? point[step.value] : result[0]);
  }
  return values;
}

function run(tape: Tape, columns: Float64Array[], count: number, functions: Library): Float64Array {
  for (let index = 0; index < tape.length; index++) {
    const step = tape[index];
    runStep(
      step,
      columns[Math.max(0, step.left)],
      columns[Math.max(0, step.right)],
      columns[index],
      count,
      functions,
    );
  }
  return columns[tape.length - 1];
}

/** Each operation has its own loop, so that the loop holds nothing but the arithmetic. */
function runStep(
  { operation, value }: Pick<Step, 'operation' | 'value'>,
  a: Float64Array,
  b: Float64Array,
  out: Float64Array,
  count: number,
  functions: Library,
): void {
  switch (operation) {
    case 'variable':
      return;
    case 'number':
      for (let i = 0; i < count; i++) out[i] = value;
      return;
    case 'add':
      for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
      return;
    case 'subtract':
      for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
      return;
    case 'multiply':
      for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
      return;
    case 'divide':
      for (let i = 0; i < count; i++) out[i] = b[i] === 0 ? NaN : a[i] / b[i];
      return;
    case 'min':
      for (let i = 0; i < count; i++) out[i] = Math.min(a[i], b[i]);
      return;
    case 'max':
      for (let i = 0; i < count; i++) out[i] = Math.max(a[i], b[i]);
      return;
    case 'abs':
      for (let i = 0; i < count; i++) out[i] = Math.abs(a[i]);
      return;
    case 'exp':
      for (let i = 0; i < count; i++) out[i] = functions.exp(a[i]);
      return;
    case 'log':
      for (let i = 0; i < count; i++) out[i] = a[i] > 0 ? functions.log(a[i]) : NaN;
      return;
    case 'sin':
      for (let i = 0; i < count; i++) out[i] = functions.sin(a[i]);
      return;
    case 'cos':
      for (let i = 0; i < count; i++) out[i] = functions.cos(a[i]);
      return;
    case 'power':
      if (value === 2) for (let i = 0; i < count; i++) out[i] = a[i] * a[i];
      else if (value === 3) for (let i = 0; i < count; i++) out[i] = a[i] * a[i] * a[i];
      else if (value === 4) for (let i = 0; i < count; i++) out[i] = a[i] * a[i] * (a[i] * a[i]);
      else if (value === 0.5) for (let i = 0; i < count; i++) out[i] = Math.sqrt(a[i]);
      else
        for (let i = 0; i < count; i++)
          out[i] = a[i] === -Infinity && value % 1 ? NaN : functions.pow(a[i], value);
  }
}
