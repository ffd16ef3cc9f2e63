import { execFileSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Benchmark } from './measure.ts';
import { inScratchFolder, measureExperiment } from './program.ts';

const BUDGET = 1000;

/** The interpreter itself: a version manager's wrapper takes longer to start than a run takes. */
const PYTHON = execFileSync('python3', ['-c', 'import sys; print(sys.executable)'], {
  encoding: 'utf8',
}).trim();

/** It notes each run as it starts, so runs that are cut short count as unused too. */
const SLEEPER = `import json, random, sys, time
log = open("started", "ab", buffering=0)
for line in sys.stdin:
    request = json.loads(line)
    log.write(b".")
    time.sleep(0.05)
    print(random.Random(f"{request['design']} {request['seed']}").gauss(0, request["parameters"]["sigma"]), flush=True)
`;

function measure(workers: number, procedure: string): Promise<{ seconds: number; unused: number }> {
  return inScratchFolder(async (folder) => {
    await writeFile(join(folder, 'sleeper.py'), SLEEPER);
    const experiment = {
      seed: '1',
      simulator: { kind: 'command', command: [PYTHON, 'sleeper.py'] },
      designs: { grid: { sigma: Array.from({ length: 10 }, (_, step) => 1.08 ** step) } },
      selection: { procedure, confidence: null, maxRuns: BUDGET },
    };
    const { seconds } = await measureExperiment(folder, experiment, '--workers', workers);
    return { seconds, unused: 1 - BUDGET / (await readFile(join(folder, 'started'))).length };
  });
}

/** A program that sleeps 50 ms a run, on ten designs 8% apart. */
const programs: Benchmark = async (report) => {
  const one = await measure(1, 'robust');
  for (const procedure of ['robust', 'ocba']) {
    for (const workers of [8, 64]) {
      const { seconds, unused } = await measure(workers, procedure);
      const name = `${procedure}, ${workers} sleeping workers`;
      report({
        name: `${name}: speed over one`,
        value: one.seconds / seconds,
        unit: '×',
        ...(workers === 8 && { atLeast: 6 }),
      });
      report({
        name: `${name}: runs unused`,
        value: 100 * unused,
        unit: '%',
        ...(workers === 8 && { atMost: 15 }),
      });
    }
  }
};

export default programs;
