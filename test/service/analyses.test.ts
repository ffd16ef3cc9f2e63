import Papa from 'papaparse';
import { appendFileSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  answerOf,
  ended,
  linesIn,
  runExperiment,
  store,
  synthetic,
  tracker,
} from '../support/experiments.ts';
import { openService, scratch } from '../support/scratch.ts';

function bench() {
  const place = scratch();
  const service = openService(place.db);
  return {
    ...place,
    service,
    run: (experiment, options) => runExperiment(service, experiment, { folder: place.folder, ...options }),
    /** Elsewhere, so that it leaves no note of its runs here. */
    fresh: (experiment) => runExperiment(service, experiment, { folder: scratch().folder }),
    ask: ({ id }, changes) =>
      ended(service, service.call('experiment.resume', { id, workers: 2, ...changes })),
    verify: ({ id }, options) => service.call('record.verify', { id, workers: 1, ...options }),
    asked: () => linesIn(place.folder, 'asked'),
  };
}

/** The clock differs from run to run. */
function figuresOf(record) {
  const answer = answerOf(record);
  return {
    ...answer,
    designs: answer.designs.map((design) => ({ ...design, outputs: { ...design.outputs, clock: null } })),
  };
}

const FIXED = { procedure: 'ucba', confidence: null, maxRuns: 30 };
const codesOf = ({ result }) => result.warnings.map(({ code }) => code);

describe('a new analysis', () => {
  it('keeps every run and the earlier answer when it needs fewer runs', async () => {
    const { run, ask, fresh, service } = bench();
    const first = await run(synthetic({ confidence: null, maxRuns: 50_000 }));
    const second = await ask(first, { confidence: 0.95 });
    expect(answerOf(second)).toEqual(answerOf(await fresh(synthetic({ confidence: 0.95, maxRuns: 50_000 }))));
    expect(second.result).toMatchObject({
      analysis: 2,
      storedRuns: 50_000,
      analyses: [
        { analysis: 1, status: 'budget-spent', totalRuns: 50_000 },
        { analysis: 2, status: 'confident', totalRuns: second.size },
      ],
    });
    const kept = await service.call('record.get', { id: first.id, analysis: 1 });
    expect({ ...kept, result: answerOf(kept) }).toEqual({ ...first, result: answerOf(first) });
    await expect(service.call('record.get', { id: first.id, analysis: 3 })).rejects.toThrow(/from 1 to 2/);
  });

  it('asks about another output and more designs, with no run simulated twice', async () => {
    const { run, ask, fresh, verify, asked } = bench();
    const cheapest = await run(store([{}, {}, {}]));
    const question = { output: 'service', goal: 'max' };
    const fullest = await ask(cheapest, { selection: question });
    const wider = await ask(cheapest, { add: store([{}, {}, {}, {}]).designs.slice(3), drop: ['r200'] });
    // Stock that is ordered sooner serves more, and the cheapest is known from long simulation.
    expect([cheapest.best, fullest.best, wider.best]).toEqual(['r300', 'r400', 'r500']);
    expect(new Set(asked()).size).toBe(asked().length);
    expect(wider.result.storedRuns).toBe(asked().length);

    const again = store([{}, {}, {}, {}], { ...question, tolerance: undefined });
    expect(figuresOf(fullest)).toEqual(
      figuresOf(await fresh({ ...again, designs: again.designs.slice(0, 3) })),
    );
    expect(figuresOf(wider)).toEqual(figuresOf(await fresh({ ...again, designs: again.designs.slice(1) })));
    expect(await verify(wider)).toMatchObject({
      matches: true,
      analyses: [{ analysis: 1 }, { analysis: 2 }, { analysis: 3 }],
    });
  });

  it('starts no program where the log suffices, and none is made without a change', async () => {
    const { run, ask, asked } = bench();
    const first = await run(store([{}, {}, {}], FIXED));
    const before = asked();
    const second = await ask(first, { selection: { maxRuns: 24, output: 'days', metric: 'sd' } });
    expect(second.result).toMatchObject({ analysis: 2, totalRuns: 24, tolerance: 0.03 });
    expect(await ask(first, {})).toEqual(second);
    expect(await ask(first, { maxRuns: 24 })).toEqual(second);
    expect(asked()).toEqual(before);
  });

  it('takes a dropped design back with its runs', async () => {
    const { run, ask, asked } = bench();
    const experiment = store([{}, {}, {}], FIXED);
    const first = await run(experiment);
    await ask(first, { drop: ['r200'], maxRuns: 20 });
    const count = asked().length;
    expect((await ask(first, { experiment })).result.fingerprint).toBe(first.result.fingerprint);
    expect(asked()).toHaveLength(count);
  });

  it('pins the tracker’s defaults to the first designs', async () => {
    const { run, ask, fresh } = bench();
    const experiment = tracker({ maxRuns: 60 });
    const first = await run(experiment);
    const designs = [
      ...experiment.designs,
      { name: 'coarse', sensors: [0.001, 5] },
      { name: 'poor', sensors: [5] },
    ];
    const { lossDistance, initialCovariance } = first.spec.simulator;
    const pinned = {
      ...experiment,
      designs,
      simulator: { ...experiment.simulator, lossDistance, initialCovariance },
    };
    expect(answerOf(await ask(first, { experiment: { ...experiment, designs, seed: undefined } }))).toEqual(
      answerOf(await fresh(pinned)),
    );
  });

  it('refuses another model, an output that no run has or a design that is not there, and changes nothing', async () => {
    const { run, service } = bench();
    const file = store([{}, {}], { ...FIXED, maxRuns: 4 });
    const before = await run(file, { workers: 1 });
    const { id } = before;
    const simulator = { ...file.simulator, mode: 'once' };
    for (const [changes, message] of [
      [{ experiment: { ...file, seed: '2' } }, /seed from "1" to "2"/],
      [{ experiment: { ...file, simulator } }, /simulator\.mode from "stream" to "once"/],
      [{ experiment: store([{}, { batch: 150 }], FIXED) }, /"r300": parameters\.batch from 300 to 150/],
      [{ selection: { commonRandomNumbers: false } }, /commonRandomNumbers from true to false/],
      [{ selection: { output: 'profit' } }, /no output "profit", only "cost", "service"/],
      [{ drop: ['r201'] }, /no design "r201".*"r200"/],
    ]) {
      await expect(service.call('experiment.resume', { id, ...changes })).rejects.toMatchObject({
        code: 'bad-input',
        message: expect.stringMatching(message),
      });
      expect(await service.call('record.get', { id })).toEqual(before);
    }
  });

  it('takes units and a time-out for no part of the model', async () => {
    const { run, ask } = bench();
    const file = store([{}, {}], FIXED);
    const simulator = { ...file.simulator, timeoutSeconds: 50, outputs: { cost: { unit: 'EUR' } } };
    const { result } = await ask(await run(file), { experiment: { ...file, simulator, description: 'new' } });
    expect(result.designs[0].outputs.cost.unit).toBe('EUR');
  });
});

