import { execa } from 'execa';
import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createService } from '../service/service.ts';
import { bestSecondsOf, type Benchmark } from './measure.ts';

const PROGRAM = join(import.meta.dirname, '..', 'cli', 'main.ts');
/** Loaded into the measured process, whose peak covers all its threads. */
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

const ball = (count: number, dimension: number): object => ({
  seed: '1',
  count,
  region: { kind: 'ball', dimension },
});

/** The real command, in a process of its own. */
async function write(
  folder: string,
  numbers: number,
  ending: string,
  workers: number,
): Promise<{ megabytes: number; seconds: number }> {
  const [file, out] = [join(folder, 'cloud.json'), join(folder, `points.${ending}`)];
  await writeFile(file, JSON.stringify(ball(numbers / 10, 10)));
  const flags = ['--out', out, '--workers', String(workers), '--db', join(folder, 'bench.db')];
  const { stderr, durationMs } = await execa(process.execPath, [
    '--import',
    REPORT_PEAK,
    PROGRAM,
    'sample',
    file,
    ...flags,
  ]);
  if ((await stat(out)).size < 8 * numbers) throw new Error(`${out} is too short.`);
  await rm(out);
  return { megabytes: Number(stderr.split('\n').at(-1)) / 1024, seconds: durationMs / 1000 };
}

const cloudFile: Benchmark = async (report) => {
  const folder = await mkdtemp(join(tmpdir(), 'sigmabench-'));
  const service = createService(join(folder, 'bench.db'));
  try {
    const large = await write(folder, 1e8, 'npy', 2);
    report({
      name: 'peak memory, 100 million numbers to .npy on 2 workers',
      value: large.megabytes,
      unit: 'MB',
      atMost: 400,
    });
    const text = await write(folder, 2e7, 'csv', 2);
    report({
      name: 'peak memory, 20 million numbers to .csv on 2 workers',
      value: text.megabytes,
      unit: 'MB',
    });
    report({ name: 'time per number, .csv over .npy', value: (5 * text.seconds) / large.seconds, unit: '×' });
    for (const dimension of [2, 3]) {
      const { id } = await service.call('cloud.start', { spec: ball(1e6, dimension) });
      await service.call('job.wait', { id });
      report({
        name: `opening a million points in ${dimension} dimensions (${dimension === 2 ? 'stored' : 'drawn again'})`,
        value: await bestSecondsOf(() => service.call('cloud.points', { id }), 3),
        unit: 's',
        atMost: 2,
      });
    }
  } finally {
    await service.close();
    await rm(folder, { recursive: true, force: true });
  }
};

export default cloudFile;
