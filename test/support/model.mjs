// A user's simulator with a switch for each way in which one goes wrong. A design's parameters set them.
import { spawn } from 'node:child_process';
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';

const FAULTS = {
  crash() {
    console.error('Traceback: the matrix is singular');
    process.exit(3);
  },
  hang: () => delay(600_000),
  nan: () => console.log('NaN'),
  garbage: () => console.log('no idea'),
  twice: () => process.stdout.write('1\n2\n'),
  huge: () => console.log('1,'.repeat(9 * 2 ** 20)),
  async family() {
    process.on('SIGTERM', () => {});
    const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 600000)'], { stdio: 'ignore' });
    appendFileSync('pids', `${process.pid}\n${child.pid}\n`);
    await delay(600_000);
  },
};

function isFaulty({ fault, runs, from = 0, firstTryOnly }, { design, run }) {
  if (!fault || existsSync('mended') || (runs ? !runs.includes(run) : run < from)) return false;
  const mark = `tried-${design}-${run}`;
  if (firstTryOnly && existsSync(mark)) return false;
  writeFileSync(mark, '');
  return true;
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const { parameters, design, run, seed } = request;
  if (parameters.chatty) console.log(`[INFO] run ${run} of 3\n{"level":"debug","step":2}\n\nstep 1 done`);
  if (parameters.sleepMs) await delay(parameters.sleepMs);
  if (isFaulty(parameters, request)) {
    await FAULTS[parameters.fault]();
    continue;
  }
  appendFileSync('finished', `${JSON.stringify({ design, run, seed, pid: process.pid })}\n`);
  console.log(parameters.constant ?? (parameters.sigma ?? 1) * (seed / 2 ** 30 - 1));
}
