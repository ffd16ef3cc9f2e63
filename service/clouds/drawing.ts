import { mergeTallies } from '../../core/sampling/blocks.ts';
import { mergeMoments, type CloudMoments } from '../../core/sampling/moments.ts';
import type { CloudPlan, Tally } from '../../core/sampling/types.ts';
import { writeAtomically, type Write } from '../files/atomic-write.ts';
import type { BlockTask } from '../threads/cloud-tasks.ts';
import type { Threads } from '../threads/threads.ts';
import { formatOf, FORMATS, type FormatName } from './formats.ts';
import { sharePlan } from './shared-plan.ts';

export interface Recipe {
  plan: CloudPlan;
  source(block: number): Float64Array | undefined;
}

export interface PointFile {
  format: FormatName;
  write: Write;
}

export interface DrawOptions {
  file?: PointFile;
  /** Hears every block's points, in order. */
  keep?: (points: Float64Array, block: number) => void;
  done?: (block: number) => void;
}

export function writePointFile<T>(path: string, fill: (file: PointFile) => Promise<T>): Promise<T> {
  const format = formatOf(path);
  return writeAtomically(path, (write) => fill({ format, write }));
}

/** Made one at a time, so that only the blocks under way are in memory. */
export function* blockTasks<Extra>(
  { plan, source }: Recipe,
  extra: Extra,
  blocks = plan.blocks,
): Generator<BlockTask & Extra> {
  const shared = sharePlan(plan);
  for (let block = 0; block < blocks; block++) yield { plan: shared, block, given: source(block), ...extra };
}

export async function measureBlocks(
  threads: Threads,
  recipe: Recipe,
  done: (block: number) => void,
): Promise<CloudMoments> {
  let total: CloudMoments | undefined;
  let block = 0;
  for await (const moments of threads.map('cloud', 'measure', blockTasks(recipe, {}))) {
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
  const tasks = blockTasks(recipe, { format: file?.format, withPoints: keep !== undefined });
  let total: Tally | undefined;
  let block = 0;
  await file?.write(FORMATS[file.format].head(recipe.plan));
  for await (const { tally, points, bytes } of threads.map('cloud', 'draw', tasks)) {
    total = total ? mergeTallies(recipe.plan, total, tally) : tally;
    keep?.(points!, block);
    await file?.write(bytes!);
    done?.(block);
    block++;
  }
  await file?.write(FORMATS[file.format].tail);
  return total!;
}
