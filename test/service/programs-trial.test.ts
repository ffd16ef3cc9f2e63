import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isOnWindowsPath, orphansOf, windowsArguments } from '../../service/engine/programs/windows.ts';
import { isAlive, linesIn, runExperiment, until } from '../support/experiments.ts';
import { openService, scratch } from '../support/scratch.ts';

const PYTHON = process.platform === 'win32' ? 'python' : 'python3';
const isInstalled = (program) => !spawnSync(program, ['--version']).error;
const COST = { output: 'cost', metric: 'mean', goal: 'min' };

function bench() {
  const place = scratch();
  const service = openService(place.db);
  const experimentOf = (simulator, selection) => ({
    seed: '1',
    simulator: { kind: 'command', ...simulator },
    designs: { grid: { level: [1, 2] } },
    selection,
  });
  /** A program in Node that runs `body` for each request. */
  const answering = (body, simulator = {}, selection = {}) => {
    place.write(
      'model.mjs',
      `import { createInterface } from 'node:readline';
      for await (const line of createInterface({ input: process.stdin })) { const { parameters, seed } = JSON.parse(line); ${body} }`,
    );
    return experimentOf({ command: [process.execPath, 'model.mjs'], ...simulator }, selection);
  };
  const tryRun = (experiment, more) =>
    service.call('program.try', { experiment, folder: place.folder, ...more });
  return { ...place, service, experimentOf, answering, tryRun };
}

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe('a starter', () => {
  for (const [language, program] of Object.entries({
    python: PYTHON,
    node: 'node',
    octave: 'octave-cli',
    r: 'Rscript',
  })) {
    it.runIf(process.env.CI || isInstalled(program))(`in ${language} is tried and run as it is`, async () => {
      const { service, path } = bench();
      const { folder, files } = await service.call('program.init', { folder: path('new/one'), language });
      const experiment = await service.call('file.read', { path: files[0] });
      const trial = await service.call('program.try', { experiment, folder });
      expect(trial).toMatchObject({
        keys: ['profit', 'waste'],
        repeatable: true,
        warnings: [],
        errorOutput: '',
      });
      // With demand uniform on 50 to 150, an order q earns 2q − (q − 50)² / 40 on average: 140 at its best, 90.
      const { result } = await runExperiment(service, experiment, { folder, workers: 1 });
      expect(result).toMatchObject({ status: 'confident', best: 'order = 90' });
      const { estimate, runs } = result.designs[0];
      // A day's profit has a standard deviation of 61, and a run is 30 days.
      expect(Math.abs(estimate - 140)).toBeLessThan((4 * 61) / Math.sqrt(30 * runs));
    });
  }

  it('overwrites nothing, and leaves no half behind', async () => {
    const { service, write, folder } = bench();
    const own = write('model.py', 'mine');
    await expect(service.call('program.init', { folder, language: 'python' })).rejects.toThrow(
      /model\.py exists/,
    );
    await expect(service.call('program.init', { folder: own, language: 'r' })).rejects.toThrow(
      /not a folder/,
    );
    expect([readdirSync(folder), readFileSync(own, 'utf8')]).toEqual([['model.py'], 'mine']);
  });
});

