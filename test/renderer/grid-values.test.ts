import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridValuesText, readGridValues } from '../../renderer/editor/grid-values.ts';

test.each([
  ['30 50 70', [30, 50, 70]],
  ['30, 50, 70', [30, 50, 70]],
  ['30,50,70', [30, 50, 70]],
  ['30; 50;70 ', [30, 50, 70]],
  ['30\t50\t−70', [30, 50, -70]],
  ['30 50, 70,', [30, 50, 70]],
  ['[30 50 70]', [30, 50, 70]],
  ['0,5 1,5', [0.5, 1.5]],
  ['0,5; 2', [0.5, 2]],
  ['500, 1,000, 2,500', [500, 1000, 2500]],
  ['1,000:500:2,000', { from: 1000, to: 2000, step: 500 }],
  ['100,200,300', [100, 200, 300]],
  ['10:10:50', { from: 10, to: 50, step: 10 }],
  ['1 : 3', { from: 1, to: 3, step: 1 }],
  ['0, 0.1:0.1:0.3 1', [0, 0.1, 0.2, 0.3, 1]],
  ['fast slow true', ['fast', 'slow', true]],
  ['first in, last in', ['first in', 'last in']],
  ['08:30 "9:30" 007', ['08:30', '9:30', '007']],
  [
    '[1, 2] [3, 4]',
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ['', []],
])('%j reads as %j', (text, values) => {
  expect(readGridValues(text)).toEqual(values);
});

test('a grid’s values read back as the values that they show', () => {
  const tricky = fc.constantFrom('1:3', 'a b', '1 2', 'a;b', '0,5', '−1', [1, 2], 0.5, 12);
  const range = fc.integer({ min: 1, max: 9 }).map((step) => ({ from: -0.5, to: 1e21, step }));
  const property = fc.property(
    fc.oneof(fc.array(fc.oneof(fc.jsonValue(), tricky)), fc.array(tricky, { maxLength: 2 }), range),
    (values) => {
      expect(JSON.stringify(readGridValues(gridValuesText(values)))).toBe(JSON.stringify(values));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
