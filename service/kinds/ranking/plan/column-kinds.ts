import { isNoResult } from '../../../files/table/cells.ts';
import { holdsNumbers, isIndex, profileColumns, type Profile } from '../../../files/table/profile.ts';
import { isQuantity, listIn } from '../../../files/table/quantities.ts';
import { FIRST_ROWS, type Sample } from '../../../files/table/sample.ts';
import type { Cell, Row, Table } from '../../../files/table/types.ts';
import { namesOf } from './columns.ts';
import { isNamed } from './headers.ts';
import { holdsStates } from './states.ts';

/**
 * What a column looks like by itself.
 * - `index`: numbers or labels the runs.
 * - `counter`: rises in even steps, under a name that does not say what it counts.
 * - `setting`: numbers that repeat a few values.
 * - `names`: text that repeats. `labels`: text that does not.
 * - `results`: any other numbers, also with units. `lists`: a list of numbers in each cell.
 */
export type Kind =
  'empty' | 'note' | 'index' | 'counter' | 'setting' | 'names' | 'labels' | 'results' | 'lists';

export const FIGURES: Kind[] = ['results', 'lists', 'setting', 'counter'];

export interface Column extends Profile {
  kind: Kind;
  filled: number;
  /** Its values come equally often or in a fixed order, which chance seldom gives. */
  isPlanned: boolean;
  /** In a fixed order, with a further sign that it is no chance. */
  isSurelyPlanned: boolean;
}

/** More values than these are a setting only where they are planned. */
const MOST_CHANCE_SETTINGS = 12;
/** So many rows are not in order by chance. */
const MANY_ROWS = 20;
const DATE = /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{4}/;

export function columnsOf(table: Table, sample: Sample): Column[] {
  const profiles = profileColumns(table, sample);
  const isMeasured = (profile: Profile): boolean => holdsNumbers(profile) && !labelsRuns(profile, table);
  const richest = profiles
    .filter(isMeasured)
    .reduce((most, { distinct }) => Math.max(most, distinct.size), 0);
  const restarts = profiles.some(
    (profile) =>
      isIndex(profile, table) && profile.distinct.size > 1 && profile.distinct.size <= profile.numbers / 2,
  );
  return profiles.map((profile) => {
    const filled = profile.numbers + profile.texts + profile.noResults;
    const { size } = profile.distinct;
    const cells = (): Cell[] =>
      sample.rows.map((row) => row.cells[profile.index] ?? '').filter((cell) => cell !== '');
    const isRicher = richest >= 2 * size && filled >= 6;
    const repeats = size > 1 && size <= filled / 2;
    const isInOrder = repeats && isOrdered(profile, cells(), isRicher || restarts);
    const isEven = repeats && isBalanced(cells(), sample.share);
    const isPlanned = isInOrder || (isRicher && isEven) || (repeats && isNamed('step', profile.name, 1));
    const isInBlocks = profile.changes === size - 1 && filled >= MANY_ROWS;
    const isSurelyPlanned = isInOrder && (restarts || isInBlocks || (isEven && filled > 6));
    const isFew =
      size > 1 &&
      size <= Math.min(filled / (richest > 0.9 * filled ? 3 : 5), MOST_CHANCE_SETTINGS) &&
      richest > Math.max(3 * size - 1, Math.min(filled / 5, 100));
    let kind: Kind;
    if (filled === 0) kind = 'empty';
    else if (holdsStates(profile.name, profile.distinct)) kind = 'note';
    else if (labelsRuns(profile, table)) kind = 'index';
    else if (!holdsNumbers(profile)) kind = textKind(profile, filled, sample.share);
    else if (isPlanned || isFew) kind = 'setting';
    else kind = isCounter(profile, sample.rows, profiles) ? 'counter' : 'results';
    return { ...profile, kind, filled, isPlanned, isSurelyPlanned };
  });
}

function labelsRuns(profile: Profile, table: Table): boolean {
  const { name, isWhole, texts } = profile;
  if (holdsNumbers(profile) && isIndex(profile, table)) return true;
  return (isWhole || texts > 0) && (isNamed('run', name, 1) || isNamed('seed', name));
}

