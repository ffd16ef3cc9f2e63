import { inputError } from '../../../../core/errors.ts';
import { quote, suggest } from '../../../../core/spec/parse.ts';
import { cleanName, keyOf } from '../../../files/table/cells.ts';
import { listOf } from '../../../files/table/messages.ts';
import type { Table } from '../../../files/table/types.ts';
import { columnsNamed, type Role } from './headers.ts';
import { patternOf } from './layouts.ts';

/** Each more `*` multiplies the ways in which a name can fail to match. */
const MOST_STARS = 3;

export function columnNames(table: Table, columns: number[]): string[] {
  return columns.map((column) => cleanName(table.names[column] ?? '') || `column ${column + 1}`);
}

export function namesOf(table: Table, columns: number[]): string {
  return listOf(columnNames(table, columns).map(quote));
}

/** What names this column in an option. */
export function optionFor({ names }: Table, column: number): string {
  const name = names[column];
  return name && names.indexOf(name) === names.lastIndexOf(name) ? name : `column ${column + 1}`;
}

function onlyOne(table: Table, columns: number[], role: string): number | undefined {
  if (columns.length <= 1) return columns[0];
  const positions = listOf(columns.map((column) => column + 1));
  throw inputError(
    `${table.reading.label}, row ${table.headerRow}: columns ${positions} are each named for the ${role}; rename all but one, or choose one by its position with --${role}`,
  );
}

export function namedColumn(table: Table, role: Role, mostPatterns?: number): number | undefined {
  return onlyOne(table, columnsNamed(role, table.names, mostPatterns), role);
}

/** By its name, more and more loosely, and then by its position. `option` is the flag that gave it. */
export function findColumn(table: Table, option: string, asked: string): number | undefined {
  const { names } = table;
  // Our own exports put `output.` before a name, which may also be that of one of their other columns.
  const forms = ['value', 'require'].includes(option)
    ? [`output.${asked}`, asked]
    : [asked, `parameter.${asked}`];
  for (const spell of [cleanName, (name: string) => cleanName(name).toLowerCase(), keyOf]) {
    for (const wanted of forms.map(spell)) {
      const found = names.flatMap((name, column) =>
        wanted && name && spell(name) === wanted ? [column] : [],
      );
      if (found.length) return onlyOne(table, found, option);
    }
  }
  const position = Number(/^(?:column )?([1-9]\d*)$/i.exec(asked)?.[1]);
  return position <= names.length ? position - 1 : undefined;
}

export function askedColumn(table: Table, option: string, asked: string): number {
  const found = findColumn(table, option, asked);
  if (found !== undefined) return found;
  const known = table.names.filter(Boolean).slice(0, 50);
  const hint = known.length
    ? suggest(asked, known)
    : `it has no header, so give a position from 1 to ${table.names.length}`;
  throw inputError(`${table.reading.label} has no column ${quote(asked)}; ${hint}`, option);
}

export function columnsMatching(table: Table, globs: string[] = []): number[] {
  if (globs.some((glob) => glob.split(/\*+|#/).length > MOST_STARS + 1))
    throw inputError(`a pattern has at most ${MOST_STARS} of * and #; make it simpler`, 'value');
  const patterns = globs.map(patternOf);
  const names = columnNames(table, [...table.names.keys()]);
  return names.flatMap((name, column) => (patterns.some((pattern) => pattern.test(name)) ? [column] : []));
}

export function isPattern({ names }: Table, asked: string): boolean {
  return /[*#]/.test(asked) && !names.some((name) => name.toLowerCase() === cleanName(asked).toLowerCase());
}
