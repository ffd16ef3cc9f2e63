import type { Column } from './column-kinds.ts';
import { numberIn } from './filter.ts';
import { isNamed } from './headers.ts';
import type { Survey } from './survey.ts';

/** Designs that are worth comparing seldom differ by more. */
const FAR_APART = 100;
const LEAST_CLOCK_ROWS = 10;

/** Beside the words for results, those that end a name such as `fit_time`. */
const QUANTITY =
  /^(?:time|seconds|ms|memory|bytes|cycles|instructions|misses|count|length|rate|energy|precision|recall|f1|auc|r2|rsquared|mse|kappa)$/;

export function numbersOf({ sample }: Survey, { index }: Column): number[] {
  return sample()
    .rows.map(({ cells }) => numberIn(cells[index] ?? ''))
    .filter(Number.isFinite);
}

/** What the name's last word says was measured. */
function measureOf({ name }: Column): string | undefined {
  const word = name
    .slice(0, 200)
    .replace(/(?<=\S\s*)[([][^()[\]]*[)\]]$/, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.at(-1);
  return word && (QUANTITY.test(word) || isNamed('result', word) || isNamed('value', word))
    ? word
    : undefined;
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

/** Two columns that are named for different quantities. Designs may be named so too, but their values would overlap. */
export function differentMeasures(survey: Survey, columns: Column[]): [Column, Column] | undefined {
  const [first, ...rest] = spansOf(survey, columns.filter(measureOf));
  const other = rest.find(
    ({ column, least, most }) =>
      measureOf(column) !== measureOf(first.column) && (least > first.most || most < first.least),
  );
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
  if (!isNamed('step', column.name) && !isNamed('clock', column.name)) return false;
  const values = numbersOf(survey, column);
  return values.length >= LEAST_CLOCK_ROWS && values.every((value, at) => at === 0 || value > values[at - 1]);
}
