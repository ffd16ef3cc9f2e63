import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { BAD_INPUT, toOutcome } from '../../core/errors.ts';
import { isPlainNumber, plainNumberIn } from '../../service/files/table/cells.ts';
import { rankFile } from '../../service/kinds/ranking/rank-file.ts';
import { dropped, read, workbook } from './support.ts';

const NAMES = ['a', 'Größe', 'best last', 'café', 'x, y', 'say "hi"', 'B-2', '__proto__', 'p;q', 'baseline'];

// Sixteenths with an odd numerator have four decimals, so no value can be taken for thousands.
const value = fc.integer({ min: -40_000, max: 40_000 }).map((half) => (2 * half + 1) / 16);

const designs = fc
  .uniqueArray(fc.constantFrom(...NAMES), { minLength: 2, maxLength: 4 })
  .chain((names) =>
    fc.tuple(
      ...names.map((name) => fc.tuple(fc.constant(name), fc.array(value, { minLength: 2, maxLength: 6 }))),
    ),
  );

const ways = fc.record({
  shape: fc.constantFrom('runs', 'columns', 'summary'),
  delimiter: fc.constantFrom(',', ';', '\t', ' ', '|'),
  decimal: fc.constantFrom('.', ','),
  spelling: fc.constantFrom('plain', 'matlab', 'fortran', 'minus', 'grouped'),
  quoteAll: fc.boolean(),
  padded: fc.boolean(),
  upper: fc.boolean(),
  title: fc.constantFrom('', 'Results of Monday', '# made by sim, v2', 'Trial 7, "final"; by J. Doe'),
  blankRows: fc.boolean(),
  index: fc.constantFrom('none', 'pandas', 'r'),
  trailing: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  lastLineEnd: fc.boolean(),
  encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be', 'windows-1252'),
  addBOM: fc.boolean(),
});

function rowsOf(table, { shape, upper, index }) {
  const heading = (...names) => names.map((name) => (upper ? name.toUpperCase() : name));
  const longest = Math.max(...table.map(([, values]) => values.length));
  const [header, ...body] = {
    runs: [
      heading('design', 'value'),
      ...table.flatMap(([name, values]) => values.map((one) => [name, one])),
    ],
    columns: [
      table.map(([name]) => name),
      ...Array.from({ length: longest }, (_, run) => table.map(([, values]) => values[run] ?? null)),
    ],
    summary: [
      heading('design', 'runs', 'rms'),
      ...table.map(([name, values]) => [name, String(values.length), Math.abs(values[0])]),
    ],
  }[shape];
  if (index === 'none') return [header, ...body];
  const first = index === 'r' ? 1 : 0;
  return [index === 'r' ? header : ['', ...header], ...body.map((row, at) => [String(first + at), ...row])];
}

function spell(number, { spelling, decimal, encoding }) {
  const exponent = number.toExponential(9).replace(/(?<=e[-+])/, '0');
  const text = {
    plain: String(number),
    matlab: exponent,
    fortran: exponent.replace('e', 'D'),
    minus: encoding === 'windows-1252' ? String(number) : String(number).replace('-', '−'),
    grouped: String(number).replace(/(?<=\d)(?=\d{3}\.)/, '_'),
  }[spelling];
  return text.replace('.', decimal).replace('_', decimal === '.' ? ',' : '.');
}

