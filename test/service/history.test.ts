import { describe, expect, it } from 'vitest';
import { runExperiment, synthetic } from '../support/experiments.ts';
import { openService, openSqlite, scratch } from '../support/scratch.ts';

describe('the history', () => {
  it('keeps names as text, undoes a deletion, and purges old deletions', async () => {
    const { db } = scratch();
    const service = openService(db);
    const name = "x'); DROP TABLE records; --";
    const first = await runExperiment(service, { ...synthetic({ maxRuns: 30 }), name });
    const second = await runExperiment(service, synthetic({ maxRuns: 30 }));
    const listed = async () => (await service.call('record.list', {})).map((record) => record.name);
    await service.call('record.delete', { id: first.id });
    expect(await listed()).toEqual(['Synthetic']);
    await service.call('record.restore', { id: first.id });
    expect(await listed()).toEqual(['Synthetic', name]);

    const database = openSqlite(db);
    database.prepare("UPDATE records SET deleted_at = '2000-01-01' WHERE id = ?").run(first.id);
    await service.call('record.delete', { id: second.id });
    expect(database.prepare('SELECT DISTINCT record FROM blocks').pluck().all()).toEqual([second.id]);
  });

  it('answers any call with a result or a named failure', async () => {
    const service = openService();
    for (const [method, input] of [
      ['constructor', {}],
      [7, {}],
      ['record.get', { id: '1' }],
      ['record.get', { id: 5 }],
      ['record.list', []],
    ]) {
      expect(await service.dispatch(method, input)).toMatchObject({
        ok: false,
        failure: { code: 'bad-input' },
      });
    }
  });
});
