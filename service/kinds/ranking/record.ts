import { SigmabenchError } from '../../../core/errors.ts';
import type { RecordedDesign } from '../../../core/selection/recorded.ts';
import type { Ranking } from '../../../core/selection/types.ts';
import type { SelectionSettings } from '../../../core/spec/selection.ts';
import type { SavedRecord } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';
import type { Shape } from './options.ts';

/** A design's runs in the order of the file, with NaN for a failed run. */
export interface DesignValues {
  name: string;
  values: Float64Array;
}

export type DesignSummary = Exclude<RecordedDesign, { values: unknown }>;

export type Recorded = DesignValues | DesignSummary;

/** The columns used, by their names, or as "column 3" where they have none. */
export interface UsedColumns {
  design?: string;
  value?: string;
  /** For a column per design. */
  designs?: string[];
  runs?: string;
  rms?: string;
  mean?: string;
  sd?: string;
  variance?: string;
}

export interface RankingSource {
  file: string;
  sheet?: string;
  shape: Shape;
  columns: UsedColumns;
}

export type RankingResult = Ranking & { source: RankingSource; fingerprint: string };

/** With the attached values, all that is needed to rank again. */
export interface RankingSpec {
  selection: SelectionSettings;
  next?: number;
  /** In the order of the file. A design with only a name has its values attached. */
  designs: ({ name: string } | DesignSummary)[];
}

export type RankingRecord = SavedRecord<'ranking', RankingSpec, RankingResult, null>;

export interface RankedFile {
  selection: SelectionSettings;
  next?: number;
  designs: Recorded[];
  result: RankingResult;
}

/** The attachment that has a part for each design. */
const VALUES = 'values';

export function saveRanking(
  store: Store,
  name: string,
  { designs, result, ...settings }: RankedFile,
): number {
  const spec: RankingSpec = {
    ...settings,
    designs: designs.map((design) => ('values' in design ? { name: design.name } : design)),
  };
  const { status, best, confidence, totalRuns: size } = result;
  return store.transaction(() => {
    const id = store.records.create({ kind: 'ranking', name, status, best, confidence, size, spec, result });
    designs.forEach((design, part) => {
      if ('values' in design) store.attachments.put(id, VALUES, part, design.values);
    });
    return id;
  });
}

/** What a saved ranking was made from, in the order of its file: each design's values, or its summary. */
export function recordedDesigns(store: Store, id: number): Recorded[] {
  return store.records.get<RankingRecord>(id, 'ranking').spec.designs.map((design, part) => {
    if ('runs' in design) return design;
    const values = store.attachments.get(id, VALUES, part);
    if (values) return { name: design.name, values };
    throw new SigmabenchError(
      'damaged-record',
      `Some saved values of ranking ${id} are missing. Rank the file again, or restore the database from a backup.`,
    );
  });
}
