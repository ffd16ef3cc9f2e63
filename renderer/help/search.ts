import MiniSearch from 'minisearch';
import { manualRoute } from './links.ts';
import { plainText, type Section } from './sections.ts';

export interface Page {
  name: string;
  title: string;
  sections: Section[];
}

export interface Hit {
  route: string;
  page: string;
  heading: string;
  /** The words around the first match. Those at odd places are matches. */
  excerpt: string[];
}

const MOST_HITS = 20;
const EXCERPT = { before: 70, length: 240 };
const WORD = /[\p{L}\p{N}]+/gu;

export function createSearch(pages: readonly Page[]): (query: string) => Hit[] {
  const entries = pages.flatMap(({ name, title, sections }) =>
    sections.map(({ heading, anchor, tokens }) => ({
      route: manualRoute(name, anchor),
      page: title,
      heading,
      text: plainText(tokens).replace(/\s+/g, ' ').trim(),
    })),
  );
  const index = new MiniSearch({
    fields: ['heading', 'page', 'text'],
    tokenize: (text) => text.match(WORD) ?? [],
    searchOptions: { boost: { heading: 4 }, prefix: true, fuzzy: (word) => word.length > 4 && 0.2 },
  });
  index.addAll(entries.map((entry, id) => ({ id, ...entry })));
  return (query) => {
    const withAll = index.search(query, { combineWith: 'AND' });
    return (withAll.length > 0 ? withAll : index.search(query)).slice(0, MOST_HITS).map(({ id, terms }) => {
      const { text, ...place } = entries[id];
      return { ...place, excerpt: excerptOf(text, terms) };
    });
  };
}

/** `words` come from the index, so they hold only letters and digits. */
function excerptOf(text: string, words: string[]): string[] {
  const match = new RegExp(`(?<![\\p{L}\\p{N}])(${words.join('|')})(?![\\p{L}\\p{N}])`, 'iu');
  const start = text.lastIndexOf(' ', text.search(match) - EXCERPT.before) + 1;
  const end = text.indexOf(' ', start + EXCERPT.length);
  return `${start > 0 ? '…' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)}…`}`.split(match);
}
