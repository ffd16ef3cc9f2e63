import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LineCutter } from '../../service/files/lines.ts';
import { onceAnswer, streamAnswers } from '../support/answers.ts';

const readAnswer = (line, settings, selection) => streamAnswers(line, settings, selection)[0] ?? null;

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

describe('named outputs', () => {
  const one = (mean) => ({ count: 1, mean, squaredDeviations: 0 });
  const NONE = { count: 0, mean: 0, squaredDeviations: 0 };
  const COST = { output: 'cost', metric: 'mean', goal: 'min' };

  it.each([
    '{"cost": 12.5, "late": false, "waits": [1, 3], "gap": null, "note": "x", "inner": {"a": 1}}',
    '{"cost": 12.5, "late": false, "waits": [1, 3], "gap": NaN, "note": "a, b: {"}',
    "{'cost': np.float64(12.5), 'late': np.False_, 'waits': array([1., 3.]), 'gap': nan, 'note': 'x'}",
    "{ cost: 12.5, late: false, waits: [ 1, 3 ], gap: NaN, note: 'x' }",
    '{"cost":[12.5],"late":[false],"waits":[1,3],"gap":[]}',
    '{\n  "cost": 12.5,\n  "late": false,\n  "waits": [\n    1,\n    3\n  ],\n  "gap": null\n}',
    '{ cost: 12.5,\n  late: false,\n  waits:\n   [ 1, 3 ],\n  gap: NaN }',
  ])('are read from %s', (text) => {
    const outputs = {
      cost: one(12.5),
      late: one(0),
      waits: { count: 2, mean: 2, squaredDeviations: 2 },
      gap: NONE,
    };
    expect(streamAnswers(text, {}, COST)).toEqual([{ run: { ...NONE, outputs } }]);
    expect(streamAnswers(text)).toEqual([]);
  });

  it('make a log of every line that lacks one of them', () => {
    const text = '3\n{"cost": 1}\n{"step": 2}\n{"cost": 5, "service": 1}\ndone';
    const settings = { outputs: ['cost', 'service'] };
    expect(streamAnswers(text, settings, COST).map(({ run }) => run.outputs.cost)).toEqual([one(5)]);
    expect(onceAnswer(text, settings, COST).run.outputs.cost).toEqual(one(5));
  });

  it('fail a run only where the question uses them, and the others are kept', () => {
    expect(readAnswer('{"cost": NaN, "service": 1}', {}, COST)).toMatchObject({
      reason: expect.stringMatching(/"cost" holds NaN/),
      run: { outputs: { service: one(1) } },
    });
    expect(readAnswer('{"values": [2], "clock": NaN}')).toEqual({
      run: { ...one(2), outputs: { value: one(2), clock: NONE } },
    });
  });

  it('may have any name', () => {
    const { outputs } = readAnswer('{"__proto__": 1, "cost": 2, "größe": 3}', {}, COST).run;
    expect(Object.keys(outputs)).toEqual(['__proto__', 'cost', 'größe']);
  });
});

// What the real interpreters printed. Each count and mean follows from the code: x(n) and 1:n/8 have the mean (n + 1) / 16.
const FORMS = readFileSync(new URL('../fixtures/printed/forms.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe.each(FORMS)('$code in $by', ({ printed, count, mean, refusal }) => {
  function expectWhole(answer) {
    if (refusal) return expect(answer.reason).toContain(refusal);
    expect(answer.run.count).toBe(count);
    expect(answer.run.mean / mean).toBeCloseTo(1, 6);
  }

  it('is read whole or refused in once mode, also after a log and with the line ends of Windows', () => {
    expectWhole(onceAnswer(printed));
    expect(onceAnswer(printed).warnings).toEqual([]);
    expectWhole(onceAnswer(`starting up \n${printed}`.replaceAll('\n', '\r\n')));
  });

  it('is never read in part in stream mode', () => {
    const answers = streamAnswers(printed, { answers: 'printed' });
    if (!refusal) expect(answers).toHaveLength(1);
    for (const answer of [...answers, ...streamAnswers(printed)]) expectWhole(answer);
  });
});

describe('printed numbers', () => {
  it.each([
    '[1] 0.53',
    'np.float64(0.53)',
    'array([1. , 2.5])',
    'ans = 0.5300',
    '[1 2 ... 9]',
    '[1 2',
    'x =',
    'step 3 ',
    '{',
  ])('leave %s a log before the answer of a program in stream mode', (log) =>
    expect(streamAnswers(`${log}\n7\n${log}\n8`).map(({ run }) => run.mean)).toEqual([7, 8]),
  );

  it.each([
    ['{', '  {"values": [3, 5]}'],
    ["{'step': 1,\n  more to come", '  [3, 5]'],
    ['{', '   3 5'],
    ['         [,1]     [,2]\n[1,] 0.123456 0.654321', '3.00000 4.0000 5.00000'],
    ['       a   b\n[1,] 0.1 0.2', '    [3, 5]'],
  ])('in the log %j do not swallow the answer %j', (log, answer) => {
    expect(streamAnswers(`${log}\n${answer}`)).toMatchObject([{ run: { mean: 4 } }]);
    expect(onceAnswer(`${log}\n${answer}`).run.mean).toBe(4);
  });

  it('are read as MATLAB prints them', () => {
    // After the examples of "format short" in its manual; MATLAB itself was not run.
    const text =
      '\nx =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n    1.0000    2.0000\n\n  Column 3\n\n    6.0000\n\n';
    expect(onceAnswer(text).run).toMatchObject({ count: 3, mean: 3000 });
  });
});

describe('several lines of numbers in once mode', () => {
  it.each(['1\n2 3\n6', '[1] 1\n[1] 2 3\n[1] 6', 'seed 7\n1\n2\n\n3\n6'])(
    'warn, or all count: %j',
    (text) => {
      expect(onceAnswer(text)).toMatchObject({
        run: { count: 1, mean: 6 },
        warnings: [{ code: 'several-lines' }],
      });
      expect(onceAnswer(text, { lines: 'all' })).toMatchObject({ run: { count: 4, mean: 3 }, warnings: [] });
      expect(onceAnswer(text, { lines: 'last' }).warnings).toEqual([]);
    },
  );

  it('leave out the lines that show another variable', () => {
    expect(onceAnswer('seed = 700\n1').warnings).toEqual([]);
    expect(onceAnswer('seed = 700\nx = 1\nx = 3', { lines: 'all' }).run).toMatchObject({ count: 2, mean: 2 });
  });

  it('fail the run if one of them holds NaN', () =>
    expect(onceAnswer('1\nNaN\n3', { lines: 'all' }).reason).toContain('NaN'));
});
