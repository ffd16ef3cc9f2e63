import type { RankingSource } from '../../../core/describe/source.ts';
import { SigmabenchError } from '../../../core/errors.ts';
import type { Ranking } from '../../../core/selection/types.ts';
import type { Parameters } from '../../../core/spec/command.ts';
import type { SelectionSettings } from '../../../core/spec/selection.ts';
import type { SavedRecord } from '../../store/record.ts';
import type { Store } from '../../store/store.ts';

/** One output, run by run, with NaN for a failed run. */
export interface OutputValues {
  values: Float64Array;
  /** Both or neither, for runs of several values. */
  counts?: Float64Array;
  squaredDeviations?: Float64Array;
}

interface Named {
  name: string;
  parameters?: Parameters;
}

export interface DesignValues extends Named, OutputValues {
  /** Those that the constraints name. */
  outputs?: Record<string, OutputValues>;
  /** For paired runs with gaps: each run's place. */
  places?: Float64Array;
}

export type DesignSummary = Named & { runs: number } & ({ rms: number } | { mean: number; variance: number });

export type Recorded = DesignValues | DesignSummary;

export interface ReadDesigns {
  designs: Recorded[];
  unit?: string;
}

export type RankingResult = Ranking & { source: RankingSource; fingerprint: string };

interface RankingSettings {
  selection: SelectionSettings;
  next?: number;
  paired?: boolean;
  /** Of the ranked values. */
  unit?: string;
}

/** With the attached values, all that is needed to rank again. */
export interface RankingSpec extends RankingSettings {
  /** In the order of the file. A design without `runs` has its values attached. */
  designs: (Named | DesignSummary)[];
}

export type RankingRecord = SavedRecord<'ranking', RankingSpec, RankingResult, null>;

export interface RankedFile extends RankingSettings {
  designs: Recorded[];
  result: RankingResult;
}

export const DAMAGED = 'damaged-record';

/** The outputs that the constraints name, beside the ranked one. */
export function otherOutputs({ output, constraints = [] }: SelectionSettings): string[] {
  return [...new Set(constraints.map((constraint) => constraint.output))].filter((name) => name !== output);
}

const LISTS = ['values', 'counts', 'squaredDeviations'] as const;

const prefixOf = (output: number): string => `output${output}.`;

/** A design's lists of numbers, by the name of the attachment in which each has a part. */
export function listsOf(design: DesignValues): [string, Float64Array][] {
  const others = Object.keys(design.outputs ?? {}).sort();
  const lists = [design, ...others.map((name) => design.outputs![name])].flatMap((output, at) =>
    LISTS.map((list) => [(at ? prefixOf(at - 1) : '') + list, output[list]] as const),
  );
  return [...lists, ['places', design.places] as const].flatMap(([name, list]) =>
    list ? [[name, list]] : [],
  );
}

export function saveRanking(
  store: Store,
  name: string,
  { designs, result, ...settings }: RankedFile,
): number {
  const spec: RankingSpec = {
    ...settings,
    designs: designs.map((design) =>
      'values' in design ? { name: design.name, parameters: design.parameters } : design,
    ),
  };
  const { status, best, confidence, totalRuns: size } = result;
  return store.transaction(() => {
    const id = store.records.create({ kind: 'ranking', name, status, best, confidence, size, spec, result });
    designs.forEach((design, part) => {
      if ('values' in design)
        for (const [list, numbers] of listsOf(design)) store.attachments.put(id, list, part, numbers);
    });
    return id;
  });
}

/** What a saved ranking was made from, in the order of its file: each design's values, or its summary. */
export function recordedDesigns(store: Store, { id, spec }: Pick<RankingRecord, 'id' | 'spec'>): Recorded[] {
  const others = otherOutputs(spec.selection).sort();
  return spec.designs.map((design, part) => {
    if ('runs' in design) return design;
    const outputAt = (prefix: string): OutputValues => {
      const [values, counts, squaredDeviations] = LISTS.map((list) =>
        store.attachments.get(id, prefix + list, part),
      );
      if (values && !counts === !squaredDeviations)
        return { values, ...(counts && { counts, squaredDeviations: squaredDeviations! }) };
      throw new SigmabenchError(
        DAMAGED,
        `Some saved values of ranking ${id} are missing. Rank the file again, or restore the database from a backup.`,
      );
    };
    const places = store.attachments.get(id, 'places', part);
    return {
      ...design,
      ...outputAt(''),
      ...(others.length > 0 && {
        outputs: Object.fromEntries(others.map((name, at) => [name, outputAt(prefixOf(at))])),
      }),
      ...(places && { places }),
    };
  });
}
