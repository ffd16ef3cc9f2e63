import { inputError } from '../../../core/errors.ts';
import { formatCount } from '../../../core/format.ts';
import { nameField } from '../../../core/spec/fields.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { quote } from '../../../core/spec/parse.ts';
import { cleanName, isPlainNumber } from '../../files/table/cells.ts';
import { cellError } from '../../files/table/messages.ts';
import type { Row, Table } from '../../files/table/types.ts';

/** As NumPy's savetxt, MATLAB's save and Fortran write every number, a design's too. */
const MACHINE_NUMBER = /^[-+]?\d?\.\d+[ed][-+]\d\d+$/i;

export function designNameIn(table: Table, row: Row, column: number): string {
  const name = cleanName(row.cells[column] ?? '');
  if (name === '')
    throw cellError(
      table,
      row.number,
      column,
      'the design has no name; fill it in on every row, also in place of merged cells',
    );
  const checked = nameField.safeParse(name);
  if (!checked.success)
    throw cellError(
      table,
      row.number,
      column,
      `a name has at most ${nameField.maxLength} characters; shorten it`,
    );
  return MACHINE_NUMBER.test(name) ? String(Number(name.replace(/d/i, 'e'))) : name;
}

export function checkDesignCount({ reading }: Table, count: number): void {
  if (count <= LIMITS.designs) return;
  throw inputError(
    `${reading.label} is past the limit of ${formatCount(LIMITS.designs)} designs; leave some out, or check that --design names the right column`,
  );
}

/** `Alpha` and `alpha`, or 1.1 and 1.10, may be two designs or a slip. They stay apart, and the user hears of it. */
export function warnOfSimilarNames(table: Table, names: string[]): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const key = isPlainNumber(name)
      ? String(Number(name))
      : name
          .normalize('NFKC')
          .toLowerCase()
          .replace(/[’‘]/g, "'")
          .replace(/[–—]/g, '-')
          .replace(/ |\.$/g, '');
    const twin = seen.get(key);
    if (twin !== undefined) {
      return table.warn(
        'similar-names',
        `${quote(twin)} and ${quote(name)} were ranked as two designs. If they are one, spell them alike.`,
      );
    }
    seen.set(key, name);
  }
}
