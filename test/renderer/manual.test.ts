import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { manualRoute, routeOfLink } from '../../renderer/help/links.ts';
import { createSearch } from '../../renderer/help/search.ts';
import { sectionsOf } from '../../renderer/help/sections.ts';
import { ROOT } from '../../service/files/installation.ts';

const read = (pattern) =>
  globSync(pattern, { cwd: ROOT }).map((file) => [file, readFileSync(join(ROOT, file), 'utf8')]);

const pages = read('docs/*.md').map(([file, markdown]) => {
  const sections = sectionsOf(markdown);
  return { name: basename(file, '.md'), title: sections[0].heading, sections, markdown };
});

describe('the manual in the window', () => {
  it('has a place for every link between its pages', () => {
    const places = new Set(
      pages.flatMap(({ name, sections }) =>
        ['', ...sections.map(({ anchor }) => anchor)].map((anchor) => manualRoute(name, anchor)),
      ),
    );
    const routes = pages.flatMap(({ name, markdown }) =>
      [...markdown.matchAll(/\]\(([^)]+)\)/g)].flatMap(([, href]) => routeOfLink(href, name) ?? []),
    );
    expect(routes.length).toBeGreaterThan(20);
    expect(routes.filter((route) => !places.has(route))).toEqual([]);
  });

  it('has an entry for every term that a screen names', () => {
    const entries = pages
      .find(({ name }) => name === 'glossary')
      .sections.flatMap(({ heading }) => heading.toLowerCase().split(', '));
    const terms = read('{renderer,core/describe}/**/*.{vue,ts}').flatMap(([, source]) =>
      [...source.matchAll(/\sterm(?:="|: ')([^"']+)/g)].map(([, term]) => term.toLowerCase()),
    );
    expect(terms.length).toBeGreaterThan(5);
    expect(terms.filter((term) => !entries.includes(term))).toEqual([]);
  });

  it('finds a section by a misspelt word, a word’s start, a flag or a table’s cell', () => {
    const search = createSearch(pages);
    const found = (query) => search(query).map(({ route }) => route);
    expect(found('tolerence').slice(0, 3)).toContain('/manual/glossary#tolerance');
    expect(found('fingerpr')[0]).toBe('/manual/glossary#fingerprint');
    expect(found('--max-runs').join()).toContain('/manual/reference');
    expect(found('LOCALAPPDATA')).toEqual(['/manual/installing#where-the-data-lives']);
    expect(search('LOCALAPPDATA')[0].excerpt[1]).toBe('LOCALAPPDATA');
    expect(['(', '[*', 'zzzzzz'].flatMap(found)).toEqual([]);
  });
});
