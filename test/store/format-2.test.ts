import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { answerOf, ended, runExperiment } from '../support/experiments.ts';
import { scratch } from '../support/scratch.ts';
import { storedFormat } from '../support/stored-formats.ts';

const { FIXTURES, BUNDLES, SOURCES } = storedFormat(2, [
  'questions',
  'tracker',
  'ranking',
  'cloud',
  'calibration',
]);
const HERE = { trust: true, folder: FIXTURES };

describe.each(Object.keys(SOURCES))('a %s of format 2', (source) => {
  it.each(BUNDLES)('opens, verifies and reports: $name', async (bundle) => {
    const { service, id } = await SOURCES[source](bundle);
    expect(await service.call('record.get', { id })).toMatchObject(bundle.saved);
    expect(await service.call('record.verify', { id, ...HERE })).toMatchObject({ matches: true });
    const path = scratch().path('report.html');
    await service.call('record.export', { id, path });
    expect(readFileSync(path, 'utf8')).toContain(bundle.saved.name);
  });

  it('opens every earlier analysis', async () => {
    const { service, id } = await SOURCES[source](BUNDLES[0]);
    const results = [];
    for (const analysis of [1, 2, 3, 4])
      results.push((await service.call('record.get', { id, analysis })).result);
    // The least stock costs least. With a demand uniform from 4 to 10, a stock of 8 is the least that serves 90%.
    expect(results).toMatchObject([
      { metric: 'mean', best: 'stock = 4' },
      { constraints: [{ output: 'service' }], best: 'stock = 8' },
      { metric: 'quantile', bestSet: ['stock = 4', 'stock = 6'] },
      { metric: 'share', goal: 'estimate', best: null },
    ]);
  });

  it('answers a new question as a fresh run would', async () => {
    const { service, id } = await SOURCES[source](BUNDLES[0]);
    const selection = { confidence: 0.99 };
    const resumed = await ended(service, service.call('experiment.resume', { id, selection, ...HERE }));
    expect(resumed.result).toMatchObject({ analysis: 5, targetConfidence: 0.99 });
    expect(answerOf(resumed)).toEqual(
      answerOf(await runExperiment(service, resumed.spec, { folder: FIXTURES })),
    );
  });
});
