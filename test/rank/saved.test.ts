import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runExperiment, store, synthetic, tracker } from '../support/experiments.ts';
import { openService, scratch } from '../support/scratch.ts';
import { dropped, rank } from './support.ts';

// The cheapest design serves too few. Each run has two rows, and "c" lacks seed 2 and "b" seed 9.
const SHOP = [
  'policy,stock,seed,cost,service',
  ...[
    ['a', 1, 0.5],
    ['b', 2, 0.96],
    ['c', 3, 0.99],
  ].flatMap(([policy, stock, service]) =>
    Array.from({ length: 24 }, (_, at) => [
      policy,
      stock,
      at >> 1,
      stock + 10 * (at >> 1) + Math.sin(at * stock) / 10,
      service + Math.cos(at) / 1000,
    ])
      .filter(([, , seed]) => seed !== { b: 9, c: 2 }[policy])
      .map((row) => row.join()),
  ),
].join('\n');
const READING = { design: ['policy', 'stock'], run: 'seed', paired: true };
const QUESTION = { output: 'cost', metric: 'mean', goal: 'min', constraints: ['service>=0.9'] };

function open() {
  const files = scratch();
  const service = openService(files.db);
  const ranked = async (request) => service.call('record.get', await service.call('rank.run', request));
  const exported = async (id, name) => (
    await service.call('record.export', { id, path: files.path(name) }),
    files.path(name)
  );
  return { ...files, service, ranked, exported };
}

describe('the question', () => {
  test('can bound another column, and compares the pairs', async () => {
    const { best, status, designs } = await rank(SHOP, { ...READING, selection: QUESTION });
    expect([best, status]).toEqual(['policy = b, stock = 2', 'confident']);
    const byPolicy = Object.fromEntries(designs.map((design) => [design.parameters.policy, design]));
    expect(byPolicy.a).toMatchObject({ runs: 12, feasible: false });
    // The seeds move the cost by over 100, and the stock by 1.
    expect(byPolicy.c).toMatchObject({
      runs: 11,
      failedRuns: 0,
      difference: { estimate: expect.closeTo(1, 1) },
    });
  });

  test('tells a column called "value" from the ranked one', async () => {
    const content = SHOP.replace('service', 'value');
    const selection = { metric: 'mean', goal: 'min', constraints: ['value>=0.9'] };
    expect((await rank(content, { ...READING, value: 'cost', selection })).best).toBe(
      'policy = b, stock = 2',
    );
  });

  test('can ask for a share, or estimate one design', async () => {
    const share = await rank('a,b\n1,5\n2,6\n7,7\n3,2', { selection: { metric: 'share', above: 4 } });
    expect(share.designs.map(({ estimate }) => estimate)).toEqual([0.25, 0.75]);
    const one = await rank('design,value\na,1\na,2\na,6', {
      selection: { metric: 'mean', goal: 'estimate', tolerance: 1 },
    });
    expect(one).toMatchObject({ best: null, designs: [{ estimate: 3 }] });
  });

  test('warns where no metric was stated, and that negative values lose their sign', async () => {
    const assumed = async (options) =>
      (await rank('a,b\n-1,-4\n-2,-6\n-3,-5', options)).warnings.find(
        ({ code }) => code === 'metric-assumed',
      );
    expect((await assumed()).message).toMatch(/lowest RMS.*drops the sign/);
    expect(await assumed({ metric: 'rms' })).toBeUndefined();
  });
});

test.each([
  ['paired runs with gaps, outputs and parameters', SHOP, READING, QUESTION],
  ['plain runs with a failed one', 'a,b\n1,2\nNaN,7\n3,4\n4,1', {}, { metric: 'sd' }],
  [
    'a summary with parameters',
    'x,y,n,mean,sd\n1,u,5,1,3\n1,v,6,2,4',
    { design: ['x', 'y'] },
    { metric: 'mean' },
  ],
])('%s come back the same from a bundle and from CSV', async (_, content, reading, selection) => {
  const { service, ranked, exported } = open();
  const first = await ranked({ file: dropped(content), ...reading, selection });
  const imported = await service.call('record.import', { path: await exported(first.id, 'ranking.json') });
  expect(await service.call('record.verify', { id: imported.id })).toMatchObject({ matches: true });
  const again = await ranked({ file: await exported(imported.id, 'ranking.csv'), selection });
  const answer = ({ result: { source, warnings, ...rest } }) => rest;
  expect(answer(again)).toEqual(answer(first));
});

