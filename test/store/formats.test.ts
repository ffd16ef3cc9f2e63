import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sigmabench, sigmabenchJson } from '../support/cli.ts';
import { ended, runExperiment } from '../support/experiments.ts';
import { openService, scratch } from '../support/scratch.ts';

const FIXTURES = join(import.meta.dirname, '..', 'fixtures', 'format-1');

/** By id: the record's bundle, which holds it as that release saved it. */
const BUNDLES = [
  'paused-tracker',
  'finished-ocba',
  'own-simulator',
  'calibration',
  'ranking',
  'cloud',
  'corrected-points',
  'cloud-recipe',
].map((name, index) => {
  const path = join(FIXTURES, `${name}.json`);
  return { name, id: index + 1, path, saved: JSON.parse(readFileSync(path, 'utf8')).record };
});

function oldDatabase() {
  const { db } = scratch();
  copyFileSync(join(FIXTURES, 'history.db'), db);
  return db;
}

const SOURCES = {
  database: ({ id }) => ({ service: openService(oldDatabase()), id }),
  async bundle({ path }) {
    const service = openService();
    return { service, ...(await service.call('record.import', { path })) };
  },
};

describe.each(Object.keys(SOURCES))('a %s of format 1', (source) => {
  it.each(BUNDLES)('opens, verifies and reports: $name', async (bundle) => {
    const { service, id } = await SOURCES[source](bundle);
    expect(await service.call('record.get', { id })).toMatchObject(bundle.saved);
    expect(await service.call('record.verify', { id, trust: true, folder: FIXTURES })).toMatchObject({
      matches: true,
    });
    const path = scratch().path('report.html');
    await service.call('record.export', { id, path });
    expect(readFileSync(path, 'utf8')).toContain(bundle.saved.name);
  });

  it.each(BUNDLES.filter(({ saved }) => saved.kind === 'experiment'))(
    'resumes to the result of a fresh run: $name',
    async (bundle) => {
      const { service, id } = await SOURCES[source](bundle);
      const { spec, size } = bundle.saved;
      const maxRuns = size + 30;
      const resumed = await ended(
        service,
        service.call('experiment.resume', { id, maxRuns, trust: true, folder: FIXTURES }),
      );
      const experiment = { ...spec, selection: { ...spec.selection, maxRuns } };
      expect(resumed.size).toBe(maxRuns);
      expect(resumed.result).toEqual((await runExperiment(service, experiment, { folder: FIXTURES })).result);
    },
  );
});

it('a database of format 1 is listed and shown, and keeps its settings', async () => {
  const db = oldDatabase();
  expect(await sigmabenchJson(db, ['history'])).toMatchObject(
    BUNDLES.map(({ id, saved: { kind, name, status } }) => ({ id, kind, name, status })).reverse(),
  );
  for (const { id, saved } of BUNDLES) {
    expect(await sigmabench(db, ['show', id])).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining(saved.name),
    });
  }
  expect(await openService(db).call('setting.get', { key: 'theme' })).toBe('dark');
});
