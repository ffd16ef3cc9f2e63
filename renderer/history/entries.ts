import { shownStatus } from '../../core/describe/cloud-status.ts';
import type { RecordKind, RecordSummary } from '../../service/store/record.ts';
import { KIND_LABELS, STATUS_LOOKS } from '../ui/wording.ts';

export type SortKey = 'name' | 'status' | 'best' | 'confidence' | 'size' | 'createdAt';

export interface Query {
  text: string;
  kind: RecordKind | 'all';
  sort: SortKey;
  descending: boolean;
}

const COLLATOR = new Intl.Collator(undefined, { numeric: true });

/** Without case or accents, so that "trailovic" finds "Trailović". */
const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const texts = new WeakMap<RecordSummary, string>();

/** Kept, since a long history is searched at every key. */
function textOf(entry: RecordSummary): string {
  if (!texts.has(entry)) {
    const { name, notes, best, kind } = entry;
    texts.set(
      entry,
      plain([name, notes, best, KIND_LABELS[kind], STATUS_LOOKS[shownStatus(entry)].label].join('\n')),
    );
  }
  return texts.get(entry)!;
}

/** The entries that hold every word, in any of their texts or as their number. */
export function search(
  entries: readonly RecordSummary[],
  { text, kind }: Pick<Query, 'text' | 'kind'>,
): RecordSummary[] {
  const words = plain(text).split(/\s+/).filter(Boolean);
  return entries.filter((entry) => {
    if (kind !== 'all' && entry.kind !== kind) return false;
    if (words.length === 0) return true;
    const all = textOf(entry);
    return words.every((word) => all.includes(word) || word === String(entry.id));
  });
}

/** Blanks come last in both directions, and equal entries newest first. */
export function sorted(
  entries: readonly RecordSummary[],
  { sort, descending }: Pick<Query, 'sort' | 'descending'>,
): RecordSummary[] {
  const keyOf = (entry: RecordSummary): string | number | null =>
    sort === 'createdAt' ? Date.parse(entry.createdAt) : sort === 'status' ? shownStatus(entry) : entry[sort];
  return entries
    .map((entry) => ({ entry, key: keyOf(entry) }))
    .sort(({ key: a, entry: first }, { key: b, entry: second }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null) || second.id - first.id;
      const order = typeof a === 'number' ? a - Number(b) : COLLATOR.compare(a, String(b));
      return (descending ? -order : order) || second.id - first.id;
    })
    .map(({ entry }) => entry);
}
