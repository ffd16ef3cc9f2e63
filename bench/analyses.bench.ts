import Sqlite from 'better-sqlite3';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../service/files/installation.ts';
import type { Benchmark } from './measure.ts';
import { inScratchFolder, measureProgram } from './program.ts';

const RUNS = 1_000_000;

function askTwice(file: string): Promise<number> {
  return inScratchFolder(async (folder) => {
    const budget = ['--confidence', 'none', '--max-runs', RUNS];
    const first = await measureProgram(folder, ['run', join(ROOT, 'examples', file), ...budget]);
    const second = await measureProgram(folder, ['resume', 1, '--max-runs', RUNS - 1]);
    return second.seconds / first.seconds;
  });
}

/** The first record of this database is a tracker's, whose rows are the widest. */
function migrate(): Promise<number> {
  return inScratchFolder(async (folder) => {
    copyFileSync(join(ROOT, 'test', 'fixtures', 'format-1', 'history.db'), join(folder, 'bench.db'));
    new Sqlite(join(folder, 'bench.db'))
      .exec(
        `WITH RECURSIVE numbers(n) AS (SELECT 100 UNION ALL SELECT n + 1 FROM numbers WHERE n < 99 + ${RUNS / 2})
         INSERT INTO runs SELECT 1, column1, n, 3800, sin(n) + 2, cos(n) + 2, 0.05, 3600, n * 0.1 FROM numbers, (VALUES (0), (1))`,
      )
      .close();
    return (await measureProgram(folder, ['history'])).seconds;
  });
}

/** Whole commands, start-up included. */
const analyses: Benchmark = async (report) => {
  for (const [simulator, file] of [
    ['synthetic', 'quick-start.json'],
    ['tracker', 'two-sensors.json'],
  ]) {
    const name = `time of a new analysis of a million stored ${simulator} runs, over the first`;
    report({ name, value: await askTwice(file), unit: '×', atMost: 1 });
  }
  report({ name: 'migrating a million runs from format 1', value: await migrate(), unit: 's', atMost: 10 });
};

export default analyses;
