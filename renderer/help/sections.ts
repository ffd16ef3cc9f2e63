import { Lexer, type MarkedToken, type Token } from 'marked';
import { anchorOf } from './links.ts';

/** A heading and what stands under it, up to the next. */
export interface Section {
  heading: string;
  depth: number;
  anchor: string;
  tokens: Token[];
}

export function plainText(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token): string => {
      if (token.type === 'table')
        return `${[token.header, ...token.rows].map((row) => row.map((cell) => plainText(cell.tokens)).join(' · ')).join('. ')} `;
      if (token.type === 'list') return token.items.map((item) => `${plainText(item.tokens)} `).join('');
      if ('tokens' in token && token.tokens) return plainText(token.tokens);
      return 'text' in token ? token.text : ' ';
    })
    .join('');
}

export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [];
  const seen = new Map<string, number>();
  for (const token of Lexer.lex(markdown) as MarkedToken[]) {
    if (token.type !== 'heading') {
      sections.at(-1)?.tokens.push(token);
      continue;
    }
    const heading = plainText(token.tokens);
    const anchor = anchorOf(heading);
    const earlier = seen.get(anchor) ?? 0;
    seen.set(anchor, earlier + 1);
    sections.push({
      heading,
      depth: token.depth,
      anchor: earlier ? `${anchor}-${earlier}` : anchor,
      tokens: [],
    });
  }
  return sections;
}
