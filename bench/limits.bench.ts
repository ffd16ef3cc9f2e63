import type { Benchmark } from './measure.ts';
import { inScratchFolder, measureProgram } from './program.ts';

interface LimitCase {
  name: string;
  prepare(folder: string): string[];
}

const CASES_FILE = new URL('../test/support/limits.ts', import.meta.url).href;

const limits: Benchmark = async (report) => {
  const { LIMIT_CASES } = (await import(CASES_FILE)) as { LIMIT_CASES: LimitCase[] };
  let megabytes = 0;
  for (const { name, prepare } of LIMIT_CASES) {
    const refusal = await inScratchFolder((folder) => measureProgram(folder, prepare(folder), 2));
    report({ name: `refusing ${name}`, value: refusal.seconds, unit: 's', atMost: 2 });
    megabytes = Math.max(megabytes, refusal.megabytes);
  }
  report({ name: 'peak memory of any refusal', value: megabytes, unit: 'MB', atMost: 1024 });
};

export default limits;
