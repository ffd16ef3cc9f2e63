import readme from '../../README.md?raw';
import type { Page } from './search.ts';
import { sectionsOf } from './sections.ts';

const FILES = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });

/** The README's table sets the order. */
const ORDER = [...readme.matchAll(/^\|.*?\(docs\/([\w-]+)\.md\)/gm)].map(([, name]) => name);
const placeOf = ({ name }: Page): number => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

export const PAGES: Page[] = Object.entries(FILES)
  .map(([path, markdown]) => {
    const sections = sectionsOf(markdown);
    return {
      name: path.slice(path.lastIndexOf('/') + 1, -'.md'.length),
      title: sections[0].heading,
      sections,
    };
  })
  .sort((a, b) => placeOf(a) - placeOf(b));
