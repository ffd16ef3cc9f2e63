// Builds dist/, unless it was built from these very sources. npm runs this on install, and again on a first `npx`.
import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../service/files/installation.ts';
import { mendLock } from './mend-lock.ts';
import { runTool } from './tools.ts';

const SOURCES = [
  '{cli,core,docs,electron,renderer,scripts,service}/**',
  '{package,package-lock,tsconfig,tsconfig.core}.json',
  'electron.vite.config.ts',
  'README.md',
];
const STAMP = join(ROOT, 'dist', '.sources');

function hashSources(): string {
  const hash = createHash('sha256');
  for (const file of globSync(SOURCES, { cwd: ROOT }).sort()) {
    if (statSync(join(ROOT, file)).isFile()) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest('hex');
}

mendLock();
const sources = hashSources();
if (process.argv.includes('--force') || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sources) {
  console.error('Building sigmabench…');
  for (const path of [STAMP, join(ROOT, 'dist', 'core')]) rmSync(path, { recursive: true, force: true });
  // Standard output belongs to whatever command set the build off.
  const options = { stdio: [0, 2, 2], env: { ...process.env, NODE_ENV: 'production' } };
  const built =
    runTool('electron-vite', 'electron-vite', ['build', '--logLevel', 'warn'], options) &&
    runTool('typescript', 'tsc', ['-p', 'tsconfig.core.json', '--noCheck'], options);
  if (!built) process.exit(1);
  writeFileSync(STAMP, sources);
}
