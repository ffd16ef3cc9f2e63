import type { Span } from '../../../core/simulation/blocks.ts';

export function countIn(spans: Span[]): number {
  return spans.reduce((sum, { count }) => sum + count, 0);
}

/** Removes up to `most` runs from the front of `queue`, and gives them. */
export function takeRuns(queue: Span[], most: number): Span[] {
  const taken: Span[] = [];
  for (let left = most; left > 0 && queue.length > 0;) {
    const { design, first, count } = queue[0];
    const part = Math.min(left, count);
    taken.push({ design, first, count: part });
    if (part === count) queue.shift();
    else queue[0] = { design, first: first + part, count: count - part };
    left -= part;
  }
  return taken;
}
