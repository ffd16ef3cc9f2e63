import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import type { Warning } from '../../core/errors.ts';
import { quote } from '../../core/spec/parse.ts';
import { positionOf } from './position.ts';

/** In the order that settles a tie. */
const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'Shift_JIS',
  'cp949',
  'GB18030',
  'Big5',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'macintosh',
  'cp850',
];

/** Words with a byte above 127, read as Latin-1 so that one character is one byte. */
const FOREIGN_WORD = /[A-Za-z]{0,40}[\x80-\xff][A-Za-z@[-`{-~\x80-\xff]{0,200}/g;

/** What a wrong code page makes of a word. */
const GARBLED = [
  /[\uFFFD\p{Cc}\p{Co}\uFF61-\uFF9F\u2500-\u25FF¤¦¨¯¸ˆ˜ˇ˘˙˛˝ƒ]/gu,
  /(?<=\p{L})(?![’–—·\u00A0])[^\p{L}\p{ASCII}]+(?=\p{L})/gu,
  /(?<=\p{L})[¹¾¼½£¥¬‚„‰†‡]|[¹³¾¼½£¥¬‰†‡](?=\p{L})/gu,
  /\p{Ll}(?=\p{Lu})(?![A-Z])|(?![a-zµμ])\p{Ll}(?=\p{Lu})/gu,
  /[A-Za-z](?=[\u0370-\u06FF\u3040-\uD7FF])|[\u0370-\u06FF\u3040-\uD7FF](?=[a-z])/gu,
  /[\u00C0-\u024F](?=[\u00C0-\u024F]{2})/gu,
];

/** Bytes that are not UTF-8 do not say which code page they are in, so the guess comes with a warning. */
export function decodeByGuess(bytes: Buffer, label: string): { text: string; guess: Warning } {
  const words = foreignWords(bytes);
  const legacy = words.filter((word) => !isUtf8(word));
  const encoding = likeliestCodePage(Buffer.concat(legacy.flatMap((word) => [word, Buffer.from(' ')])));
  const isMixed = legacy.length < words.length && encoding === CODE_PAGES[0];
  const text = isMixed ? decodeMixed(bytes, encoding) : iconv.decode(bytes, encoding);
  const example = legacy.length ? iconv.decode(legacy[0], encoding) : '';
  const { line } = positionOf(text, Math.max(0, text.indexOf(example)));
  const message = `${label} is not UTF-8 and does not name its code page. It was read as ${encoding}, so line ${line} holds ${quote(example)}.`;
  return {
    text,
    guess: { code: 'guessed-encoding', message: `${message} If that is wrong, save it as UTF-8` },
  };
}

/** The first distinct words that are not ASCII: the digits around them would only dilute the evidence. */
function foreignWords(bytes: Buffer): Buffer[] {
  const words = new Set<string>();
  const step = 1 << 16;
  for (let start = 0, seen = 0; start < bytes.length && seen < 2000; start += step) {
    const chunk = bytes.subarray(start, start + step);
    if (isUtf8(chunk)) continue;
    for (const [word] of chunk.toString('latin1').matchAll(FOREIGN_WORD)) if (seen++ < 2000) words.add(word);
  }
  return [...words].map((word) => Buffer.from(word, 'latin1'));
}

/** chardet's letter statistics need more text than a few design names, so they only decide when they are sure. */
function likeliestCodePage(sample: Buffer): string {
  const sure = chardet
    .analyse(sample)
    .filter(({ name, confidence }) => confidence > 50 && !/^(UTF|ISO-8859-[12]$)/.test(name))
    .map(({ name }): string => name)
    .filter((name) => iconv.encodingExists(name));
  const candidates = [CODE_PAGES[0], ...sure, ...CODE_PAGES.slice(1)];
  const faults = candidates.map((encoding) => {
    const text = iconv.decode(sample, encoding);
    // Chinese read as Korean gives Chinese signs or rare syllables, which Korean itself seldom has.
    const isUnlikeKorean =
      encoding === 'cp949' && (/\p{sc=Han}/u.test(text) || sample.some((byte) => byte > 0x7f && byte < 0xa1));
    return GARBLED.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), Number(isUnlikeKorean));
  });
  return candidates[faults.indexOf(Math.min(...faults))];
}

/** Files joined from two programs hold UTF-8 on some lines and a code page on others. */
function decodeMixed(bytes: Buffer, encoding: string): string {
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const piece = Buffer.from(run, 'latin1');
    return isUtf8(piece) ? piece.toString() : iconv.decode(piece, encoding);
  });
}
