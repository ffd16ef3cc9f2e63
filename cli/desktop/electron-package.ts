/** The `electron` package is no dependency of the installed program. The first window fetches it. */
import envPaths from 'env-paths';
import { execa } from 'execa';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ROOT } from '../../service/files/installation.ts';

/** A firewall may swallow a request and never answer. */
const PATIENCE_MS = { request: 8000, all: 120_000 };

const readManifest = (path: string): { version: string; devDependencies?: Record<string, string> } =>
  JSON.parse(readFileSync(path, 'utf8'));
const majorOf = (version = ''): string | undefined => /\d+/.exec(version)?.[0];

const wanted = (): string | undefined => readManifest(join(ROOT, 'package.json')).devDependencies?.electron;

/** Outside the package, whose folder may be read-only and is replaced by every upgrade. */
const cacheFolder = (): string =>
  join(envPaths('sigmabench', { suffix: '' }).cache, `electron-${majorOf(wanted())}`);

function besideUs(): string | undefined {
  try {
    const manifest = createRequire(join(ROOT, 'package.json')).resolve('electron/package.json');
    // The project that installed us may have an Electron of its own.
    return majorOf(readManifest(manifest).version) === majorOf(wanted()) ? dirname(manifest) : undefined;
  } catch {
    return undefined;
  }
}

export function electronPackage(): string | undefined {
  const cached = join(cacheFolder(), 'node_modules', 'electron');
  return besideUs() ?? (existsSync(cached) ? cached : undefined);
}

/** With the user's own npm, so that their registry and proxy serve. Gives its folder, or throws the reason. */
export async function fetchElectronPackage(): Promise<string> {
  const folder = cacheFolder();
  await mkdir(dirname(folder), { recursive: true });
  // Only a whole install gets the folder's name.
  const scratch = await mkdtemp(`${folder}-`);
  try {
    const options = [
      'global=false',
      'engine-strict=false',
      'ignore-scripts',
      'no-audit',
      'fetch-retries=0',
      `fetch-timeout=${PATIENCE_MS.request}`,
      'json',
    ];
    const { failed, timedOut, stdout } = await execa(
      'npm',
      ['install', `electron@${wanted()}`, '--prefix', scratch, ...options.map((option) => `--${option}`)],
      { stdin: 'ignore', reject: false, timeout: PATIENCE_MS.all },
    );
    if (failed) throw new Error(timedOut ? 'no answer' : reasonIn(stdout));
    await rename(scratch, folder).catch((error: unknown) => {
      // Another start may have been quicker.
      if (!electronPackage()) throw error;
    });
    return electronPackage()!;
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

function reasonIn(report: string | undefined): string {
  try {
    return `npm says: ${JSON.parse(report!).error.summary.split('\n')[0]}`;
  } catch {
    return 'npm could not be run';
  }
}
