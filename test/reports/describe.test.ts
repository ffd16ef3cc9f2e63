import { describe, expect, test } from 'vitest';
import { layOut } from '../../cli/print/table.ts';
import { answerFigures, splitVerdict } from '../../core/describe/answer.ts';
import { tableOf } from '../../core/describe/facts.ts';
import { edgeWarning } from '../../core/describe/grid-edge.ts';
import { rankingMethod } from '../../core/describe/method.ts';
import { rankingColumns, rankingNote } from '../../core/describe/ranking-table.ts';
import { designColumns, designRowsOf, differingSettings } from '../../core/describe/side-by-side.ts';
import { selectionSchema } from '../../core/spec/selection.ts';
import { answerOf, bowl, gridOf, SQUARE } from '../charts/answers.ts';

const designTable = (ranking) => tableOf(rankingColumns(ranking), ranking.designs);

/** Each row by its columns' labels. */
function recordsOf({ columns, rows, details }) {
  return rows.map((row, index) =>
    Object.fromEntries(
      columns.map(({ label }, at) => [label, [row[at], details[index][at]].join(' | ').replace(/ \| $/, '')]),
    ),
  );
}

describe('the table of designs', () => {
  test('has every output with its interval and unit, and the parameters that vary', () => {
    const sets = gridOf({ a: [2, 3], b: [20], rule: ['x', 'y'] });
    const ranking = answerOf(sets, (own) => ({ ...bowl(own), late: 0.25 }), { bound: 0.8 });
    ranking.designs[0].outputs.late.unit = 'h';
    expect(recordsOf(designTable(ranking))[2]).toEqual({
      '#': '3',
      Design: '2/20/x',
      'Mean cost (EUR)': '100.0',
      '95% interval': '99.00 to 101.0',
      'From leader': '-2.00 | -2.25 to -1.75',
      Runs: '50',
      Standing: 'Infeasible',
      'Mean service, at least 0.8': '0.7500 | 0.7450 to 0.7550',
      'Mean late (h)': '0.2500 | 0.2450 to 0.2550',
      a: '2',
      rule: 'x',
    });
  });

  test('marks those that are kept, open and dropped', () => {
    const ranking = answerOf(gridOf({ a: [2, 1.5, 3, 4, 5] }), bowl, { keep: 2, bestSet: ['2', '1.5'] });
    ranking.designs[4].dropped = true;
    expect(recordsOf(designTable(ranking)).map((row) => row.Standing)).toEqual([
      'Kept',
      'Kept',
      'In contention',
      'Ruled out',
      'Dropped | kept failing',
    ]);
  });

  test('rules nobody out while the runs go on', () => {
    const ranking = answerOf(gridOf({ a: [2, 3, 5] }), bowl, { status: 'running', confidence: 0.41 });
    expect(recordsOf(designTable(ranking)).map((row) => row.Standing)).toEqual([
      'Leading',
      'In contention',
      'Behind',
    ]);
  });

  test('rounds a parameter that was drawn, and none that was typed', () => {
    const ranking = answerOf([{ a: 2.00000125 }, { a: Math.PI }], bowl);
    expect(recordsOf(designTable(ranking)).map((row) => row.a)).toEqual(['2.00000125', '3.14159']);
  });

  test('explains a paired difference that contradicts the estimates', () => {
    const ranking = answerOf(gridOf({ a: [2, 3] }), bowl);
    expect(rankingNote(ranking)).toBe('Every range is a 95% interval.');
    ranking.designs[1].estimate = ranking.designs[0].estimate - 1;
    expect(rankingNote(ranking)).toContain('only the runs that a design shares with the leader');
  });

  test('gives shares as percentages with no unit, also near 0', () => {
    const ranking = answerOf([{ a: 1 }], () => ({ cost: 0 }), {
      metric: 'share',
      above: 5,
      goal: 'estimate',
      best: null,
    });
    Object.assign(ranking.designs[0], { estimate: 0.0012, interval: [0.00104, 0.00141] });
    expect(Object.entries(recordsOf(designTable(ranking))[0]).slice(2)).toEqual([
      ['Share of runs with cost above 5', '0.12%'],
      ['95% interval', '0.104% to 0.141%'],
      ['Runs', '50'],
    ]);
  });

  test('goes on below in a narrow terminal, with nothing lost, and keeps to one line a row in a pipe', () => {
    const many = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`Knob${at}`, 7000 + at]));
    const table = designTable(answerOf([{ a: 1, ...many }, { a: 2 }], bowl));
    expect(layOut(table, Infinity).split('\n')).toHaveLength(3);
    for (const width of [40, 80]) {
      const text = layOut(table, width);
      expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(width);
      for (const panel of text.split('\n\n')) expect(panel).toMatch(/^# +design/);
      for (const [name, value] of Object.entries(many))
        expect(text).toMatch(new RegExp(`${name}\\b[^#]* ${value}\\b`));
    }
  });
});

