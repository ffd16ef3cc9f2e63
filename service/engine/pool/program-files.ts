import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

/** Of a larger file, such as an interpreter, so much of its start and of its end stands for the whole. */
const HASHED_BYTES = 8 * 2 ** 20;
const MOST_FILES = 50;

/** These are watched all the time. Any other file may be one that the program writes, so it is hashed once. */
const SOURCE = /\.(py|r|m|[cm]?[jt]s|jl|sh|rb|pl|lua|jar|exe|bat|cmd|ps1)$/i;

/** Gives `Block.program` as it stands now. */
export function watchProgramFiles(command: readonly string[], folder: string | null): () => string {
  const words = new Set(command.flatMap((word) => [word, word.slice(word.indexOf('=') + 1)]));
  const files = [...words]
    .map((name) => ({ name, path: resolve(folder ?? '.', name), stamp: '', hash: '' }))
    .filter(({ path }) => stampOf(path) !== '')
    .slice(0, MOST_FILES);
  return () => {
    for (const file of files) {
      if (file.hash && file.name !== command[0] && !SOURCE.test(file.name)) continue;
      const stamp = stampOf(file.path);
      if (stamp !== file.stamp) Object.assign(file, { stamp, hash: hashOf(file.path) });
    }
    return JSON.stringify(Object.fromEntries(files.map(({ name, hash }) => [name, hash])));
  };
}

/** The files that do not have one hash in all of these. */
export function changedFiles(programs: Iterable<string>): string[] {
  const seen = new Map<string, string>();
  const changed = new Set<string>();
  for (const program of programs) {
    for (const [name, hash] of Object.entries(JSON.parse(program) as Record<string, string>)) {
      if ((seen.get(name) ?? hash) !== hash) changed.add(name);
      seen.set(name, hash);
    }
  }
  return [...changed];
}

/** Empty for what is no file. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile() ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
  } catch {
    return '';
  }
}

function hashOf(path: string): string {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const { size } = statSync(path);
    const hash = createHash('sha256').update(String(size));
    const bytes = Buffer.allocUnsafe(Math.min(size, HASHED_BYTES));
    for (const start of new Set([0, size - bytes.length]))
      hash.update(bytes.subarray(0, readSync(file, bytes, 0, bytes.length, start)));
    return hash.digest('hex').slice(0, 16);
  } catch {
    return 'unreadable';
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
