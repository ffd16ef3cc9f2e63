import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sigmabench, sigmabenchJson } from '../support/cli.ts';
import { finishedRuns, modelled, runExperiment, synthetic, tracker } from '../support/experiments.ts';
import { openService, scratch, spoilRuns } from '../support/scratch.ts';

describe('run, history, show and verify', () => {
  it('take the sensor-order example from file to verdict', async () => {
    const { db } = scratch();
    const result = await sigmabenchJson(db, ['run', 'examples/sensor-order.json']);
    expect(result).toMatchObject({
      id: 1,
      status: 'confident',
      best: 'best last',
      procedure: 'robust',
      metric: 'rms',
    });
    expect(result.designs[0].trackLoss).toBeLessThan(0.1);
    expect(result.lossDistance).toBeGreaterThan(0);
    expect(await sigmabenchJson(db, ['show', 1])).toEqual(result);
    expect(await sigmabenchJson(db, ['history'])).toMatchObject([
      { id: 1, kind: 'experiment', name: result.name, status: 'confident' },
    ]);
    expect((await sigmabench(db, ['show', 1])).stdout).toMatch(
      /"best last" has the lowest RMS.*interval.*track loss/s,
    );
  });

  it('verify every stored run, and count those that differ', async () => {
    const { db } = scratch();
    await runExperiment(openService(db), tracker({ confidence: null, maxRuns: 40 }));
    expect(await sigmabenchJson(db, ['verify', 1])).toMatchObject({ matches: true, checked: 40 });
    spoilRuns(db, ({ run, numbers }) => void (run === 3 && (numbers[1] = 0)));
    expect(await sigmabench(db, ['verify', 1])).toMatchObject({
      exitCode: 1,
      stdout: expect.stringMatching(/^2 of .* differ/),
    });
  });

  it('let flags override the file, and record a drawn seed', async () => {
    const { db, write } = scratch();
    const file = write('experiment.json', { ...synthetic(), seed: undefined });
    const flags = ['--procedure', 'ocba', '--confidence', 'none', '--max-runs', 77];
    const first = await sigmabenchJson(db, ['run', file, ...flags]);
    expect(first).toMatchObject({ procedure: 'ocba', totalRuns: 77, status: 'budget-spent' });
    expect((await sigmabenchJson(db, ['run', file, ...flags, '--seed', first.seed])).fingerprint).toBe(
      first.fingerprint,
    );
  });

  it('keep control characters in a name away from the terminal', async () => {
    const { db, write } = scratch();
    const designs = [
      { name: '\x1b[2Ja', sigma: 1 },
      { name: 'b', sigma: 9 },
    ];
    const { stdout } = await sigmabench(db, [
      'run',
      write('experiment.json', { ...synthetic(), name: '\x1b]0;x', designs }),
    ]);
    expect(stdout).toContain('[2Ja');
    expect(stdout).not.toContain('\x1b');
  });
});

