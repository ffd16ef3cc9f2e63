import Papa from 'papaparse';
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../core/spec/limits.ts';
import { ended, finishedRuns, modelled, runExperiment, synthetic, tracker } from '../support/experiments.ts';
import { openService, openSqlite, scratch } from '../support/scratch.ts';

const MAKERS = {
  'a tracker experiment': (service) => runExperiment(service, tracker({ maxRuns: 100 })),
  'an experiment with failed runs': (service, { folder }) =>
    runExperiment(service, modelled([{}, { fault: 'nan', runs: [1] }]), { folder }),
  async 'an experiment with three analyses'(service, { folder }) {
    const { id } = await runExperiment(service, modelled([{}, { fault: 'nan', runs: [1] }, { sigma: 3 }]), {
      folder,
    });
    await ended(service, service.call('experiment.resume', { id, drop: ['a'] }));
    return ended(service, service.call('experiment.resume', { id, add: [{ name: 'new' }] }));
  },
  'a calibration': (service) =>
    ended(
      service,
      service.call('calibration.start', { experiment: tracker({ maxRuns: 50 }), repeats: 5, pool: 20 }),
    ),
  'a cloud': (service) =>
    ended(
      service,
      service.call('cloud.start', { spec: { count: 300, region: { kind: 'ball', dimension: 3 } } }),
    ),
  async 'a ranking'(service, { write }) {
    return service.call(
      'record.get',
      await service.call('rank.run', { file: write('data.csv', 'a,b\n1,2\n2,NaN\n3,7\n4,1\n') }),
    );
  },
};

function rowsOf(db) {
  const database = openSqlite(db);
  return ['blocks', 'logs', 'analyses', 'failed_tries', 'attachments'].map((table) =>
    database
      .prepare(`SELECT * FROM ${table} ORDER BY 1, 2, 3`)
      .all()
      // The order of keys in JSON is no part of it.
      .map((row) =>
        row.state ? { ...row, state: JSON.parse(row.state), summary: JSON.parse(row.summary) } : row,
      ),
  );
}

async function exportedBundle(make) {
  const place = scratch();
  const service = openService(place.db);
  const { id } = await make(service, place);
  await service.call('record.edit', { id, name: 'Renamed ✓', notes: 'two\nlines' });
  const path = place.path('bundle.json');
  await service.call('record.export', { id, path });
  return { ...place, bundle: path, record: await service.call('record.get', { id }) };
}

describe('a bundle', () => {
  it.each(Object.keys(MAKERS))('restores %s whole', async (name) => {
    const { db, bundle, record } = await exportedBundle(MAKERS[name]);
    const otherDb = scratch().db;
    const other = openService(otherDb);
    const { id } = await other.call('record.import', { path: bundle, trust: true });
    expect(await other.call('record.get', { id })).toEqual(record);
    expect(rowsOf(otherDb)).toEqual(rowsOf(db));
    expect((await other.call('record.verify', { id })).matches).toBe(true);
  });

  it('runs no command until the user allows it, whatever the bundle claims', async () => {
    const { bundle, folder, write } = await exportedBundle(MAKERS['an experiment with failed runs']);
    const content = JSON.parse(readFileSync(bundle, 'utf8'));
    const path = write('claims.json', { ...content, record: { ...content.record, trusted: true } });
    const other = openService();
    const { id } = await other.call('record.import', { path });
    const before = finishedRuns(folder).length;
    for (const method of ['experiment.resume', 'record.verify']) {
      await expect(other.call(method, { id })).rejects.toMatchObject({
        code: 'untrusted',
        message: expect.stringContaining('model.mjs'),
      });
    }
    expect(finishedRuns(folder)).toHaveLength(before);
    expect((await ended(other, other.call('experiment.resume', { id, maxRuns: 44, trust: true }))).size).toBe(
      44,
    );
  });

  it('is refused, leaving nothing, when it is damaged, newer or no bundle', async () => {
    const { bundle, write } = await exportedBundle(MAKERS['a tracker experiment']);
    const text = readFileSync(bundle, 'utf8');
    const content = JSON.parse(text);
    const { db } = scratch();
    const other = openService(db);
    for (const [spoilt, message] of [
      [text.slice(0, -200), /line \d+/],
      [{ ...content, version: 99 }, /newer version/],
      [synthetic(), /not a sigmabench bundle/],
      [{ ...content, record: { ...content.record, result: {} } }, /damaged.*record\.result/],
      [{ ...content, parts: [content.parts[0], { ...content.parts[0], design: 9 }] }, /damaged/],
    ]) {
      const importing = other.call('record.import', { path: write('spoilt.json', spoilt) });
      await expect(importing).rejects.toMatchObject({
        code: 'bad-input',
        message: expect.stringMatching(message),
      });
    }
    expect(await other.call('record.list', {})).toEqual([]);
    expect(rowsOf(db)).toEqual([[], [], [], [], []]);
  });

  it('is read line by line past the limit on data files', async () => {
    const { db, bundle, path } = await exportedBundle(MAKERS['a tracker experiment']);
    const [head, ...rest] = readFileSync(bundle, 'utf8').split('\n');
    const file = openSync(path('large.json'), 'w');
    writeSync(file, `${head}\n`);
    const blankLine = `${' '.repeat(2 ** 20)}\n`;
    for (let bytes = 0; bytes <= LIMITS.dataFileBytes; bytes += 2 ** 20) writeSync(file, blankLine);
    writeSync(file, rest.join('\n'));
    closeSync(file);
    const otherDb = scratch().db;
    await openService(otherDb).call('record.import', { path: path('large.json') });
    expect(rowsOf(otherDb)).toEqual(rowsOf(db));
  });
});

describe('a CSV export', () => {
  it('lists every run, keeps formulas as text, and ranks to the same estimates', async () => {
    const { db, path } = scratch();
    const service = openService(db);
    const names = ['=1+1', 'é, "quoted"', '@SUM(A1)\n=2'];
    const experiment = {
      ...synthetic({ confidence: null, maxRuns: 90 }),
      designs: names.map((name, index) => ({ name, sigma: 1 + index })),
    };
    const { id, result } = await runExperiment(service, experiment);
    await service.call('record.export', { id, path: path('runs.csv') });
    const { data } = Papa.parse(readFileSync(path('runs.csv'), 'utf8'), {
      header: true,
      skipEmptyLines: true,
    });
    expect(data).toHaveLength(90);
    expect(new Set(data.map(({ design }) => design))).toEqual(
      new Set(["'=1+1", 'é, "quoted"', "'@SUM(A1)\n=2"]),
    );
    expect(data.some(({ value }) => value.startsWith('-'))).toBe(true);
    const ranked = await service.call(
      'record.get',
      await service.call('rank.run', { file: path('runs.csv') }),
    );
    result.designs.forEach(({ estimate }, index) =>
      expect(ranked.result.designs[index].estimate).toBeCloseTo(estimate, 12),
    );
  });
});
