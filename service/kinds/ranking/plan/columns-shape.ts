import { inputError } from '../../../../core/errors.ts';
import { quote } from '../../../../core/spec/parse.ts';
import { columnLabel, columnList } from '../../../files/table/messages.ts';
import { holdsNumbers, isIndex } from '../../../files/table/profile.ts';
import { FIGURES, indexesOf, type Column } from './column-kinds.ts';
import { refuseOtherShapes } from './columns-doubts.ts';
import { isNamed } from './headers.ts';
import { differentMeasures, differentScales, orderOf } from './measures.ts';
import type { ColumnsPlan } from './plan.ts';
import { suggestPairing } from './suggestions.ts';
import type { Survey } from './survey.ts';

/** Chance sorts so many runs once in 2,520 tables. */
const SELDOM_SORTED = 7;

export function noNumbers({ table, columns }: Survey): Error {
  const example = columns()
    .flatMap(({ distinct }) => [...distinct].slice(0, 1))
    .at(-1);
  const found =
    example === undefined
      ? 'no rows below its header'
      : `no column of numbers, only text such as ${quote(example)}`;
  return inputError(
    `${table.reading.label} has ${found}; give a row per run (design, value), a column per design, or a summary, with bare numbers`,
  );
}

/** A design may be called "split" or "repeat". Its results then neither stand in order nor count from 0 or 1. */
function isMistakenForIndex(survey: Survey, column: Column): boolean {
  const { kind, name, distinct, isPlanned } = column;
  if (kind !== 'index' || !holdsNumbers(column) || isIndex(column, survey.table) || isNamed('seed', name))
    return false;
  return !isPlanned && !orderOf(survey, column) && [...distinct].some((cell) => Number(cell) > distinct.size);
}

export function planColumnPerDesign(survey: Survey): ColumnsPlan {
  const { table, options } = survey;
  const columns = survey.free();
  const figures = columns.filter(
    (column) =>
      (FIGURES.includes(column.kind) && column.kind !== 'lists') || isMistakenForIndex(survey, column),
  );
  const numeric = figures.some(holdsNumbers) ? figures.filter(holdsNumbers) : figures;
  const designs = numeric.filter(({ name }) => name !== '' || table.headerRow === null);
  if (designs.length === 0) throw noNumbers(survey);
  if (!options.shape && designs.length > 1) refuseOtherShapes(survey, designs);
  const unnamed = numeric.find((column) => !designs.includes(column));
  if (unnamed) {
    throw inputError(
      `${table.reading.label}, row ${table.headerRow}: column ${unnamed.index + 1} holds numbers but has no name; name it or remove it`,
    );
  }
  const unused = columns.filter(
    (column) =>
      !numeric.includes(column) &&
      column.kind !== 'index' &&
      (column.name || column.texts > 0) &&
      !isNamed('note', column.name),
  );
  if (unused.length) {
    table.warn(
      'unused-columns',
      `Columns that do not hold numbers were left out: ${columnList(table, indexesOf(unused))}.`,
    );
  }
  if (!options.shape) warnOfDoubts(survey, designs);
  const seed = columns.find(({ name }) => isNamed('seed', name));
  if (seed && !options.paired) suggestPairing(survey, `Each row has one ${columnLabel(table, seed.index)}`);
  return { shape: 'columns', designs: indexesOf(designs), paired: options.paired ?? false };
}

function warnOfDoubts(survey: Survey, designs: Column[]): void {
  const { table } = survey;
  const constant = designs.find(({ distinct, filled }) => distinct.size === 1 && filled >= 5);
  if (constant && designs.some(({ distinct }) => distinct.size > 1)) {
    table.warn(
      'guessed-shape',
      `Column ${columnLabel(table, constant.index)} holds one number throughout, yet was ranked as a design. If it is a setting, leave it out with --ignore.`,
    );
  }
  const [one, other] =
    (differentScales(survey, designs) ?? differentMeasures(survey, designs))?.map(({ index }) =>
      columnLabel(table, index),
    ) ?? [];
  if (one) {
    table.warn(
      'guessed-shape',
      `Each column was ranked as a design, yet the values of ${one} and ${other} lie far apart. If they measure different things, this ranking means nothing; if not, say so with --shape columns.`,
    );
  }
  const setting = designs.find(({ kind }) => kind === 'setting');
  if (setting) {
    table.warn(
      'guessed-shape',
      `Each column was ranked as a design, yet ${columnLabel(table, setting.index)} repeats a few numbers. If it is a setting, choose the columns with --design and --value; if not, say so with --shape columns.`,
    );
  }
  const [first, ...rest] = designs;
  if (orderOf(survey, first, SELDOM_SORTED) && rest.some((column) => !orderOf(survey, column))) {
    table.warn(
      'guessed-shape',
      `The values of column ${columnLabel(table, first.index)} stand in order, yet it was ranked as a design. If it is a setting, leave it out with --ignore.`,
    );
  }
  if (table.headerRow === null) {
    table.warn(
      'guessed-header',
      'The table has no row of names, so the designs are named by their columns. If its first row holds the names, give that row with --header.',
    );
  }
}
