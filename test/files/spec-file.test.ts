import { execa } from 'execa';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { toOutcome } from '../../core/errors.ts';
import { parseSpecBytes, parseSpecText, readSpecFile } from '../../service/files/spec-file.ts';
import { scratch } from '../support/scratch.ts';

const SPEC = { name: 'Größe – 20°', list: [1, -2.5e-3, true, null], path: 'a//b' };
const TYPED =
  '// top\r\n{\r\n "name":\u00A0"Größe – 20°", /* [[ */\r "list": [1, -2.5e-3, true\u00A0, null,],\n "path": "a//b", }';

test.each([
  ['utf8', false],
  ['utf8', true],
  ['utf16le', true],
  ['utf16be', true],
  ['utf16le', false],
  ['utf16be', false],
  ['utf32be', false],
  ['windows-1252', false],
])('reads comments and trailing commas in %s, marked: %s', async (encoding, addBOM) => {
  const warnings = [];
  const path = scratch().write('spec.json', iconv.encode(TYPED, encoding, { addBOM }));
  expect(await readSpecFile(path, ({ code }) => warnings.push(code))).toEqual(SPEC);
  expect(warnings).toEqual(encoding === 'windows-1252' ? ['guessed-encoding'] : []);
});

test('agrees with JSON.parse on any JSON', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      expect(JSON.stringify(parseSpecText(text, 'f'))).toBe(JSON.stringify(JSON.parse(text)));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any bytes give a value or a named error', async () => {
  const pieces = fc.constantFrom(...'{}[],:"\\/*-.e01 \n\'', 'true', '"a"', '"a":', '\\u', '“');
  const bytes = fc.oneof(
    fc.uint8Array(),
    fc.array(pieces, { maxLength: 20 }).map((some) => some.join('')),
  );
  await fc.assert(
    fc.asyncProperty(bytes, async (content) => {
      const outcome = await toOutcome(() => parseSpecBytes(Buffer.from(content), 'f.json'));
      if (outcome.ok) expect(outcome.value).toBeDefined();
      else
        expect(outcome.failure).toMatchObject({
          code: 'bad-input',
          message: expect.stringMatching(/^f\.json/),
        });
    }),
    { seed: 2, numRuns: 3000 },
  );
});

test('a long list of numbers is read and faulted like a short one', () => {
  const start = '1.5, '.repeat(50);
  for (const end of ['2', '2,'])
    expect(parseSpecText(`[[${start}${end}], 3]`, 'f')).toEqual([[...Array(50).fill(1.5), 2], 3]);
  for (const end of ['1e999', '02'])
    expect(() => parseSpecText(`[${start}${end}]`, 'f')).toThrow(/column 252/);
});

test('__proto__ stays a plain key', () => {
  const value = parseSpecText('{"__proto__": {"seed": 1}}', 'f');
  expect([Object.keys(value), value.seed]).toEqual([['__proto__'], undefined]);
});

test.each([
  ['{\n  "sigma": 0,5\n}', /line 2, column 14: .*write 0\.5 with a decimal point/],
  ['[0,01]', /write 0\.01/],
  ['{"maxRuns": 100,000}', /or 100000 without a separator/],
  ['{\r\n“a”: 1}', /line 2, column 1: .*curly quotes/],
  ['{"a": "b”}', /not a curly one/],
  ["{'a': 1}", /no single quotes/],
  ['{a: 1}', /a key stands in double quotes/],
  ['{"a": 1,\r"a": 2}', /line 2, column 1: the key "a" is given twice/],
  ['{"a": 1 "b": 2}', /column 9: .*put a comma before it/],
  ['{"a": [1}', /brackets match/],
  ['{"a": [1', /column 7: this \[ is never closed/],
  ['{} {}', /one value/],
  ['{"a": "C:\\data"}', /in a path, write \//],
  ['[True]', /lower case/],
  ['[NaN]', /finite number/],
  ['[1e999]', /too large/],
  ['[.5]', /zero before the point/],
  ['[−1]', /plain minus sign/],
  ['[90%]', /as a share/],
  ['# note\n{}', /start a comment with \/\//],
  ['```json\n{}\n```', /line 1, column 1: .*remove the ``` lines/],
  ['{} /* note', /comment never ends/],
  ['// nothing', /is empty/],
])('names the place and the fix in %j', (text, message) => {
  expect(() => parseSpecText(text, 'f')).toThrow(message);
});

describe('limits', () => {
  const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);

  test('100 levels of nesting pass and 101 do not', () => {
    expect(JSON.stringify(parseSpecText(nested(100), 'f'))).toBe(nested(100));
    expect(parseSpecText(`["${nested(101)}"] // ${nested(101)}`, 'f')).toEqual([nested(101)]);
    for (const levels of [101, 25e6])
      expect(() => parseSpecText(nested(levels), 'f')).toThrow(/limit of 100 levels/);
  });

  test('millions of designs are refused before they are built', () => {
    expect(() => parseSpecText(`{"designs": [${'{},'.repeat(5e6)}]}`, 'f')).toThrow(
      /limit of 10,000 designs/,
    );
  });

  test('a file past 50 MB is refused', async () => {
    const path = scratch().write('large.json', '{}');
    truncateSync(path, 50 * 1024 ** 2 + 1);
    await expect(readSpecFile(path)).rejects.toThrow(/limit of 50 MB/);
  });
});

test('says what is wrong with the path', async () => {
  const { folder, path, write } = scratch();
  await expect(readSpecFile(path('none.json'))).rejects.toThrow(/none\.json: it does not exist/);
  await expect(readSpecFile(folder)).rejects.toThrow(/is a folder/);
  await expect(readSpecFile(write('empty.json', ''))).rejects.toThrow(/is empty/);
});

test.runIf(process.platform !== 'win32')(
  'reads standard input, and stops an endless one at the limit',
  async () => {
    const reader = import.meta.resolve('../../service/files/spec-file.ts');
    const script = `import('${reader}').then(async (m) => console.log((await m.readSpecFile('/dev/stdin')).a))`;
    expect((await execa(process.execPath, ['-e', script], { input: '{"a": 7}' })).stdout).toBe('7');
    await expect(readSpecFile('/dev/zero')).rejects.toThrow(/limit of 50 MB/);
  },
);
