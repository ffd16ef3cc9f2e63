import { inputError } from '../../../core/errors.ts';
import { quote, suggest } from '../../../core/spec/parse.ts';
import { cleanName, keyOf } from '../../files/table/cells.ts';
import { columnLabel, columnList, listOf } from '../../files/table/messages.ts';
import { holdsNumbers, isIndex, profileColumns, type Profile } from '../../files/table/profile.ts';
import type { Table } from '../../files/table/types.ts';
import { findDesignColumns, noNumbers } from './design-columns.ts';
import { columnsNamed, type Role } from './headers.ts';
import type { ReadingOptions } from './options.ts';

const STATISTICS = ['rms', 'mean', 'sd', 'variance'] as const;
type Statistic = (typeof STATISTICS)[number];

/** Which column holds what, by index. */
export type Plan =
  | { shape: 'runs'; design: number; value: number }
  | { shape: 'columns'; designs: number[] }
  | ({ shape: 'summary'; design: number; runs: number } & Partial<Record<Statistic, number>>);

export function planColumns(table: Table, options: ReadingOptions): Plan {
  const { shape } = options;
  let profiled: Profile[] | undefined;
  const profiles = (): Profile[] => (profiled ??= profileColumns(table));
  const askedDesign = askedColumn(table, 'design', options.design);
  const askedValue = askedColumn(table, 'value', options.value);
  if (shape === 'columns') return { shape: 'columns', designs: findDesignColumns(table, profiles(), true) };

  const summary = askedValue === undefined && shape !== 'runs' && summaryColumns(table, shape === 'summary');
  const design =
    askedDesign ?? namedColumn(table, 'design', 1) ?? guessDesignColumn(table, profiles(), !!summary);
  if (design === undefined) {
    if (askedValue === undefined && !shape && !summary)
      return { shape: 'columns', designs: findDesignColumns(table, profiles(), false) };
    throw inputError(
      `${table.reading.label} does not show which column names the design; choose it with --design from ${columnList(table)}`,
    );
  }
  if (summary) return { shape: 'summary', design, ...summary };
  const value = askedValue ?? namedColumn(table, 'value', 1) ?? guessValueColumn(table, profiles(), design);
  if (value === design) throw inputError('is also the column of the designs; choose another', 'value');
  return { shape: 'runs', design, value };
}

function onlyOne(table: Table, columns: number[], role: string): number | undefined {
  if (columns.length <= 1) return columns[0];
  const positions = listOf(columns.map((column) => column + 1));
  const offer = role === 'design' || role === 'value' ? `, or choose one by its position with --${role}` : '';
  throw inputError(
    `${table.reading.label}, row ${table.headerRow}: columns ${positions} are each named for the ${role}; rename all but one${offer}`,
  );
}

function namedColumn(table: Table, role: Role, mostPatterns?: number): number | undefined {
  return onlyOne(table, columnsNamed(role, table.names, mostPatterns), role);
}

function askedColumn(table: Table, option: 'design' | 'value', asked?: string): number | undefined {
  if (asked === undefined) return undefined;
  const { names } = table;
  for (const spell of [cleanName, (name: string) => cleanName(name).toLowerCase(), keyOf]) {
    const found = names.flatMap((name, column) =>
      name && spell(name) && spell(name) === spell(asked) ? [column] : [],
    );
    if (found.length) return onlyOne(table, found, option);
  }
  const position = Number(/^(?:column )?([1-9]\d*)$/i.exec(asked)?.[1]);
  if (position <= names.length) return position - 1;
  const known = names.filter(Boolean).slice(0, 50);
  const hint = known.length
    ? suggest(asked, known)
    : `it has no header, so give a position from 1 to ${names.length}`;
  throw inputError(`${table.reading.label} has no column ${quote(asked)}; ${hint}`, option);
}

function summaryColumns(
  table: Table,
  isAsked: boolean,
): ({ runs: number } & Partial<Record<Statistic, number>>) | false {
  const has = (role: Role, most?: number): boolean => columnsNamed(role, table.names, most).length > 0;
  const hasStatistic = has('rms') || has('mean') || has('sd') || has('variance');
  if (!isAsked && (has('value', 1) || !(hasStatistic && has('runs')))) {
    // Without its run counts a summary would pass for one run of each design.
    if (has('value', 1) || !has('design', 1) || !(has('mean') && (has('sd') || has('variance'))))
      return false;
  }
  const runs = namedColumn(table, 'runs');
  if (runs === undefined || !(has('rms') || (has('mean') && (has('sd') || has('variance'))))) {
    throw inputError(
      `${table.reading.label} has the columns ${columnList(table)}, but a summary needs "design", "runs" and either "rms", or "mean" with "sd" or "variance"; add what is missing, or choose a column of single runs with --value`,
    );
  }
  return { runs, ...Object.fromEntries(STATISTICS.map((role) => [role, namedColumn(table, role)])) };
}

/** Names repeat from run to run, which tells them from notes and ids. */
function guessDesignColumn(table: Table, profiles: Profile[], isSummary: boolean): number | undefined {
  const filled = (profile: Profile): number => profile.numbers + profile.texts + profile.noResults;
  const rows = Math.max(0, ...profiles.map(filled));
  const repeats = (profile: Profile): boolean => profile.distinct.size <= 0.75 * filled(profile);
  const named = columnsNamed('design', table.names).filter((column) => {
    const profile = profiles[column];
    return (
      isSummary ||
      !holdsNumbers(profile) ||
      (repeats(profile) && columnsNamed('value', table.names).length > 0)
    );
  });
  if (named.length === 1) return named[0];
  const notes = columnsNamed('note', table.names);
  const texts = profiles.filter(
    (profile) =>
      profile.texts > 0 &&
      !holdsNumbers(profile) &&
      filled(profile) > 0.9 * rows &&
      !notes.includes(profile.index),
  );
  const valueColumns = profiles.filter((profile) => holdsNumbers(profile) && !isIndex(profile, table));
  const likely = texts.filter(
    (profile) => isSummary || valueColumns.length === 1 || (repeats(profile) && profile.distinct.size > 1),
  );
  const varying =
    likely.length > 1
      ? likely.filter((profile) => profile.distinct.size > 1 && (isSummary || repeats(profile)))
      : likely;
  if (varying.length > 1) {
    throw inputError(
      `${table.reading.label}: any of the columns ${columnList(
        table,
        varying.map(({ index }) => index),
      )} could name the design; choose one with --design`,
    );
  }
  if (varying.length === 1) return varying[0].index;
  // Beside a column called "value", a lone other column can only name the designs, even in numbers.
  const [value] = columnsNamed('value', table.names, 1);
  const others = valueColumns.filter(({ index }) => index !== value);
  return value !== undefined && others.length === 1 && repeats(others[0]) ? others[0].index : undefined;
}

function guessValueColumn(table: Table, profiles: Profile[], design: number): number {
  const numeric = profiles
    .filter((profile) => profile.index !== design && holdsNumbers(profile) && !isIndex(profile, table))
    .map(({ index }) => index);
  const named = columnsNamed('value', table.names).filter((column) => numeric.includes(column));
  if (numeric.length === 0) throw noNumbers(table, profiles);
  if (numeric.length === 1) return numeric[0];
  if (named.length === 1) return named[0];
  throw inputError(
    `${table.reading.label}: column ${columnLabel(table, design)} names the designs, but any of ${columnList(table, numeric)} could hold the values; choose one with --value, or give --shape columns if each is a design`,
  );
}
