import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { fromOutcome } from '../../core/errors.ts';
import { streamFor } from '../../core/random/stream.ts';
import { startServe } from '../hosts/serve-process.ts';
import { sigmabench, sigmabenchJson } from '../support/cli.ts';
import {
  answerOf,
  ended,
  finishedRuns,
  isAlive,
  linesIn,
  modelled,
  runExperiment,
  store,
  synthetic,
  tracker,
  until,
} from '../support/experiments.ts';
import { openService, openSqlite, scratch } from '../support/scratch.ts';

/** Windows can only end a process outright. */
const HAS_SIGNALS = process.platform !== 'win32';

/** Starts the program, and waits until its experiment is under way. */
async function start(service, db, args) {
  const program = sigmabench(db, args);
  await until(async () => (await service.call('record.list', {}))[0]?.status === 'running');
  return { program };
}

const storedRuns = (database) => database.prepare('SELECT total(runs) FROM logs').pluck().get();

/** Kills the program at random moments within `windowMs`: of its taking the experiment up, or of its first new runs. */
async function killRepeatedly({ db, file, kills, windowMs, afterKill = () => {} }) {
  const service = openService(db);
  const stream = streamFor('kill', kills);
  let stored = 0;
  for (let kill = 0; kill < kills; kill++) {
    const { program } = await start(service, db, [
      ...(kill === 0 ? ['run', file] : ['resume', 1]),
      '--workers',
      2,
    ]);
    if (kill % 2 === 1) {
      const watcher = openSqlite(db);
      await until(() => storedRuns(watcher) > stored).finally(() => watcher.close());
    }
    await delay(stream.uniform() * windowMs);
    program.kill('SIGKILL');
    expect((await program).signal).toBe('SIGKILL');
    expect((await service.call('record.get', { id: 1 })).status).toBe('paused');
    const database = openSqlite(db);
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
    expect(storedRuns(database)).toBeGreaterThanOrEqual(
      Math.max(stored, database.prepare('SELECT size FROM records').pluck().get()),
    );
    stored = storedRuns(database);
    await afterKill(database);
    database.close();
  }
  return { service, stored };
}