function textKind({ name, distinct }: Profile, filled: number, share: number): Kind {
  const some = [...distinct].slice(0, 20).filter((cell) => !isNoResult(cell));
  // A sample shows fewer of the repeats.
  const repeats = distinct.size <= (1 - share / 4) * filled;
  if (some.every((cell) => listIn(cell)) && !repeats) return 'lists';
  const isClock = some.every((cell) => String(cell).includes(':'));
  if (some.every(isQuantity) && distinct.size > filled / 2 && !(isClock && isNamed('note', name)))
    return 'results';
  if (
    (isNamed('note', name) && !/^(?:status|units?)$/i.test(name)) ||
    some.every((cell) => DATE.test(String(cell)))
  )
    return 'note';
  return repeats ? 'names' : 'labels';
}

function isBalanced(cells: Cell[], share: number): boolean {
  const counts = new Map<Cell, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const sorted = [...counts.values()].sort((a, b) => a - b);
  const [least, most] = [sorted[0], sorted.at(-1)!];
  // A sample of a balanced table is only roughly so.
  return share < 1
    ? sorted.length <= 100 && most <= 1.5 * least
    : least >= 2 && most - least <= (least > 3 ? 1 : 0);
}

/** In blocks, or in a cycle. Few rows can be so by chance, unless other columns give cause. */
function isOrdered({ distinct: { size }, changes }: Profile, cells: Cell[], isLikely: boolean): boolean {
  if (changes === size - 1 && cells.length >= Math.max(3 * size, isLikely ? 0 : MANY_ROWS)) return true;
  const first = cells.slice(0, FIRST_ROWS);
  if (first.length < (isLikely ? 6 : MANY_ROWS) || first.every((cell) => cell === first[0])) return false;
  for (let period = 2; period <= first.length / 2; period++) {
    // A column of rare events is nearly constant, and so nearly any cycle fits it.
    const isVaried =
      first.slice(0, period).filter((cell) => cell !== first[0]).length >= period / 4 &&
      changes >= cells.length / period;
    if (isVaried && first.every((cell, at) => at < period || cell === first[at - period])) return true;
  }
  return false;
}

function isCounter({ index, name, isWhole, numbers }: Profile, rows: Row[], profiles: Profile[]): boolean {
  const isTime = isNamed('step', name);
  if (numbers < 5 || !(isWhole || isTime)) return false;
  // Beside other whole numbers, a short count may be chance.
  const isAmongWhole = profiles.some(
    (other) => other.index !== index && other.isWhole && holdsNumbers(other),
  );
  if (numbers < 10 && !isTime && isAmongWhole) return false;
  const values = rows
    .slice(0, FIRST_ROWS)
    .map(({ cells }) => Number(String(cells[index] ?? '').replace(',', '.') || NaN));
  const step = values[1] - values[0];
  return (
    step > 0 &&
    values.every((value, at) => at === 0 || Math.abs(value - values[at - 1] - step) <= 1e-6 * step)
  );
}

/** Whether each row's cell follows from its cells in the columns `by`. */
export function followsFrom(rows: Row[], column: number, by: number[]): boolean {
  const seen = new Map<string, Cell>();
  return rows.every((row) => {
    const [key, cell] = [keyIn(row, by), row.cells[column] ?? ''];
    return (seen.get(key) ?? seen.set(key, cell).get(key)) === cell;
  });
}

export function keyIn({ cells }: Row, columns: number[]): string {
  return columns.length === 1
    ? String(cells[columns[0]] ?? '')
    : columns.map((column) => cells[column] ?? '').join('\n');
}

export function countKeys(rows: Row[], columns: number[]): number {
  return new Set(rows.map((row) => keyIn(row, columns))).size;
}

export const indexesOf = (columns: Column[]): number[] => columns.map(({ index }) => index);

const FOUND: [Kind[], string][] = [
  [['names', 'labels'], 'text in'],
  [['setting'], 'a few settings in'],
  [['index', 'counter'], 'counts or labels of runs in'],
  [['results', 'lists'], 'other numbers in'],
];

/** A sentence on what the columns hold. */
export function describeColumns(table: Table, columns: Column[]): string {
  const parts = FOUND.flatMap(([kinds, words]) => {
    const found = columns.filter(({ kind }) => kinds.includes(kind));
    return found.length ? `${words} ${namesOf(table, indexesOf(found))}` : [];
  });
  return `It has ${parts.join('; ')}`;
}
