import type { Offer } from '../options.ts';
import { countKeys, followsFrom, indexesOf, type Column } from './column-kinds.ts';
import { namesOf, optionFor } from './columns.ts';
import { isNamed } from './headers.ts';
import { isStatistic } from './statistics.ts';
import type { Survey } from './survey.ts';

export const MAYBE_PAIRED = 'maybe-paired';
export const POOLED = 'pooled-column';

export const AS_COLUMNS: Offer = {
  about: 'take each column of numbers for a design',
  options: { shape: 'columns' },
};

/** Without those that the ones before them decide, such as a description beside a name. */
export function independent(survey: Survey, columns: number[], given: number[] = []): number[] {
  const { rows } = survey.sample();
  const kept = [...given];
  for (const column of columns) if (kept.length === 0 || !followsFrom(rows, column, kept)) kept.push(column);
  return kept;
}

export function designOffer({ table }: Survey, design: number[]): Offer {
  const about = design.length > 1 ? 'compare each combination of' : 'compare by';
  return {
    about: `${about} ${namesOf(table, design)}`,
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

/** To make designs of the numbers that repeat a few settings. */
export function settingOffers(survey: Survey, used: number[]): Offer[] {
  const settings = survey
    .open()
    .filter(({ kind, name, index }) => kind === 'setting' && !isNamed('step', name) && !used.includes(index));
  const planned = settings.filter(({ isPlanned }) => isPlanned);
  return settings.length
    ? [designOffer(survey, independent(survey, indexesOf(planned.length ? planned : settings)))]
    : [];
}

/** `run` is the column that would label the pairs, where their place does not. */
export function suggestPairing({ table, offers }: Survey, cause: string, run?: string): void {
  const options = { ...(run !== undefined && { run }), paired: true };
  table.warn(
    MAYBE_PAIRED,
    `${cause}, yet the runs were taken as independent. If they shared their random numbers, pairs may decide far sooner.`,
  );
  offers.set(MAYBE_PAIRED, [{ about: 'compare the runs in pairs', options }]);
}