test('a changed bundle is refused where it contradicts itself, and else fails to verify', async () => {
  const { service, ranked, exported, write } = open();
  const { id } = await ranked({ file: dropped(SHOP), ...READING, selection: QUESTION });
  const text = readFileSync(await exported(id, 'ranking.json'), 'utf8');
  const importWith = (change) => {
    const bundle = JSON.parse(text);
    change(bundle.record, bundle.parts);
    return service.call('record.import', { path: write('changed.json', bundle) });
  };
  const places = (parts) => parts.find(({ name }) => name === 'places');
  const contradictions = [
    (record) => (record.best = record.result.designs[1].name),
    (record) => (record.best = record.result.best = 'nobody'),
    (record) => record.result.designs[0].runs++,
    (record) => record.result.designs.pop(),
    (record) => (record.spec.selection.goal = 'max'),
    (_, parts) => parts.splice(0, 1),
    (_, parts) =>
      (places(parts).base64 = Buffer.from(
        Float64Array.from({ length: 11 }, (_, at) => at * 1e12).buffer,
      ).toString('base64')),
  ];
  for (const change of contradictions)
    await expect(importWith(change), String(change)).rejects.toMatchObject({ code: 'bad-input' });
  const untruths = [
    (record) => (record.best = record.result.best = record.result.designs[1].name),
    (record) => (record.result.designs[1].estimate += 0.001),
    (record) => (record.result.designs[0].outputs.service.mean = 1),
    (record) => (record.result.fingerprint = '0'.repeat(64)),
  ];
  for (const change of untruths)
    expect((await service.call('record.verify', await importWith(change))).matches, String(change)).toBe(
      false,
    );
});

describe("an experiment's runs rank as the experiment did:", () => {
  const BUDGET = { confidence: null, maxRuns: 60 };
  const figures = ({ designs }) =>
    Object.fromEntries(
      designs.map(({ name, runs, estimate, parameters }) => [name, { runs, estimate, parameters }]),
    );
  const closeTo = (found) =>
    Object.fromEntries(
      Object.entries(found).map(([name, design]) => [
        name,
        { ...design, estimate: expect.closeTo(design.estimate, 9) },
      ]),
    );

  test.each([
    [
      'the deviation of several values a run',
      store([{}, {}, {}], { output: 'days', metric: 'sd', tolerance: 0.03, ...BUDGET }),
      true,
    ],
    ["the tracker's RMS", tracker(BUDGET), true],
    ['independent runs', synthetic(BUDGET), undefined],
  ])('%s', async (_, experiment, paired) => {
    const { service, ranked, exported, folder } = open();
    const { id, result, spec } = await runExperiment(service, experiment, { folder, workers: 1 });
    const { output, metric, goal } = spec.selection;
    const again = (
      await ranked({ file: await exported(id, 'runs.csv'), selection: { output, metric, goal } })
    ).result;
    expect(figures(again)).toEqual(closeTo(figures(result)));
    expect([again.best, again.source.paired]).toEqual([result.best, paired]);
  });

  // a's runs are (0, 10) and (1, 11), with the variance 101/3; b's are (0, 2) and (4, 6), with 20/3. Their means alone favour a.
  test('also in a file of the first release', async () => {
    const content =
      'design,run,value,count,mean,rms,squaredDeviations\na,0,5,2,5,7.07,50\na,1,6,2,6,7.81,50\na,2,NaN,0,NaN,NaN,NaN\nb,0,1,2,1,1.41,2\nb,1,5,2,5,5.1,2';
    expect((await rank(content, { metric: 'sd' })).designs).toMatchObject([
      { name: 'b', estimate: expect.closeTo(Math.sqrt(20 / 3), 12) },
      { name: 'a', failedRuns: 1, estimate: expect.closeTo(Math.sqrt(101 / 3), 12) },
    ]);
  });
});