function save(table, way) {
  const { delimiter, title, lineEnd } = way;
  const write = (cell) => {
    const text = typeof cell === 'number' ? spell(cell, way) : (cell ?? '');
    const isQuoted =
      way.quoteAll || text.includes(delimiter) || text.includes('"') || (delimiter === ' ' && cell === '');
    return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const gap = way.padded && delimiter !== ' ' ? ' ' : '';
  const end = way.trailing && delimiter !== ' ' ? delimiter : '';
  const lines = rowsOf(table, way).map((row) => row.map(write).join(gap + delimiter + gap) + end);
  const text = [...(title ? [title] : []), ...lines].join(way.blankRows ? lineEnd + lineEnd : lineEnd);
  return iconv.encode(text + (way.lastLineEnd ? lineEnd : ''), way.encoding, { addBOM: way.addBOM });
}

function expected(table, { shape }) {
  const summary = (values) => ({ runs: values.length, rms: Math.abs(values[0]) });
  return table.map(([name, values]) => [name, shape === 'summary' ? summary(values) : values]);
}

test('any mix of the ways to save text gives the values that were saved', async () => {
  await fc.assert(
    fc.asyncProperty(designs, ways, async (table, way) => {
      const found = await read(save(table, way));
      expect(Object.entries(found.designs)).toEqual(expected(table, way));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test('so does any workbook, with numbers as numbers or as text', async () => {
  await fc.assert(
    fc.asyncProperty(designs, ways, async (table, way) => {
      // write-excel-file cannot write this name.
      fc.pre(table.every(([name]) => name !== '__proto__'));
      const rows = rowsOf(table, { ...way, index: way.index === 'r' ? 'none' : way.index }).map((row) => [
        ...(way.padded ? [null] : []),
        ...row.map((cell) => (way.quoteAll && typeof cell === 'number' ? spell(cell, way) : cell)),
      ]);
      const notes = way.trailing ? { Notes: [['Made on Monday'], ['Version', 2]] } : {};
      const found = await read(
        await workbook({ ...notes, Data: [[way.title], ...(way.blankRows ? [[null]] : []), ...rows] }),
      );
      expect(Object.entries(found.designs)).toEqual(expected(table, way));
    }),
    { seed: 2, numRuns: 60 },
  );
});

async function expectResultOrNamedError(bytes) {
  const outcome = await toOutcome(() => rankFile({ file: dropped(bytes) }));
  if (outcome.ok) expect(outcome.value.result.designs.length).toBeGreaterThan(1);
  else expect(outcome.failure, outcome.failure.message).toMatchObject({ code: BAD_INPUT });
}

test('any bytes give a result or a named error', async () => {
  const pieces = [
    'design',
    'value',
    'runs',
    'rms',
    'mean',
    'sd',
    'a',
    'b',
    'Total',
    'NaN',
    'NA',
    '1',
    '2',
    '0',
    '1,234',
    '1.234',
    '1e999',
    '-',
    '#',
    '"',
    ',',
    ',',
    ';',
    '\t',
    ' ',
    '\n',
    '\n',
    '\r',
    'é',
    'sep=',
  ];
  const scraps = fc
    .array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' })
    .map((some) => some.join(''));
  const start = fc.constantFrom([], [0xff, 0xfe], [0xef, 0xbb, 0xbf], [0x50, 0x4b, 3, 4]);
  const bytes = fc
    .tuple(start, fc.uint8Array({ maxLength: 100, size: 'max' }))
    .map(([mark, rest]) => [...mark, ...rest]);
  await fc.assert(fc.asyncProperty(fc.oneof(scraps, scraps, bytes), expectResultOrNamedError), {
    seed: 3,
    numRuns: 1500,
  });
});

test('a damaged file gives a result or a named error', async () => {
  const book = await workbook({
    Data: [
      ['a', 'b'],
      [1, 2],
      [3, 5],
      [4, 4],
    ],
  });
  const file = fc.oneof(
    fc.constant(book),
    fc.tuple(designs, ways).map(([table, way]) => save(table, way)),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(file, edits, (whole, changes) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      return expectResultOrNamedError(bytes);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('a plain number is read to the same bits as by Number', () => {
  const text = fc.oneof(
    fc.stringMatching(/^-?\d{0,9}\.?\d{0,12}$/),
    fc.string({ unit: fc.constantFrom(...'0159..-+e,/:'), maxLength: 18 }),
  );
  fc.assert(
    fc.property(text, (cell) => Object.is(plainNumberIn(cell), isPlainNumber(cell) ? Number(cell) : NaN)),
    { seed: 1, numRuns: 20_000 },
  );
});
