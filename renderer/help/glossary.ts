import text from '../../docs/glossary.md?raw';

export interface Entry {
  heading: string;
  markdown: string;
}

// A heading lists the words that lead to it, with commas between them.
const ENTRIES = new Map(
  [...text.matchAll(/^## (.+)\n([^]*?)(?=^## |(?![^]))/gm)].flatMap(([, heading, markdown]) =>
    heading.split(', ').map((word): [string, Entry] => [word.toLowerCase(), { heading, markdown }]),
  ),
);

export function entryFor(term: string): Entry | undefined {
  return ENTRIES.get(term.toLowerCase());
}
