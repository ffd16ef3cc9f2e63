import { hasOtherAnalyses } from '../../core/describe/analyses.ts';
import { asAnswered, experimentQuestion, rankingQuestion } from '../../core/describe/answered.ts';
import { numberOf, type Compared } from '../../core/describe/comparison.ts';
import {
  designSettings,
  rankingFacts,
  selectionFacts,
  simulatorFacts,
} from '../../core/describe/settings.ts';
import { sourceFacts } from '../../core/describe/source.ts';
import { toFailure } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';
import type { ExperimentSpec } from '../../core/spec/experiment.ts';
import type { AnyRecord } from '../../service/kinds/table.ts';
import { call } from '../state/index.ts';

/** A record, or one analysis of it. The address holds it as "3" or "3.1". */
export type Wanted = Pick<Compared, 'id' | 'analysis'>;

export function wantedIn(text: string): Wanted[] {
  return [...new Set(text.match(/[1-9]\d{0,14}(\.[1-9]\d{0,8})?/g))].map((number) => {
    const [id, analysis] = number.split('.').map(Number);
    return { id, analysis };
  });
}

/** Each result once, however it was named, or why it cannot be compared. */
export async function loadCompared(wanted: Wanted[]): Promise<(Compared | string)[]> {
  const found = await Promise.all(
    wanted.map(async (which) => {
      try {
        return comparedOf((await call('record.get', which)) as AnyRecord);
      } catch (error) {
        return toFailure(error).message;
      }
    }),
  );
  return [...new Map(found.map((one) => [typeof one === 'string' ? one : numberOf(one), one])).values()];
}

function comparedOf(record: AnyRecord): Compared | string {
  const { id, kind, name } = record;
  switch (record.kind) {
    case 'experiment':
      return {
        ...{ id, kind, name },
        ...simulated(asAnswered(record)),
        analysis: hasOtherAnalyses(record.result) ? record.result.analysis : undefined,
        ranking: record.result ?? undefined,
        trace: record.details?.trace ?? [],
      };
    case 'calibration':
      return { id, kind, name, ...simulated(asAnswered(record)), curve: record.result?.curve ?? [] };
    case 'ranking': {
      const [{ selection }, ranking] = [asAnswered(record), record.result!];
      const settings = [...rankingFacts(selection), ...sourceFacts(ranking.source)];
      return { id, kind, name, question: rankingQuestion(selection, ranking), selection, settings, ranking };
    }
    case 'cloud':
      return `Cloud ${id}, “${name}”, has no designs to compare. Its own page sets it beside other clouds.`;
  }
}

function simulated(spec: ExperimentSpec): Pick<Compared, 'question' | 'selection' | 'settings' | 'designs'> {
  return {
    question: experimentQuestion(spec),
    selection: spec.selection,
    settings: [
      ...selectionFacts(spec),
      { label: 'Designs', value: formatCount(spec.designs.length) },
      ...simulatorFacts(spec),
    ],
    designs: new Map(spec.designs.map((design) => [design.name, designSettings(design)])),
  };
}
