import { rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Benchmark } from './measure.ts';
import { inScratchFolder, measureProgram, type Measured } from './program.ts';

async function write(folder: string, numbers: number, ending: string): Promise<Measured> {
  const cloud = { seed: '1', count: numbers / 10, region: { kind: 'ball', dimension: 10 } };
  const out = join(folder, `points.${ending}`);
  await writeFile(join(folder, 'cloud.json'), JSON.stringify(cloud));
  const measured = await measureProgram(folder, ['sample', 'cloud.json', '--out', out, '--workers', 2]);
  if ((await stat(out)).size < 8 * numbers) throw new Error(`${out} is too short.`);
  await rm(out);
  return measured;
}

const cloudFile: Benchmark = (report) =>
  inScratchFolder(async (folder) => {
    const large = await write(folder, 1e8, 'npy');
    report({
      name: 'peak memory, 100 million numbers to .npy on 2 workers',
      value: large.megabytes,
      unit: 'MB',
      atMost: 400,
    });
    const text = await write(folder, 2e7, 'csv');
    report({
      name: 'peak memory, 20 million numbers to .csv on 2 workers',
      value: text.megabytes,
      unit: 'MB',
    });
    report({ name: 'time per number, .csv over .npy', value: (5 * text.seconds) / large.seconds, unit: '×' });
  });

export default cloudFile;
