import { mergeTallies } from '../../../core/sampling/blocks.ts';
import { mergeMoments, type CloudMoments } from '../../../core/sampling/moments.ts';
import type { CloudPlan, Tally } from '../../../core/sampling/types.ts';
import type { BlockTask } from './tasks.ts';
import type { Threads } from '../../engine/threads.ts';
import type { PointFile } from './point-file.ts';
import { sharedBuffers } from './shared-buffers.ts';
import { sharePlan } from './shared-plan.ts';

export interface Recipe {
  plan: CloudPlan;
  source(block: number): Float64Array | undefined;
}

export interface DrawOptions {
  file?: PointFile;
  /** Hears every block's points, in order. */
  keep?: (points: Float64Array, block: number) => void;
  done?: (block: number) => void;
}

/** Made one at a time, so that only the blocks under way are in memory. */
export function* blockTasks<Extra>(
  { plan, source }: Recipe,
  extra: () => Extra,
  blocks = plan.blocks,
): Generator<BlockTask & Extra> {
  const shared = sharePlan(plan);
  for (let block = 0; block < blocks; block++)
    yield { plan: shared, block, given: source(block), ...extra() };
}

export async function measureBlocks(
  threads: Threads,
  recipe: Recipe,
  done: (block: number) => void,
): Promise<CloudMoments> {
  let total: CloudMoments | undefined;
  let block = 0;
  for await (const moments of threads.map(
    'cloud',
    'measure',
    blockTasks(recipe, () => ({})),
  )) {
    total = total ? mergeMoments(total, moments) : moments;
    done(block++);
  }
  return total!;
}

/** The threads stay only a few blocks ahead of the disk. */
export async function drawBlocks(
  threads: Threads,
  recipe: Recipe,
  { file, keep, done }: DrawOptions,
): Promise<Tally> {
  const scatters = sharedBuffers(recipe.plan.columns.length ** 2 * Float64Array.BYTES_PER_ELEMENT);
  const tasks = blockTasks(recipe, () => ({
    scatter: new Float64Array(scatters.lend()),
    tray: file?.lendTray(),
    withPoints: keep !== undefined,
  }));
  let total: Tally | undefined;
  let block = 0;
  await file?.begin(recipe.plan);
  for await (const { tally, points, length } of threads.map('cloud', 'draw', tasks)) {
    await scatters.collect(() => {
      const { moments } = tally;
      total = total
        ? mergeTallies(recipe.plan, total, tally)
        : { ...tally, moments: { ...moments, scatter: moments.scatter.slice() } };
    });
    keep?.(points!, block);
    await file?.writeTray(length);
    done?.(block);
    block++;
  }
  await file?.end();
  return total!;
}
