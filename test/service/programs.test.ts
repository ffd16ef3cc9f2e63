import { existsSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  answerOf,
  ended,
  finishedRuns,
  isAlive,
  linesIn,
  modelled,
  runExperiment,
  until,
} from '../support/experiments.ts';
import { openService, scratch } from '../support/scratch.ts';

function bench() {
  const place = scratch();
  const service = openService(place.db);
  const run = (experiment, options = {}) =>
    runExperiment(service, experiment, { folder: place.folder, ...options });
  const failedTries = ({ id }) => service.call('experiment.failedTries', { id });
  return { ...place, service, run, failedTries };
}

/** Without the parameters, which hold the switches of the model's faults. */
function figuresOf(record) {
  const answer = answerOf(record);
  return { ...answer, designs: answer.designs.map((ranked) => ({ ...ranked, parameters: null })) };
}

const design = ({ result }, name) => result.designs.find((ranked) => ranked.name === name);

describe('a program in stream mode', () => {
  it('gives one result on 1 worker and on 4, with or without log lines', async () => {
    const { run, folder } = bench();
    const selection = { procedure: 'robust', maxRuns: 150 };
    const quiet = await run(modelled([{}, { sigma: 1.1 }, { sigma: 2 }], selection), { workers: 1 });
    expect(new Set(finishedRuns(folder).map(({ pid }) => pid)).size).toBe(1);
    const chatty = await run(
      modelled([{ chatty: true }, { sigma: 1.1, chatty: true }, { sigma: 2 }], selection),
      { workers: 4 },
    );
    expect(figuresOf(chatty)).toEqual(figuresOf(quiet));
  });

  it('never simulates a run twice, and shares seeds between designs', async () => {
    const { run, folder, service } = bench();
    const { id } = await run(
      modelled([{ sleepMs: 5 }, { sigma: 1.2, sleepMs: 5 }], { procedure: 'robust', maxRuns: 70 }),
      { workers: 4 },
    );
    await ended(service, service.call('experiment.resume', { id, maxRuns: 140, workers: 3 }));
    const runs = finishedRuns(folder);
    expect(runs.length).toBeGreaterThanOrEqual(140);
    expect(new Set(runs.map(({ design, run }) => `${design} ${run}`)).size).toBe(runs.length);
    expect(new Set(runs.map(({ seed }) => seed)).size).toBe(new Set(runs.map(({ run }) => run)).size);
  });

  it.each([
    ['crash', /exit code 3/, 'Traceback: the matrix is singular', 600],
    ['nan', /NaN/, '', 600],
    ['hang', /timed out/, '', 4],
    ['garbage', /"no idea", is not a result/, '', 4],
  ])(
    'records a %s with its run and seed, tries again, and counts the failure',
    async (fault, reason, errorOutput, timeoutSeconds) => {
      const { run, failedTries, folder } = bench();
      const record = await run(modelled([{}, { fault, runs: [6] }], {}, { timeoutSeconds }));
      const { seed } = finishedRuns(folder).find(({ run }) => run === 6);
      const failed = { design: 'b', run: 6, seed, reason: expect.stringMatching(reason), errorOutput };
      expect((await failedTries(record)).filter(({ run }) => run === 6)).toEqual([failed, failed]);
      expect(design(record, 'b')).toMatchObject({ runs: 19, failedRuns: 1 });
      expect(record.result.totalRuns).toBe(40);
      expect(record.result.verdict).toMatch(/failed/);
    },
  );

  it('counts no failure when the second try succeeds', async () => {
    const { run, failedTries } = bench();
    const record = await run(modelled([{}, { fault: 'crash', runs: [2], firstTryOnly: true }]));
    expect(await failedTries(record)).toHaveLength(1);
    expect(figuresOf(record)).toEqual(figuresOf(await run(modelled([{}, {}]))));
  });

  it('pauses on a design that keeps failing, and resumes once mended as if nothing had failed', async () => {
    const { run, write, service } = bench();
    const experiment = modelled([{}, { sigma: 2, fault: 'crash', from: 4 }]);
    const { id, status, failure } = await run(experiment);
    expect(status).toBe('paused');
    expect(failure.message).toMatch(/"b" failed 5 runs in a row.*run 8.*resume.*matrix is singular/s);
    expect((await ended(service, service.call('experiment.resume', { id, workers: 2 }))).status).toBe(
      'paused',
    );
    write('mended', '');
    const resumed = await ended(service, service.call('experiment.resume', { id }));
    expect(resumed.failure).toBeNull();
    expect(answerOf(resumed)).toEqual(answerOf(await run(experiment)));
  });

  it('gives up verifying a program that has broken since, and says how it fails', async () => {
    const { run, write, service } = bench();
    const mended = write('mended', '');
    const { id } = await run(modelled([{ fault: 'crash' }, { fault: 'crash' }]));
    rmSync(mended);
    await expect(service.call('record.verify', { id, workers: 1 })).rejects.toThrow(
      /cannot be verified.*matrix is singular/s,
    );
  });

  it('tells a program that does not flush to do so', async () => {
    const { run, write } = bench();
    write('lazy.py', 'import sys\nfor line in sys.stdin:\n    print(1.0)\n');
    const command = [process.platform === 'win32' ? 'python' : 'python3', '-E', 'lazy.py'];
    const { status, failure } = await run(modelled([{}, {}], {}, { command, timeoutSeconds: 0.3 }), {
      workers: 4,
    });
    expect(status).toBe('paused');
    expect(failure.message).toMatch(/must flush its output/);
  });

  it.each([
    ['twice', 'paused', /second line of numbers/],
    ['huge', 'failed', /limit of 16 MB/],
  ])('stops at the fault "%s", and keeps the earlier runs', async (fault, status, message) => {
    const { run, service } = bench();
    const record = await run(modelled([{}, { fault, runs: [5] }]), { workers: 1 });
    expect(record).toMatchObject({ status, failure: { message: expect.stringMatching(message) } });
    expect(
      (await service.call('record.verify', { id: record.id, workers: 1 })).checked,
    ).toBeGreaterThanOrEqual(10);
  });

  it('refuses a program that does not exist, and saves nothing', async () => {
    const { service, folder } = bench();
    const { id } = await service.call('experiment.start', {
      experiment: modelled([{}, {}], {}, { command: ['no-such-model'] }),
      folder,
    });
    const { failure } = await service.call('job.wait', { id });
    expect(failure).toMatchObject({ code: 'bad-input', path: 'simulator.command' });
    expect(await service.call('record.list', {})).toEqual([]);
  });

  it('ends a stubborn program and its children on a pause', async () => {
    const { service, folder } = bench();
    const { id } = await service.call('experiment.start', {
      experiment: modelled([{ fault: 'family' }, {}]),
      folder,
      workers: 1,
    });
    await until(() => linesIn(folder, 'pids').length === 2);
    await service.call('job.stop', { id });
    await until(() => !linesIn(folder, 'pids').some(isAlive));
    expect(await service.call('experiment.failedTries', { id })).toEqual([]);
  });
});

