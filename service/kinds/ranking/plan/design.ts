import { inputError } from '../../../../core/errors.ts';
import { columnList } from '../../../files/table/messages.ts';
import { holdsNumbers } from '../../../files/table/profile.ts';
import { designsAsked, type Offer } from '../options.ts';
import { countKeys, followsFrom, indexesOf, type Column } from './column-kinds.ts';
import { askedColumn, columnsMatching, namedColumn, optionFor } from './columns.ts';
import { columnsNamed, isNamed } from './headers.ts';
import type { Basis } from './plan.ts';
import { isStatistic } from './statistics.ts';
import { Unsettled, type Survey } from './survey.ts';

export interface DesignColumns {
  design: number[];
  basis: Basis;
}

/** The columns that the user, the tool or the header "design" gives. */
function statedDesign(survey: Survey): DesignColumns | undefined {
  const { table, options, layout } = survey;
  const asked = designsAsked(options).map((name) => askedColumn(table, 'design', name));
  if (asked.length) return { design: [...new Set(asked)], basis: 'told' };
  const usual = columnsMatching(table, layout?.design).filter(
    (column) => !survey.settled.has(column) && !isNamed('seed', table.names[column]),
  );
  if (usual.length) {
    const varying =
      usual.length > 1 ? usual.filter((column) => survey.columns()[column].distinct.size > 1) : [];
    return { design: varying.length ? independent(survey, varying) : usual.slice(0, 1), basis: 'named' };
  }
  const named = namedColumn(table, 'design', 1);
  return named === undefined || survey.settled.has(named)
    ? undefined
    : { design: [named], basis: 'documented' };
}

/** Without those that the ones before them decide, such as a description beside a name. */
export function independent(survey: Survey, columns: number[], given: number[] = []): number[] {
  const { rows } = survey.sample();
  const kept = [...given];
  for (const column of columns) if (kept.length === 0 || !followsFrom(rows, column, kept)) kept.push(column);
  return kept;
}

function surestNamed(columns: Column[]): Column[] {
  return columnsNamed(
    'design',
    columns.map(({ name }) => name),
  ).map((at) => columns[at]);
}

/** The designs of a row per run. Names repeat from run to run, which tells them from notes and ids. */
export function findDesign(survey: Survey): DesignColumns | undefined {
  const stated = statedDesign(survey);
  if (stated) return stated;
  const { names } = survey.table;
  const open = survey.open();
  const rows = survey.sample().rows.length;
  const repeats = ({ distinct, filled }: Column): boolean => distinct.size <= 0.75 * filled;
  const texts = open.filter(
    ({ kind, filled, name }) => kind === 'names' && filled > 0.9 * rows && !isNamed('note', name),
  );
  const hasValue = columnsNamed('value', names).length > 0;
  const numbered = open.filter(
    (column) => holdsNumbers(column) && (column.kind === 'setting' || (hasValue && repeats(column))),
  );
  // Beside other text, a column such as "name" or "variable" says what was measured.
  const plain = texts.filter(({ name }) => !isNamed('measure', name));
  const candidates = plain.length ? plain : texts;
  const named = surestNamed([...candidates, ...numbered]);
  if (named.length === 1) {
    const [{ index, name }] = named;
    return { design: [index], basis: isNamed('design', name, 2) ? 'documented' : 'named' };
  }
  const [widest] = candidates.toSorted((a, b) => b.distinct.size - a.distinct.size);
  if (widest) return { design: [widest.index], basis: 'guessed' };
  const figures = survey
    .columns()
    .filter(({ kind, index }) => FIGURES.includes(kind) && !survey.settled.has(index));
  // Beside a column called "value", a lone other column can only name the designs, even in numbers.
  const others = figures.filter(({ name }) => !isNamed('value', name, 1));
  if (figures.length === 2 && others.length === 1 && repeats(others[0]))
    return { design: [others[0].index], basis: 'guessed' };
  const labels = survey
    .columns()
    .filter(({ kind, index }) => (kind === 'labels' || kind === 'names') && !survey.settled.has(index));
  const hasLists = figures.some(({ kind }) => kind === 'lists');
  const [label] =
    figures.length === 1 || hasLists
      ? [...surestNamed(labels), ...labels.filter(({ filled }) => filled > 0.9 * rows)]
      : [];
  return label && { design: [label.index], basis: 'guessed' };
}

