import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readAnswer } from '../../service/engine/programs/answer.ts';
import { LineCutter } from '../../service/files/lines.ts';

describe('a line from a program', () => {
  it.each([
    '[1, 3]',
    '1 3',
    '1, 3',
    '[1 3]',
    '[1;3]',
    '(1.0, 3.0)',
    '[1. 3.]',
    '0.1D+01 +.3E1',
    '1.0,3.0,',
    '[ \x1b[33m1\x1b[39m, \x1b[33m3\x1b[39m ]',
    '{"values": [1, 3], "note": "x"}',
  ])('reads %s as the values 1 and 3', (line) =>
    expect(readAnswer(line)).toEqual({ run: { count: 2, mean: 2, squaredDeviations: 2 } }),
  );

  it.each(['-2.5e-1', '{"values": -0.25}', '[-0.25]'])('reads %s as one value', (line) =>
    expect(readAnswer(line)).toEqual({ run: { count: 1, mean: -0.25, squaredDeviations: 0 } }),
  );

  it.each([
    'NaN',
    '-nan(ind)',
    'inf',
    'null',
    '1e999',
    '[1, NaN]',
    '[]',
    '["a"]',
    '[[1]]',
    '1,5',
    '{"values": [NaN]}',
    '{"values": "x"}',
    '{"error": "x"}',
  ])('takes %s for a failed run', (line) => expect(readAnswer(line)).toHaveProperty('reason'));

  it.each([
    '[INFO] 3',
    'step 3',
    '2024-01-01 12:00:00',
    '50%',
    '{"level": "info"}',
    '{broken',
    '---',
    '0x10',
  ])('takes %s for a log line', (line) => expect(readAnswer(line)).toBeNull());

  it('is cut the same wherever the chunks end', () => {
    const bytes = Buffer.from('é1\r\n\n[2]\nlast');
    const property = fc.property(fc.array(fc.nat(bytes.length)), (cuts) => {
      const lines = [];
      const cutter = new LineCutter(4, {
        line: (text) => lines.push(text),
        overflow: () => lines.push('overflow'),
      });
      [0, ...cuts.sort((a, b) => a - b)].forEach((start, index) =>
        cutter.push(bytes.subarray(start, cuts[index])),
      );
      cutter.flush();
      expect(lines).toEqual(['é1', '[2]', 'last']);
    });
    fc.assert(property, { seed: 1 });
  });
});
