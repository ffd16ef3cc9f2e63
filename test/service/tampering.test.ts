import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ended, runExperiment, synthetic } from '../support/experiments.ts';
import { openService, scratch } from '../support/scratch.ts';

async function exported(make) {
  const { path } = scratch();
  const service = openService();
  const { id } = await make(service);
  await service.call('record.export', { id, path: path('bundle.json') });
  return readFileSync(path('bundle.json'), 'utf8');
}

const texts = {};

const MAKERS = {
  async experiment(service) {
    const { id } = await runExperiment(service, synthetic({ maxRuns: 90 }, [1, 2, 3]));
    return ended(service, service.call('experiment.resume', { id, maxRuns: 120 }));
  },
  calibration: (service) =>
    ended(
      service,
      service.call('calibration.start', { experiment: synthetic({ maxRuns: 30 }), repeats: 10 }),
    ),
};

/** Imports a bundle after `spoil` has changed its record, its earlier analysis or its first runs. */
async function importSpoilt(kind, spoil) {
  const bundle = JSON.parse((texts[kind] ??= await exported(MAKERS[kind])));
  const part = (type) => bundle.parts.find((each) => each.type === type);
  spoil({ bundle, record: bundle.record, earlier: part('analysis'), block: part('runs') });
  const service = openService();
  return {
    service,
    imported: service.call('record.import', { path: scratch().write('bundle.json', bundle) }),
  };
}

describe('verify', () => {
  it.each([
    ['best', 2, ({ record }) => (record.result.best = 'd3')],
    ['best', 2, ({ record }) => (record.best = 'd3')],
    ['designs[1].estimate', 2, ({ record }) => (record.result.designs[1].estimate *= 1.000001)],
    ['designs[0].interval[1]', 2, ({ record }) => (record.result.designs[0].interval[1] *= 0.9)],
    ['fingerprint', 2, ({ record }) => (record.result.fingerprint = '0'.repeat(64))],
    ['confidence', 2, ({ record }) => (record.result.confidence = 0.123)],
    ['status', 2, ({ record }) => (record.status = 'tie')],
    ['verdict', 2, ({ record }) => (record.result.verdict = record.result.verdict.replace('"d1"', '"d2"'))],
    ['trace[3].confidence', 2, ({ record }) => (record.details.trace[3].confidence = 0.123)],
    ['goal', 2, ({ record }) => (record.result.goal = 'max')],
    ['best', 1, ({ earlier }) => (earlier.result.best = 'd2')],
  ])('finds a changed %s of analysis %i, and clears the runs', async (field, analysis, spoil) => {
    const { service, imported } = await importSpoilt('experiment', spoil);
    const found = await service.call('record.verify', { ...(await imported), workers: 1 });
    expect(found).toMatchObject({
      matches: false,
      runsMatch: true,
      message: expect.stringContaining(`analysis ${analysis} does not follow`),
    });
    expect(found.analyses.filter(({ matches }) => !matches)).toEqual([
      { analysis, matches: false, differing: [field] },
    ]);
  });

  it('checks only the analysis asked for', async () => {
    const { service, imported } = await importSpoilt(
      'experiment',
      ({ earlier }) => (earlier.result.best = 'd2'),
    );
    expect(await service.call('record.verify', { ...(await imported), analysis: 2 })).toMatchObject({
      matches: true,
    });
  });

  it('finds a changed run in the runs and in the results', async () => {
    const { service, imported } = await importSpoilt('experiment', ({ block }) => (block.runs[0][1] += 1e-3));
    expect(await service.call('record.verify', await imported)).toMatchObject({
      runsMatch: false,
      differing: 1,
      analyses: [{ matches: false }, { matches: false }],
    });
  });

  it('finds a calibration’s changed curve', async () => {
    const { service, imported } = await importSpoilt(
      'calibration',
      ({ record }) => (record.result.curve[0].correct = 0.123),
    );
    expect(await service.call('record.verify', await imported)).toMatchObject({
      matches: false,
      message: expect.stringContaining('curve[0].correct'),
    });
  });
});

describe('import', () => {
  it.each([
    ['a run numbered 1e12', /first/, ({ block }) => (block.first = 1e12)],
    [
      'a run far past the budget',
      /past any budget/,
      ({ bundle, block }) => bundle.parts.push({ ...block, first: 9e6 }),
    ],
    ['a negative sum of squares', /no run can give/, ({ block }) => (block.runs[0][2] = -1)],
    ['half a value', /no run can give/, ({ block }) => (block.runs[0][0] = 0.5)],
    ['a short row', /2 numbers in place of 3/, ({ block }) => block.runs[0].pop()],
    [
      'missing runs',
      /are missing/,
      ({ bundle, block }) => bundle.parts.splice(bundle.parts.indexOf(block), 1),
    ],
    ['a count of 1e12', /consumed/, ({ record }) => (record.details.consumed[0] = 1e12)],
    ['a confidence of 7', /result\.confidence/, ({ record }) => (record.result.confidence = 7)],
    ['no target', /targetConfidence/, ({ record }) => delete record.result.targetConfidence],
    ['text for a tolerance', /result\.tolerance/, ({ earlier }) => (earlier.result.tolerance = 'x')],
    ['an unknown winner', /design that it does not have/, ({ record }) => (record.result.best = 'nobody')],
    [
      'an unknown leader',
      /design that it does not have/,
      ({ record }) => (record.details.trace[0].leader = 3),
    ],
    [
      'a design ranked twice',
      /each of its designs once/,
      ({ record }) => (record.result.designs[1] = record.result.designs[0]),
    ],
    ['swapped designs', /numbers its designs/, ({ record }) => record.details.logged.reverse()],
    ['another model', /changes the model.*seed/, ({ earlier }) => (earlier.spec.seed = '2')],
    [
      'points in an experiment',
      /no experiment has/,
      ({ bundle }) => bundle.parts.push({ type: 'attachment', name: 'a', part: 0, base64: '' }),
    ],
  ])('refuses %s, and keeps nothing', async (_, message, spoil) => {
    const { service, imported } = await importSpoilt('experiment', spoil);
    await expect(imported).rejects.toMatchObject({
      code: 'bad-input',
      message: expect.stringMatching(message),
    });
    expect(await service.call('record.list', {})).toEqual([]);
  });

  it('shows the commands as they will run, with the one that hides among many', async () => {
    const { record, ...rest } = JSON.parse(
      await exported((service) => runExperiment(service, synthetic({ maxRuns: 6 }))),
    );
    const designs = Array.from({ length: 500 }, (_, gain) => ({
      name: `g${gain}`,
      parameters: { code: gain === 321 ? 'touch harm' : `echo ${gain}` },
    }));
    const spec = {
      seed: '1',
      simulator: { kind: 'command', mode: 'once', command: ['sh', '-c', '{code}'] },
      designs,
    };
    const bundle = {
      ...rest,
      parts: [],
      record: { ...record, spec, status: 'paused', result: null, details: null, best: null, size: 0 },
    };
    const service = openService();
    const { id } = await service.call('record.import', { path: scratch().write('bundle.json', bundle) });
    const { code, message } = await service.call('experiment.resume', { id }).catch((error) => error);
    expect(code).toBe('untrusted');
    expect(message).toContain('["sh","-c","touch harm"]');
    expect(message).toContain('["sh","-c","echo 0"]');
    expect(message).toContain('489 others');
  });
});
