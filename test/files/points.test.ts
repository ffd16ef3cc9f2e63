import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readPoints } from '../../service/files/points.ts';
import { workbook } from '../rank/support.ts';
import { scratch } from '../support/scratch.ts';

const read = (content) => readPoints(scratch().write('points.csv', content));

const POINTS = [0, 1, 1.5, -2, 3, 4.25];

test.each([
  ['x,y\n0,1\n1.5,-2\n3,4.25\n', ['x', 'y']],
  ['0,1\n1.5,-2\n3,4.25', ['x1', 'x2']],
  ['My points\n\n0;1\n1,5;-2\n3;4,25', ['x1', 'x2']],
  ['   0.0000000e+00   1.0000000e+00\n   1.5000000e+00  -2.0000000e+00\n   3.0D0   4.25D0\n', ['x1', 'x2']],
  ['0 1\n1,5 -2\n3 4,25', ['x1', 'x2']],
  ['# east north\n0 1\n1.5 -2\n3 4.25', ['east', 'north']],
  [',0,1\n0,0,1\n1,1.5,-2\n2,3,4.25', ['0', '1']],
  ['"V1" "V2"\n"1" 0 1\n"2" 1.5 -2\n"3" 3 4.25', ['V1', 'V2']],
  ['id,x,y\n7,0,1\n8,1.5,-2\n12,3,4.25', ['x', 'y']],
  [iconv.encode('x\ty\r\n0\t1\r\n1,5\t-2\r\n3\t4,25\r\n', 'utf16le', { addBOM: true }), ['x', 'y']],
  [
    await workbook({
      Points: [
        ['x', 'y'],
        [0, 1],
        [1.5, -2],
        [3, 4.25],
      ],
    }),
    ['x', 'y'],
  ],
])('reads the same points from form %#', async (content, columns) => {
  expect(await read(content)).toEqual({
    dimension: 2,
    points: Float64Array.from(POINTS),
    columns,
    warnings: [],
  });
});

test.each([
  ['x\n1,5\n2,25\n3', 1, [1.5, 2.25, 3]],
  ['1.5\n2.25\n3', 1, [1.5, 2.25, 3]],
  ['x,y\n1,5\n2,7\n3,9', 2, [1, 5, 2, 7, 3, 9]],
  ['X,Y\n1,5\n2,7\n3,9', 2, [1, 5, 2, 7, 3, 9]],
  ['t,y\n0,5\n1,7\n2,9', 2, [0, 5, 1, 7, 2, 9]],
  ['1,5\n2,7\n3,9', 2, [1, 5, 2, 7, 3, 9]],
])('takes %j for what it is', async (content, dimension, points) => {
  expect(await read(content)).toMatchObject({ dimension, points: Float64Array.from(points) });
});

test('keeps the order of the columns, and says so where their names suggest another', async () => {
  expect(await read('y,x\n0,1\n1.5,-2\n3,4.25')).toMatchObject({
    points: Float64Array.from(POINTS),
    warnings: [{ code: 'column-order' }],
  });
});

test('says which columns of text it left out', async () => {
  const { dimension, warnings } = await read('site,x,y\nA,0,1\nB,1.5,-2\nC,3,4.25');
  expect([dimension, warnings[0].message]).toEqual([2, expect.stringContaining('"site"')]);
});

test.each([
  ['x,y\n1,2\n\n3,\n5,6', /row 4, column "y": .*the cell is empty/],
  ['1,2\n3,NaN\n5,6', /row 2, column 2: .*got "NaN"/],
  ['NaN,NaN\n3,4\n5,6', /row 1, column 1: .*got "NaN"/],
  ['1\n3,4\n5,6', /row 1, column 2: .*the cell is empty/],
  [',2\n3,4\n5,6.5', /row 1, column 1: .*the cell is empty/],
  ['1,2\n3,4,5\n6,7', /row \d.*(empty|cells)/],
  ['x,y\n1,2\n3,four\n5,6', /row 3, column "y": "four" is not a number/],
  ['1,two\n3,4\n5,6', /row 1, column 2: "two" is not a number/],
  ['x,y\n"1,234",2\n850,4', /row 2, column "x": "1,234" is ambiguous[^-]*$/],
  ['x,y\n', /no column of numbers/],
  [`${Array(1001).fill(1.5).join()}\n`.repeat(2), /limit of 1,000 dimensions/],
])('refuses form %#, naming the cause', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