describe('a program in once mode', () => {
  const ECHO = `require('fs').appendFileSync('arguments', JSON.stringify(process.argv.slice(1)) + '\\n');
    console.log('starting'); console.log(process.argv[2], 4); console.log();`;
  const once = (parameters) =>
    modelled(
      parameters,
      { maxRuns: 4, metric: 'mean' },
      { mode: 'once', command: [process.execPath, '-e', ECHO, '{text}', '{run}', 'x={seed}{other}'] },
    );

  it('gets its parameters as plain text, and is read by its last line', async () => {
    const { run, write, folder, path } = bench();
    write('x', '');
    const texts = ['; rm x', '$(rm x) `rm x` "{seed}" $& %PATH%'];
    const record = await run(once(texts.map((text) => ({ text }))));
    const calls = linesIn(folder, 'arguments').map((line) => JSON.parse(line));
    expect(new Set(calls.map(([text]) => text))).toEqual(new Set(texts));
    expect(calls[0][2]).toMatch(/^x=\d+\{other\}$/);
    expect(existsSync(path('x'))).toBe(true);
    // Runs 0 and 1 give the values 0, 4 and 1, 4.
    expect(design(record, 'a').estimate).toBe(2.25);
  });

  it('refuses a design that lacks a parameter of the command', async () => {
    await expect(bench().run(once([{ text: 'a' }, {}]))).rejects.toThrow(
      /designs\[1\]\.parameters: the command uses \{text\}/,
    );
  });
});
