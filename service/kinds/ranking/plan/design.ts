import { inputError } from '../../../../core/errors.ts';
import { columnList } from '../../../files/table/messages.ts';
import { holdsNumbers } from '../../../files/table/profile.ts';
import { designsAsked, type Offer } from '../options.ts';
import { countKeys, FIGURES, followsFrom, indexesOf, type Column } from './column-kinds.ts';
import { askedColumn, columnsMatching, namedColumn } from './columns.ts';
import { columnsNamed, isNamed } from './headers.ts';
import type { Basis } from './plan.ts';
import { isStatistic } from './statistics.ts';
import { designOffer, independent } from './suggestions.ts';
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
  // Beside another name for the designs, a column such as "name" or "variable" says what was measured.
  const all = [...texts, ...numbered];
  const plain = surestNamed(all.filter(({ name }) => !isNamed('measure', name)));
  const named = plain.length ? plain : surestNamed(all);
  if (named.length === 1) {
    const [{ index, name }] = named;
    return { design: [index], basis: isNamed('design', name, 2) ? 'documented' : 'named' };
  }
  const first =
    named[0] ?? texts.find(({ name }) => !isNamed('run', name) && !isNamed('measure', name)) ?? texts[0];
  // Of a family and its members, the members are the designs.
  const decides = ({ index, distinct }: Column): boolean =>
    distinct.size > first.distinct.size && followsFrom(survey.sample().rows, first.index, [index]);
  if (first) return { design: [(texts.find(decides) ?? first).index], basis: 'guessed' };
  const figures = survey.free().filter(({ kind }) => FIGURES.includes(kind));
  // Beside a column called "value", a lone other column can only name the designs, even in numbers.
  const others = figures.filter(({ name }) => !isNamed('value', name, 1));
  if (figures.length === 2 && others.length === 1 && repeats(others[0]))
    return { design: [others[0].index], basis: 'guessed' };
  const labels = survey.free().filter(({ kind }) => kind === 'labels' || kind === 'names');
  const hasLists = figures.some(({ kind }) => kind === 'lists');
  const [label] =
    figures.length === 1 || hasLists
      ? [...surestNamed(labels), ...labels.filter(({ filled }) => filled > 0.9 * rows)]
      : [];
  return label && { design: [label.index], basis: 'guessed' };
}

/** The designs of a table with a row for each. `used` are the columns of its figures. */
export function designOfRows(survey: Survey, used: number[]): number[] {
  const stated = statedDesign(survey);
  if (stated) return stated.design;
  const { rows } = survey.sample();
  const rest = survey.free().filter(({ index, kind }) => !used.includes(index) && kind !== 'empty');
  // A design may be called "10 ms".
  const texts = rest.filter(
    (column) => !holdsNumbers(column) && column.kind !== 'note' && !isStatistic(column.name),
  );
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
