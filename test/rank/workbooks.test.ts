import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { read, workbook } from './support.ts';

const ROWS = [
  ['a', 'b'],
  [1, 4],
  [2, 5],
  [3, 6],
];
const SHEET = 'xl/worksheets/sheet1.xml';

/** The workbook of `ROWS` with one cell's XML replaced, to make what the writer cannot. */
async function withCell(address, xml) {
  const parts = unzipSync(await workbook({ Data: ROWS }));
  const sheet = strFromU8(parts[SHEET]).replace(new RegExp(`<c r="${address}".*?</c>`), xml);
  return zipSync({ ...parts, [SHEET]: strToU8(sheet) });
}

test('an error cell is a failed run, also at the foot of a column', async () => {
  const { designs, warnings } = await read(
    await withCell('A4', '<c r="A4" t="e"><f>1/0</f><v>#DIV/0!</v></c>'),
  );
  expect(designs.a).toEqual([1, 2, NaN]);
  expect(warnings['failed-rows']).toContain('row 4 ("a": #DIV/0!)');
});

test('a formula gives its saved result, and is refused without one', async () => {
  expect((await read(await withCell('A4', '<c r="A4"><f>A3*4</f><v>8</v></c>'))).designs.a).toEqual([
    1, 2, 8,
  ]);
  await expect(read(await withCell('A4', '<c r="A4"><f>A3*4</f><v></v></c>'))).rejects.toThrow(
    /row 4, column "a": the formula "=A3\*4" has no saved result/,
  );
});

test("a date is no number, and rows are the spreadsheet's", async () => {
  const date = { value: new Date(Date.UTC(2024, 4, 1)), format: 'dd.mm.yyyy' };
  await expect(
    read(await workbook({ Data: [[null], ['Title'], [null], ...ROWS, [date, 7]] })),
  ).rejects.toThrow(/row 8, column "a": "2024-05-01" is a date/);
});

test('several tables need a sheet, by name or position', async () => {
  const book = await workbook({ Notes: [['none']], May: ROWS, June: [...ROWS, [9, 9]] });
  await expect(read(book)).rejects.toThrow(/sheets "May" and "June".*--sheet/);
  await expect(read(book, { sheet: 'July' })).rejects.toThrow(
    /no sheet "July"; it has "Notes", "May" and "June"/,
  );
  for (const sheet of ['june', '3']) {
    expect(await read(book, { sheet })).toMatchObject({
      designs: { a: [1, 2, 3, 9] },
      source: { sheet: 'June' },
    });
  }
});

test('every digit and row number survives in a sheet that is parsed in many pieces', async () => {
  const rows = Array.from({ length: 30_000 }, (_, at) => [Math.sin(at), 1e6 * Math.cos(at)]);
  const { designs, warnings } = await read(
    await workbook({ Notes: [['none']], Data: [['a', 'b'], ...rows, ['Total']] }),
  );
  expect(warnings.footer).toContain('row 30002');
  expect(designs).toEqual({ a: rows.map(([a]) => a), b: rows.map(([, b]) => b) });
});

test('other zip files, cut files and far-flung cells are refused', async () => {
  await expect(read(zipSync({ 'content.xml': strToU8('<a/>') }))).rejects.toThrow(/no \.xlsx workbook/);
  await expect(read((await workbook({ Data: ROWS })).subarray(0, 900))).rejects.toThrow(
    /damaged or cut short/,
  );
  const far = await withCell('B4', '</row><row r="1000000"><c r="XFD1000000"><v>1</v></c>');
  await expect(read(far)).rejects.toThrow(/column XFD, past the limit/);
});

test('a workbook past 200 MB once unzipped is refused, also when it declares less', async () => {
  const size = 200 * 1024 ** 2 + 1;
  // Stored as it is, then relabelled as deflated: the offsets are those of the zip format's two headers.
  const zip = Buffer.from(
    zipSync({ [SHEET]: deflateRawSync(Buffer.alloc(size, ' '), { level: 1 }) }, { level: 0 }),
  );
  const central = zip.lastIndexOf('PK\x01\x02');
  for (const declared of [size, 100]) {
    for (const header of [0, central + 2]) {
      zip.writeUInt16LE(8, header + 8);
      zip.writeUInt32LE(declared, header + 22);
    }
    await expect(read(zip)).rejects.toThrow(/once unzipped, is past the limit of 200 MB/);
  }
});
