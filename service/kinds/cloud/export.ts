import { SigmabenchError } from '../../../core/errors.ts';
import { chainHashes, hashOf, hashToText } from '../../../core/sampling/fingerprint.ts';
import type { Store } from '../../store/store.ts';
import { withThreads, type Threads } from '../../engine/threads.ts';
import { drawBlocks } from './drawing.ts';
import { writePointFile, type PointFile } from './point-file.ts';
import { intact, loadCloud, type SavedCloud } from './record.ts';

/** Writes a saved cloud's points as .csv, .npy or .json. Points that miss the fingerprint are never delivered. */
export async function exportCloud(
  store: Store,
  { id }: { id: number },
  path: string,
  signal: AbortSignal,
): Promise<void> {
  const cloud = loadCloud(store, id);
  await writePointFile(path, (file) =>
    withThreads({ signal }, async (threads) => {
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
  file: PointFile,
): Promise<Int32Array> {
  const { plan } = cloud;
  const blocks = Array.from({ length: plan.blocks }, (_, block) => intact(id, cloud.points(block)));
  await file.begin(plan);
  const dimension = plan.columns.length;
  const tasks = blocks.map((points, block) => ({ points, block, dimension, tray: file.lendTray() }));
  for await (const length of threads.map('cloud', 'encode', tasks)) await file.writeTray(length);
  await file.end();
  return blocks.map(hashOf).reduce(chainHashes);
}
