import { plural } from '../../../core/format.ts';
import { hashToText } from '../../../core/sampling/fingerprint.ts';
import type { Store } from '../../store/store.ts';
import { withThreads, type ThreadOptions } from '../../engine/threads.ts';
import { drawBlocks } from './drawing.ts';
import { loadCloud } from './record.ts';

export interface CloudVerification {
  matches: boolean;
  /** Points drawn again. */
  checked: number;
  /** Saved points that differ or are missing. Where none are saved, only the fingerprint can differ. */
  differing: number;
  /** Of the points drawn again. */
  fingerprint: string;
  /** The verdict in a sentence. */
  message: string;
}

/** Draws a saved cloud again from its recipe, and compares the fingerprint and every saved point. */
export async function verifyCloud(
  store: Store,
  id: number,
  options: ThreadOptions,
): Promise<CloudVerification> {
  const cloud = loadCloud(store, id);
  const { count, columns } = cloud.plan;
  let differing = 0;
  const compare = (points: Float64Array, block: number): void => {
    differing += countDiffering(points, cloud.points(block), columns.length);
  };
  const { hash } = await withThreads(options, (threads) =>
    drawBlocks(threads, cloud, { keep: cloud.stored ? compare : undefined }),
  );
  const fingerprint = hashToText(hash);
  const faults = [
    ...(differing > 0 ? [`${plural(differing, 'saved point')} came out differently`] : []),
    ...(fingerprint === cloud.fingerprint ? [] : ['the fingerprint differs']),
  ];
  const message = `Drew ${plural(count, 'point')} again: ${faults.join(', and ') || 'all are the same'}.`;
  return { matches: faults.length === 0, checked: count, differing, fingerprint, message };
}

function countDiffering(drawn: Float64Array, saved: Float64Array | null, dimension: number): number {
  let differing = 0;
  for (let at = 0; at < drawn.length; at += dimension) {
    let axis = 0;
    while (axis < dimension && drawn[at + axis] === saved?.[at + axis]) axis++;
    if (axis < dimension) differing++;
  }
  return differing;
}
