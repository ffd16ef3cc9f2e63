import { execa } from 'execa';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from '../../service/files/installation.ts';

/** The test command has built already; a test that is run alone builds for itself. */
export async function ensureBuilt() {
  if (!process.env.SIGMABENCH_TEST_BUILD) await execa(process.execPath, [join(ROOT, 'scripts/build.ts')]);
}

/** PATH as in the user's own terminal, without what npm puts before it. */
export const USER_PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

export const USER_NODE = USER_PATH.split(delimiter)
  .map((folder) => join(folder, process.platform === 'win32' ? 'node.exe' : 'node'))
  .find((path) => existsSync(path));

/** A tenth of the noise is so plain a winner that any procedure finds it. */
export const QUICK = {
  name: 'Quick',
  seed: '1',
  simulator: { kind: 'synthetic' },
  designs: [
    { name: 'noisy', sigma: 10 },
    { name: 'steady', sigma: 1 },
  ],
};

/** Spends a budget that would take hours. */
export const ENDLESS = {
  name: 'Endless',
  seed: '1',
  simulator: { kind: 'tracker' },
  designs: { allOrders: [0.1, 0.01] },
  selection: { confidence: null, maxRuns: 10_000_000 },
};

export const PATIENT = { timeout: 60_000, interval: 50 };
