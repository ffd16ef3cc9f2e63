import { formatCount } from '../../core/format.ts';
import { LIMITS } from '../../core/spec/limits.ts';

/** Only designs and their parts are objects. Millions of them would fill the memory before any schema saw them. */
const MOST_OBJECTS = 50 * LIMITS.designs;

const TOO_DEEP = `nests deeper than the limit of ${LIMITS.nesting} levels; flatten it`;
const TOO_MANY = `holds more than ${formatCount(MOST_OBJECTS)} objects in { }, too many for the limit of ${formatCount(LIMITS.designs)} designs; leave some out`;

/** The first bracket that is past a limit. Much quicker than parsing up to it. */
export function findExcess(text: string): { offset: number; message: string } | undefined {
  let depth = 0;
  let objects = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '[' || character === '{') {
      if (++depth > LIMITS.nesting) return { offset: at, message: TOO_DEEP };
      if (character === '{' && ++objects > MOST_OBJECTS) return { offset: at, message: TOO_MANY };
    } else if (character === ']' || character === '}') depth--;
    else if (character === '"') {
      while (++at < text.length && text[at] !== '"' && text[at] !== '\n') if (text[at] === '\\') at++;
    } else if (character === '/' && text[at + 1] === '/') {
      while (at < text.length && text[at] !== '\n' && text[at] !== '\r') at++;
    } else if (character === '/' && text[at + 1] === '*') {
      at = text.indexOf('*/', at + 2) + 1 || text.length;
    }
  }
  return undefined;
}
