import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../service/files/installation.ts';

/**
 * better-sqlite3 ships its binaries and says `"gypfile": false`, but npm drops that field whenever it writes the lock
 * file. An install from that file then runs node-gyp, which fails without Python and a compiler. This puts it back.
 */
export function mendLock(): void {
  const path = join(ROOT, 'package-lock.json');
  if (!existsSync(path)) return;
  const lock = JSON.parse(readFileSync(path, 'utf8'));
  const entry = lock.packages['node_modules/better-sqlite3'];
  if (entry.gypfile === false) return;
  entry.gypfile = false;
  writeFileSync(path, `${JSON.stringify(lock, null, 2)}\n`);
}