describe('bad input', () => {
  const { designs } = synthetic();
  it.each([
    ['a malformed file', '{ "name": ', [], /line 1/],
    ['an unknown key', synthetic({ confidense: 0.9 }), [], /selection\.confidense.*"confidence"/],
    ['one design', synthetic({}, [1]), [], /designs: .*2/],
    ['duplicate names', { ...synthetic(), designs: [designs[0], designs[0]] }, [], /designs\[1\]\.name/],
    [
      'a negative variance',
      { ...tracker(), designs: [{ sensors: [1] }, { sensors: [-0.1] }] },
      [],
      /designs\[1\]\.sensors\[0\].*above 0, got -0\.1/,
    ],
    ['a confidence of 90', synthetic({ confidence: 90 }), [], /selection\.confidence.*write 0\.9/],
    ['a budget too small', synthetic(), ['--max-runs', 3], /selection\.maxRuns.*6/],
    ['kn without a tolerance', synthetic({ procedure: 'kn', metric: 'mean' }), [], /selection\.tolerance/],
    ['no workers', synthetic(), ['--workers', 0], /workers: must be at least 1/],
    ['a flag that is no number', synthetic(), ['--max-runs', 'many'], /--max-runs.*Give a number/],
  ])('%s: exit 2, one message, nothing saved', async (_, content, flags, message) => {
    const { db, write } = scratch();
    const { exitCode, stdout, stderr } = await sigmabench(db, [
      'run',
      write('experiment.json', content),
      ...flags,
    ]);
    expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr.split('\n')).toHaveLength(1);
    expect(existsSync(db)).toBe(false);
  });

  it.each([
    [['run', 'no-such-file.json'], /no-such-file\.json/],
    [['rnu'], /did you mean "run"/],
    [['show', 'x'], /not an id/],
    [['resume', 9], /Nothing is saved under the id 9/],
    [['export', 1], /--out/],
  ])('%j: exit 2', async (args, message) => {
    expect(await sigmabench(scratch().db, args)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('the user’s own simulator', () => {
  // The steady variance of this smoother's error is ((1 − g)²·0.09 + g²) / (1 − (1 − g)²): least at 0.25 of the four gains.
  it.each(['python', 'node'])('finds the best gain with the %s example', async (language) => {
    const { db } = scratch();
    const result = await sigmabenchJson(db, ['run', `examples/simulators/${language}.json`]);
    expect(result).toMatchObject({ status: 'confident', best: expect.stringContaining('0.25') });
    expect((await sigmabenchJson(db, ['verify', 1])).matches).toBe(true);
  });

  it.each([
    [
      'program',
      { command: ['no-such-model'] },
      [],
      /simulator\.command: the program "no-such-model" was not found/,
    ],
    [
      'launcher',
      {},
      ['--launcher', 'no-such-launcher -n1'],
      /launcher: the program "no-such-launcher" was not found/,
    ],
  ])('exits with 2 for a missing %s, and saves nothing', async (_, settings, flags, message) => {
    const { db, write } = scratch();
    const run = await sigmabench(db, [
      'run',
      write('experiment.json', modelled([{}, {}], {}, settings)),
      ...flags,
    ]);
    expect(run).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(message) });
    expect(await openService(db).call('record.list', {})).toEqual([]);
  });

  it('exits with 1 when a design keeps failing, and prints the tries', async () => {
    const { db, write } = scratch();
    const file = write('experiment.json', modelled([{}, { fault: 'crash' }]));
    const { exitCode, stdout, stderr } = await sigmabench(db, ['run', file, '--json']);
    expect(exitCode).toBe(1);
    expect(stderr).toMatch(/matrix is singular.*sigmabench resume 1.*resume 1 --drop-failing/s);
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'paused',
      failedTries: expect.arrayContaining([expect.objectContaining({ design: 'b', run: 0 })]),
    });
  });

  it('needs --trust after an import', async () => {
    const { db, write, path, folder } = scratch();
    await sigmabenchJson(db, ['run', write('experiment.json', modelled([{}, {}]))]);
    await sigmabenchJson(db, ['export', 1, '--out', path('bundle.json')]);
    const { id } = await sigmabenchJson(db, ['import', path('bundle.json')]);
    const refused = await sigmabench(db, ['resume', id, '--max-runs', 50]);
    expect(refused).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/model\.mjs.*--trust/s) });
    expect(finishedRuns(folder)).toHaveLength(40);
    expect((await sigmabenchJson(db, ['resume', id, '--max-runs', 50, '--trust'])).totalRuns).toBe(50);
  });
});

describe('a launcher', () => {
  /** Waits as a queue would, prints a banner, and starts the rest of its arguments. */
  const QUEUE = `console.log('Welcome to the cluster');
    setTimeout(() => require('child_process').spawn(process.argv[2], process.argv.slice(3), { stdio: 'inherit' }), 2500);`;

  it.each([
    ['the tracker', tracker({ maxRuns: 600 })],
    [
      'a program whose time-out is shorter than the queue',
      modelled([{}, { sigma: 2 }], {}, { timeoutSeconds: 2.4 }),
    ],
  ])('gives the local fingerprint for %s', async (_, experiment) => {
    const { db, write } = scratch();
    const file = write('experiment.json', experiment);
    const launcher = `"${process.execPath}" "${write('queue.cjs', QUEUE)}"`;
    const [launched, local] = await Promise.all([
      sigmabenchJson(db, ['run', file, '--launcher', launcher, '--workers', 2]),
      sigmabenchJson(db, ['run', file]),
    ]);
    expect(launched.fingerprint).toBe(local.fingerprint);
  });

  it('pauses with its error output when no worker stays alive', async () => {
    const { db, write } = scratch();
    const launcher = `"${process.execPath}" "${write('refuse.cjs', 'console.error("invalid partition"); process.exit(1)')}"`;
    const run = await sigmabench(db, [
      'run',
      write('experiment.json', tracker()),
      '--launcher',
      launcher,
      '--workers',
      2,
    ]);
    expect(run).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/check the launcher.*invalid partition/s),
    });
  });
});

describe('track', () => {
  it('prints Stone Soup’s tracks for a reference case', async () => {
    const { db, write } = scratch();
    const { input, expected } = JSON.parse(
      readFileSync(new URL('../fixtures/jpda.json', import.meta.url), 'utf8'),
    ).cases.at(-1);
    const { tracks, beta } = await sigmabenchJson(db, ['track', write('track.json', input)]);
    expect(beta).toHaveLength(expected.tracks.length);
    expected.tracks.forEach(({ mean }, track) =>
      mean.forEach((value, axis) => expect(tracks[track].mean[axis]).toBeCloseTo(value, 9)),
    );
  });
});