describe('kill -9', () => {
  it(
    '50 times over loses no stored run, and resumes to the uninterrupted fingerprint',
    { timeout: 600_000 },
    async () => {
      const { db, write } = scratch();
      const experiment = (maxRuns) => ({
        ...tracker({ confidence: null, maxRuns }),
        simulator: { kind: 'tracker', targets: 5, scans: 200 },
      });
      const { service, stored } = await killRepeatedly({
        db,
        file: write('experiment.json', experiment(1e7)),
        kills: 50,
        windowMs: 300,
      });
      const maxRuns = stored + 200;
      const resumed = await sigmabenchJson(db, ['resume', 1, '--max-runs', maxRuns]);
      expect(resumed.fingerprint).toBe(
        (await runExperiment(service, experiment(maxRuns))).result.fingerprint,
      );
    },
  );

  it('redoes no stored run of an outside program, and loses at most the one in each worker’s hands', async () => {
    const { db, write, folder } = scratch();
    const experiment = (maxRuns) =>
      modelled([{ sleepMs: 10 }, { sleepMs: 10, sigma: 1.1 }], { procedure: 'robust', maxRuns });
    const key = ({ design, run }) => `${design} ${run}`;
    let safe = new Set();
    let seen = 0;
    const afterKill = async (database) => {
      await until(() => !finishedRuns(folder).some(({ pid }) => isAlive(pid)));
      const fresh = finishedRuns(folder).slice(seen).map(key);
      expect(fresh.filter((run) => safe.has(run))).toEqual([]);
      safe = new Set(
        database.prepare('SELECT char(97 + design) AS design, first AS run FROM blocks').all().map(key),
      );
      expect(fresh.filter((run) => !safe.has(run)).length).toBeLessThanOrEqual(2);
      seen += fresh.length;
    };
    const { service } = await killRepeatedly({
      db,
      file: write('experiment.json', experiment(1e6)),
      kills: 6,
      windowMs: 600,
      afterKill,
    });
    const maxRuns = safe.size + 50;
    const resumed = await ended(service, service.call('experiment.resume', { id: 1, maxRuns }));
    expect(answerOf(resumed)).toEqual(
      answerOf(await runExperiment(service, experiment(maxRuns), { folder })),
    );
  });

  it(
    'across several analyses of named outputs ends with the uninterrupted fingerprints',
    { timeout: 900_000 },
    async () => {
      const kills = Number(process.env.SIGMABENCH_TEST_KILLS ?? 12);
      const questions = [
        ['--max-runs', 12 * kills],
        ['--output', 'service', '--goal', 'max', '--max-runs', 24 * kills],
        ['--drop', 'r400', '--metric', 'share', '--above', 0.9, '--max-runs', 36 * kills],
      ];
      const stream = streamFor('analyses', kills);

      async function askAll(killsEach, sleepMs) {
        const { db, write } = scratch();
        const service = openService(db);
        const experiment = store([{ sleepMs }, { sleepMs, crashAt: 7 }, { sleepMs }], {
          confidence: null,
          maxRuns: 6,
        });
        await sigmabenchJson(db, ['run', write('experiment.json', experiment)]);
        let killed = 0;
        for (const flags of questions) {
          const command = ['resume', 1, ...flags, '--workers', 2];
          for (let kill = 0; kill < killsEach; kill++) {
            const program = sigmabench(db, command);
            const hasEnded = () => program.exitCode !== null;
            await until(
              async () => hasEnded() || (await service.call('record.get', { id: 1 })).status === 'running',
            );
            await delay(stream.uniform() * 600);
            program.kill('SIGKILL');
            if ((await program).signal === 'SIGKILL') killed++;
          }
          await sigmabenchJson(db, command);
        }
        const records = await Promise.all(
          [1, 2, 3, 4].map((analysis) => service.call('record.get', { id: 1, analysis })),
        );
        const fingerprints = records.map(({ result }) => result.fingerprint);
        // Spares the check the program's pauses.
        write('mended', '');
        return { service, killed, fingerprints, analyses: records[0].result.analyses };
      }

      // The troubled one mostly sleeps, so the other can use that time.
      const [troubled, calm] = await Promise.all([
        askAll(Math.ceil(kills / questions.length), 40),
        askAll(0, 0),
      ]);
      expect(troubled.killed).toBeGreaterThanOrEqual(kills);
      expect(troubled.fingerprints).toEqual(calm.fingerprints);
      expect(troubled.analyses).toEqual(calm.analyses);
      expect((await troubled.service.call('record.verify', { id: 1 })).matches).toBe(true);
    },
  );

  it('leaves no program and none of its children behind', async () => {
    const { db, write, folder } = scratch();
    const program = sigmabench(db, [
      'run',
      write('experiment.json', modelled([{ fault: 'family' }, {}])),
      '--workers',
      1,
    ]);
    await until(() => linesIn(folder, 'pids').length === 2);
    expect(linesIn(folder, 'pids').every(isAlive)).toBe(true);
    program.kill('SIGKILL');
    await until(() => !linesIn(folder, 'pids').some(isAlive));
  });
});

describe.runIf(HAS_SIGNALS)('Ctrl-C', () => {
  it('pauses, exits with 130, and prints the command to resume', async () => {
    const { db, write } = scratch();
    const service = openService(db);
    const file = write('experiment.json', tracker({ confidence: null, maxRuns: 1e7 }));
    const { program } = await start(service, db, ['run', file, '--json', '--db', db]);
    await until(async () => (await service.call('record.get', { id: 1 })).size > 0);
    expect(await sigmabench(db, ['resume', 1])).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/already running/),
    });
    program.kill('SIGINT');
    const { exitCode, stdout, stderr } = await program;
    expect(exitCode).toBe(130);
    expect(stderr).toContain(`sigmabench resume 1 --db '${db}'`);
    expect(JSON.parse(stdout).status).toBe('paused');
  });
});

describe('a shared database', () => {
  it('serves two commands and the workbench at once, from its very creation', async () => {
    const { db, write } = scratch();
    const experiment = synthetic({ confidence: null, maxRuns: 150_000 });
    const file = write('experiment.json', experiment);
    const commands = [1, 2].map(() => sigmabenchJson(db, ['run', file]));
    const { port, token, stop } = await startServe(db);
    const api = async (method, input) => {
      const request = {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify(input),
      };
      return fromOutcome(await (await fetch(`http://127.0.0.1:${port}/api/call/${method}`, request)).json());
    };
    try {
      const { id } = await api('experiment.start', { experiment });
      expect(await api('job.wait', { id })).toEqual({ status: 'budget-spent', failure: null });
      const { result } = await api('record.get', { id });
      expect((await Promise.all(commands)).map(({ fingerprint }) => fingerprint)).toEqual([
        result.fingerprint,
        result.fingerprint,
      ]);
      expect(await api('record.list', {})).toHaveLength(3);
    } finally {
      await stop();
    }
  });
});
