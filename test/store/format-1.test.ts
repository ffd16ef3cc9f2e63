import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { sigmabench, sigmabenchJson } from '../support/cli.ts';
import { answerOf, ended, runExperiment } from '../support/experiments.ts';
import { openService, scratch } from '../support/scratch.ts';
import { storedFormat } from '../support/stored-formats.ts';

const { FIXTURES, BUNDLES, SOURCES, oldDatabase } = storedFormat(1, [
  'paused-tracker',
  'finished-ocba',
  'own-simulator',
  'calibration',
  'ranking',
  'cloud',
  'corrected-points',
  'cloud-recipe',
]);

/** What the release called "robust" is its first version. */
function pinned(saved) {
  if (saved.spec.selection?.procedure !== 'robust') return saved;
  const selection = { ...saved.spec.selection, procedure: 'robust-1' };
  return { ...saved, spec: { ...saved.spec, selection }, result: { ...saved.result, procedureVersion: 1 } };
}

/** The release's tracker runs lack the later outputs. */
function figuresOf(record) {
  const { designs, ...answer } = answerOf(record);
  return { ...answer, designs: designs.map(({ outputs, ...design }) => design) };
}

describe.each(Object.keys(SOURCES))('a %s of format 1', (source) => {
  it.each(BUNDLES)('opens, verifies and reports: $name', async (bundle) => {
    const { service, id } = await SOURCES[source](bundle);
    expect(await service.call('record.get', { id })).toMatchObject(pinned(bundle.saved));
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
      const { spec, size } = pinned(bundle.saved);
      const maxRuns = size + 30;
      const resumed = await ended(
        service,
        service.call('experiment.resume', { id, maxRuns, trust: true, folder: FIXTURES }),
      );
      const experiment = { ...spec, selection: { ...spec.selection, maxRuns } };
      expect(resumed.size).toBe(maxRuns);
      const fresh = await runExperiment(service, experiment, { folder: FIXTURES });
      expect(figuresOf(resumed)).toEqual(figuresOf(fresh));
      const { folder, ...saved } = pinned(bundle.saved);
      expect(await service.call('record.get', { id, analysis: 1 })).toMatchObject(saved);
      expect((await service.call('record.verify', { id })).matches).toBe(true);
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

describe('an experiment of format 1', () => {
  async function imported(name) {
    const service = openService();
    const path = join(FIXTURES, `${name}.json`);
    const { id } = await service.call('record.import', { path, trust: true, folder: FIXTURES });
    const ask = (changes) => ended(service, service.call('experiment.resume', { id, ...changes }));
    return { service, id, ask, saved: pinned(JSON.parse(readFileSync(path, 'utf8')).record) };
  }

  it.each(['confident-robust', 'confident-kn', 'paused-at-failures'])(
    'follows from its runs: %s',
    async (name) => {
      const { service, id } = await imported(name);
      expect(await service.call('record.verify', { id })).toMatchObject({
        matches: true,
        analyses: [{ differing: [] }],
      });
    },
  );

  it('tries the failures again that paused it', async () => {
    const { service, ask, saved } = await imported('paused-at-failures');
    vi.stubEnv('SIGMABENCH_TEST_MENDED', '1');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(answerOf(await ask({}))).toEqual(
      answerOf(await runExperiment(service, saved.spec, { folder: FIXTURES })),
    );
  });

  it('simulates a program’s old runs again for an output that only its new runs have', async () => {
    const { service, ask } = await imported('own-simulator');
    const { folder, write } = scratch();
    write(
      'simulator.mjs',
      `import { createInterface } from 'node:readline';
      for await (const line of createInterface({ input: process.stdin }))
        console.log(JSON.stringify({ values: [1], cost: JSON.parse(line).seed }));`,
    );
    const { size } = await ask({});
    await ask({ maxRuns: size + 4, folder, workers: 1 });
    const asked = await ask({ selection: { output: 'cost', metric: 'mean' }, workers: 1 });
    expect(answerOf(asked)).toEqual(
      answerOf(await runExperiment(service, asked.spec, { folder, workers: 1 })),
    );
  });

  it('keeps its procedure’s version until another is asked for', async () => {
    const { ask, saved } = await imported('confident-robust');
    const { procedure, ...selection } = saved.spec.selection;
    const { result } = await ask({
      experiment: { ...saved.spec, selection: { ...selection, confidence: 0.8 } },
    });
    expect(result).toMatchObject({ analysis: 2, procedure: 'robust', procedureVersion: 1 });
    expect((await ask({ selection: { procedure: 'robust' } })).result.procedureVersion).toBe(2);
  });

  it('simulates the tracker again for an output that its runs lack, and refuses a program', async () => {
    const { service, id, ask, saved } = await imported('paused-tracker');
    const selection = { ...saved.spec.selection, output: 'nees', metric: 'mean', tolerance: 0, maxRuns: 30 };
    expect(answerOf(await ask({ selection }))).toEqual(
      answerOf(await runExperiment(service, { ...saved.spec, selection })),
    );
    expect((await service.call('record.verify', { id })).matches).toBe(true);
    await expect((await imported('own-simulator')).ask({ selection: { output: 'cost' } })).rejects.toThrow(
      /no output "cost", only "value"/,
    );
  });
});
