import { execa } from 'execa';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const PROGRAM = join(import.meta.dirname, '..', 'dist', 'main', 'cli.js');

/** Loaded into the measured process, whose peak covers all its threads. */
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export interface Measured {
  seconds: number;
  megabytes: number;
  stdout: string;
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'sigmabench-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The built program in a process of its own, from start to exit. It must end with `exitCode`. */
export async function measureProgram(
  folder: string,
  args: (string | number)[],
  exitCode = 0,
): Promise<Measured> {
  const run = await execa(process.execPath, ['--import', REPORT_PEAK, PROGRAM, ...args.map(String)], {
    cwd: folder,
    env: { SIGMABENCH_DB: join(folder, 'bench.db') },
    reject: false,
  });
  if (run.exitCode !== exitCode)
    throw new Error(`sigmabench ${args.join(' ')} ended with ${run.exitCode}: ${run.stderr}`);
  return {
    seconds: run.durationMs / 1000,
    megabytes: Number(run.stderr.split('\n').at(-1)) / 1024,
    stdout: run.stdout,
  };
}

export async function measureExperiment(
  folder: string,
  experiment: unknown,
  ...flags: (string | number)[]
): Promise<Measured> {
  await writeFile(join(folder, 'experiment.json'), JSON.stringify(experiment));
  return measureProgram(folder, ['run', 'experiment.json', '--json', ...flags]);
}
