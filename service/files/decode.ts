import { isUtf8 } from 'node:buffer';
import { inputError, type Warning } from '../../core/errors.ts';
import { quote } from '../../core/spec/parse.ts';

export interface DecodedText {
  text: string;
  /** Set when the file does not say how it is encoded and the code page is a guess. */
  guess?: Warning;
}

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const SAMPLE_BYTES = 4096;

/** Text from bytes, by the byte-order mark, then the encoding given, then the bytes themselves. */
export async function decodeText(bytes: Buffer, label: string, encoding?: string): Promise<DecodedText> {
  const [marked, mark] = MARKS.find(([, start]) => start.every((byte, at) => bytes[at] === byte)) ?? [];
  const body = bytes.subarray(mark?.length);
  const known = marked ?? encoding ?? wideEncodingOf(body) ?? 'utf-8';
  let decoded: DecodedText;
  if (!/^utf-?8$/i.test(known)) decoded = { text: await decodeAs(body, known) };
  else if (isUtf8(body)) decoded = { text: body.toString() };
  else if (encoding)
    throw inputError(`${label} is not valid UTF-8; name its code page, or leave this out`, 'encoding');
  else {
    refuseBinary(body.toString('latin1', 0, SAMPLE_BYTES), label);
    decoded = await (await import('./code-page.ts')).decodeByGuess(body, label);
  }
  const text = withoutEndMarks(decoded.text);
  refuseBinary(text.slice(0, SAMPLE_BYTES), label);
  return { ...decoded, text };
}

async function decodeAs(bytes: Buffer, encoding: string): Promise<string> {
  const { default: iconv } = await import('iconv-lite');
  if (iconv.encodingExists(encoding) as boolean) return iconv.decode(bytes, encoding);
  throw inputError(
    `${quote(encoding)} is not known; use a name such as utf-8, utf-16le, windows-1252, windows-1251 or shift_jis`,
    'encoding',
  );
}

/** Digits, commas and line ends have zero bytes in UTF-16 and UTF-32, and where these fall gives the byte order. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  const zeros = [0, 0, 0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 4]++;
  const [first, second, third, fourth] = zeros.map((count) => (4 * count) / length);
  if (second > 0.3 && third > 0.9 && fourth > 0.9 && first < 0.1) return 'utf-32le';
  if (first > 0.9 && second > 0.9 && third > 0.3 && fourth < 0.1) return 'utf-32be';
  const [even, odd] = [first + third, second + fourth];
  if (odd > 0.3 && odd > 4 * even) return 'utf-16le';
  if (even > 0.3 && even > 4 * odd) return 'utf-16be';
  return undefined;
}

/** DOS programs end a file with Ctrl-Z, and some writers pad it with zeros. */
function withoutEndMarks(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  return text.slice(0, end);
}

function refuseBinary(sample: string, label: string): void {
  const text = withoutEndMarks(sample);
  // Fixed-width exports pad names with zeros, so a few of those are still text.
  // eslint-disable-next-line no-control-regex
  if (/[\x01-\x08\x0e-\x1a]/.test(text) || text.split('\0').length > 1 + text.length / 2) {
    throw inputError(`${label} is not a text file; save it as plain text in UTF-8`);
  }
}
