import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronPackage } from './electron-package.ts';

/** Electron's program, if it is here already. Importing the package would start a download with no time limit. */
export function findElectron(): string | undefined {
  if (process.env.SIGMABENCH_ELECTRON) return process.env.SIGMABENCH_ELECTRON;
  const folder = electronPackage();
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