describe('a trial run', () => {
  it('shows what was sent, printed and read, and saves nothing', async () => {
    const { answering, tryRun, db } = bench();
    const body = `console.log('step 1'); console.log(JSON.stringify({ cost: seed, late: false, waits: [1, 2], clock: Math.random() }));`;
    const experiment = { ...answering(body, {}, COST), designs: [{ name: 'a' }, { name: 'größe 😀' }] };
    const trial = await tryRun(experiment, { design: 'größe 😀' });
    expect(trial).toMatchObject({ design: 'größe 😀', log: ['step 1'], repeatable: true, failure: null });
    expect(trial.outputs).toEqual({
      cost: trial.seed,
      late: false,
      waits: [1, 2],
      clock: expect.any(Number),
    });
    expect(trial.sent).toContain(String.raw`"gr\u00f6\u00dfe \ud83d\ude00"`);
    expect(codesOf(trial)).toEqual(['unused-output-varies']);
    expect(existsSync(db)).toBe(false);
  });

  it.each([
    [`console.log('{"profit": 3.1, "late": 2}')`, {}, 'unnamed-output', /"profit", "late".*"output"/],
    [`console.log('{"costs": 3.1}')`, COST, 'missing-output', /has "costs" but lacks "cost"/],
    [`console.log(3.1)`, COST, 'missing-output', /no name/],
    [`console.log(NaN)`, COST, 'no-answer', /printed "NaN"/],
    [`console.log('[1] 0.53')`, {}, 'printed-answer', /"answers": "printed"/],
    [`console.log('[1. 2. ... 9.]')`, {}, 'abridged', /abridged/],
    [`console.log('1\\n2')`, {}, 'protocol', /second line/],
    [`throw new Error('singular')`, {}, 'no-answer', /exit code 1/],
    [`process.stdout.write('1 2 ', () => process.exit(3))`, {}, 'no-answer', /exit code 3.*"1 2"/],
  ])('names the cause and the fix for %s', async (body, selection, code, message) => {
    const { answering, tryRun } = bench();
    const { failure } = await tryRun(answering(body, {}, selection));
    expect(failure).toEqual({ code, message: expect.stringMatching(message) });
  });

  it('finds a program that ignores its seed', async () => {
    const { answering, tryRun } = bench();
    const trial = await tryRun(answering('console.log(Math.random())'));
    expect([trial.repeatable, codesOf(trial)]).toEqual([false, ['not-repeatable']]);
  });

  it('finds a program that would not flush in an experiment', async () => {
    const { write, experimentOf, tryRun } = bench();
    write('lazy.py', 'import sys\nfor line in sys.stdin:\n    print(1.5)\n');
    const trial = await tryRun(experimentOf({ command: [PYTHON, '-E', 'lazy.py'] }));
    expect([trial.outputs, codesOf(trial)]).toEqual([{ value: 1.5 }, ['not-flushed']]);
  });

  it('finds a command that passes no parameter, or is in the wrong mode', async () => {
    const { experimentOf, tryRun } = bench();
    const command = [process.execPath, '-p', '{seed}'];
    expect(codesOf(await tryRun(experimentOf({ command, mode: 'once' })))).toEqual(['unused-parameter']);
    expect((await tryRun(experimentOf({ command }))).suggestion).toEqual({ mode: 'once' });
  });

  it('can be stopped, which ends the program', async () => {
    const { answering, tryRun, service, folder } = bench();
    const body = `(await import('node:fs')).writeFileSync('pids', process.pid + '\\n'); setInterval(() => {}, 1000);`;
    const refused = expect(tryRun(answering(body), { ticket: 't' })).rejects.toThrow();
    await until(() => linesIn(folder, 'pids').length === 1);
    await service.call('program.stop', { ticket: 't' });
    await refused;
    expect(linesIn(folder, 'pids').some(isAlive)).toBe(false);
  });
});

describe('during an experiment', () => {
  it.each([
    [`console.log(JSON.stringify({ profit: Math.random() }))`, /"profit".*"output"/],
    [`process.stdout.write('0.53')`, /"0.53" with no line break/],
  ])('%s is explained once, and the wait goes on', async (body, advice) => {
    const { answering, service, folder } = bench();
    const notices = [];
    service.subscribe(({ type, message }) => type === 'notice' && notices.push(message));
    const { id } = await service.call('experiment.start', {
      experiment: answering(body),
      folder,
      workers: 2,
    });
    await until(() => notices.some((notice) => advice.test(notice)));
    expect((await service.call('record.get', { id })).status).toBe('running');
    await service.call('job.stop', { id });
    expect(notices.filter((notice) => advice.test(notice))).toHaveLength(1);
  });

  it.runIf(process.env.CI || isInstalled('Rscript'))('a vector that R wraps counts whole', async () => {
    const { write, experimentOf, service, folder } = bench();
    // 36 values fill their last line, so only the pause ends them.
    write('model.R', 'input <- file("stdin", "r")\nwhile (length(readLines(input, 1))) print(1:36 / 8)\n');
    const experiment = experimentOf(
      { command: ['Rscript', 'model.R'], answers: 'printed' },
      { metric: 'mean', maxRuns: 4 },
    );
    const { result } = await runExperiment(service, experiment, { folder, workers: 1 });
    expect(result.designs.map(({ estimate }) => estimate)).toEqual([37 / 16, 37 / 16]);
  });
});

describe('on Windows', () => {
  it('a program is looked for in its folder and on the path, with each ending', () => {
    const [here, there] = [scratch(), scratch()];
    here.write('own.cmd', '');
    there.write('python.exe', '');
    const env = { PATH: `nowhere;"${there.folder}"`, PATHEXT: '.exe;.cmd' };
    const found = ['own', 'python', 'python.exe', './python', 'python3'].map((program) =>
      isOnWindowsPath(program, here.folder, env),
    );
    expect(found).toEqual([true, true, true, false, false]);
  });

  it('MATLAB is told to wait', () => {
    expect(windowsArguments('C:\\bin\\MATLAB.exe', ['-batch', 'f'])).toEqual(['-wait', '-batch', 'f']);
    expect(windowsArguments('matlab', ['-wait'])).toEqual(['-wait']);
    expect(windowsArguments('notmatlab', [])).toEqual([]);
  });

  it('a dead program’s children are told from those of another process with the same id', () => {
    const processes = '11 7 99\r\n12 7 150\r\n13 7 201\r\n14 8 150\r\n';
    expect(orphansOf([{ pid: 7, from: 100, to: 200 }], processes)).toEqual([12]);
  });
});
