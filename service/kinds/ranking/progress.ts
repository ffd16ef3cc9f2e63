import { formatCount } from '../../../core/format.ts';
import type { Progress } from '../../engine/events.ts';
import type { Reading } from '../../files/table/types.ts';

const GAP_MS = 100;

/** The row that a thread has reached, and the last one. It is shared memory, since the thread is too busy to answer. */
export type RowCounter = Float64Array;

export function reportTo(counter?: RowCounter): Reading['progress'] {
  return counter && ((row, lastRow) => counter.set([row, lastRow]));
}

export async function withProgress<T>(
  tell: (progress: Progress) => void,
  work: (counter: RowCounter) => Promise<T>,
): Promise<T> {
  const counter = new Float64Array(new SharedArrayBuffer(2 * Float64Array.BYTES_PER_ELEMENT));
  let told = 0;
  const timer = setInterval(() => {
    const [row, lastRow] = counter;
    if (row !== told)
      tell({ share: Math.min(1, row / lastRow), text: `Reading row ${formatCount((told = row))}` });
  }, GAP_MS);
  try {
    return await work(counter);
  } finally {
    clearInterval(timer);
  }
}
