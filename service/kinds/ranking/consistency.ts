import { inputError, toFailure } from '../../../core/errors.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import { quote } from '../../../core/spec/parse.ts';
import type { Store } from '../../store/store.ts';
import {
  DAMAGED,
  listsOf,
  recordedDesigns,
  type DesignValues,
  type RankingRecord,
  type Recorded,
} from './record.ts';

/** Where the figures that the history lists contradict the result. */
export function summaryFault({ result, status, best, confidence, size }: RankingRecord): string | undefined {
  if (!result) return 'A ranking must have a result.';
  const isSame =
    status === result.status &&
    best === result.best &&
    confidence === result.confidence &&
    size === result.totalRuns;
  return isSame
    ? undefined
    : "The record's status, best design, confidence or size is not that of its result.";
}

/** Refuses an imported ranking whose parts contradict each other. Whether its figures follow is for `verify` to say. */
export function checkRanking(store: Store, record: RankingRecord): void {
  const fault = summaryFault(record) ?? designsFault(store, record);
  if (fault) throw inputError(fault);
}

function designsFault(store: Store, record: RankingRecord): string | undefined {
  const [{ selection, paired }, result] = [record.spec, record.result!];
  let designs: Recorded[];
  try {
    designs = recordedDesigns(store, record);
  } catch (error) {
    if (toFailure(error).code !== DAMAGED) throw error;
    return 'The values of a design are missing.';
  }
  if (
    selection.metric !== result.metric ||
    selection.goal !== result.goal ||
    !paired !== !result.source.paired
  )
    return 'The result answers another question than the one that is saved.';
  const ranked = new Map(result.designs.map((design) => [design.name, design]));
  const names = new Set(designs.map(({ name }) => name));
  if (new Set([ranked.size, names.size, designs.length, result.designs.length]).size > 1)
    return 'The result has other designs than the ones that are saved.';
  const stranger = [result.best, ...(result.bestSet ?? [])].find(
    (name) => name !== null && !ranked.has(name),
  );
  if (stranger !== undefined) return `The best design, ${quote(stranger)}, is none of the designs.`;
  if (new Set(designs.map((design) => 'values' in design)).size > 1)
    return 'Summaries stand among single runs.';
  const lists = designs.reduce(
    (count, design) => count + ('values' in design ? listsOf(design).length : 0),
    0,
  );
  if (store.attachments.list(record.id).length !== lists) return 'Some values belong to no design.';
  const places = designs.reduce(
    (sum, design) => sum + (('values' in design && design.places?.at(-1)) || 0),
    0,
  );
  if (!(places <= LIMITS.runs)) return 'The places of the paired runs lie past the limit of runs.';
  const odd = designs.find((design) => {
    const { runs = NaN, failedRuns = NaN } = ranked.get(design.name) ?? {};
    return 'values' in design ? !isSound(design, runs + failedRuns) : design.runs !== runs;
  });
  return odd && `The saved runs of ${quote(odd.name)} do not fit its result.`;
}

function isSound(design: DesignValues, length: number): boolean {
  return listsOf(design).every(([name, list]) => {
    if (list.length !== length) return false;
    if (name === 'places')
      return list.every((place, at) => Number.isSafeInteger(place) && place > (list[at - 1] ?? -1));
    if (name.endsWith('counts')) return list.every((count) => Number.isSafeInteger(count) && count > 0);
    return name.endsWith('values') || list.every((squares) => squares >= 0);
  });
}
