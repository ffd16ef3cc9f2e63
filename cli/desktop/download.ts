import { execa } from 'execa';
import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

/** A firewall may swallow the request and never answer. Once data has come, a slow line gets more patience. */
const SILENCE_MS = { atFirst: 8000, later: 60_000 };

async function bytesIn(folders: string[]): Promise<number> {
  let bytes = 0;
  for (const folder of folders) {
    for (const file of await readdir(folder, { recursive: true }).catch(() => [])) {
      const entry = await stat(join(folder, file)).catch(() => null);
      if (entry?.isFile()) bytes += entry.size;
    }
  }
  return bytes;
}

/** Runs the `electron` package's own installer for as long as it makes progress. Throws the reason if it fails. */
export async function downloadElectron(packageFolder: string, onStart: () => void): Promise<void> {
  const scratch = await mkdtemp(join(tmpdir(), 'sigmabench-'));
  const growing = [scratch, join(packageFolder, 'dist')];
  let [bytes, started] = [await bytesIn(growing), false];
  const installer = execa(process.execPath, [join(packageFolder, 'install.js')], {
    env: { TMPDIR: scratch, TEMP: scratch, TMP: scratch },
    stdin: 'ignore',
    reject: false,
  });
  const endsSoon = (): Promise<boolean> => Promise.race([installer.then(() => true), delay(250, false)]);
  try {
    for (let deadline = Date.now() + SILENCE_MS.atFirst; !(await endsSoon());) {
      const before = bytes;
      bytes = await bytesIn(growing);
      if (bytes !== before) {
        if (!started) onStart();
        [started, deadline] = [true, Date.now() + SILENCE_MS.later];
      }
      if (Date.now() > deadline) throw new Error('no answer');
    }
    const { failed, stderr } = await installer;
    if (failed) throw new Error(/Error: (.+)/.exec(stderr)?.[1] ?? 'its installer failed');
  } finally {
    installer.kill();
    await installer;
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
