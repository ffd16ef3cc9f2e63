import { createScanner } from 'jsonc-parser';
import { inputError } from '../../core/errors.ts';
import { quote } from '../../core/spec/parse.ts';
import { describeBadString, describeSurprise } from './json-advice.ts';
import { findExcess } from './json-limits.ts';
import { positionOf } from './position.ts';

const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/**
 * JSON with comments and trailing commas; undefined when the text holds no value.
 * jsonc-parser's own `parse` keeps the last of two equal keys, assigns to `__proto__` and has no depth limit,
 * so only its scanner is used.
 */
export function parseJson(text: string, label: string): unknown {
  const scanner = createScanner(text);
  let offset = 0;
  let end = 0;
  /** The first character of the present token, or '' at the end. */
  let token = '';

  function fail(message: string, at = offset): never {
    const { line, column } = positionOf(text, at);
    throw inputError(`${label}, line ${line}, column ${column}: ${message}`);
  }

  function expected(what: string): never {
    return fail(describeSurprise(text, offset, what));
  }

  function advance(): string {
    for (;;) {
      offset = skipSpace(text, end);
      token = text.charAt(offset);
      end = offset + 1;
      if ('{}[],:'.includes(token)) return token;
      scanner.setPosition(offset);
      scanner.scan();
      end = scanner.getPosition();
      if (token !== '/' || end === offset + 1) return token;
      if (scanner.getTokenError()) fail('this comment never ends; close it with */');
    }
  }

  function readString(): string {
    if (scanner.getTokenError()) fail(describeBadString(text.slice(offset, end)));
    return scanner.getTokenValue();
  }

  function readValue(): unknown {
    if (token === '{') return readObject();
    if (token === '[') return readList();
    if (token === '"') return readString();
    const word = text.slice(offset, end).trimEnd();
    if (token !== '-' && (token < '0' || token > '9')) {
      const [keyword] = word.split(/\s/, 1);
      if (!KEYWORDS.has(keyword)) expected('a value');
      end = offset + keyword.length;
      return KEYWORDS.get(keyword);
    }
    const value = Number(word);
    if (scanner.getTokenError() || Number.isNaN(value) || continuesNumber(text.charAt(end)))
      expected('a value');
    if (!Number.isFinite(value)) fail(`${quote(word)} is too large; a number must be below 1.8e308`);
    return value;
  }

  /** Reads up to the closing bracket, calling `readEntry` with the first token of each entry at hand. */
  function readEntries(close: string, readEntry: () => void): void {
    const opened = offset;
    while (advance() !== close && token !== '') {
      readEntry();
      if (advance() !== ',') break;
    }
    if (token === '')
      fail(`this ${text[opened]} is never closed; add ${close}, or check that the file is whole`, opened);
    if (token !== close) expected(`a comma or ${close}`);
  }

  function readList(): unknown[] {
    const plain = plainNumbersAt(text, offset);
    if (plain) {
      end = plain.end;
      return plain.numbers;
    }
    const list: unknown[] = [];
    readEntries(']', () => list.push(readValue()));
    // A copy has no room to grow, which matters when a file holds millions of short lists.
    return list.slice();
  }

  function readObject(): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    readEntries('}', () => {
      if (token !== '"') expected('a key');
      const key = readString();
      if (Object.hasOwn(object, key))
        fail(`the key ${quote(key)} is given twice, which is ambiguous; keep one`);
      if (advance() !== ':') expected('a colon');
      advance();
      const value = readValue();
      if (key !== '__proto__') object[key] = value;
      else
        Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
    });
    return object;
  }

  const excess = findExcess(text);
  if (excess) fail(excess.message, excess.offset);
  if (advance() === '') return undefined;
  const value = readValue();
  if (advance() !== '') expected('the end of the file');
  return value;
}

const NUMBER_LIST = /\[[-+\d.eE,\s]{100}[-+\d.eE,\s]*\]/y;

/** Long lists of numbers are the bulk of a large file, and `JSON.parse` reads them many times quicker. */
function plainNumbersAt(text: string, offset: number): { numbers: number[]; end: number } | undefined {
  NUMBER_LIST.lastIndex = offset;
  if (!NUMBER_LIST.test(text)) return undefined;
  const end = NUMBER_LIST.lastIndex;
  try {
    const numbers: number[] = JSON.parse(text.slice(offset, end));
    return numbers.every(Number.isFinite) ? { numbers, end } : undefined;
  } catch {
    // The scanner accepts a trailing comma, and places any other fault.
    return undefined;
  }
}

/** Text pasted from a page or a word processor brings no-break and zero-width spaces. */
function skipSpace(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 32 && (code < 0xa0 || !/[\s\u200B]/.test(text[at]))) break;
  }
  return at;
}

function continuesNumber(character: string): boolean {
  return character !== ',' && /[\w.%]/.test(character);
}
