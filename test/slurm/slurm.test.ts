import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PROGRAM, sigmabenchJson } from '../support/cli.ts';
import { finishedRuns, linesIn, modelled, tracker, until } from '../support/experiments.ts';
import { scratch } from '../support/scratch.ts';
import { CLUSTER_CORES, startCluster } from './cluster.ts';
import { setTimeout as delay } from 'node:timers/promises';

let cluster;
beforeAll(async () => {
  cluster = await startCluster();
});
afterAll(() => cluster?.stop());

const LAUNCHER = 'srun -N1 -n1 --exact --unbuffered';

function runOnCluster(db, file, workers, before = []) {
  return cluster.inside([
    ...before,
    ...PROGRAM,
    'run',
    file,
    '--db',
    db,
    '--json',
    '--launcher',
    LAUNCHER,
    '--workers',
    workers,
  ]);
}

async function resultOf(program) {
  const { exitCode, stdout, stderr } = await program;
  expect(exitCode, stderr).toBe(0);
  return JSON.parse(stdout);
}

const untilQueueIsEmpty = () => until(async () => (await cluster.jobs('RUNNING,PENDING')).length === 0);

describe('through Slurm', () => {
  it('the tracker gives the fingerprint of 1 and of 4 local workers, with more workers than the cluster has room for', async () => {
    const { db, write } = scratch();
    const file = write('experiment.json', tracker({ confidence: null, maxRuns: 20_000 }));
    const { fingerprint } = await resultOf(runOnCluster(db, file, CLUSTER_CORES + 2));
    await untilQueueIsEmpty();
    for (const workers of [1, 4]) {
      expect((await sigmabenchJson(db, ['run', file, '--workers', workers])).fingerprint).toBe(fingerprint);
    }
  });

  it('a cancelled worker’s runs go to another', async () => {
    const { db, write, folder } = scratch();
    const experiment = (sleepMs) =>
      modelled([{ sleepMs }, { sleepMs, sigma: 1.2 }], { procedure: 'robust', maxRuns: 300 });
    const program = runOnCluster(db, write('slow.json', experiment(50)), 2);
    await until(() => new Set(finishedRuns(folder).map(({ pid }) => pid)).size === 2);
    await cluster.inside(['scancel', (await cluster.jobs('RUNNING'))[0]]);
    const { fingerprint } = await resultOf(program);
    expect((await program).stderr).toMatch(/A worker ended early/);
    expect((await sigmabenchJson(db, ['run', write('quick.json', experiment(0))])).fingerprint).toBe(
      fingerprint,
    );
  });

  it('several workers share one allocation', async () => {
    const { db, write, folder } = scratch();
    await untilQueueIsEmpty();
    // No run is answered until every worker has started its program, so workers that took turns would time out.
    write(
      'meeting.mjs',
      `import { appendFileSync, readFileSync } from 'node:fs';
      import { createInterface } from 'node:readline';
      import { setTimeout as delay } from 'node:timers/promises';
      appendFileSync('steps', process.env.SLURM_JOB_ID + ' ' + process.env.SLURM_STEP_ID + '\\n');
      while (new Set(readFileSync('steps', 'utf8').trim().split('\\n')).size < 3) await delay(50);
      for await (const line of createInterface({ input: process.stdin })) console.log(JSON.parse(line).seed);`,
    );
    const simulator = { command: [process.execPath, 'meeting.mjs'], timeoutSeconds: 30 };
    const file = write('experiment.json', modelled([{}, {}], {}, simulator));
    const result = await resultOf(runOnCluster(db, file, 3, ['salloc', '-n', CLUSTER_CORES]));
    expect(result).not.toHaveProperty('failedTries');
    const steps = linesIn(folder, 'steps').map((line) => line.split(' '));
    expect(new Set(steps.map(([job]) => job)).size).toBe(1);
    expect(new Set(steps.map(([, step]) => step)).size).toBe(3);
  });

  it('workers wait in the queue for longer than the time-out', async () => {
    const { db, write } = scratch();
    await untilQueueIsEmpty();
    const hog = cluster.inside(['srun', '-n1', '-c', CLUSTER_CORES, 'cat']);
    await until(async () => (await cluster.jobs('RUNNING')).length === 1);
    const program = runOnCluster(
      db,
      write('experiment.json', modelled([{}, {}], {}, { timeoutSeconds: 4 })),
      2,
    );
    await until(async () => (await cluster.jobs('PENDING')).length === 2);
    await delay(5000);
    hog.stdin.end();
    const result = await resultOf(program);
    expect(result.totalRuns).toBe(40);
    expect(result).not.toHaveProperty('failedTries');
  });

  it('kill -9 gives running and waiting workers back to the cluster', async () => {
    const { db, write } = scratch();
    await untilQueueIsEmpty();
    const program = runOnCluster(
      db,
      write('experiment.json', modelled([{ fault: 'hang' }, { fault: 'hang' }])),
      CLUSTER_CORES + 1,
    );
    await until(
      async () =>
        (await cluster.jobs('PENDING')).length === 1 &&
        (await cluster.jobs('RUNNING')).length === CLUSTER_CORES,
    );
    program.kill('SIGKILL');
    await untilQueueIsEmpty();
  });
});
