import type { Cut } from '../polytope/types.ts';
import { addMultiple, scaled, zeros } from '../vectors.ts';
import type { Step, Tape } from './expression.ts';

/** Linear forms, each with its constant last. */
type Forms = number[][];

/** A step's value as the greatest of some forms, and as the least of some, as far as either can be said. */
interface Pieces {
  greatest?: Forms;
  least?: Forms;
}

/** A sum of absolute values doubles its forms with each term. */
const MOST_FORMS = 256;

/** The cuts that together say "the expression is at most 0", for a linear one, also under abs, max or min. */
export function cutsOf(tape: Tape, dimension: number): Cut[] | undefined {
  const pieces: Pieces[] = [];
  for (const step of tape) pieces.push(piecesOf(step, tape, pieces, dimension));
  const forms = pieces[tape.length - 1].greatest;
  if (!forms?.every((form) => form.every(Number.isFinite))) return undefined;
  return forms.map((form) => ({ row: form.slice(0, -1), bound: -form[dimension] }));
}

function piecesOf(
  { operation, value, left, right }: Step,
  tape: Tape,
  pieces: Pieces[],
  dimension: number,
): Pieces {
  const [a, b] = [pieces[left], pieces[right]];
  const isNumber = (step: number): boolean => tape[step].operation === 'number';
  switch (operation) {
    case 'number':
    case 'variable': {
      const form = zeros(dimension + 1);
      if (operation === 'number') form[dimension] = value;
      else form[value] = 1;
      return { greatest: [form], least: [form] };
    }
    case 'add':
    case 'subtract': {
      const other = operation === 'add' ? b : multiple(b, -1);
      return { greatest: sums(a.greatest, other.greatest), least: sums(a.least, other.least) };
    }
    case 'multiply':
      if (isNumber(left)) return multiple(b, tape[left].value);
      return isNumber(right) ? multiple(a, tape[right].value) : {};
    case 'divide':
      return isNumber(right) ? multiple(a, 1 / tape[right].value) : {};
    case 'abs':
      return { greatest: both(a.greatest, multiple(a, -1).greatest) };
    case 'max':
      return { greatest: both(a.greatest, b.greatest) };
    case 'min':
      return { least: both(a.least, b.least) };
    default:
      return {};
  }
}

function multiple({ greatest, least }: Pieces, factor: number): Pieces {
  const [high, low] = [greatest, least].map((forms) => forms?.map((form) => scaled(form, factor)));
  return factor < 0 ? { greatest: low, least: high } : { greatest: high, least: low };
}

function sums(some?: Forms, others?: Forms): Forms | undefined {
  if (!some || !others || some.length * others.length > MOST_FORMS) return undefined;
  return some.flatMap((form) => others.map((other) => addMultiple([...form], other, 1)));
}

function both(some?: Forms, others?: Forms): Forms | undefined {
  return some && others && some.length + others.length <= MOST_FORMS ? [...some, ...others] : undefined;
}
