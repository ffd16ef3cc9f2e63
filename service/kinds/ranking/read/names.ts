import { inputError } from '../../../../core/errors.ts';
import { formatCount } from '../../../../core/format.ts';
import type { Json, Parameters } from '../../../../core/spec/command.ts';
import { nameField } from '../../../../core/spec/fields.ts';
import { LIMITS } from '../../../../core/spec/limits.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { cleanName, isPlainNumber } from '../../../files/table/cells.ts';
import { cellError } from '../../../files/table/messages.ts';
import type { Row, Table } from '../../../files/table/types.ts';
import { followsFrom } from '../plan/column-kinds.ts';
import { columnNames } from '../plan/columns.ts';
import { isNamed } from '../plan/headers.ts';
import { patternOf } from '../plan/layouts.ts';
import type { Survey } from '../plan/survey.ts';

const TOOL_PREFIX = /^(?:params?|config|Target|itervar|runattr)[_./](?=.)/;
/** As NumPy's savetxt, MATLAB's save and Fortran write every number, a design's too. */
const MACHINE_NUMBER = /^[-+]?\d?\.\d+[ed][-+]\d\d+$/i;

function labelIn({ cells }: Row, column: number): string {
  const name = cleanName(cells[column] ?? '');
  return MACHINE_NUMBER.test(name) ? String(Number(name.replace(/d/i, 'e'))) : name;
}

/** A setting as the number or truth value that it spells. `1,000` could be either of two numbers, and stays text. */
function settingOf(label: string): Json {
  const plain = /^-?(?:0,\d+|\d+,(?:\d\d?|\d{4,}))(?:e[-+]?\d+)?$/i.test(label)
    ? label.replace(',', '.')
    : label;
  if (isPlainNumber(plain) && Math.abs(Number(plain)) <= Number.MAX_SAFE_INTEGER && !/^0\d/.test(plain))
    return Number(plain);
  return /^(?:true|false)$/i.test(label) ? label.toLowerCase() === 'true' : label;
}

export interface Identity {
  name: string;
  parameters?: Parameters;
}

/** Names the design in a row. Several columns give a name such as `quota = 15, rate = 0.25`, and become its parameters. */
export function createNamer({ table, layout, sample }: Survey, design: number[]): (row: Row) => Identity {
  const headings = columnNames(table, design).map((name) =>
    layout?.design ? name.replace(TOOL_PREFIX, '') : name,
  );
  const pattern = patternOf(layout?.parameters ?? 'parameter.*');
  const listed = table.names.flatMap((name, column) => {
    const key = pattern.exec(name)?.[1];
    // An uncertain input is listed alike, but differs from run to run.
    return key && followsFrom(sample().rows, column, design) ? [{ key, column }] : [];
  });
  return (row) => {
    const labels = design.map((column) => labelIn(row, column));
    const fault = (message: string): Error => cellError(table, row.number, design[0], message);
    if (!labels.some(Boolean))
      throw fault('the design has no name; fill it in on every row, also in place of merged cells');
    const settings = labels.flatMap((label, at): [string, Json][] =>
      label ? [[headings[at], settingOf(label)]] : [],
    );
    const name =
      design.length === 1 ? labels[0] : settings.map(([key, value]) => `${key} = ${value}`).join(', ');
    if (!nameField.safeParse(name).success)
      throw fault(`a name has at most ${nameField.maxLength} characters; shorten it`);
    // One column of text is no more than the name.
    const isSetting =
      design.length > 1 || (typeof settings[0][1] === 'number' && !isNamed('design', headings[0]));
    const entries = [
      ...(isSetting ? settings : []),
      ...listed.flatMap(({ key, column }): [string, Json][] =>
        labelIn(row, column) ? [[key, settingOf(labelIn(row, column))]] : [],
      ),
    ];
    return entries.length ? { name, parameters: Object.fromEntries(entries) } : { name };
  };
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
