import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sampleCloud, samplePoints } from '../../core/sampling/sample-cloud.ts';
import { Context } from '../../service/api/context.ts';
import { openService, scratch } from '../support/scratch.ts';
import { areSame, corrected, disc, drawCloud, readCsv, readNpy } from './support.ts';

function setUp() {
  const files = scratch();
  const context = new Context(files.db, () => undefined);
  onTestFinished(() => context.close([]));
  return { ...files, context, service: openService(files.db) };
}

const outputsIn = (folder) => readdirSync(folder).filter((name) => !name.startsWith('test.db'));

describe('drawing a cloud', () => {
  it.each([
    [
      'gaussian',
      {
        kind: 'gaussian',
        mean: [1, 2],
        covariance: [
          [4, 1],
          [1, 1],
        ],
      },
    ],
    ['constraints', { kind: 'constraints', dimension: 2, constraints: ['x1^2 <= x2 <= 1'] }],
  ])("gives the library's result on any number of workers: %s", async (_, region) => {
    const { service } = setUp();
    const spec = { seed: '1', count: 400_000, region };
    const { points, ...expected } = sampleCloud(spec);
    for (const workers of [1, 3]) {
      const record = await drawCloud(service, { spec, workers });
      expect(record.details.plan.blocks).toBeGreaterThan(3);
      expect(record.result).toEqual(JSON.parse(JSON.stringify(expected)));
    }
  });

  it.each([0, 140_000])('writes %i points at full precision in every format', async (count) => {
    const { service, folder, path } = setUp();
    const expected = samplePoints(disc(count));
    for (const out of ['a.csv', 'a.NPY', 'a.json'])
      await drawCloud(service, { spec: disc(count), folder, out, workers: 1 });
    const [csv, npy, json] = [
      readCsv(path('a.csv')),
      readNpy(path('a.NPY')),
      JSON.parse(readFileSync(path('a.json'), 'utf8')),
    ];
    expect([csv.header, npy.shape, json.columns]).toEqual(['x1,x2', [count, 2], ['x1', 'x2']]);
    for (const numbers of [csv.numbers, npy.numbers, Float64Array.from(json.points.flat())]) {
      expect(areSame(numbers, expected)).toBe(true);
    }
  });

  it('saves nothing and spares an old file when the input is bad', async () => {
    const { service, folder, path, write } = setUp();
    const old = write('old.csv', 'old');
    const empty = { count: 5, region: { kind: 'constraints', dimension: 1, constraints: ['x1^2 <= -1'] } };
    const failureOf = async (input) => {
      const started = await service.dispatch('cloud.start', input);
      const { failure } = started.ok ? await service.call('job.wait', started.value) : started;
      expect(failure.code).toBe('bad-input');
      return failure.message;
    };
    expect(await failureOf({ spec: disc(-1), out: old })).toMatch(/^count/);
    expect(await failureOf({ spec: empty, out: old })).toMatch(/is empty/);
    expect(await failureOf({ spec: corrected('none.csv'), folder, out: old })).toMatch(
      /^region.source: .*none.csv/,
    );
    expect(await failureOf({ spec: corrected('old.csv'), folder, out: old })).toMatch(/would be lost/);
    // A billion points, so the answer comes only if the place is judged first.
    expect(await failureOf({ spec: disc(1e9), out: path('a.txt') })).toMatch(/\.csv, \.npy or \.json/);
    expect(await failureOf({ spec: disc(1e9), out: path('none/a.csv') })).toMatch(/folder does not exist/);
    expect(await service.call('record.list', {})).toEqual([]);
    expect([outputsIn(folder), readFileSync(old, 'utf8')]).toEqual([['old.csv'], 'old']);
  });

  it('reports progress, and leaves no file when it is stopped', async () => {
    const { service, folder, path } = setUp();
    const underWay = new Promise((resolve) =>
      service.subscribe((event) => event.share > 0 && resolve(event)),
    );
    const { id } = await service.call('cloud.start', { spec: disc(1e9), out: path('a.npy') });
    expect(await underWay).toMatchObject({
      id,
      kind: 'cloud',
      text: expect.stringContaining('of 1,000,000,000 points'),
    });
    expect(await service.call('job.stop', { id })).toMatchObject({ failure: { code: 'interrupted' } });
    expect(outputsIn(folder)).toEqual([]);
    await expect(service.call('cloud.points', { id })).rejects.toThrow(/has not finished/);
  });
});

describe('a saved cloud', () => {
  it.each([
    [1_000_000, true],
    [1_000_001, false],
  ])('of %i points exports, verifies and thins (stored: %s)', async (count, stored) => {
    const { service, context, path } = setUp();
    const { id, result } = await drawCloud(service, { spec: disc(count) });
    expect(result.warnings.map(({ code }) => code)).toEqual(stored ? [] : ['points-not-stored']);
    expect(context.store.attachments.list(id).length > 0).toBe(stored);
    const expected = samplePoints(disc(count));
    await service.call('record.export', { id, path: path('a.npy') });
    expect(areSame(readNpy(path('a.npy')).numbers, expected)).toBe(true);
    expect(await service.call('record.verify', { id })).toMatchObject({
      matches: true,
      checked: count,
      fingerprint: result.fingerprint,
    });
    const thinned = await service.call('cloud.points', { id, most: 3, axes: [1] });
    expect(thinned).toEqual({
      count,
      columns: ['x2'],
      indexes: [0, 1, 2],
      points: [1, 3, 5].map((at) => [expected[at]]),
    });

    context.store.records.update(id, { result: { ...result, fingerprint: '0'.repeat(32) } });
    expect(await service.call('record.verify', { id })).toMatchObject({ matches: false, differing: 0 });
    await expect(service.call('record.export', { id, path: path('b.npy') })).rejects.toThrow(/fingerprint/);
    expect(existsSync(path('b.npy'))).toBe(false);
  });

  it('fails to verify or export once a saved point has changed', async () => {
    const { service, context, path } = setUp();
    const { id } = await drawCloud(service, { spec: disc(10) });
    context.store.attachments.put(
      id,
      'points',
      0,
      context.store.attachments.get(id, 'points', 0).with(7, 0.5),
    );
    expect(await service.call('record.verify', { id })).toMatchObject({ matches: false, differing: 1 });
    await expect(service.call('record.export', { id, path: path('a.csv') })).rejects.toThrow(
      /saved points have changed/,
    );
  });

  it('keeps its source, so that it stands without the file', async () => {
    const { service, folder, path, write } = setUp();
    const rows = Array.from({ length: 140_000 }, (_, index) => [index / 8 + 0.5, (index * 37) % 101]);
    const source = write('own.csv', `label,a,b\n${rows.map((row) => `p,${row}`).join('\n')}`);
    const { id, result } = await drawCloud(service, { spec: corrected('own.csv'), folder });
    rmSync(source);
    expect(result.warnings.map(({ code }) => code)).toEqual(['unused-columns']);
    expect(await service.call('record.verify', { id })).toMatchObject({ matches: true });
    await service.call('record.export', { id, path: path('a.csv') });
    const expected = samplePoints(corrected('own.csv'), { source: rows });
    expect(areSame(readCsv(path('a.csv')).numbers, expected)).toBe(true);
    // The rows are sorted, so the first few would not stand for all.
    const { indexes, points } = await service.call('cloud.points', { id, most: 20 });
    expect([indexes[19], points[19]]).toEqual([133_000, [expected[266_000], expected[266_001]]]);
  });
});
