import { SigmabenchError } from '../../core/errors.ts';
import { chainHashes, hashOf, hashToText } from '../../core/sampling/fingerprint.ts';
import type { Context } from '../api/context.ts';
import { withThreads, type Threads } from '../threads/threads.ts';
import { drawBlocks, writePointFile, type PointFile } from './drawing.ts';
import { FORMATS } from './formats.ts';
import { intact, loadCloud, type SavedCloud } from './record.ts';

/** Writes a saved cloud's points as .csv, .npy or .json. Points that miss the fingerprint are never delivered. */
export async function exportCloud(context: Context, id: number, path: string): Promise<void> {
  const cloud = loadCloud(context.store, id);
  await writePointFile(path, (file) =>
    withThreads({ signal: context.signal }, async (threads) => {
      const hash = cloud.stored
        ? await writeStored(threads, id, cloud, file)
        : (await drawBlocks(threads, cloud, { file })).hash;
      if (hashToText(hash) === cloud.fingerprint) return;
      const cause = cloud.stored
        ? 'its saved points have changed'
        : 'its recipe gives other points here than where it was drawn';
      throw new SigmabenchError(
        'fingerprint-differs',
        `Cloud ${id} was not written, because ${cause}: they do not match its fingerprint. Draw it again as a new cloud.`,
      );
    }),
  );
}

async function writeStored(
  threads: Threads,
  id: number,
  cloud: SavedCloud,
  { format, write }: PointFile,
): Promise<Int32Array> {
  const { plan } = cloud;
  const blocks = Array.from({ length: plan.blocks }, (_, block) => intact(id, cloud.points(block)));
  const tasks = blocks.map((points, block) => ({ points, block, format, dimension: plan.columns.length }));
  await write(FORMATS[format].head(plan));
  for await (const bytes of threads.map('cloud', 'encode', tasks)) await write(bytes);
  await write(FORMATS[format].tail);
  return blocks.map(hashOf).reduce(chainHashes);
}
