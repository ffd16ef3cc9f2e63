import { inputError } from '../../../core/errors.ts';
import { blockRange } from '../../../core/sampling/plan.ts';
import type { Store } from '../../store/store.ts';
import { withThreads } from '../../engine/threads.ts';
import { blockTasks } from './drawing.ts';
import { intact, loadCloud } from './record.ts';

/** Keeps an answer small enough to send and to draw, however many dimensions there are. */
const MOST_NUMBERS = 500_000;

export interface ThinnedCloud {
  /** How many points the cloud has, of which `points` shows some or all. */
  count: number;
  columns: string[];
  points: number[][];
  /** Where each point stands in the cloud, from 0. */
  indexes: number[];
}

/** At most `most` points that stand for the whole cloud. `axes` picks columns, counted from 0. */
export async function thinCloud(
  store: Store,
  { id, most, axes }: { id: number; most: number; axes?: number[] },
  signal: AbortSignal,
): Promise<ThinnedCloud> {
  const cloud = loadCloud(store, id);
  const { plan } = cloud;
  const dimension = plan.columns.length;
  const chosen = axes ?? plan.columns.map((_, axis) => axis);
  if (chosen.some((axis) => axis >= dimension)) {
    throw inputError(`the cloud has ${dimension} columns; choose from 0 to ${dimension - 1}`, 'axes');
  }
  const shown = Math.min(plan.count, most, Math.floor(MOST_NUMBERS / chosen.length));
  // Drawn points come in no order, so the first are as good as any; the user's own may be sorted.
  const reach = plan.fromSource ? plan.count : shown;
  const indexes = Array.from({ length: shown }, (_, rank) => Math.floor((rank * reach) / shown));
  const blocks = Math.ceil(reach / plan.blockSize);
  const points: number[][] = [];
  let block = 0;
  const pick = (numbers: Float64Array): void => {
    const { first, size } = blockRange(plan, block++);
    while (indexes[points.length] < first + size) {
      const at = (indexes[points.length] - first) * dimension;
      points.push(chosen.map((axis) => numbers[at + axis]));
    }
  };
  if (cloud.stored) {
    while (block < blocks) pick(intact(id, cloud.points(block)));
  } else {
    await withThreads({ signal }, async (threads) => {
      for await (const numbers of threads.map(
        'cloud',
        'points',
        blockTasks(cloud, () => ({}), blocks),
      ))
        pick(numbers);
    });
  }
  return { count: plan.count, columns: chosen.map((axis) => plan.columns[axis]), points, indexes };
}
