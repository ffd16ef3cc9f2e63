import { valuesIn, type Value } from '../numbers.ts';
import { append, PAUSE_MS, type Form, type Printout } from './printout.ts';

const NAME = /^([a-z]\w*)(\(:,:[\d,]+\))? =$/i;
const COLUMNS = /^ +Columns? (\d+)(?: (?:through|and) (\d+))?:?$/;
const SCALE = /^ +(\d[\d.]*e[+-]\d+) +\*$/;

/** `ans = 0.5300`. One that is indented is a field of a structure. */
export const octaveScalar: Form = (line) => {
  const [, name, word] = /^([a-z]\w*) = +(\S+)$/i.exec(line) ?? [];
  const values = word === undefined ? undefined : valuesIn(word);
  return values && { name, values, waitMs: 0, take: () => false };
};

/** Indented rows under `x =`, under a common factor such as `1.0e+03 *`, or in blocks under `Columns 1 through 8:`. */
export function octaveMatrix(): Printout {
  let last: 'nothing' | 'name' | 'heading' | 'row' | 'gap' = 'nothing';
  let scale = 1;
  let hasPages = false;
  /** How many columns the first block and the present one have, and the number of the last column so far. */
  let [widest, columns, lastColumn] = [0, 0, 0];

  function takeColumns(printout: Printout, first: number, end: number): boolean {
    if (lastColumn > 0 && first !== lastColumn + 1) return false;
    if (lastColumn === 0 && first > 1) printout.isTail = true;
    [columns, lastColumn] = [end - first + 1, end];
    widest ||= columns;
    return true;
  }

  function takeName(printout: Printout, name: string, isPage: boolean): boolean {
    if (last !== 'nothing' && !(isPage && name === printout.name)) return false;
    [printout.name, hasPages, scale, columns, lastColumn] = [name, isPage, 1, 0, 0];
    return true;
  }

  function takeRow(printout: Printout, row: Value[] | undefined): boolean {
    if (!row || (last !== 'heading' && last !== 'row') || (columns > 0 && row.length !== columns))
      return false;
    append(printout.values, scale === 1 ? row : row.map((value) => Number(value) * scale));
    return true;
  }

  /** What the line is, if it belongs. */
  function kindOf(printout: Printout, line: string): typeof last | false {
    if (line === '') return last !== 'nothing' && (last === 'row' || last === 'gap' ? 'gap' : 'heading');
    const [, name, page] = NAME.exec(line) ?? [];
    if (name) return takeName(printout, name, page !== undefined) && 'name';
    const [, first, end = first] = COLUMNS.exec(line) ?? [];
    if (first) return takeColumns(printout, Number(first), Number(end)) && 'heading';
    const [, factor] = SCALE.exec(line) ?? [];
    if (factor && last !== 'row' && last !== 'gap') {
      scale = Number(factor);
      return 'heading';
    }
    if (/^(Diagonal|Permutation) Matrix$/.test(line)) return last === 'heading' && last;
    return line.startsWith(' ') && takeRow(printout, valuesIn(line)) && 'row';
  }

  return {
    values: [],
    get waitMs() {
      if (last !== 'row' && last !== 'gap') return Infinity;
      const mayGoOn = last === 'row' || hasPages || (columns > 0 && columns === widest);
      return mayGoOn ? PAUSE_MS : 0;
    },
    take(line) {
      const kind = kindOf(this, line);
      if (kind) last = kind;
      return kind !== false;
    },
  };
}