export const FIGURES = ['results', 'lists', 'setting', 'counter'];

/** The designs of a table with a row for each. `used` are the columns of its figures. */
export function designOfRows(survey: Survey, used: number[]): number[] {
  const stated = statedDesign(survey);
  if (stated) return stated.design;
  const { table } = survey;
  const { rows } = survey.sample();
  const rest = survey
    .columns()
    .filter(({ index, kind }) => !used.includes(index) && !survey.settled.has(index) && kind !== 'empty');
  const texts = rest.filter(({ kind }) => kind === 'labels' || kind === 'names');
  const candidates = [...surestNamed(texts), ...surestNamed(rest), ...texts];
  const text =
    candidates.find(({ index }) => countKeys(rows, [index]) === rows.length) ??
    candidates.find(({ distinct }) => distinct.size > 1);
  if (text) return [text.index];
  const numbered = rest.filter(
    ({ kind, name, distinct }) => FIGURES.includes(kind) && distinct.size > 1 && !isStatistic(name),
  );
  if (numbered.length === 1) return indexesOf(numbered);
  const leading = rest.filter(({ index }) => index < Math.min(...used));
  const some = numbered.length ? numbered.filter((column) => leading.includes(column)) : leading.slice(0, 1);
  throw noDesign(survey, some.length ? [designOffer(survey, independent(survey, indexesOf(some)))] : []);
}

export function noDesign({ table }: Survey, offers: Offer[]): Error {
  const message = `${table.reading.label} does not show which column names the design; choose it with --design from ${columnList(table)}`;
  return offers.length ? new Unsettled(message, offers) : inputError(message);
}

export function designOffer({ table }: Survey, design: number[]): Offer {
  const about = design.length > 1 ? 'compare each combination of' : 'compare by';
  return {
    about: `${about} ${columnList(table, design)}`,
    options: { design: design.map((column) => optionFor(table, column)) },
  };
}

const MOST_FILTER_OFFERS = 3;

/** Offers to keep one value of each column: the first few values of the first, and the first of the others. */
export function filterOffers({ table, options }: Survey, [first, ...rest]: Column[]): Offer[] {
  const condition = ({ index }: Column, cell: unknown): string => `${optionFor(table, index)}=${cell}`;
  return [...(first?.distinct ?? [])].slice(0, MOST_FILTER_OFFERS).map((cell) => {
    const added = [
      condition(first, cell),
      ...rest.map((column) => condition(column, [...column.distinct][0])),
    ];
    return {
      about: `keep only the rows with ${added.join(' and ')}`,
      options: { where: [...(options.where ?? []), ...added] },
    };
  });
}

/** Where a design may have only one row and has several: the ways to tell them apart. */
export function twinOffers(survey: Survey, design: number[], used: number[]): Offer[] {
  const { rows } = survey.sample();
  const repeats = ({ kind, distinct, filled }: Column): boolean =>
    kind !== 'note' && kind !== 'index' && distinct.size <= 0.75 * filled;
  const candidates = survey
    .open()
    .filter((column) => !used.includes(column.index) && repeats(column) && !isStatistic(column.name));
  const all = independent(survey, indexesOf(candidates), design);
  if (all.length === design.length || countKeys(rows, all) < rows.length) return [];
  const factors = all.slice(design.length).map((column) => survey.columns()[column]);
  const isMixed = factors.some(({ name }) => isNamed('measure', name));
  return [...filterOffers(survey, factors), ...(isMixed ? [] : [designOffer(survey, all)])];
}
