import { quote } from '../../core/spec/parse.ts';

/** What people type in place of JSON, by how it starts, with the fix. */
const HABITS: [start: RegExp, fix: string][] = [
  [/^[“”„‟«»‘’‚]/, 'these are curly quotes from a word processor; use straight double quotes (")'],
  [/^```/, 'remove the ``` lines that came with the pasted text'],
  [/^['`]/, 'JSON has no single quotes; use double quotes (")'],
  [/^[#%]/, 'start a comment with //'],
  [/^[−–—]/, 'use the plain minus sign (-)'],
  [/^;/, 'separate entries with commas, not semicolons'],
  [/^=/, 'put a colon between a key and its value'],
  [/^\(/, 'write a list in [ ]'],
  [/^(true|false|null|none)\b/i, 'write true, false or null in lower case'],
  [/^[-+]?(nan|inf|infinity)\b/i, 'give a finite number; where "inf" is allowed, it stands in double quotes'],
  [/^[\d.]+%/, 'write a percentage as a share, such as 0.9 for 90%'],
  [/^-?[\d.]+[dD][-+]?\d/, 'write the exponent with e, such as 1e-3'],
  [/^\+[\d.]/, 'leave out the plus sign'],
  [/^-?\.\d/, 'write a zero before the point, such as 0.5'],
  [/^-?\d+\.(?!\d)/, 'write a digit after the point, such as 1.0'],
  [/^-?\d+(_\d|\.\d+\.\d)/, 'write the number without thousands separators'],
];

/** Why the text at `offset` is not the `wanted` thing, and what to type instead. */
export function describeSurprise(text: string, offset: number, wanted: string): string {
  const rest = text.slice(offset, offset + 80);
  if (rest === '') return `expected ${wanted}, but the file ends; check that it is whole`;
  const [found] = /^"[^"\r\n]*"|^[^\s,:[\]{}]+|^./s.exec(rest) ?? [rest];
  const fix = fixFor(text.slice(Math.max(0, offset - 40), offset), rest, wanted);
  return `expected ${wanted}, found ${found.startsWith('"') ? found : quote(found)}; ${fix}`;
}

function fixFor(before: string, rest: string, wanted: string): string {
  const whole = /-?\d+(?=,$)/.exec(before);
  const fraction = (wanted === 'a key' ? /^\d+/ : /^0\d+/).exec(rest);
  if (whole && fraction) {
    const [left, right] = [whole[0], fraction[0]];
    const grouped =
      right.length === 3 && Number(left) !== 0 ? `, or ${left}${right} without a separator` : '';
    return `a number cannot hold a comma, so write ${left}.${right} with a decimal point${grouped}`;
  }
  const habit = HABITS.find(([start]) => start.test(rest));
  if (habit) return habit[1];
  if (wanted === 'the end of the file') return 'a file holds one value, so check the brackets before this';
  if (wanted === 'a colon') return 'put a colon between a key and its value';
  if (wanted.startsWith('a comma')) {
    if (/^[\]}]/.test(rest)) return 'check that the brackets match';
    return /^\/ ?\d/.test(rest) ? 'write the fraction as a decimal number' : 'put a comma before it';
  }
  if (/^[,:\]}]/.test(rest)) return 'fill in what is missing, or remove the stray sign';
  if (wanted === 'a key') return 'a key stands in double quotes';
  if (/^-?0\d/.test(rest)) return 'leave out the leading zero, or put it in double quotes if it is text';
  return 'the file must be JSON, where text stands in double quotes and a number looks like 0.5 or 1e-3';
}

/** `literal` runs from the opening quote to where the scanner stopped. */
export function describeBadString(literal: string): string {
  if (/\\(?!["/bfnrt]|u[\da-fA-F]{4})/.test(literal.replaceAll('\\\\', '')) || literal.endsWith('\\"')) {
    return 'a backslash in text starts an escape; in a path, write / or \\\\ for each \\';
  }
  if (literal.length > 1 && literal.endsWith('"'))
    return 'this text holds a tab or a control character; write \\t for a tab';
  const hint = /[“”]/.test(literal) ? ', not a curly one' : ' on the same line';
  return `this text never ends; close it with a straight double quote (")${hint}`;
}