test('an infeasible answer gives its nearest miss, and no APCS', () => {
  const ranking = answerOf(SQUARE, bowl, { bound: 0.9, nearestMiss: { design: '3/20', constraint: 0 } });
  const figures = answerFigures(ranking);
  expect(figures.map(({ label }) => label)).toEqual(['Nearest miss', 'Confidence', 'Runs']);
  expect(figures[0]).toMatchObject({
    value: '3/20',
    detail: 'Mean service 0.8750, where at least 0.9 is needed',
  });
});

test.each([
  ['inside', SQUARE, undefined],
  [
    'in a corner',
    gridOf({ a: [2, 3, 4], b: [0, 10, 15] }),
    'the lowest a tried (2) and the highest b tried (15)',
  ],
  ['at the end of a line', gridOf({ a: [0, 0.5, 1] }), 'the highest a tried (1)'],
  ['on one of two values in a grid', gridOf({ a: [1, 2, 3], b: [5, 10] }), 'the highest b tried (10)'],
  ['on a switch', gridOf({ a: [1, 2, 3], c: [0, 1] }), undefined],
  ['on a word', gridOf({ a: [1, 2, 3], rule: ['x', 'y', 'z'] }), undefined],
  [
    'in a short list',
    [
      { a: 2, b: 20 },
      { a: 3, b: 20 },
      { a: 2, b: 30 },
    ],
    undefined,
  ],
  ['among two designs', gridOf({ a: [2, 3] }), undefined],
  ['in no grid', [2, 3, 4].map((a) => ({ a, b: 10 * a })), undefined],
])('a pick %s', (_, sets, edge) => {
  expect(edgeWarning(answerOf(sets, bowl))?.message.match(/it has (.*)\. A better/)[1]).toBe(edge);
});

test.each([
  [{}, 'the pick is the best design, or within 2 of it'],
  [{ keep: 3 }, 'no design that is left out beats a kept one by more than 2'],
  [{ goal: 'estimate' }, 'all the estimates lie within 2 of their true values, together'],
  [{ constraints: ['service>=0.9'] }, 'the pick misses no bound by more than that bound’s tolerance'],
  [{ procedure: 'robust-1' }, 'but not for a rival’s rare good run'],
])('the method states the promise of %o', (question, promise) => {
  const settings = selectionSchema.parse({ metric: 'mean', tolerance: 2, ...question });
  expect(rankingMethod(settings).join(' ')).toContain(promise);
});

describe('results side by side', () => {
  const results = [
    { id: 4, analysis: 1, ranking: answerOf(gridOf({ a: [2, 4] }), bowl) },
    { id: 4, analysis: 2, ranking: answerOf(gridOf({ a: [2, 3, 4] }), bowl, { bound: 0.8 }) },
  ];

  test('match designs by name, with the picks first', () => {
    expect(recordsOf(tableOf(designColumns(results), designRowsOf(results))).map(Object.values)).toEqual([
      ['2', 'Pick · 100.0 | 99.00 to 101.0', 'Infeasible · 100.0 | 99.00 to 101.0'],
      ['3', '– | not in it', 'Pick · 102.0 | 101.0 to 103.0'],
      ['4', '108.0 | 107.0 to 109.0', '108.0 | 107.0 to 109.0'],
    ]);
  });

  test('list the settings that differ, and designs that share only a name', () => {
    const record = (settings, designs) => ({
      settings: Object.entries(settings).map(([label, value]) => ({ label, value })),
      designs: new Map(Object.entries(designs)),
    });
    expect(
      differingSettings([
        record({ Seed: '1', Tolerance: '3' }, { x: 'a 1', y: 'a 2' }),
        record({ Seed: '1', Tolerance: '2', Constraints: 'one' }, { x: 'a 5', y: 'a 2', z: 'a 3' }),
      ]),
    ).toEqual([
      { label: 'Tolerance', values: ['3', '2'] },
      { label: 'Constraints', values: [undefined, 'one'] },
      { label: 'Design "x"', values: ['a 1', 'a 5'] },
    ]);
  });
});

test('a verdict’s answer ends at its first full stop outside a name', () => {
  expect(splitVerdict('"No. 2" is within 0.5 of the best. That is all.')).toEqual([
    '"No. 2" is within 0.5 of the best.',
    ' That is all.',
  ]);
  expect(splitVerdict('"a 5" nail" leads.')).toEqual(['"a 5" nail" leads.', '']);
});
