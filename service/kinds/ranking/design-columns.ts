import { inputError } from '../../../core/errors.ts';
import { quote } from '../../../core/spec/parse.ts';
import { columnLabel, columnList } from '../../files/table/messages.ts';
import { holdsNumbers, isIndex, type Profile } from '../../files/table/profile.ts';
import type { Table } from '../../files/table/types.ts';
import { columnsNamed } from './headers.ts';

export function noNumbers(table: Table, profiles: Profile[]): Error {
  const example = profiles.flatMap(({ distinct }) => [...distinct].slice(0, 1)).at(-1);
  const found =
    example === undefined
      ? 'no rows below its header'
      : `no column of numbers, only text such as ${quote(example)}`;
  return inputError(
    `${table.reading.label} has ${found}; give a row per run (design, value), a column per design, or a summary, with bare numbers`,
  );
}

/** The columns that are designs. `isAsked` means that the user has settled the shape. */
export function findDesignColumns(table: Table, profiles: Profile[], isAsked: boolean): number[] {
  const { label } = table.reading;
  const notes = columnsNamed('note', table.names);
  const numeric = profiles.filter((profile) => holdsNumbers(profile) && !isIndex(profile, table));
  const designs = numeric.filter(({ name }) => name !== '' || table.headerRow === null);
  if (designs.length === 0) throw noNumbers(table, profiles);
  const unnamed = numeric.find((profile) => !designs.includes(profile));
  if (unnamed) {
    throw inputError(
      `${label}, row ${table.headerRow}: column ${unnamed.index + 1} holds numbers but has no name; name it or remove it`,
    );
  }
  const unused = profiles.filter(
    (profile) =>
      !holdsNumbers(profile) && (profile.name || profile.texts > 0) && !notes.includes(profile.index),
  );
  if (unused.length) {
    table.warn(
      'unused-columns',
      `Columns that do not hold numbers were left out: ${columnList(
        table,
        unused.map(({ index }) => index),
      )}.`,
    );
  }
  if (!isAsked) doubtDesignColumns(table, profiles, designs);
  return designs.map(({ index }) => index);
}

/** A row per run whose designs are numbers looks like a column per design. */
function doubtDesignColumns(table: Table, profiles: Profile[], designs: Profile[]): void {
  const isGrouped = ({ distinct: { size }, numbers, changes }: Profile): boolean =>
    size > 1 && numbers >= 3 * size && changes === size - 1;
  const restarts = profiles.some(
    (profile) =>
      isIndex(profile, table) && profile.distinct.size <= profile.numbers / 2 && profile.distinct.size > 1,
  );
  const isFew = ({ distinct, numbers }: Profile): boolean =>
    distinct.size > 1 && distinct.size <= numbers / 5;
  const grouped =
    designs.find(isGrouped) ?? (designs.filter(isFew).length === 1 ? designs.find(isFew) : undefined);
  if (grouped && designs.length > 1) {
    const doubt = `column ${columnLabel(table, grouped.index)} repeats a few numbers, so it may name the designs of a row per run`;
    const fix =
      'choose the columns with --design and --value, or give --shape columns if each column is a design';
    if (restarts || (isGrouped(grouped) && grouped.numbers >= 20))
      throw inputError(`${table.reading.label} is ambiguous: ${doubt}; ${fix}`);
    table.warn('guessed-shape', `Each column was ranked as a design, but ${doubt}. To be sure, ${fix}.`);
  }
  const counter = designs.find(({ isCounting, numbers }) => isCounting && numbers >= 10);
  if (counter) {
    table.warn(
      'guessed-shape',
      `Column ${columnLabel(table, counter.index)} counts the rows, yet was ranked as a design. If it numbers the runs, call it "run".`,
    );
  }
  if (table.headerRow === null) {
    table.warn(
      'guessed-header',
      'The table has no row of names, so the designs are named by their columns. If its first row holds the names, give that row with --header.',
    );
  }
}
