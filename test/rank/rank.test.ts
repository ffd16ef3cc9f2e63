import { existsSync, truncateSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Context } from '../../service/api/context.ts';
import { rankFile } from '../../service/kinds/ranking/rank-file.ts';
import { recordedDesigns } from '../../service/kinds/ranking/record.ts';
import { sigmabench, sigmabenchJson } from '../support/cli.ts';
import { openService, scratch } from '../support/scratch.ts';
import { dropped, rank, workbook } from './support.ts';

const RUNS = 'design,value\na,1\na,2\na,NaN\na,3\nb,-10\nb,0\nb,4\n';

test('the command ranks, names the failed row and the columns, and saves', async () => {
  const { db, write } = scratch();
  const file = write('runs.csv', RUNS);
  const result = await sigmabenchJson(db, ['rank', file, '--metric', 'mean', '--goal', 'max', '--next', 10]);
  expect(result).toMatchObject({ id: 1, name: 'runs.csv', status: 'undecided', best: 'a', totalRuns: 7 });
  expect(result.designs[0]).toMatchObject({ runs: 3, failedRuns: 1, estimate: 2, mean: 2, variance: 1 });
  expect(result.warnings[0].message).toContain('row 4');
  expect(result.source).toEqual({
    file: 'runs.csv',
    shape: 'runs',
    columns: { design: 'design', value: 'value' },
  });
  expect(result.next.reduce((sum, { runs }) => sum + runs, 0)).toBe(10);
  const { stdout } = await sigmabench(db, ['rank', file, '--decimal', '.']);
  expect(stdout).toMatch(/designs from "design" and values from "value"[^]*Saved as number 2/);
});

// Each of these readers loads only when it is needed, so only such a file shows that it was bundled whole.
test.each([
  [
    'a workbook',
    () =>
      workbook({
        Data: [
          ['Größe', 'Maß'],
          [1, 3],
          [1, 3],
        ],
      }),
  ],
  ['UTF-16', () => Buffer.from('\ufeffGröße\tMaß\r\n1\t3\r\n1\t3\r\n', 'utf16le')],
  ['a Windows code page', () => Buffer.from('Größe;Maß\r\n1,0;3,0\r\n1,0;3,0\r\n', 'latin1')],
])('the command reads %s', async (_, content) => {
  const { db, write } = scratch();
  expect((await sigmabenchJson(db, ['rank', write('data', await content())])).designs).toMatchObject([
    { name: 'Größe', estimate: 1 },
    { name: 'Maß', estimate: 3 },
  ]);
});

test('bad input exits with 2 and saves nothing', async () => {
  const { db, write } = scratch();
  const { exitCode, stderr, stdout } = await sigmabench(db, [
    'rank',
    write('one.csv', 'a,b\n1,2\n,3\n'),
    '--json',
  ]);
  expect([exitCode, stdout, existsSync(db)]).toEqual([2, '', false]);
  expect(stderr).toContain('design "a" has 1 run');
});

// By hand: a is 1, 2, 3 and b is -10, 0, 4, with mean squares 14/3 and 116/3, and variances 1 and 52.
test.each([
  ['rms', { a: Math.sqrt(14 / 3), b: Math.sqrt(116 / 3) }],
  ['sd', { a: 1, b: Math.sqrt(52) }],
  ['mean', { b: -2, a: 2 }],
])('every shape gives the %s', async (metric, estimates) => {
  const long = await rank(RUNS, { metric });
  expect(await rank('b,a\n-10,1\n0,2\n4,NaN\n,3', { metric })).toMatchObject({
    fingerprint: long.fingerprint,
    best: long.best,
  });
  const summary = await rank('design,runs,mean,variance\na,3,2,1\nb,3,-2,52', { metric });
  expect([long.procedure, summary.procedure]).toEqual(['robust', 'ocba']);
  for (const { designs } of [long, summary]) {
    expect(designs.map(({ name, estimate }) => [name, estimate])).toEqual(
      Object.entries(estimates).map(([name, value]) => [name, expect.closeTo(value, 12)]),
    );
  }
});

test('a summary says what it cannot give', async () => {
  const summary = 'design,runs,rms\na,30,1\nb,30,2';
  await expect(rank(summary, { metric: 'sd' })).rejects.toThrow(/only an RMS/);
  expect((await rank(summary, { procedure: 'robust' })).warnings[0].code).toBe('summary-procedure');
});

test('files past the limits are refused', async () => {
  const file = scratch().write('large.csv', RUNS);
  truncateSync(file, 200 * 1024 ** 2 + 1);
  await expect(rankFile({ file })).rejects.toThrow(/limit of 200 MB/);
  await expect(rank(`design,value\n${'a,1\nb,2\n'.repeat(5_001_000)}`)).rejects.toThrow(
    /limit of 10,000,000 runs/,
  );
});

test('so is a column per design past the limit, before a bad cell at its end is reached', async () => {
  await expect(
    rank(`a,b,c,d\n${'1,2,3,4\n'.repeat(2_499_999)}x,2,3,4\n${'1,2,3,4\n'.repeat(100)}`),
  ).rejects.toThrow(/limit of 10,000,000 runs/);
});

test('the preview shows the columns beside the problem, until they are chosen', async () => {
  const { call } = openService();
  const file = dropped(
    await workbook({
      Data: [['Title'], ['filter', 'x', null], ['a', 1, 2], ['a', 3, 4], ['b', 5, 6], ['b', 7, 8]],
    }),
  );
  const open = await call('rank.preview', { file, header: 2 });
  expect(open).toMatchObject({
    sheets: ['Data'],
    header: ['filter', 'x', 'column 3'],
    headerRow: 2,
    source: null,
  });
  expect([open.rows[0], open.problem.message]).toEqual([
    { number: 3, cells: ['a', '1', '2'] },
    expect.stringContaining('--value'),
  ]);
  expect(await call('rank.preview', { file, header: 2, value: 'column 3' })).toMatchObject({
    problem: null,
    source: { shape: 'runs', columns: { design: 'filter', value: 'column 3' } },
    designs: [
      { name: 'a', runs: 2 },
      { name: 'b', runs: 2 },
    ],
  });
  expect(await call('record.list', {})).toEqual([]);
});

test('a saved ranking keeps its values, and verifying finds a change in them or in the result', async () => {
  const { db } = scratch();
  const { call } = openService(db);
  const { id } = await call('rank.run', { file: dropped(RUNS) });
  const summary = await call('rank.run', { file: 'examples/data/summary.csv' });
  const context = new Context(db, () => undefined);
  onTestFinished(() => context.close([]));
  const { store } = context;
  expect(recordedDesigns(store, store.records.get(id))).toEqual([
    { name: 'a', values: Float64Array.of(1, 2, NaN, 3) },
    { name: 'b', values: Float64Array.of(-10, 0, 4) },
  ]);
  expect(await call('record.verify', { id })).toMatchObject({ matches: true, checked: 7 });
  store.attachments.put(id, 'values', 1, Float64Array.of(-10, 0, 5));
  expect(await call('record.verify', { id })).toMatchObject({ matches: false, differing: 1 });

  expect(await call('record.verify', { id: summary.id })).toMatchObject({ matches: true, checked: 275 });
  store.records.update(summary.id, {
    result: { ...store.records.get(summary.id).result, best: 'radar only' },
  });
  expect(await call('record.verify', { id: summary.id })).toMatchObject({ matches: false, differing: 0 });
});
