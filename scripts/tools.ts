import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../service/files/installation.ts';

/** Runs a package's command with this Node and no shell, as on every system. True if it succeeds. */
export function runTool(
  packageName: string,
  command: string,
  args: string[],
  options?: SpawnSyncOptions,
): boolean {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = join(folder, typeof bin === 'string' ? bin : bin[command]);
  return (
    spawnSync(process.execPath, [file, ...args], { cwd: ROOT, stdio: 'inherit', ...options }).status === 0
  );
}