describe('an output that the question does not use', () => {
  it('fails no run until it is asked about, and then costs no new one', async () => {
    const { run, ask, fresh, asked, verify } = bench();
    const first = await run(store([{}, { blankAt: 3 }], FIXED));
    const count = asked().length;
    const question = { output: 'service', goal: 'max', tolerance: 0 };
    const second = await ask(first, { selection: question });
    expect(first.result.designs.map(({ failedRuns }) => failedRuns)).toEqual([0, 0]);
    expect(second.result.designs[0]).toMatchObject({ name: 'r300', failedRuns: 1 });
    expect(asked()).toHaveLength(count);
    expect(figuresOf(second)).toEqual(
      figuresOf(await fresh(store([{}, { blankAt: 3 }], { ...FIXED, ...question }))),
    );
    expect((await verify(second)).matches).toBe(true);
  });
});

describe('failed runs', () => {
  it('are tried again by a later analysis, and the earlier one still verifies', async () => {
    const { run, ask, write, verify } = bench();
    const first = await run(store([{}, { crashAt: 2 }], FIXED));
    write('mended', '');
    const second = await ask(first, { maxRuns: 32 });
    const failed = ({ result }) => result.designs.reduce((sum, { failedRuns }) => sum + failedRuns, 0);
    expect([failed(first), failed(second)]).toEqual([1, 0]);
    expect(await verify(first)).toMatchObject({
      matches: true,
      analyses: [{ matches: true }, { matches: true }],
    });
  });

  it('stop a program that cannot run after a handful, spread over the designs', async () => {
    const { run, ask, write, asked } = bench();
    const record = await run(store(Array(30).fill({ crashFrom: 0 }), { ...FIXED, maxRuns: 60 }), {
      workers: 1,
    });
    expect(record).toMatchObject({
      status: 'paused',
      failure: { code: 'failing-program', message: expect.stringContaining('the shelves are empty') },
    });
    const runs = [...new Set(asked())].map((line) => line.split(' '));
    expect(runs).toHaveLength(4);
    for (const part of [0, 1]) expect(new Set(runs.map((line) => line[part])).size).toBe(4);
    write('mended', '');
    const resumed = await ask(record, {});
    expect(resumed.result).toMatchObject({
      analysis: 1,
      totalRuns: 60,
      warnings: expect.not.arrayContaining([expect.objectContaining({ code: 'failed-runs' })]),
    });
  });

  it('do not stop a program that fails on one seed of every design', async () => {
    const { run, asked } = bench();
    const record = await run(store(Array(6).fill({ crashAt: 0 }), FIXED), { workers: 1 });
    expect(record).toMatchObject({ status: 'budget-spent', size: 30 });
    const good = asked().filter((line) => !line.endsWith(' 0'));
    expect(new Set(good).size).toBe(good.length);
  });

  it('pause at one impossible design, which can then be dropped', async () => {
    const { run, ask, fresh, verify } = bench();
    const designs = [{ crashFrom: 0 }, {}, {}];
    const paused = await run(store(designs));
    expect(paused).toMatchObject({ status: 'paused', failure: { code: 'failing-design' } });
    const resumed = await ask(paused, { selection: { dropFailing: true } });
    expect(resumed).toMatchObject({ status: 'confident', best: 'r300' });
    expect(resumed.result.designs.at(-1)).toMatchObject({ name: 'r200', dropped: true });
    expect(figuresOf(resumed)).toEqual(figuresOf(await fresh(store(designs, { dropFailing: true }))));
    expect((await verify(resumed)).matches).toBe(true);
  });
});

