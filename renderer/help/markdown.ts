/** Markdown as Vue nodes. No HTML is ever parsed, so text stays text. */
import type { MarkedToken, Token, Tokens } from 'marked';
import { h, type FunctionalComponent, type VNodeChild } from 'vue';
import { RouterLink } from 'vue-router';
import { routeOfLink } from './links.ts';
import { plainText } from './sections.ts';

const IMAGES = import.meta.glob<string>('../../docs/images/*', {
  query: '?url',
  import: 'default',
  eager: true,
});

const TAGS = {
  paragraph: 'p',
  blockquote: 'blockquote',
  strong: 'strong',
  em: 'em',
  del: 'del',
  list_item: 'li',
};

function nodeOf(token: MarkedToken, page: string): VNodeChild {
  const inner = (tokens: Token[]): VNodeChild[] => tokens.map((child) => nodeOf(child as MarkedToken, page));
  switch (token.type) {
    case 'text':
      return token.tokens ? inner(token.tokens) : token.text;
    case 'escape':
    case 'html':
      return token.text;
    case 'codespan':
      // A line must not break at a flag's hyphens.
      return h(
        'code',
        token.text
          .split(/(--[\w-]+)/)
          .map((part, at) => (at % 2 ? h('span', { class: 'flag' }, part) : part)),
      );
    case 'code':
      return h('pre', token.text);
    case 'br':
    case 'hr':
      return h(token.type);
    case 'list':
      return token.ordered
        ? h('ol', { start: token.start }, inner(token.items))
        : h('ul', inner(token.items));
    case 'image':
      return h('img', { src: IMAGES[`../../docs/${token.href}`], alt: token.text });
    case 'link': {
      const to = routeOfLink(token.href, page);
      // The workstation may be offline, and the window opens no other site.
      return to
        ? h(RouterLink, { to }, () => inner(token.tokens))
        : h('span', { title: token.href }, inner(token.tokens));
    }
    case 'table': {
      const row = (tag: string, cells: Tokens.TableCell[]): VNodeChild =>
        h(
          'tr',
          cells.map(({ tokens }) => h(tokens.length > 0 ? tag : 'td', inner(tokens))),
        );
      const label = `Table: ${token.header.map(({ tokens }) => plainText(tokens)).join(', ')}`;
      return h('div', { class: 'table-scroll', tabindex: 0, role: 'group', 'aria-label': label }, [
        h('table', { class: 'table' }, [
          h('thead', [row('th', token.header)]),
          h(
            'tbody',
            token.rows.map((cells) => row('td', cells)),
          ),
        ]),
      ]);
    }
    case 'paragraph':
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
    case 'list_item':
      return h(TAGS[token.type], inner(token.tokens));
    default:
      return null;
  }
}

/** `page` is where the text stands, for its links. */
export const MarkdownText: FunctionalComponent<{ tokens: Token[]; page: string }> = ({ tokens, page }) =>
  tokens.map((token) => nodeOf(token as MarkedToken, page));
