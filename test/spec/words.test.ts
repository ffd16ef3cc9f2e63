import { expect, test } from 'vitest';
import { rankingQuestion } from '../../core/describe/answered.ts';
import { questionSentence } from '../../core/describe/question.ts';
import { rankRecorded } from '../../core/selection/recorded.ts';
import { formatOffer, formatTolerance } from '../../core/selection/wording.ts';
import { parse } from '../../core/spec/parse.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import { rankFile } from '../../service/kinds/ranking/rank-file.ts';
import { scratch } from '../support/scratch.ts';

const SHARE = { metric: 'share', above: 0.5 };

test.each([
  [{ metric: 'rms', tolerance: 0.0014 }, '0.14%'],
  [{ metric: 'mean', tolerance: 1234 }, '1234'],
  [{ ...SHARE, tolerance: 0.01 }, '1 percentage point'],
  [{ ...SHARE, tolerance: '10%' }, '10%'],
])('the tolerance of %j is promised as it was asked for', (question, words) => {
  expect(formatTolerance(question)).toBe(words);
});

test('a tolerance that is offered for a share can be typed as it stands', () => {
  expect(formatOffer(0.02, { ...SHARE, tolerance: 0.01 })).toBe('0.02 (2 percentage points)');
});

test('a verdict gives a share as a percentage', () => {
  const values = Array.from({ length: 4000 }, (_, run) => Number(run % 8 === 0));
  const { verdict } = rankRecorded([{ name: 'a', values }], { ...SHARE, goal: 'estimate', tolerance: 0.02 });
  expect(verdict).toContain('of "a" is 12.5% to within ±2 percentage points');
});

test('the tracker’s outputs stand in words', () => {
  const constraints = [{ output: 'trackLoss', metric: 'share', above: 0, atMost: 0.05 }];
  const question = { output: 'errorWhileTracked', metric: 'rms', goal: 'min', constraints };
  expect(questionSentence(parse(selectionSchema, question))).toContain(
    'lowest RMS error while tracked, among those whose share of runs with track loss above 0 is at most 5%,',
  );
});

test.each([
  ['profit', 'the highest mean profit,'],
  ['Value', 'the highest mean,'],
])('a table with the column %s is ranked by %s', async (column, words) => {
  const file = scratch().write('t.csv', `design,${column}\na,1\na,2\na,1.5\nb,5\nb,6\nb,5.5\n`);
  const { selection, result } = await rankFile({ file, selection: { metric: 'mean', goal: 'max' } });
  expect(result.verdict).toContain(words);
  expect(rankingQuestion(selection, result)).toContain(words);
  expect(result.output).toBe('value');
});

test.each([{ confidence: 95 }, { metric: 'quantile', level: 95 }])(
  '%j is shown both ways to write it',
  (question) => {
    expect(() => parse(selectionSchema, question)).toThrow('write 0.95 or "95%"');
  },
);
