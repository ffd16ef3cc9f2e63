import { execa } from 'execa';
import { createInterface } from 'node:readline';
import { CLI } from '../support/program.ts';

/** The first line that a process prints. Throws what it said if it ends without one. */
export async function firstLine(child) {
  for await (const line of createInterface({ input: child.stdout })) return line;
  throw new Error(`It ended without a line of output: ${(await child).stderr}`);
}

/** `sigmabench serve` as a process. Gives its `url`, `port` and `token`; `stop` gives its exit code and output. */
export async function startServe(db, { port = 0, env = {} } = {}) {
  const child = execa(process.execPath, [CLI, 'serve', '--json', '--port', String(port)], {
    env: { SIGMABENCH_DB: db, ...env },
    reject: false,
    forceKillAfterDelay: 30_000,
  });
  const address = JSON.parse(await firstLine(child));
  return {
    ...address,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return await child;
    },
  };
}