describe('a time limit', () => {
  it('ends as a budget of the runs reached would, and can be given again', async () => {
    const { run, ask, fresh, verify } = bench();
    const endless = { confidence: null, maxRuns: 1e7 };
    const first = await run(tracker({ ...endless, maxSeconds: 2 }));
    const second = await ask(first, { selection: { maxSeconds: 2 } });
    expect(second.result.analyses.map(({ status }) => status)).toEqual(['budget-spent', 'budget-spent']);
    expect((await verify(second, { workers: 2 })).matches).toBe(true);
    // On a busy machine the time can be up before a budget could start.
    if (first.size < 4) return;
    const budgeted = await fresh(tracker({ ...endless, maxRuns: first.size }));
    expect({ ...answerOf(first), warnings: codesOf(first) }).toEqual({
      ...answerOf(budgeted),
      warnings: ['time-spent', ...codesOf(budgeted)],
    });
  });

  it('does not wait for a run that hangs', async () => {
    const { run, verify } = bench();
    const record = await run(store([{ sleepMs: 600_000 }, { sleepMs: 600_000 }], { maxSeconds: 0.3 }));
    expect(record).toMatchObject({ status: 'budget-spent', best: null });
    expect((await verify(record)).matches).toBe(true);
  });
});

describe('warnings', () => {
  const ECHO = `require('readline').createInterface({ input: process.stdin }).on('line', (line) => console.log(JSON.parse(line).seed));`;
  const echo = (selection) => ({
    simulator: { kind: 'command', command: [process.execPath, 'echo.cjs'] },
    designs: [{ name: 'a' }, { name: 'b' }],
    selection: { ...FIXED, ...selection },
  });

  it('name a file that changed between the runs of an analysis, or after them', async () => {
    const { run, ask, write, path } = bench();
    write('echo.cjs', ECHO);
    const first = await run(echo({ metric: 'mean' }), { workers: 1 });
    expect(codesOf(await ask(first, { maxRuns: 40, workers: 1 }))).not.toContain('program-changed');
    appendFileSync(path('echo.cjs'), '// mended');
    expect((await ask(first, { maxRuns: 50 })).result.warnings).toContainEqual({
      code: 'program-changed',
      message: expect.stringContaining('"echo.cjs" changed between runs'),
    });
    expect((await ask(first, { maxRuns: 20 })).result.warnings).toContainEqual({
      code: 'program-changed',
      message: expect.stringContaining('"echo.cjs" changed after these runs'),
    });
    write('echo.cjs', ECHO);
    expect(codesOf(await ask(first, { maxRuns: 22 }))).not.toContain('program-changed');
  });

  it('say that a program’s metric was assumed, until one is stated', async () => {
    const { run, ask, write } = bench();
    write('echo.cjs', ECHO);
    const first = await run(echo());
    expect(codesOf(first)).toContain('metric-assumed');
    expect(codesOf(await ask(first, { maxRuns: 20 }))).toContain('metric-assumed');
    expect(codesOf(await ask(first, { selection: { metric: 'mean' } }))).not.toContain('metric-assumed');
    expect(codesOf(await run(synthetic(FIXED)))).not.toContain('metric-assumed');
  });
});

it('the runs’ CSV has each parameter and output after its first columns, for the analysis asked for', async () => {
  const { run, ask, service, path } = bench();
  const first = await run(store([{}, {}], { ...FIXED, maxRuns: 6 }));
  await ask(first, { maxRuns: 10 });
  await service.call('record.export', { id: first.id, analysis: 1, path: path('runs.csv') });
  const { data, meta } = Papa.parse(readFileSync(path('runs.csv'), 'utf8'), {
    header: true,
    skipEmptyLines: true,
    dynamicTyping: true,
  });
  expect(meta.fields.join()).toBe(
    'design,run,value,count,mean,rms,squaredDeviations,seed,parameter.reorderAt,parameter.batch,output.cost,output.service,output.days,output.days.count,output.days.squaredDeviations,output.clock',
  );
  expect(data).toHaveLength(6);
  const { models } = await import('../../examples/models/models.mjs');
  for (const row of data) {
    const { cost, service } = models.inventory(
      { reorderAt: row['parameter.reorderAt'], batch: 300 },
      row.seed,
    );
    expect(row).toMatchObject({ value: cost, 'output.cost': cost, 'output.service': service });
  }
});
