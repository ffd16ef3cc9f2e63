import { sizeOf } from '../../../files/table/quantities.ts';
import type { Column } from './column-kinds.ts';
import { numberIn } from './filter.ts';
import { isNamed } from './headers.ts';
import type { Survey } from './survey.ts';

/** Designs that are worth comparing seldom differ by more. */
const FAR_APART = 100;
const LEAST_CLOCK_ROWS = 10;

/** Beside the words for results, those that end a name such as `fit_time`. */
const QUANTITY =
  /^(?:time|seconds|secs?|[mun]s|[km]b|memory|bytes|cycles|instructions|misses|count|length|rate|energy|precision|recall|f1|auc|r2|rsquared|mse|kappa)$/;

export function numbersOf({ sample }: Survey, { index }: Column): number[] {
  return sample()
    .rows.map(({ cells }) => numberIn(cells[index] ?? ''))
    .filter(Number.isFinite);
}

/** A name's last word, where that says what was measured. `500 ms` is a setting, and `least cost` a rule. */
function quantityOf({ name }: Column): string | undefined {
  const [word, before = ''] = (
    partsOf(name)
      .stem.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).toReversed();
  if (!word || /^(?:\d+|least|most|best|(?:short|long|low|high|earli|few)est)$/.test(before))
    return undefined;
  return QUANTITY.test(word) || isNamed('result', word) || isNamed('value', word) ? word : undefined;
}

export function partsOf(name: string): { stem: string; unit?: string } {
  const [, stem = name, unit] = /^(.+?)\s*[([]([^()[\]]*)[)\]]$/.exec(name.slice(0, 200)) ?? [];
  return { stem, unit: unit && sizeOf(unit)?.join() };
}

export function namesMeasure(column: Column): boolean {
  return !!(quantityOf(column) ?? partsOf(column.name).unit);
}

function areOfDifferentKinds(a: Column, b: Column): boolean {
  const [first, second] = [partsOf(a.name), partsOf(b.name)];
  // "net (s)" and "net (m)" are a small and a medium one.
  if (first.unit && second.unit && first.unit !== second.unit && first.stem !== second.stem) return true;
  const [one, other] = [quantityOf(a), quantityOf(b)];
  return !!one && !!other && one !== other;
}

interface Span {
  column: Column;
  least: number;
  most: number;
}

function spansOf(survey: Survey, columns: Column[], size = (value: number) => value): Span[] {
  return columns.flatMap((column) => {
    const values = numbersOf(survey, column).map(size);
    if (values.length === 0) return [];
    return {
      column,
      least: values.reduce((a, b) => Math.min(a, b)),
      most: values.reduce((a, b) => Math.max(a, b)),
    };
  });
}

const areApart = (a: Span, b: Span): boolean => a.least > b.most || a.most < b.least;

/** Whether the values of each other column lie wholly above or below this one's. */
export function liesApart(survey: Survey, column: Column, others: Column[]): boolean {
  const [own, ...rest] = spansOf(survey, [column, ...others]);
  return rest.length > 0 && rest.every((span) => areApart(own, span));
}

/** Two columns whose names give different quantities or units. Designs may be named so too, but their values would overlap. */
export function differentMeasures(survey: Survey, columns: Column[]): [Column, Column] | undefined {
  const [first, ...rest] = spansOf(survey, columns.filter(namesMeasure));
  const other = rest.find((span) => areOfDifferentKinds(first.column, span.column) && areApart(first, span));
  return other && [first.column, other.column];
}

/** A column, and one whose values are all far larger. */
export function differentScales(survey: Survey, columns: Column[]): [Column, Column] | undefined {
  const spans = spansOf(survey, columns, Math.abs).filter(({ most }) => most > 0);
  const [small] = spans.toSorted((a, b) => a.most - b.most);
  const large = spans.find(({ least }) => least > FAR_APART * small.most);
  return large && [small.column, large.column];
}

/** Named for a time, and later in each row, if by uneven steps. */
export function isClock(survey: Survey, column: Column): boolean {
  const isTime = isNamed('step', column.name) || isNamed('clock', column.name);
  return isTime && orderOf(survey, column, LEAST_CLOCK_ROWS) > 0;
}

/** 1 for a column that only rises, -1 for one that only falls, and 0 for any other or a shorter one. */
export function orderOf(survey: Survey, column: Column, leastRows = 2): number {
  const values = numbersOf(survey, column);
  const sign = values.length < leastRows ? 0 : Math.sign(values[1] - values[0]);
  return values.every((value, at) => !at || sign * (value - values[at - 1]) > 0) ? sign : 0;
}

/** The first column, where it steps through a setting. Order alone could be chance, so its name or its whole numbers must agree. */
export function sweptColumn(survey: Survey, [first, ...rest]: Column[]): Column | undefined {
  const isRound = first.isWhole && !rest.some(({ isWhole }) => isWhole);
  const leastRows = isNamed('setting', first.name) ? 3 : isRound ? 5 : Infinity;
  return orderOf(survey, first, leastRows) ? first : undefined;
}
