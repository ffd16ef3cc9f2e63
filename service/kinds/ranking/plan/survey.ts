import { BAD_INPUT, inputError, SigmabenchError } from '../../../../core/errors.ts';
import type { Metric } from '../../../../core/spec/selection.ts';
import { createSampler, sampleRows, type Sample } from '../../../files/table/sample.ts';
import type { Table } from '../../../files/table/types.ts';
import type { Offer, ReadingOptions } from '../options.ts';
import { columnsOf, type Column } from './column-kinds.ts';
import { askedColumn, columnsMatching } from './columns.ts';
import { conditionsOf, filterTable } from './filter.ts';
import { layoutOf, type ToolLayout } from './layouts.ts';
import { reshape } from './reshape.ts';

/** What of the question bears on the reading. */
export interface Asked {
  /** Only where it was stated. */
  metric?: Metric;
  /** The columns that the constraints name. */
  outputs: string[];
  leastDesigns: number;
}

/** A table, with what the user and its tool say of it, and what its columns turn out to hold. */
export interface Survey extends Asked {
  /** Only the rows that are kept. */
  table: Table;
  options: ReadingOptions;
  layout?: ToolLayout;
  /** Columns that the user has accounted for, by ignoring them or filtering by them. */
  settled: Set<number>;
  sample(): Sample;
  columns(): Column[];
  /** Less the settled ones and the tool's book-keeping. */
  free(): Column[];
  /** Those of them that vary. */
  open(): Column[];
  /** What would settle a doubt that only gave a warning, by the warning's code. */
  offers: Map<string, Offer[]>;
}

/** A refusal of a table that could be read in more ways than one. */
export class Unsettled extends SigmabenchError {
  readonly offers: Offer[];
  /** The designs' columns, where only the rest is open. */
  readonly design: number[];

  constructor(message: string, offers: Offer[], design: number[] = []) {
    super(BAD_INPUT, message);
    this.offers = offers;
    this.design = design;
  }
}

export function surveyOf(found: Table, options: ReadingOptions, asked: Asked): Survey {
  const layout = layoutOf(found.names);
  const { label } = found.reading;
  if (layout?.refusal && !options.shape)
    throw inputError(`${label} comes from ${layout.tool} and is ${layout.refusal}`);
  const whole = reshape(found, options);
  const conditions = conditionsOf(whole, options.where);
  const kept = filterTable(whole, conditions, layout);
  const settled = new Set([
    ...(options.ignore ?? []).map((name) => askedColumn(whole, 'ignore', name)),
    ...conditions.filter(({ wanted }) => wanted.length === 1).map(({ column }) => column),
  ]);
  const bookKeeping = new Set(
    options.shape && options.shape !== 'runs' ? [] : columnsMatching(whole, layout?.ignores),
  );
  let sample: Sample | undefined;
  let columns: Column[] | undefined;

  const table: Table = {
    ...kept,
    // Where the columns are told, the walk that reads them also serves to look at the others.
    walk(visit) {
      if (sample || kept.names.length <= 2) return kept.walk(visit);
      const sampler = createSampler(kept.names.length);
      let isWhole = true;
      kept.walk((row) => (sampler.add(row), (isWhole = visit(row) !== false)));
      if (isWhole) sample = sampler.sample();
    },
  };
  const survey: Survey = {
    table,
    options,
    layout,
    ...asked,
    settled,
    offers: new Map(),
    sample: () => (sample ??= sampleRows(kept)),
    columns: () => (columns ??= columnsOf(table, survey.sample())),
    free: () => survey.columns().filter(({ index }) => !settled.has(index) && !bookKeeping.has(index)),
    open: () =>
      survey
        .free()
        .filter(
          ({ distinct, filled }) => distinct.size > 1 || (filled > 0 && filled < survey.sample().rows.length),
        ),
  };
  return survey;
}
