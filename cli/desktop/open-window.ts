import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { toFailure } from '../../core/errors.ts';
import { ROOT } from '../../service/files/installation.ts';
import { downloadElectron } from './download.ts';
import { findElectron, hasDisplay } from './electron-binary.ts';
import { electronPackage, fetchElectronPackage } from './electron-package.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A failure this soon is a failure to start, such as a missing library or a sandbox that the system forbids. */
const START_MS = 15_000;

async function electronCommand(): Promise<string[]> {
  // The installer's command line is the app itself, running as Node.
  if (process.versions.electron) return [process.execPath];
  if (!findElectron()) {
    try {
      if (!electronPackage()) console.error('Fetching Electron’s installer, once…');
      const folder = electronPackage() ?? (await fetchElectronPackage());
      await downloadElectron(folder, () => console.error('Downloading Electron, once…'));
    } catch (error) {
      throw new Error(`Electron could not be downloaded (${toFailure(error).message})`, { cause: error });
    }
  }
  const binary = findElectron();
  if (!binary) throw new Error('Electron is not installed');
  return [binary, ROOT];
}

/** Gives the exit code once the window has closed. Throws the reason if it cannot open. */
export async function openWindow(databasePath?: string): Promise<number> {
  if (!hasDisplay()) throw new Error('there is no display');
  const [binary, ...args] = await electronCommand();
  const env = {
    ...process.env,
    ELECTRON_RUN_AS_NODE: undefined,
    ...(databasePath && { SIGMABENCH_DB: resolve(databasePath) }),
  };
  const started = Date.now();
  const app = spawn(binary, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  app.stderr.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(-10_000)));
  const passOn = (): void => void app.kill('SIGTERM');
  for (const signal of SIGNALS) process.on(signal, passOn);
  try {
    const [code, signal] = (await once(app, 'close')) as [number | null, string | null];
    if (code === 0 || app.killed) return 0;
    const lines = log.trim().split(/\r?\n/);
    const cause = (lines.find((line) => line.includes('FATAL')) ?? lines.at(-1))!.replace(/^\[.*?\] */, '');
    const reason = `Electron ended with ${signal ?? `code ${code}`}${cause && ` (${cause})`}`;
    if (Date.now() - started < START_MS) throw new Error(reason);
    console.error(`sigmabench: ${reason}.`);
    return 1;
  } finally {
    for (const signal of SIGNALS) process.off(signal, passOn);
  }
}
